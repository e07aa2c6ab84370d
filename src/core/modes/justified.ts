import { clamp, pixels } from '../length.js';
import type { Cell, PlanMode } from '../mode.js';
import type { LayoutNode } from '../node.js';

const DEFAULT_ROW_HEIGHT = 200;
const MOST_OBLONG = 1000;
/** The share of the wanted height below which a panorama does not squeeze those before it. */
const LOWEST = 2 / 3;
/** A row that is left short grows to fill the width, but not past this many rows or pixels. */
const HIGHEST = { rows: 3, pixels: 640 };

/** Width over height. A child that lacks either is square. */
function ratioOf({ width = 0, height = 0 }: LayoutNode): number {
  const ratio = pixels(width) / pixels(height);
  return ratio > 0 && ratio < Infinity ? clamp(ratio, 1 / MOST_OBLONG, MOST_OBLONG) : 1;
}

/** Rows near `rowHeight` that fill the width, in which each child keeps its shape. */
export const justified: PlanMode = (children, { width, gap }, { rowHeight }) => {
  const wanted = pixels(rowHeight ?? 0) || DEFAULT_ROW_HEIGHT;
  const highest = Math.max(HIGHEST.rows * wanted, HIGHEST.pixels);
  const ratios = children.map(ratioOf);
  /** The height at which `count` children, whose ratios add up to `sum`, fill a row. */
  const heightFor = (count: number, sum: number) => Math.max(0, width - count * gap) / sum;

  const cells: Cell[] = [];
  for (let y = 0; cells.length < ratios.length;) {
    const start = cells.length;
    let end = start + 1;
    let sum = ratios[start]!;
    let height = heightFor(1, sum);
    for (; height > wanted && end < ratios.length; end++) {
      const lower = heightFor(end + 1 - start, sum + ratios[end]!);
      // One more would miss the wanted height by a larger factor, or make them all tiny.
      if (lower * height < wanted * wanted || lower < LOWEST * wanted) break;
      sum += ratios[end]!;
      height = lower;
    }
    height = Math.min(height, end === ratios.length ? wanted : highest);

    for (let i = start, x = 0; i < end; x += cells[i++]!.width)
      cells.push({ x, y, width: ratios[i]! * height + gap, height: height + gap });
    y += height + gap;
  }
  return { cells, flows: true };
};
