import { amountOf } from '../../core/length.js';
import { DASHBOARD_COLUMNS, MAX_TRACKS } from '../../core/limits.js';
import type { LayoutNode, Region } from '../../core/node.js';
import { hasStrips, PanelTree, STRIP_HEIGHT } from '../../dock/tabs/panel-tree.js';
import { applyEdits } from '../../editing/state/apply-edits.js';
import { narrowed as narrow, readBreakpoints } from '../../modes/breakpoints.js';
import { COST } from '../budget.js';
import type { Source } from '../read/source.js';

export interface Shaped {
  node: LayoutNode;
  /** For each child that has a tab, the child that is in front under its strip. */
  fronts: ReadonlyMap<number, number>;
}

type Shaper = (room: { width: number; height: number }) => Shaped;

/** The regions and the names in a tree, each counted once for every level that it is below. */
function sizeOf(region: Region | undefined, depth = 1): number {
  if (typeof region !== 'object') return region ? depth : 0;
  const parts: readonly Region[] = 'tabs' in region ? region.tabs : region.children;
  return parts.reduce((size, part) => size + sizeOf(part, depth + 1), depth);
}

/** The most squares that a dashboard's grid can have, which is with one tile below another. */
function squaresOf({ mode, columns = DASHBOARD_COLUMNS, children }: LayoutNode): number {
  if (mode !== 'dashboard') return 0;
  let [lowest, heights] = [0, 0];
  for (const { y, height, minHeight } of children!) {
    lowest = Math.max(lowest, amountOf(y ?? 0) || 0);
    heights += Math.max(1, amountOf(height ?? 1) || 1, minHeight ?? 1);
  }
  return columns * Math.min(lowest + heights, MAX_TRACKS);
}

/**
 * Returns a function that does to a layout's node what the state, breakpoints and tabs do. Each
 * call pays for running the mode on the result.
 */
export function shaper({ host, options, tree, edits, budget }: Source): Shaper {
  const { keys } = tree;
  const { breakpoints = '' } = options;
  budget.spend(COST.splitting(breakpoints.length));
  const points = readBreakpoints(breakpoints, host);
  const counts = points.map(({ columns }) => columns);
  const edited = applyEdits(tree.node, keys, edits, counts);
  const columns = counts.reduce((a, b) => Math.max(a, b), edited.columns ?? DASHBOARD_COLUMNS);
  const regions = sizeOf(options.layout) + sizeOf(edits.dock);
  const marks = (edits.selected?.length ?? 0) + (edits.closed?.length ?? 0);
  const size = keys.length + regions + marks + COST.squares(squaresOf({ ...edited, columns }));
  budget.spend(COST.narrowing(points.length, size));

  const narrowed = new Map<number, LayoutNode>();
  const panels = hasStrips(options) && new PanelTree(tree, options, !!options.dockable);
  const indices = new Map(keys.map((key, index) => [key, index]));

  return (room) => {
    budget.spend(COST.sample(size) + (panels ? COST.grouping(size) : 0));
    const passed = points.filter(({ below }) => room.width < below).length;
    if (!narrowed.has(passed))
      narrowed.set(passed, narrow(edited, keys, points, edits, room.width));
    const node = narrowed.get(passed)!;
    const fronts = new Map<number, number>();
    if (!panels) return { node, fronts };

    // The CSS has the strip's true height. Only the panels' limits go by this one.
    const shaped = panels.shape(edits, { node, room, strip: STRIP_HEIGHT });
    for (const { tabs, active } of shaped.groups)
      for (const key of tabs) fronts.set(indices.get(key)!, indices.get(active!)!);
    return { node: shaped.node, fronts };
  };
}
