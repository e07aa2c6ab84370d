import type { LayoutNode, Rect } from '../../core/node.js';
import { totalValue, valueOf } from '../../core/value.js';
import type { ChartData } from '../../data/types.js';
import type { Task } from '../../engine/compute/view.js';
import type { Child } from '../../markup/child.js';
import { folds } from '../model/hierarchy.js';
import type { Level } from './kind.js';

// Cells that are too small to see are folded into one, "n more", and a small group stays closed.

/** A cell with a side of less than this cannot be told from its neighbours, or pointed at. */
const SMALLEST_SIDE = 8;
const THINNEST_BAND = 3;

/** Past this many, cells fold even if they cannot be added, and the fold then has no figure. */
export const MOST_UNFOLDED = 10_000;
/** How many cells stay where all are too small. */
const MOST_KEPT = 100;

/** The children that have a cell: not hidden, and not folded. */
export const unfolded = ({ node }: Task, { layout }: Level) =>
  layout.tree.children.filter((_, i) => !node.children![i]!.hidden);

/** The indices of the children that are shown, from the largest down. Ties stay as they come. */
export function bySize({ node }: Task, sizeOf: (index: number) => number): number[] {
  const sizes = node.children!.map(({ hidden }, i) => (hidden ? NaN : sizeOf(i)));
  return [...sizes.keys()].filter((i) => sizes[i]! >= 0).sort((a, b) => sizes[b]! - sizes[a]!);
}

/** The indices of the children that are worth less than a share of all. The largest never are. */
function underShare(task: Task, share: number): number[] {
  const nodes = task.node.children!;
  const least = totalValue(nodes) * share;
  const shown = [...nodes.keys()].filter((i) => !nodes[i]!.hidden && valueOf(nodes[i]!) > 0);
  const small = shown.filter((i) => valueOf(nodes[i]!) < least);
  if (small.length < shown.length) return small;
  const kept = Math.min(MOST_KEPT, Math.ceil(shown.length / 10));
  return bySize(task, (i) => valueOf(nodes[i]!) || NaN).slice(kept);
}

/** Those that cannot be seen in this area. Cells are seldom square, so one needs more than a square. */
export const tooSmall = (task: Task, area: number, minCell: number) =>
  underShare(task, (2 * Math.max(SMALLEST_SIDE, minCell) ** 2) / area);

/** Those that cannot be seen as bands along this length. */
export const tooThin = (task: Task, length: number, minCell: number) =>
  underShare(task, Math.max(THINNEST_BAND, minCell) / length);

const GONE: LayoutNode = { hidden: true };

/** If there are several `small` ones, puts `more` last in their place, with the room of them all. */
export function fold(
  task: Task,
  children: readonly Child[],
  more: Child,
  small: readonly number[],
  name: (count: number) => string,
): void {
  if (small.length < 2) return;
  const rest = [...task.node.children!];
  const value = totalValue(small.map((i) => rest[i]!));
  folds.set(
    more,
    small.map((i) => children[i]!),
  );
  Object.assign(more.node, { label: name(small.length), value });
  for (const i of small) rest[i] = GONE;
  rest[more.index] = { ...more.node, hidden: false };
  task.node = { ...task.node, children: rest };
  putLast(task, more.index);
}

function putLast(task: Task, index: number): void {
  const { reorder } = task;
  task.reorder = (indices, stacked) => [
    ...(reorder?.(indices, stacked) ?? indices).filter((i) => i !== index),
    index,
  ];
}

/** Whether a child stands for all that `top` has left out. */
export const isOther = ({ item }: Child, data: ChartData | undefined) =>
  !!item && item === data?.other;

/** Keeps "Other" after the rest, whatever their order. */
export function putOtherLast(task: Task, { layout, model }: Level): void {
  const other = model.data?.other && layout.tree.children.find((it) => isOther(it, model.data));
  if (other && !task.node.children![other.index]!.hidden) putLast(task, other.index);
}

/** The area that a group's largest member needs. */
const LEAST_AREA = 200;

/** WebKit draws no box that is inside 512 others, and each level takes three. */
const DEEPEST_IN_WEBKIT = 128;

/** Whether a group, which is inside `depth` others, shows its members. If not, it is one cell. */
export function canOpen(
  group: Child,
  members: readonly Child[],
  { width, height }: Rect,
  depth: number,
): boolean {
  const area = width * height;
  if (area < 4 * LEAST_AREA) return false;
  if (
    depth >= DEEPEST_IN_WEBKIT &&
    globalThis.CSS?.supports?.('background', '-webkit-named-image(i)')
  )
    return false;
  return members.some(({ node }) => valueOf(node) * area >= valueOf(group.node) * LEAST_AREA);
}
