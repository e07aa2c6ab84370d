import { recount } from '../../editing/state/counted-keys.js';
import { copyEdits, refusalOf, type Edits } from '../../editing/state/edits.js';
import { decode, fieldOf, keyList, oneKey } from '../../editing/state/fields.js';
import type { Child } from '../../markup/child.js';

/** The fields of features that a server has not installed, and that `copyEdits` so leaves unread. */
const FIELDS = {
  dock: fieldOf('region'),
  selected: keyList(3),
  closed: keyList(3),
  maximized: oneKey(),
};

function withUsableFields(edits: Edits): Edits {
  for (const [name, { copy }] of Object.entries(FIELDS)) {
    const value = edits[name as keyof Edits];
    if (value !== undefined) Object.assign(edits, { [name]: copy(value, () => undefined) });
  }
  Object.values(edits.children ?? {}).forEach(withUsableFields);
  return edits;
}

/**
 * The edits in a state or its JSON text, but for what `setState` would leave out. A state is a
 * visitor's data, so one that cannot be opened is no error: the page warns of it when its script runs.
 */
export function readState(given: unknown): Edits | undefined {
  const state = decode(given);
  return refusalOf(state) ? undefined : withUsableFields(copyEdits(state as object));
}

/** A copy of a layout's edits, with those set aside that were saved with other children. */
export function editsAmong(children: readonly Child[], edits: Edits): Edits {
  const copy = copyEdits(edits);
  recount(
    copy,
    children.map(({ key }) => key),
  );
  return copy;
}
