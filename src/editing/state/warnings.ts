import type { Layout } from '../../engine/feature.js';
import type { Tree } from '../../engine/read/tree.js';
import { warn } from '../../markup/warnings.js';
import type { Edits, Store } from './edits.js';
import { FIELDS } from './fields.js';

/** The keys that are in the edits but not the layout, and those that the edits should have had. */
function driftOf(edits: Edits, tree: Readonly<Tree>): { gone: string[]; added: string[] } {
  const { order = [], children = {} } = edits;
  const others = Object.entries(edits).flatMap(([name, key]) =>
    key && FIELDS.get(name)?.namesChild ? (key as string) : [],
  );
  const named = new Set([...order, ...Object.keys(children), ...others]);
  // An order and a dashboard name every child that there was; sizes name only some.
  const namesAll = order.length || Object.values(children).some(({ x }) => x !== undefined);
  const added = tree.keys.filter(
    (key, i) => !named.delete(key) && namesAll && !tree.children[i]!.node.hidden,
  );
  return { gone: [...named], added };
}

/** Where a state and the children have drifted apart, in words, and what is done about it. */
export function describeDrift(
  edits: Edits,
  tree: Readonly<Tree>,
): [reason: string, fallback: string][] {
  const { gone, added } = driftOf(edits, tree);
  const list = (keys: string[]) => keys.slice(0, 5).join(', ') + (keys.length > 5 ? '…' : '');
  const found: [string, string][] = [];
  if (gone.length) found.push([`names children that are gone (${list(gone)})`, 'the rest']);
  if (added.length) found.push([`lacks new children (${list(added)})`, 'their own places']);
  return found;
}

/** Warns of a state that is `from` a store, or else from the page. */
export function warnOfState(
  { host }: Layout,
  from: Store | undefined,
  reason: string,
  fallback: string,
): void {
  const attribute = from?.option ?? 'state';
  warn(host, { element: host, attribute, value: from?.key, reason, fallback });
}
