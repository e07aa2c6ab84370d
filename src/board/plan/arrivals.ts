import type { Arrival, Edits } from '../../editing/state/edits.js';

/** A child wherever it is: the list that the page put it in, its key there, and which copy. */
export type Origin = Omit<Arrival, 'turn' | 'of'>;

export function idOf({ from, key, copy = 0 }: Origin): string {
  return JSON.stringify([from, key, copy]);
}

/**
 * The arrival that follows all those so far: for the child itself, or for a new copy of it. A
 * transfer only adds one to its target, so taking that back returns the child to the list before.
 */
export function nextArrival(all: readonly Arrival[], origin: Origin, isCopy: boolean): Arrival {
  const { from, key } = origin;
  const related = all.filter((it) => it.from === from && it.key === key);
  const copy = isCopy ? Math.max(0, ...related.map((it) => it.copy ?? 0)) + 1 : origin.copy;
  const turn = Math.max(0, ...related.filter((it) => it.copy === copy).map((it) => it.turn)) + 1;
  return copy ? { from, key, copy, turn } : { from, key, turn };
}

/** Keys are the page's text, so their record has no prototype. */
export function arrivalsIn(edits: Edits): Record<string, Arrival> {
  return (edits.arrivals ??= Object.create(null) as Record<string, Arrival>);
}

/** The records of a layout's edits that go by the keys of its children. */
export function recordsIn(edits: Edits): Record<string, object>[] {
  const arrangements = [edits, ...Object.values(edits.columns ?? {})];
  const places = arrangements.flatMap(({ children, filtered }) => [children, filtered]);
  return [edits.arrivals, ...places].filter((it) => !!it);
}
