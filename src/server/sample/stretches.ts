import { FINE } from '../../engine/compute/snap.js';
import type { Sample } from './sampler.js';

/** Lengths from `from` to `to`, between which every edge moves in a straight line. */
export interface Stretch {
  from: number;
  to: number;
  first: Sample;
  last: Sample;
}

export interface Search {
  from: number;
  to: number;
  /** How many pixels an edge may stray from its line. */
  tolerance: number;
  /** The most stretches that are worth having. */
  limit: number;
}

const SIDES = ['x', 'y', 'width', 'height'] as const;

/** Whether `sample` is what lies a `part` of the way from `first` to `last`. */
function liesBetween(first: Sample, last: Sample, sample: Sample, part: number, tolerance: number) {
  const isNear = (a: number, b: number, value: number) =>
    Math.abs(a + (b - a) * part - value) <= tolerance;
  const isAlike = (other: Sample) =>
    other.flows === sample.flows &&
    other.stacked === sample.stacked &&
    other.order.length === sample.order.length &&
    other.order.every((index, i) => index === sample.order[i]);
  return (
    isAlike(first) &&
    isAlike(last) &&
    isNear(first.natural, last.natural, sample.natural) &&
    (sample.flows || isNear(first.height, last.height, sample.height)) &&
    sample.order.every((i) =>
      SIDES.every((side) =>
        isNear(first.cells[i]![side], last.cells[i]![side], sample.cells[i]![side]),
      ),
    )
  );
}

/**
 * Cuts a span of widths or of heights into straight stretches, the lowest first. Returns nothing
 * if that takes more than `limit`.
 *
 * Invariant: each stretch starts one `FINE` step after the one before it ends, so a length at which
 * the core jumps, such as a breakpoint, is found exactly.
 */
export function stretchesOf(
  sampleAt: (length: number) => Sample,
  { from: least, to: most, tolerance, limit }: Search,
): Stretch[] | undefined {
  const stretches: Stretch[] = [];
  for (let to = most; to >= least; to = stretches[0]!.from - FINE) {
    if (stretches.length === limit) return undefined;
    const last = sampleAt(to);
    let stretch = { from: to, to, first: last, last };
    // The whole rest is tried first, since most layouts have one stretch or very few.
    for (let bent = least - FINE, from = least; stretch.from - bent > FINE;) {
      const first = sampleAt(from);
      const isStraight = [0.5, 0.03, 0.97, 0.23, 0.71].every((part) =>
        liesBetween(first, last, sampleAt(from + (to - from) * part), part, tolerance),
      );
      if (isStraight) stretch = { from, to, first, last };
      else bent = from;
      from = Math.round((bent + stretch.from) / 2 / FINE) * FINE;
    }
    stretches.unshift(stretch);
  }
  return stretches;
}
