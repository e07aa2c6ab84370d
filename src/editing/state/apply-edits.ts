import { clamp } from '../../core/length.js';
import { DASHBOARD_COLUMNS } from '../../core/limits.js';
import type { LayoutNode, Size } from '../../core/node.js';
import type { Task } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import type { Edits } from './edits.js';

/** A tile's size in columns and rows, kept within the limits that the page has set for it. */
export function limitTile(node: LayoutNode, { width, height }: Edits): Edits {
  const { minWidth = 1, maxWidth = Infinity, minHeight = 1, maxHeight = Infinity } = node;
  return {
    width: width === undefined ? width : clamp(width, minWidth, maxWidth),
    height: height === undefined ? height : clamp(height, minHeight, maxHeight),
  };
}

function editTile(node: LayoutNode, edits: Edits): LayoutNode {
  // A locked tile with no place of its own needs the saved one, or it would flow to another spot.
  if (node.locked && (node.x ?? node.y) !== undefined) return node;
  const { x = node.x, y = node.y } = edits;
  // The page's own size is shown even outside its limits, and saving it must not change that.
  const resized = {
    width: edits.width === (node.width ?? node.span ?? 1) ? undefined : edits.width,
    height: edits.height === (node.height ?? 1) ? undefined : edits.height,
  };
  const { width = node.width, height = node.height } = node.locked ? {} : limitTile(node, resized);
  return { ...node, x, y, width, height };
}

function editBox<Box extends { dragged?: Size; locked?: boolean }>(box: Box, edits: Edits): Box {
  if (box.locked) return box;
  return edits.collapsed ? { ...box, dragged: 0, min: 0 } : { ...box, dragged: edits.size };
}

/** The keys of the hidden children, in an order that the markup's does not affect. */
export function filterOf({ children = [] }: LayoutNode, keys: readonly string[]): string[] {
  return keys.filter((_, i) => children[i]!.hidden).sort();
}

/** The tiles of one arrangement, given the children that are hidden now. */
export function tilesIn(
  { children, filter, filtered }: Edits,
  node: LayoutNode,
  keys: readonly string[],
): Edits['children'] {
  if (!filtered || JSON.stringify(filter) !== JSON.stringify(filterOf(node, keys))) return children;
  return Object.fromEntries(keys.map((key) => [key, { ...children?.[key], ...filtered[key] }]));
}

/** The visitor's arrangement for this many columns, else that for the next more, else the main one. */
function tileEdits(
  node: LayoutNode,
  keys: readonly string[],
  edits: Edits,
  without: readonly number[],
): Edits['children'] {
  const { columns = DASHBOARD_COLUMNS } = node;
  const counts = Object.keys(edits.columns ?? {}).map(Number);
  const nearest = Math.min(
    ...counts.filter((count) => count >= columns && !without.includes(count)),
  );
  return tilesIn(edits.columns?.[nearest] ?? edits, node, keys);
}

/**
 * A layout's node with the visitor's sizes and positions. `keys` are those of its children, and
 * `without` the numbers of columns whose arrangements are to be passed over.
 */
export function applyEdits(
  node: LayoutNode,
  keys: readonly string[],
  edits: Edits,
  without: readonly number[] = [],
): LayoutNode {
  // Columns and rows would mean something else to the other modes that read `x` and `y`.
  const isDashboard = node.mode === 'dashboard';
  const editChild = isDashboard ? editTile : editBox;
  const placed = isDashboard ? tileEdits(node, keys, edits, without) : edits.children;
  const children = node.children?.map((child, i) => {
    const edit = placed?.[keys[i]!];
    return edit ? editChild(child, edit) : child;
  });
  const regions = Object.entries(edits.regions ?? {}).map(
    ([key, edit]) => [key, editBox(node.sizes?.[key] ?? {}, edit)] as const,
  );
  return {
    ...node,
    children,
    sizes: regions.length ? { ...node.sizes, ...Object.fromEntries(regions) } : node.sizes,
  };
}

/**
 * Puts `indices` in the visitor's order. Children that it does not name, and those that `stays`,
 * keep their positions.
 */
export function applyOrder(
  indices: readonly number[],
  keys: readonly string[],
  order: readonly string[],
  stays: (index: number) => boolean,
): number[] {
  const ranks = new Map(order.map((key, rank) => [key, rank]));
  const moves = (index: number) => ranks.has(keys[index]!) && !stays(index);
  const moving = indices.filter(moves).sort((a, b) => ranks.get(keys[b]!)! - ranks.get(keys[a]!)!);
  return indices.map((index) => (moves(index) ? moving.pop()! : index));
}

/** Returns the function that puts a tree's children in the visitor's order. */
export function reorderBy(edits: Edits, tree: Layout['tree']): NonNullable<Task['reorder']> {
  const stays = (index: number) => !!tree.children[index]!.node.locked;
  return (indices, stacked) => {
    const order = stacked ? edits.stackedOrder : edits.order;
    return order ? applyOrder(indices, tree.keys, order, stays) : indices;
  };
}
