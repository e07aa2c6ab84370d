import { clamp } from '../../../core/length.js';
import type { Rect } from '../../../core/node.js';
import { overlaps } from '../../../core/rect.js';
import type { Size } from '../../../dom/sizes.js';

/** Around a circle from its top, in turns: first the top and the bottom, where a line of text fits best. */
const TURNS = [0, 12, 1, -1, 11, -11, 2, -2, 10, -10, 3, -3, 9, -9, 4, -4, 8, -8, 6, -6].map(
  (step) => step / 24,
);

/** Whether a box reaches into the circle that fills `square`. */
function touches({ x, y, width, height }: Rect, square: Rect): boolean {
  const radius = square.width / 2;
  const [cx, cy] = [square.x + radius, square.y + radius];
  return Math.hypot(clamp(cx, x, x + width) - cx, clamp(cy, y, y + height) - cy) < radius + 1;
}

/** What a name must keep clear of. */
export interface Obstacles {
  frame: Size;
  circles: readonly Rect[];
  boxes: readonly Rect[];
}

/** A place for a box on the rim of a circle, or just outside it, where it covers nothing. */
export function freeSpot(
  circle: Rect,
  { width, height }: Size,
  { frame, circles, boxes }: Obstacles,
): Rect | undefined {
  const radius = circle.width / 2;
  for (const turn of TURNS) {
    const [across, down] = [Math.sin(turn * 2 * Math.PI), -Math.cos(turn * 2 * Math.PI)];
    for (const outwards of [0, -1, 1]) {
      const x = circle.x + radius + across * (radius + (outwards * width) / 2) - width / 2;
      const y = circle.y + radius + down * (radius + (outwards * height) / 2) - height / 2;
      const box = { x, y, width, height };
      const isInFrame = x >= 0 && y >= 0 && x + width <= frame.width && y + height <= frame.height;
      const isFree = () =>
        !boxes.some((other) => overlaps(other, box)) && !circles.some((it) => touches(box, it));
      if (isInFrame && isFree()) return box;
    }
  }
  return undefined;
}
