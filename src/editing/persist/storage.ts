// Where `persist` keeps a state. It writes only under a key of its own, so no app's value is at risk.
import { isRecord } from '../../core/faults.js';

export const storageKeyFor = (name: string) => `layout-elements:${name}`;

/** What a state can hold at its top in formats 1 to 3. */
const RELEASED_FIELDS =
  /^(children|regions|columns|filter(ed)?|arrivals|dock|selected|closed|maximized|order|stackedOrder|zoom)$/;

/**
 * The state that a release up to 0.3.0 stored under the bare name. An app's own value may be there
 * instead, even one with a `version`.
 */
export function earlierState(storage: Storage, name: string): string | null {
  const text = storage.getItem(name);
  try {
    const value: unknown = JSON.parse(text ?? '');
    if (!isRecord(value) || ![1, 2, 3].includes(value.version as number)) return null;
    const fields = Object.keys(value).filter((field) => field !== 'version');
    return fields.length && fields.every((field) => RELEASED_FIELDS.test(field)) ? text : null;
  } catch {
    return null;
  }
}

export function readStored(storage: Storage, name: string): string | null {
  return storage.getItem(storageKeyFor(name)) ?? earlierState(storage, name);
}
