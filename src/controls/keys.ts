import type { Rect } from '../core/node.js';
import type { Point } from '../core/rect.js';

const arrows = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/** Where on screen an arrow key points. */
export function arrowOf({ key }: KeyboardEvent): Point | undefined {
  return arrows.get(key);
}

/** For Left and Right, the step that they take in reading order: -1 or 1. For any other key, 0. */
export function readingStepOf(event: KeyboardEvent, rtl: boolean): number {
  return (arrowOf(event)?.x ?? 0) * (rtl ? -1 : 1);
}

/** Whether a key press belongs to the browser's shortcuts, or has been dealt with. */
export function isSpokenFor(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey;
}

export const centreOf = ({ x, y, width, height }: Rect): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

/** The index of the lowest finite cost, or -1. Of equals, it is the last, which is painted on top. */
export function cheapest(costs: readonly number[]): number {
  return costs.reduce(
    (best, cost, i) => (cost < Infinity && !(cost > costs[best]!) ? i : best),
    -1,
  );
}

/** The index of the rect that a point is in, or else nearest to. */
export function nearestTo(rects: readonly Rect[], point: Point): number {
  const distanceTo = ({ x, y, width, height }: Rect) =>
    Math.hypot(
      Math.max(x - point.x, 0, point.x - x - width),
      Math.max(y - point.y, 0, point.y - y - height),
    );
  return cheapest(rects.map(distanceTo));
}

/** The index of the rect that an arrow leads to from the one at `from`, or -1 if none lies that way. */
export function nearestTowards(rects: readonly Rect[], from: number, { x, y }: Point): number {
  const here = centreOf(rects[from]!);
  const costs = rects.map(centreOf).map((there) => {
    const ahead = (there.x - here.x) * x + (there.y - here.y) * y;
    const aside = Math.abs((there.x - here.x) * y + (there.y - here.y) * x);
    return ahead > 1 ? ahead + 3 * aside : Infinity;
  });
  return cheapest(costs);
}
