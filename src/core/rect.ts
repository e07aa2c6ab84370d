import type { Rect } from './node.js';

/** What two rects share. Where they lie apart, a side of it is negative. */
export function intersection(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y };
}

export function sameSize(a: Rect, b: Rect): boolean {
  return a.width === b.width && a.height === b.height;
}

export function sameRect(a: Rect | undefined, b: Rect | undefined): boolean {
  return a === b || (!!a && !!b && a.x === b.x && a.y === b.y && sameSize(a, b));
}

export function sharesColumns(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return sharesColumns(a, b) && a.y < b.y + b.height && b.y < a.y + a.height;
}

export interface Point {
  x: number;
  y: number;
}
