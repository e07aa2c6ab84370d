import { orientOf, type PlanMode } from '../mode.js';
import { shrinking } from './parts/shrinking.js';

/** Shrinking cells that share a corner. */
export const corner: PlanMode = (children, space, options) => {
  const orient = orientOf(options, ['top-left', 'top-right', 'bottom-left', 'bottom-right'], space);
  const x = orient.endsWith('right') ? 1 : 0;
  const y = orient.startsWith('bottom') ? 1 : 0;
  return { cells: shrinking(children, space, x, y) };
};
