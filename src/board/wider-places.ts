import { amountOf } from '../core/length.js';
import { DASHBOARD_COLUMNS } from '../core/limits.js';
import type { Tile } from '../core/mode.js';
import { followsContent, tilesOf } from '../core/modes/dashboard/tiles-of.js';
import type { LayoutNode } from '../core/node.js';
import { overlaps } from '../core/rect.js';
import { applyEdits, limitTile } from '../editing/state/apply-edits.js';
import { editsAt, type Edits } from '../editing/state/edits.js';
import { state } from '../editing/state/state.js';
import type { Layout } from '../engine/feature.js';
import type { Child } from '../markup/child.js';
import type { Breakpoints } from '../modes/breakpoints.js';

/** The size that the visitor has given a child at its widest, or else the page has. */
export function widestSize(layout: Layout, child: Child): Pick<Edits, 'width' | 'height'> {
  const { node } = child;
  const edits = layout.use(state).edits?.children?.[layout.tree.keyOf(child)] ?? {};
  const { width = node.width ?? node.span ?? 1, height = node.height } = limitTile(node, edits);
  const count = (length: typeof width) => Math.max(1, Math.round(amountOf(length)));
  return {
    width: count(width),
    height: followsContent({ ...node, height }) ? undefined : count(height ?? 1),
  };
}

function isNarrow(layout: Layout): boolean {
  const { tracks } = layout.view.arrangement;
  return !!tracks && tracks.columns < mostColumnsOf(layout);
}

function mostColumnsOf(layout: Layout): number {
  return Math.max(layout.use(state).mostColumns, layout.tree.node.columns ?? DASHBOARD_COLUMNS);
}

/**
 * A child of `from` as `to` should make room for it: with no place, and the size that it has on
 * screen, unless that is only for a narrow breakpoint which `to` is not at.
 */
export function nodeFor(to: Layout, from: Layout, child: Child, height: number): LayoutNode {
  const { arrangement, task } = from.view;
  const node = task.node.children![child.index]!;
  const tile = isNarrow(to) ? arrangement.cells[child.index]?.tile : undefined;
  const size = tile
    ? { width: tile.width, height: followsContent(node) ? undefined : tile.height }
    : to.view.arrangement.tracks && widestSize(from, child);
  const { contentHeight = height } = node;
  return { ...(size ? child.node : node), ...size, contentHeight, x: undefined, y: undefined };
}

/** A dashboard with all its tiles, on each number of columns above the present one, the most first. */
function widerNodes(layout: Layout): LayoutNode[] {
  const { tree, view } = layout;
  const edited = layout.use(state);
  const children = tree.node.children!.map((child) => ({ ...child, hidden: false }));
  const node = { ...tree.node, children };
  const columns = mostColumnsOf(layout);
  const main = applyEdits({ ...node, columns }, tree.keys, { children: edited.draft.children });
  const points = layout.plugin<Breakpoints>('breakpoints')?.points ?? [];
  const narrower = points.map(({ below }) => edited.applyTo(node, below - 0.5));
  const between = narrower.filter((it) => it.columns! < columns);
  return [main, ...between].filter((it) => it.columns! > view.arrangement.tracks!.columns);
}

/**
 * Gives a tile that is dropped at few columns a place in each wider arrangement, at its full size:
 * the one that it had there if that is free, or else under the others, which all stay put.
 */
export function writeWiderPlaces(layout: Layout, key: string, size: Edits): void {
  const { draft } = layout.use(state);
  widerNodes(layout).forEach((node, level) => {
    // The main arrangement of a `controlled` dashboard is the app's data.
    if (!level && layout.options.controlled) return;
    const arrangement = level ? editsAt(draft, 'columns', String(node.columns)) : draft;
    const { tiles, order } = tilesOf(node);
    for (const index of order) {
      const { x, y, width, height } = tiles[index]!;
      const rows = followsContent(node.children![index]!) ? undefined : height;
      const edits = editsAt(arrangement, 'children', layout.tree.keys[index]!);
      Object.assign(edits, { x, y }, level > 0 && { width, height: rows });
    }
    const others = order.map((index) => tiles[index]!);
    const own = editsAt(arrangement, 'children', key);
    const width = level ? Math.min(size.width!, node.columns!) : size.width!;
    const old = { x: own.x, y: own.y, width, height: size.height ?? 1 } as Tile;
    const isFree = old.x + width <= node.columns! && !others.some((it) => overlaps(it, old));
    const bottom = others.reduce((most, { y, height }) => Math.max(most, y + height), 0);
    Object.assign(own, { width, height: size.height }, !isFree && { x: 0, y: bottom });
  });
}
