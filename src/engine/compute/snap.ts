import type { Arrangement } from '../../core/arrange.js';
import type { Rect } from '../../core/node.js';
import type { Room } from './room.js';

/** The finest step that browsers position by. */
export const FINE = 1 / 64;

/** The nearest thing to a CSS pixel that is a whole number of the screen's. */
export function wholePixel(devicePixelRatio = 1): number {
  return Math.max(1, Math.floor(devicePixelRatio)) / devicePixelRatio;
}

function edgeSnapper(offset: number, length: number, frame: number, step: number) {
  return (edge: number) => {
    if (Math.abs(edge - length) < 1e-6) return frame;
    const snapped = Math.round((edge + offset) / step + 1e-6) * step || 0;
    return edge < 0 || edge > length ? snapped : Math.max(0, Math.min(snapped, frame));
  };
}

/**
 * Returns a function that takes a cell to its rect in the frame.
 *
 * Invariant: it rounds edges, never sizes, so cells that touch still touch. An axis is not rounded
 * if a cell would vanish from it, if its cells follow their content down the page, or if they are
 * fluid: those stay in proportion to the frame, and the browser rounds them as it paints.
 */
export function cellSnapper(
  { cells, exact, flows, fluid, gap }: Arrangement,
  room: Room,
  pixel: number,
  minCell: number,
): (cell: Rect) => Rect {
  let stepX = exact ? FINE : pixel;
  let stepY = stepX;
  for (const cell of cells) {
    if (!cell) continue;
    if (stepY === FINE && (fluid || stepX === FINE)) break;
    if (flows && cell.fit) stepY = FINE;
    if (cell.width <= minCell || cell.height <= minCell) continue;
    if (cell.width < pixel) stepX = FINE;
    if (cell.height < pixel) stepY = FINE;
  }
  const snapX = edgeSnapper(room.x, room.width, room.frameWidth, stepX);
  const snapY = edgeSnapper(room.y, flows ? -1 : room.height, room.frameHeight, stepY);
  const scale = room.width ? (room.frameWidth + gap) / (room.width + gap) : 1;
  return (cell) => {
    const x = fluid ? cell.x * scale : snapX(cell.x);
    const y = snapY(cell.y);
    const width = fluid
      ? Math.max(0, (cell.width + gap) * scale - gap)
      : snapX(cell.x + cell.width) - x;
    return { x, y, width, height: snapY(cell.y + cell.height) - y };
  };
}
