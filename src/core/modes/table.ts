import type { PlanMode } from '../mode.js';
import { grid } from './grid.js';

/** A row for each child: a grid of one column. */
export const table: PlanMode = (children, space, options) =>
  grid(children, space, { ...options, columns: 1, minColumnWidth: undefined });
