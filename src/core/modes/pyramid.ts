import { orientOf, type PlanMode } from '../mode.js';
import { shrinking } from './parts/shrinking.js';

/** Cells that shrink towards the centre, or the middle of the top or bottom edge. */
export const pyramid: PlanMode = (children, space, options) => {
  const orient = orientOf(options, ['center', 'up', 'down'], space);
  return { cells: shrinking(children, space, 0.5, { center: 0.5, up: 0, down: 1 }[orient]) };
};
