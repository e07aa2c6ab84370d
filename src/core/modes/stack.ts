import type { PlanMode } from '../mode.js';
import { totalValue, valueOf } from '../value.js';

/** Full-width bands from the bottom up, each as high as its share of the value. */
export const stack: PlanMode = (children, space) => {
  const total = totalValue(children) || 1;
  let y = space.height;
  const cells = children.map((child) => {
    const height = space.height * (valueOf(child) / total);
    y = Math.max(0, y - height);
    return { x: 0, y, width: space.width, height };
  });
  return { cells, shares: ['height'] };
};
