import type { LayoutNode } from '../../../core/node.js';
import { totalValue, valueOf } from '../../../core/value.js';
import type { Task } from '../../../engine/compute/view.js';
import type { Child } from '../../../markup/child.js';
import { folds } from './hierarchy.js';
import type { Size } from '../../../dom/sizes.js';

/** A cell with a side of less than this cannot be told from its neighbours, or pointed at. */
const SMALLEST_SIDE = 8;
const THINNEST_BAND = 3;
const MOST_BARS = 300;

/** The least value whose cell can be seen, in the modes where that depends on the value. */
export function leastVisible(
  mode: string,
  nodes: readonly LayoutNode[],
  { width, height }: Size,
  minCell: number,
): number {
  const total = totalValue(nodes);
  // Cells are seldom square, so one needs more area than a square of that side.
  const area = 2 * Math.max(SMALLEST_SIDE, minCell) ** 2;
  const band = Math.max(THINNEST_BAND, minCell);
  if (mode === 'treemap') return (total * area) / (width * height);
  if (mode === 'pack') return (total * area) / Math.min(width, height) ** 2;
  if (mode === 'stack' || mode === 'slice') return (total * band) / height;
  if (mode === 'dice') return (total * band) / width;
  if (mode !== 'horizontal' && mode !== 'vertical') return 0;

  const most = Math.min(
    MOST_BARS,
    Math.max(1, Math.floor((mode === 'vertical' ? width : height) / Math.max(2, minCell))),
  );
  const values = Float64Array.from(nodes, (node) => (node.hidden ? 0 : valueOf(node))).sort();
  return values.length > most ? values.at(-most)! * (1 + 1e-9) : 0;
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
