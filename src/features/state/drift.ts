import type { Tree } from '../../engine/read/tree.js';
import type { Edits } from './edits.js';

/** The keys that are in the edits but not the layout, and those that the edits should have had. */
export function driftOf(
  { order = [], children = {}, zoom }: Edits,
  tree: Readonly<Tree>,
): { gone: string[]; added: string[] } {
  const named = new Set([...order, ...Object.keys(children), ...(zoom ? [zoom] : [])]);
  // An order and a dashboard name every child that there was; sizes name only some.
  const namesAll = order.length || Object.values(children).some(({ x }) => x !== undefined);
  const added = tree.keys.filter(
    (key, i) => !named.delete(key) && namesAll && !tree.children[i]!.node.hidden,
  );
  return { gone: [...named], added };
}
