import { isRecord } from '../../../core/faults.js';
import type { Arrival, Edits } from '../../shared/state/edits.js';
import type { Field } from '../../shared/state/fields.js';

/** Keys are the page's text, so their record has no prototype. */
export function arrivalsIn(edits: Edits): Record<string, Arrival> {
  return (edits.arrivals ??= Object.create(null) as Record<string, Arrival>);
}

function isArrival(value: unknown): value is Arrival {
  const { from, key, turn, copy = 1 } = isRecord(value) ? value : ({} as Partial<Arrival>);
  return [from, key].every((it) => typeof it === 'string') && [turn, copy].every(Number.isInteger);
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
};
