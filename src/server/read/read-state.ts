import { recount } from '../../editing/state/counted-keys.js';
import { copyEdits, refusalOf, type Edits } from '../../editing/state/edits.js';
import { decode } from '../../editing/state/fields.js';
import type { Child } from '../../markup/child.js';

/**
 * The edits in a state or its JSON text, but for what `setState` would leave out. A state is a
 * visitor's data, so one that cannot be opened is no error: the page warns of it when its script runs.
 */
export function readState(given: unknown): Edits | undefined {
  const state = decode(given);
  return refusalOf(state) ? undefined : copyEdits(state as object);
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
