import { clamp, pixels } from '../../length.js';
import { FIT_HEIGHT, type Area, type Cell } from '../../mode.js';
import type { LayoutNode, LayoutOptions } from '../../node.js';
import { countColumns } from '../parts/columns.js';

const DEFAULT_COLUMNS = { minColumnWidth: 240 };

/** The columns of a masonry layout, as they fill. */
export class Lanes {
  /** How far down each is filled. */
  readonly heights: Float64Array;
  readonly #pitch: number;
  readonly #gap: number;
  readonly #options: LayoutOptions;

  constructor(area: Area, options: LayoutOptions) {
    const count = countColumns(area, options) ?? countColumns(area, DEFAULT_COLUMNS)!;
    this.heights = new Float64Array(count);
    this.#pitch = area.width / count;
    this.#gap = area.gap;
    this.#options = options;
  }

  spanOf({ span }: LayoutNode): number {
    return clamp(Math.round(span ?? 1), 1, this.heights.length);
  }

  /** With the gap. A child that is not measured yet is `height` high, or square. */
  heightOf({ contentHeight, height }: LayoutNode): number {
    const square = Math.max(0, this.#pitch - this.#gap);
    const guess = Math.min(square, (this.#options.roomForEach ?? Infinity) * this.heights.length);
    return (contentHeight ?? pixels(height ?? guess, square)) + this.#gap;
  }

  /** The first of the `span` neighbouring columns whose tallest is shortest, and that height. */
  shortest(span: number): [column: number, y: number] {
    const { heights } = this;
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

  add(child: LayoutNode): Cell {
    const { heights } = this;
    const span = this.spanOf(child);
    const kept = this.#options.keptColumnOf?.(child);
    const [column, y] =
      kept !== undefined && kept + span <= heights.length
        ? [kept, Math.max(...heights.subarray(kept, kept + span))]
        : this.shortest(span);
    const height = this.heightOf(child);
    for (let i = column; i < column + span; i++) heights[i] = y + height;
    const pitch = this.#pitch;
    return { x: column * pitch, y, width: span * pitch, height, fit: FIT_HEIGHT, column };
  }
}
