import type { Layout } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import { warn } from '../../markup/warnings.js';
import { describeDrift } from './drift.js';
import { type Edits } from './edits.js';
import { storeOf, type Store } from './hooks.js';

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

/** Returns a function that warns of the field at a path. */
export function warnOfFault(layout: Layout, from: Store | undefined): (path: string) => void {
  return (path) => warnOfState(layout, from, `has an unusable ${path}`, 'the rest');
}

/** Warns where the state of `top` and the children have drifted apart. Edits of absent children are kept. */
export function warnOfDrift(top: Layout, edits: Edits | undefined, layout = top): void {
  const { tree, plugins } = layout;
  if (!edits) return;
  if (!plugins.some(({ childrenVary }) => childrenVary))
    for (const found of describeDrift(edits, tree)) warnOfState(top, storeOf(top), ...found);
  for (const child of tree.children) {
    const nested = layoutIn(child);
    if (nested?.tree.children.length && !storeOf(nested))
      warnOfDrift(top, edits.children?.[tree.keyOf(child)], nested);
  }
}
