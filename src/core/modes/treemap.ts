import {
  treemapBinary,
  treemapDice,
  treemapSlice,
  treemapSquarify,
  type HierarchyRectangularNode,
} from 'd3-hierarchy';
import { clamp } from '../length.js';
import type { PlanMode } from '../mode.js';
import { totalValue, valueOf } from '../value.js';

const tilings = {
  squarify: treemapSquarify,
  binary: treemapBinary,
  slice: treemapSlice,
  dice: treemapDice,
};

/** A smaller share is lost in the tilings' running sums, which then divide by zero. */
const isWeighty = ({ value }: { value: number }) => value > 1e-12;

/** Area by value. A nested treemap tiles its own cell, which keeps all leaves in proportion. */
export const treemap: PlanMode = (children, { width, height }, { tile }) => {
  const total = totalValue(children) || 1;
  const tiles = children.map((child) => ({
    value: valueOf(child) / total,
    x0: 0,
    y0: 0,
    x1: 0,
    y1: 0,
  }));
  const weighty = tiles.every(isWeighty) ? tiles : tiles.filter(isWeighty);

  if (weighty.length && width && height) {
    // A tiling reads only `value` and `children`, so there is no need to build a hierarchy.
    const parent = { value: weighty.reduce((sum, { value }) => sum + value, 0), children: weighty };
    tilings[tile ?? 'squarify'](
      parent as unknown as HierarchyRectangularNode<unknown>,
      0,
      0,
      width,
      height,
    );
  }

  const cells = tiles.map(({ x0, y0, x1, y1 }) => {
    const x = clamp(x0, 0, width);
    const y = clamp(y0, 0, height);
    return { x, y, width: clamp(x1, x, width) - x, height: clamp(y1, y, height) - y };
  });
  return { cells, shape: 'clipped', shares: ['width', 'height'] };
};
