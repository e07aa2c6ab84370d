import { isRecord } from '../../core/faults.js';
import type { Arrival, Edits } from '../../editing/state/edits.js';
import type { Field } from '../../editing/state/fields.js';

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

function isArrival(value: unknown): value is Arrival {
  const { from, key, turn, copy = 1, of = 1 } = isRecord(value) ? value : ({} as Partial<Arrival>);
  return (
    [from, key].every((it) => typeof it === 'string') && [turn, copy, of].every(Number.isInteger)
  );
}

/** The children that the visitor has brought to a layout, by their keys there. */
export const arrivals: Field = {
  since: 3,
  copy(value, refuse) {
    if (!isRecord(value)) return refuse();
    const copy: Edits = {};
    for (const [key, entry] of Object.entries(value)) {
      if (isArrival(entry)) arrivalsIn(copy)[key] = { ...entry };
      else refuse(key);
    }
    return copy.arrivals;
  },
  rename(value, renaming) {
    const renamed = arrivalsIn({});
    for (const [key, arrival] of Object.entries(value as object))
      renamed[renaming.get(key) ?? key] = arrival;
    return renamed;
  },
};
