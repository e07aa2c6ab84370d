import type { PlanMode } from '../../mode.js';
import { Lanes } from './lanes.js';

/** Each child into the shortest column. */
export const masonry: PlanMode = (children, space, options) => {
  const lanes = new Lanes(space, options);
  return { cells: children.map((child) => lanes.add(child)), fluid: true, flows: true };
};
