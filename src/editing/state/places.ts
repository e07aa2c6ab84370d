import type { Tile } from '../../core/mode.js';
import { followsContent, tilesOf } from '../../core/modes/dashboard/tiles-of.js';
import type { LayoutNode } from '../../core/node.js';
import { sortBy } from '../../core/sort.js';
import type { Layout } from '../../engine/feature.js';
import { applyOrder } from './apply-edits.js';
import type { Edits } from './edits.js';
import type { ChildChange, Place } from './events.js';

export function orderField({ view }: Layout): 'order' | 'stackedOrder' {
  return view.arrangement.stacked ? 'stackedOrder' : 'order';
}

/** The keys in the order on screen. Hidden and absent children are among them, to keep their places. */
export function orderOf(
  layout: Layout,
  edits: Edits | undefined,
  order: readonly number[] = layout.view.arrangement.order,
): string[] {
  const { tree } = layout;
  const { sort, children } = tree.node;
  const all = [...tree.keys.keys()];
  if (sort) sortBy(sort, all, children!);
  const saved = edits?.[orderField(layout)] ?? [];
  const keys = [...new Set([...saved, ...all.map((index) => tree.keys[index]!)])];
  const shown = order.map((index) => tree.keys[index]!);
  const isShown = new Set(shown);
  let next = 0;
  return keys.map((key) => (isShown.has(key) ? shown[next++]! : key));
}

export function placeOfTile({ x, y, width, height }: Tile, node: LayoutNode): Place {
  return { x, y, width, height: followsContent(node) ? 'auto' : height };
}

function positionsOf(
  layout: Layout,
  edits: Edits | undefined,
  order?: readonly number[],
): Map<string, Place> {
  const present = new Set(layout.tree.keys);
  const keys = orderOf(layout, edits, order).filter((key) => present.has(key));
  return new Map(keys.map((key, index) => [key, { index }]));
}

/** Each child's tile on screen, or else its position in the order, by key. */
export function placesOf(layout: Layout, edits: Edits | undefined): Map<string, Place> {
  const { tree, view } = layout;
  const { tracks, order, cells } = view.arrangement;
  const nodes = view.task.node.children!;
  if (!tracks) return positionsOf(layout, edits);
  return new Map(order.map((i) => [tree.keys[i]!, placeOfTile(cells[i]!.tile!, nodes[i]!)]));
}

/** The places that a pass would give for `edits`, which have been laid over `node`. */
export function placesWith(layout: Layout, node: LayoutNode, edits: Edits): Map<string, Place> {
  const { keys } = layout.tree;
  const { tracks, order, positioned } = layout.view.arrangement;
  const nodes = node.children!;
  if (tracks) {
    const { tiles, order } = tilesOf(node);
    return new Map(order.map((i) => [keys[i]!, placeOfTile(tiles[i]!, nodes[i]!)]));
  }
  const saved = (!positioned && edits[orderField(layout)]) || [];
  return positionsOf(
    layout,
    edits,
    applyOrder(order, keys, saved, (i) => !!nodes[i]!.locked),
  );
}

/** The children whose places differ. */
export function movesBetween(
  { tree, options }: Layout,
  before: ReadonlyMap<string, Place>,
  after: ReadonlyMap<string, Place>,
): ChildChange[] {
  return tree.children.flatMap(({ element: child, item, node }, i) => {
    const key = tree.keys[i]!;
    const place = after.get(key);
    if (!place) return [];
    // A tile that was only pushed or flowed to its place would not be found there again.
    const isUntold =
      options.controlled &&
      place.width &&
      (place.x !== node.x || place.y !== node.y || place.width !== (node.width ?? node.span ?? 1));
    const isMoved = JSON.stringify(place) !== JSON.stringify(before.get(key));
    return isMoved || isUntold ? { child, key, item, ...place } : [];
  });
}

/** The boxes and regions whose sizes differ. A collapsed one has size 0. */
export function resizesBetween({ tree }: Layout, before: Edits, after: Edits): ChildChange[] {
  const sizeOf = (edits: Edits | undefined) => (edits?.collapsed ? 0 : edits?.size);
  return (['children', 'regions'] as const).flatMap((group) =>
    Object.keys({ ...before[group], ...after[group] }).flatMap((key) => {
      const size = sizeOf(after[group]?.[key]);
      if (size === sizeOf(before[group]?.[key])) return [];
      const child = group === 'children' ? tree.childAt(key) : undefined;
      return { child: child?.element, key, item: child?.item, size: size ?? child?.node.size };
    }),
  );
}
