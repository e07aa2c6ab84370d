import { countColumns } from './parts/columns.js';
import { clamp, pixels } from '../length.js';
import { FIT_HEIGHT, type PlanMode, type Space } from '../mode.js';
import type { LayoutOptions } from '../node.js';

const DEFAULT_COLUMNS = { minColumnWidth: 240 };

/** The first of the `span` neighbouring columns whose tallest is shortest, and that height. */
function shortest(heights: Float64Array, span: number): [column: number, y: number] {
  let best = 0;
  let bestY = Infinity;
  for (let start = 0; start + span <= heights.length;) {
    let tallest = start;
    for (let i = start + 1; i < start + span; i++)
      if (heights[i]! >= heights[tallest]!) tallest = i;
    if (heights[tallest]! < bestY) {
      best = start;
      bestY = heights[tallest]!;
    }
    // No run that still includes that column can do better.
    start = tallest + 1;
  }
  return [best, bestY];
}

export function masonryColumns(space: Space, options: LayoutOptions): number {
  return countColumns(space, options) ?? countColumns(space, DEFAULT_COLUMNS)!;
}

/** Masonry, in which each child that has an entry in `kept` goes into that column. */
export function masonryKeeping(kept: readonly (number | undefined)[]): PlanMode {
  return (children, space, options) => {
    const columns = masonryColumns(space, options);
    const pitch = space.width / columns;
    const square = Math.max(0, pitch - space.gap);
    const heights = new Float64Array(columns);

    const cells = children.map((child, index) => {
      const span = clamp(Math.round(child.span ?? 1), 1, columns);
      const own = kept[index];
      const [column, y] =
        own !== undefined && own + span <= columns
          ? [own, Math.max(...heights.subarray(own, own + span))]
          : shortest(heights, span);
      const height = (child.contentHeight ?? pixels(child.height ?? square, square)) + space.gap;
      for (let i = column; i < column + span; i++) heights[i] = y + height;
      return { x: column * pitch, y, width: span * pitch, height, fit: FIT_HEIGHT };
    });
    return { cells, fluid: true, flows: true };
  };
}

/** Each child into the shortest column. One that is not measured yet is `height` high, or square. */
export const masonry: PlanMode = (children, space, options) =>
  masonryKeeping([])(children, space, options);
