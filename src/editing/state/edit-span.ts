import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { emit } from '../../markup/events.js';
import type { EditKind } from './events.js';

/** Says that an edit is over, and whether it stands. */
export type EndEdit = (kept: boolean) => void;

/** Tells of an end that has been waiting for its `layout-edit`. */
let tellEnd: (() => void) | undefined;

/** Tells the page that an edit is about to begin. Returns nothing if it forbids that. */
export function startEdit(layout: Layout, kind: EditKind, child?: Child): EndEdit | undefined {
  // No edit starts before the last has ended.
  tellEnd?.();
  const { host, tree } = layout;
  const detail = {
    kind,
    child: child?.element,
    key: child && tree.keyOf(child),
    item: child?.item,
  };
  if (!emit(host, 'layout-edit-start', detail, { cancelable: true })) return undefined;
  return (kept) => {
    tellEnd?.();
    const tell = (tellEnd = () => {
      if (tellEnd !== tell) return;
      tellEnd = undefined;
      emit(host, 'layout-edit-end', { ...detail, kept });
    });
    void layout.complete().then(tell);
  };
}
