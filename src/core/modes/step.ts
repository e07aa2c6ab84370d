import type { PlanMode } from '../mode.js';
import { shrinking } from './parts/shrinking.js';

/** Full-height cells that narrow about the centre. */
export const step: PlanMode = (children, space) => ({ cells: shrinking(children, space, 0.5) });
