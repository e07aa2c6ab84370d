import type { Layout } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';
import { warn } from '../../markup/warnings.js';
import { describeDrift } from './drift.js';
import { copyEdits, replaceInner, type Edits } from './edits.js';
import { declaredFields } from './fields.js';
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

/**
 * Fields are kept unread until their feature is imported, and may then prove unusable. Returns a
 * function that drops those, with a warning.
 */
export function watchFields(): (layout: Layout, edits: Edits) => void {
  let checked = declaredFields();
  return (layout, edits) => {
    if (checked === declaredFields()) return;
    checked = declaredFields();
    const faults: string[] = [];
    const usable = copyEdits(edits, (path) => faults.push(path));
    faults.forEach(warnOfFault(layout, storeOf(layout)));
    if (faults.length) replaceInner(edits, usable);
  };
}
