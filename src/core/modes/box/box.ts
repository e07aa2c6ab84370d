import { amountOf, clamp, isFixed, pixels } from '../../length.js';
import type { Cell, Pane, Plan, Space, Split } from '../../mode.js';
import type { ChildFields, LayoutNode, LayoutOptions, Rect, Size } from '../../node.js';
import { boxTree, type Box } from './regions.js';
import { lengthAt, share, type Claim } from './share.js';

type Axis = Split['axis'];

/** The limits of a box, and its claim on a parent that is `extent` long. */
function measure(
  id: Box['id'],
  size: Size,
  child: ChildFields,
  axis: Axis,
  extent: number,
): [Pane, Claim] {
  const min = pixels(child.min ?? 0, extent);
  const max = Math.max(min, pixels(child.max ?? Infinity, extent));
  const pane = { id, size, length: 0, min, max };
  if (size !== 'auto' && !isFixed(size)) return [pane, { weight: amountOf(size), min, max }];
  const content = axis === 'width' ? child.contentWidth : child.contentHeight;
  const length = size === 'auto' ? Math.round(content ?? 0) : pixels(size, extent);
  return [pane, { weight: 0, min: clamp(length, min, max), max }];
}

const leastOf = (measured: [Pane, Claim][]) => measured.reduce((sum, [, { min }]) => sum + min, 0);

/** Shortens the claims of boxes that were dragged to a fixed size, by up to `excess` in all. */
function giveWay(dragged: [Pane, Claim][], excess: number): void {
  const spare = dragged.reduce((sum, [pane, claim]) => sum + claim.min - pane.min, 0);
  if (excess <= 0 || !spare) return;
  const part = Math.min(1, excess / spare);
  for (const [pane, claim] of dragged) claim.min -= (claim.min - pane.min) * part;
}

/** The part of `rect` from `start` to `end` along an axis. */
function slice({ x, y, width, height }: Rect, axis: Axis, start: number, end: number): Rect {
  return axis === 'width'
    ? { x: x + start, y, width: end - start, height }
    : { x, y: y + start, width, height: end - start };
}

/** The nearest whole pixel. An edge that is within the box stays so, and its far edge stays put. */
function roundEdge(edge: number, extent: number): number {
  const rounded = Math.round(edge + 1e-9);
  if (Math.abs(edge - extent) < 1e-6) return extent;
  return edge < extent ? Math.min(rounded, extent) : rounded;
}

/**
 * Rows and columns of weighted, fixed and content-sized boxes.
 *
 * Invariant: edges are rounded, never lengths, so neighbours meet on a whole pixel. The far edge
 * of the layout is kept as it is, fraction and all. A caller that rounds by itself gives `round`.
 */
export const box = (
  children: readonly LayoutNode[],
  space: Space,
  options: LayoutOptions,
  round = roundEdge,
): Plan => {
  const { gap } = space;
  const cells = new Array<Cell | undefined>(children.length);
  const order: number[] = [];
  const splits: Split[] = [];

  function divide({ orientation, boxes = [] }: Box, rect: Rect) {
    const axis = orientation === 'vertical' ? 'height' : 'width';
    const extent = rect[axis];
    const room = extent - gap * (boxes.length - 1);
    const measureAt = (part: Box, size: Size) =>
      measure(part.id, size, part.boxes ? part : children[part.id as number]!, axis, extent);
    const measured = boxes.map((part) => measureAt(part, part.dragged ?? part.size));
    const dragged = measured.filter((_, i) => isFixed(boxes[i]!.dragged));
    if (dragged.length) {
      // The visitor's sizes may overflow the box only as far as the page's own would.
      const allowed = Math.max(room, leastOf(boxes.map((part) => measureAt(part, part.size))));
      giveWay(dragged, leastOf(measured) - allowed);
    }
    const claims = measured.map(([, claim]) => claim);
    const unit = share(claims, room);
    const edgeAt = (edge: number) => round(edge, extent);

    let position = 0;
    measured.forEach(([pane, claim], i) => {
      const start = edgeAt(position);
      const before = measured[i - 1]?.[0];
      if (before) {
        const between = slice(rect, axis, edgeAt(position - gap), start);
        const follows = order.at(-1)!;
        splits.push(
          Object.assign(between, { axis, before, after: pane, follows, extent, unit } as const),
        );
      }
      pane.length = lengthAt(claim, unit);
      position += pane.length;
      const cell: Cell = slice(rect, axis, start, edgeAt(position));
      position += gap;

      if (typeof pane.id === 'string') return divide(boxes[i]!, cell);
      if (pane.size === 'auto') cell.fit = { axis, min: pane.min, max: pane.max };
      cell.width += gap;
      cell.height += gap;
      cells[pane.id] = cell;
      order.push(pane.id);
    });
  }

  const whole = { x: 0, y: 0, width: space.width - gap, height: space.height - gap };
  divide(boxTree(children, space, options), whole);
  return { cells, order, splits, positioned: !!(options.layout ?? options.preset) };
};
