import { DASHBOARD_COLUMNS } from '../../../core/limits.js';
import { narrowTiles } from '../../../core/modes/dashboard/narrow-tiles.js';
import { tilesOf } from '../../../core/modes/dashboard/tiles-of.js';
import type { LayoutNode } from '../../../core/node.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import { applyEdits } from '../../shared/state/apply-edits.js';
import type { Edits } from '../../shared/state/edits.js';
import { state } from '../../shared/state/state.js';
import { readBreakpoints, type Breakpoint } from './read-breakpoints.js';

declare module '../../../markup/options.js' {
  interface Options {
    breakpoints?: string;
  }
}

/**
 * A dashboard on another number of columns, with each tile in the place that follows from its old
 * one. A locked tile keeps any place that it was `saved` in, since the others were put around that.
 */
function derive(
  node: LayoutNode,
  columns: number,
  saved: (index: number) => Edits | undefined,
): LayoutNode {
  const children = [...node.children!];
  const { tiles, order } = tilesOf(node);
  const wide = order.map((i) => ({ ...tiles[i]!, maxWidth: children[i]!.maxWidth }));
  narrowTiles(wide, node.columns ?? DASHBOARD_COLUMNS, columns).forEach((tile, at) => {
    const index = order[at]!;
    const { x = tile.x, y = tile.y, width = tile.width } = (tile.locked && saved(index)) || {};
    children[index] = { ...children[index], x, y, width };
  });
  return { ...node, columns, children };
}

function attach(layout: Layout): Plugin {
  const edited = layout.use(state);
  const { applier } = edited;
  let points: Breakpoint[] = [];

  edited.applier = (node, tree, edits, width) => {
    const counts = points.filter(({ below }) => width < below).map(({ columns }) => columns);
    if (node.mode !== 'dashboard')
      return applier({ ...node, columns: counts.at(-1) ?? node.columns }, tree, edits, width);
    const { columns = {}, filtered } = edits;
    const others = Object.entries(columns).filter(([count]) =>
      points.every((point) => point.columns !== Number(count)),
    );
    let result = applier(node, tree, { ...edits, columns: Object.fromEntries(others) }, width);
    for (const count of counts) {
      if (count === (result.columns ?? DASHBOARD_COLUMNS)) continue;
      const { children } = columns[count] ?? {};
      const derived = derive(result, count, (index) => children?.[tree.keys[index]!]);
      result = applyEdits(derived, tree.keys, { children, filtered });
    }
    return result;
  };

  return {
    read(): undefined {
      points = readBreakpoints(layout.options.breakpoints ?? '', layout.host);
    },
  };
}

/** Fewer columns in a narrower host. In a dashboard, each count has an arrangement of its own. */
export const breakpoints: Feature = {
  name: 'breakpoints',
  needs: [state],
  appliesTo: ({ options }) => !!options.breakpoints,
  attach,
};
