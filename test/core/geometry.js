import assert from 'node:assert/strict';
import fc from 'fast-check';
import { layout } from '../../src/core.ts';

export const EPSILON = 1e-6;

export function check(property, numRuns = 150) {
  fc.assert(property, { seed: 2026, numRuns });
}

/** The children's rects as `[x, y, width, height]`, to six decimals. */
export function rects(node, width = 400, height = 300) {
  return layout(node, { width, height }).children.map((rect) =>
    [rect.x, rect.y, rect.width, rect.height].map((n) => Math.round(n * 1e6) / 1e6 + 0),
  );
}

export const blanks = (count) => Array.from({ length: count }, () => ({}));
export const valued = (...values) => values.map((value) => ({ value }));
export const area = ({ width, height }) => width * height;
export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

export function assertClose(actual, expected, tolerance = EPSILON) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

export function assertPairs(cells, holds) {
  cells.forEach((a, i) => {
    for (const b of cells.slice(0, i)) if (!holds(a, b)) assert.fail(JSON.stringify([a, b]));
  });
}

export function rectsApart(a, b, gap = 0) {
  const apart = (start, length) =>
    Math.max(a[start] - b[start] - b[length], b[start] - a[start] - a[length]);
  return (
    !area(a) || !area(b) || Math.max(apart('x', 'width'), apart('y', 'height')) >= gap - EPSILON
  );
}

export function circlesApart(a, b) {
  const distance = Math.hypot(
    a.x + a.width / 2 - b.x - b.width / 2,
    a.y + a.height / 2 - b.y - b.height / 2,
  );
  return !area(a) || !area(b) || distance >= (a.width + b.width) / 2 - 1e-3;
}

export function deepFreeze(value) {
  if (Object(value) === value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
