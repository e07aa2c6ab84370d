import { amountOf, clamp, pixels } from './length.js';
import { FIT_HEIGHT, type Area, type Cell } from './mode.js';
import type { LayoutNode } from './node.js';

/** A stacked layout's height comes from its cells, so a limit that is a part of it limits nothing. */
function limited(length: number, { min = 0, max = Infinity }: LayoutNode): number {
  return clamp(length, pixels(min), pixels(max, Number.MAX_SAFE_INTEGER));
}

/**
 * Puts the cells of a narrow layout in one column. A cell keeps a height that its author chose
 * (a row height, or a vertical box's pixels); any other is as high as its content, which is taken
 * to be 16:9 until it is measured.
 */
export function stackCells(
  { children = [], orientation }: LayoutNode,
  order: readonly number[],
  wide: readonly (Cell | undefined)[],
  flowed: boolean | undefined,
  { width, gap }: Area,
): (Cell | undefined)[] {
  const cells = new Array<Cell | undefined>(children.length);
  let y = 0;
  for (const index of order) {
    const {
      size: own,
      dragged: size = own,
      contentHeight = ((width - gap) * 9) / 16,
    } = children[index]!;
    const cell = wide[index]!;
    const chosen = flowed ? !cell.fit : orientation === 'vertical' && `${size}`.endsWith('px');
    const height = !chosen
      ? contentHeight + gap
      : flowed
        ? cell.height
        : limited(amountOf(size!), children[index]!) + gap;
    cells[index] = chosen
      ? { x: 0, y, width, height }
      : { x: 0, y, width, height, fit: FIT_HEIGHT };
    y += height;
  }
  return cells;
}
