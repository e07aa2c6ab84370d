// A visitor's arrangement is kept under its Layout's key, and knows each Cell by its name.
// `arrangements.php` adds the post and the user to the key.
import { store as blockEditor } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { useJoinedEdit } from '../undo.js';

const random = () => Math.random().toString(36).slice(2, 10);

export const newKey = () => `layout-elements-${random()}`;

/** The blocks in the order that they came. Those of a preview are in a store of their own. */
const arrivals = new Set<string>();

/** Of a block and its copy, wherever that is put, the copy came later. */
function earlierThan(clientId: string): string[] {
  const all = [...arrivals.add(clientId)];
  return all.slice(0, all.indexOf(clientId));
}

/** Gives a copy of a Layout a key of its own, and each Cell a name of its own. */
export function useOwnKeys(clientId: string, key: string | undefined): void {
  const store = useSelect(blockEditor);
  const order = useSelect((select) => select(blockEditor).getBlockOrder(clientId), []);
  const edit = useJoinedEdit();
  const opened = useRef({ key, order }).current;
  const attributesOf = (id: string) => store.getBlock(id)?.attributes ?? {};

  useEffect(() => {
    const earlier = earlierThan(clientId);
    if (!key) return;
    if (earlier.some((id) => attributesOf(id).persist === key))
      return edit(clientId, { persist: newKey() });

    for (const cell of order) {
      const { name } = attributesOf(cell) as { name?: string };
      const isTaken = earlierThan(cell).some(
        (id) => order.includes(id) && attributesOf(id).name === name,
      );
      if (name && !isTaken && (name.startsWith(key) || name.startsWith('#'))) continue;
      // Visitors know a cell that was published with no name by its position, so that is its name.
      const position = !name && key === opened.key ? opened.order.indexOf(cell) : -1;
      edit(cell, { name: position < 0 ? `${key}-${random()}` : `#${position}` });
    }
  }, [clientId, key, order]);
}
