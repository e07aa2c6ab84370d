import { clamp } from '../../length.js';

/** A claim on a length. One that is fixed has a weight of 0 and its length as `min`. */
export interface Claim {
  weight: number;
  min: number;
  max: number;
}

/** Saved sizes are rounded, and must not make a box that is just full count as overfull. */
const TOLERANCE = 1e-4;

export function lengthAt({ weight, min, max }: Claim, unit: number): number {
  return weight ? clamp(weight * unit, min, max) : min;
}

/**
 * What a weight of 1 is worth when `claims` share `total`.
 *
 * Invariant: the claims' lengths at that unit add up to `total`, unless their minimums exceed it
 * or their maximums fall short of it.
 *
 * The sum rises with the unit, and bends only where a claim meets one of its limits. So a binary
 * search finds the straight stretch on which it reaches `total`, in O(n log n).
 */
export function share(claims: readonly Claim[], total: number): number {
  const sumAt = (unit: number) => claims.reduce((sum, claim) => sum + lengthAt(claim, unit), 0);
  const bends = [0];
  for (const { weight, min, max } of claims) {
    if (weight && min) bends.push(min / weight);
    if (weight && max < Infinity) bends.push(max / weight);
  }
  bends.sort((a, b) => a - b);

  let low = 0;
  for (let high = bends.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (sumAt(bends[middle]!) <= total + TOLERANCE) low = middle;
    else high = middle;
  }

  const start = bends[low]!;
  let growing = 0;
  for (const { weight, min, max } of claims) {
    if (weight && min / weight <= start && start < max / weight) growing += weight;
  }
  return growing ? start + Math.max(0, total - sumAt(start)) / growing : start;
}
