import type { Rect } from './node.js';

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
