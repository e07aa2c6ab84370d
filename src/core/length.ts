import { solve } from './formula.js';
import type { Length, Size } from './node.js';

/** The number in a size or a length, whatever its unit. */
export function amountOf(size: Size): number {
  return typeof size === 'number' ? size : parseFloat(size);
}

/** Whether a size is in `px`, `%` or a formula of both, as opposed to being a share of something. */
export function isFixed(size: Size | undefined): size is `${number}px` | `${number}%` {
  return typeof size === 'string' && /(px|%|\))$/.test(size);
}

/** A length in pixels, taking percentages of `whole`. */
export function pixels(length: Length, whole = 0): number {
  if (typeof length === 'number') return length;
  if (length.endsWith(')')) return Math.max(0, solve(length, whole));
  return parseFloat(length) * (length.endsWith('%') ? whole / 100 : 1);
}

/** Where the limits cross, `min` wins, as in CSS. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}
