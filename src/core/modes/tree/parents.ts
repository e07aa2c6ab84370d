import type { Space } from '../../mode.js';
import type { LayoutNode } from '../../node.js';

/**
 * The index of each child's parent, or -1 for the root, which is the first child that names no
 * parent. The root adopts the others that name none, an unknown one, or one of their descendants.
 */
export function findParents(children: readonly LayoutNode[], space: Space): number[] {
  const indices = new Map<string | undefined, number>();
  for (let i = children.length; i--;) indices.set(children[i]!.name, i);
  const reject = (index: number, reason: string) =>
    space.reject({ child: children[index], field: 'parent', reason, fallback: 'the root' });

  const parents = children.map(({ parent }, index) => {
    if (parent && !indices.has(parent)) reject(index, 'names no sibling');
    return parent ? (indices.get(parent) ?? -1) : -1;
  });

  // Each walk upwards stops where an earlier one has been; meeting its own trail is a cycle.
  const trails = new Int32Array(children.length).fill(-1);
  for (let start = 0; start < children.length; start++) {
    let at = start;
    for (; at >= 0 && trails[at]! < 0; at = parents[at]!) trails[at] = start;
    if (at < 0 || trails[at] !== start) continue;
    reject(at, 'makes a cycle');
    parents[at] = -1;
  }

  const parentless = children.findIndex(({ parent }) => !parent);
  const root = parentless < 0 ? parents.indexOf(-1) : parentless;
  return parents.map((parent, index) => (parent < 0 && index !== root ? root : parent));
}
