import { clamp, isFixed } from '../../core/length.js';
import type { Pane, Split } from '../../core/mode.js';
import type { Size } from '../../core/node.js';

/** Pixels that are only the residue of arithmetic. */
export const NEGLIGIBLE = 0.01;

/** The lengths that the first pane may take while both keep within their limits. */
export function rangeOf({ before, after }: Split): [min: number, max: number] {
  const joint = before.length + after.length;
  const min = Math.min(joint, Math.max(before.min, joint - after.max));
  return [min, clamp(before.max, min, joint - after.min)];
}

/** A size of the same kind as the pane's own, that comes to `length`. `auto` turns into pixels. */
function sizeFor({ size }: Pane, length: number, { extent, unit }: Split): Size {
  const tidy = (amount: number) => (length < NEGLIGIBLE ? 0 : Number(amount.toPrecision(8)));
  if (size === 'auto' || isFixed(size)) {
    return size.endsWith('%') && extent ? `${tidy((length / extent) * 100)}%` : `${tidy(length)}px`;
  }
  // If all the weighted panes are shut, `unit` is 0. The length then serves as the weight.
  return tidy(length / (unit || 1));
}

/**
 * The sizes of both panes once the first is as near to `length` as it may be. Nothing if it cannot
 * go that way, so that a squeezed or collapsed pane keeps the size that it will come back to.
 *
 * Invariant: together they are as long as before and a weight is worth as much, so no other box
 * moves.
 */
export function moveSplit(split: Split, length: number): [before: Size, after: Size] | undefined {
  const { before, after } = split;
  const first = clamp(length, ...rangeOf(split));
  if ((first - before.length) * Math.sign(length - before.length) < NEGLIGIBLE) return undefined;
  return [
    sizeFor(before, first, split),
    sizeFor(after, before.length + after.length - first, split),
  ];
}
