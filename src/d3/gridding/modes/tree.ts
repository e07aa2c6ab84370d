import { quote } from '../../../core/faults.js';
import type { Problem } from '../../../core/mode.js';
import { findParents } from '../../../core/modes/tree/parents.js';
import type { LayoutNode } from '../../../core/node.js';
import type { Datum, Frame, Mode } from '../frame.js';
import { plainTree } from '../plain-hierarchy.js';
import { read } from '../readings.js';

/** The index of each datum's parent. What `d3.stratify` refuses is refused here, by index. */
function parentsOf(data: Datum[], frame: Frame): number[] {
  const text = (id: unknown) => `${id ?? ''}`;
  const parents = read(data, frame, 'parentId').map(text);
  const nodes = read(data, frame, 'id').map((id, i): LayoutNode => ({
    name: text(id),
    parent: parents[i],
  }));
  function refuse(index: number, reason: string): never {
    throw new RangeError(`gridding: data[${index}]: parentId ${quote(parents[index])} ${reason}`);
  }

  const uses = new Map<string | undefined, number>();
  for (const { name } of nodes) uses.set(name, (uses.get(name) ?? 0) + 1);
  const root = parents.indexOf('');
  parents.forEach((parent, index) => {
    if (index === root) return;
    if (!parent) refuse(index, `makes a second root, after data[${root}]`);
    if (!uses.has(parent)) refuse(index, 'is the id of no datum');
    if (uses.get(parent)! > 1) refuse(index, 'is the id of more than one datum');
  });
  const reject = ({ child, reason }: Problem) => refuse(nodes.indexOf(child!), reason);
  return findParents(nodes, { width: 0, height: 0, gap: 0, reject });
}

/**
 * A tidy tree in the upper half. Its places are handed out level by level, so they belong to the
 * right data only if the data is listed in that order.
 */
export const tree: Mode = (data, frame) => {
  const width = frame.cellSize?.[0] ?? frame.width / data.length;
  const height = frame.cellSize?.[1] ?? frame.height / data.length;
  const points = plainTree(parentsOf(data, frame), {
    width: frame.width,
    height: frame.height / 2,
  });
  return { cells: points.map(({ x, y }) => ({ x: x - width / 2, y, width, height })) };
};
