import { copyEdits, refusalOf, type Edits } from '../../features/shared/state/edits.js';
import { decode, fieldOf, keyList, oneKey } from '../../features/shared/state/fields.js';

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

/** The edits in a state or its JSON text, but for the parts that `setState` would leave out. */
export function readState(given: unknown, name: string): Edits {
  if (given == null) return {};
  const state = decode(given);
  const refusal = refusalOf(state);
  if (refusal) throw new TypeError(`${name} ${refusal}`);
  return withUsableFields(copyEdits(state as object));
}
