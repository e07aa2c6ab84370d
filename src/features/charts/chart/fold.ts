import type { LayoutNode } from '../../../core/node.js';
import { totalValue, valueOf } from '../../../core/value.js';
import type { Task } from '../../../engine/compute/view.js';
import type { Child } from '../../../markup/child.js';
import { folds } from './hierarchy.js';

/** A cell with a side of less than this cannot be told from its neighbours, or pointed at. */
const SMALLEST_SIDE = 8;
const THINNEST_BAND = 3;

/** The least value that can be seen, where `total` is spread over an area. */
export function leastArea(total: number, area: number, minCell: number): number {
  // Cells are seldom square, so one needs more area than a square of that side.
  return (total * 2 * Math.max(SMALLEST_SIDE, minCell) ** 2) / area;
}

/** The same, where it is spread over a length. */
export function leastBand(total: number, length: number, minCell: number): number {
  return (total * Math.max(THINNEST_BAND, minCell)) / length;
}

const GONE: LayoutNode = { hidden: true };

/** If several children are worth less than `least`, puts `more` last in their place, with their sum. */
export function fold(
  task: Task,
  children: readonly Child[],
  more: Child,
  least: number,
  name: (count: number) => string,
): void {
  const nodes = task.node.children!;
  const isSmall = (node: LayoutNode) => !node.hidden && valueOf(node) > 0 && valueOf(node) < least;
  const small = children.filter((_, i) => isSmall(nodes[i]!));
  if (small.length < 2) return;
  folds.set(more, small);
  Object.assign(more.node, { label: name(small.length), value: totalValue(nodes.filter(isSmall)) });

  const rest = nodes.map((node) => (isSmall(node) ? GONE : node));
  rest[more.index] = { ...more.node, hidden: false };
  task.node = { ...task.node, children: rest };
  const { reorder } = task;
  task.reorder = (indices, stacked) => [
    ...(reorder?.(indices, stacked) ?? indices).filter((i) => i !== more.index),
    more.index,
  ];
}
