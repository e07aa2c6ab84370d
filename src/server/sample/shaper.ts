import { boxesFor } from '../../core/dock/dock-boxes.js';
import { groupsOf } from '../../core/dock/dock-tree.js';
import { pixels } from '../../core/length.js';
import { hasTabs } from '../../core/modes/box/regions.js';
import type { LayoutNode } from '../../core/node.js';
import { PanelTree } from '../../dock/tabs/panel-tree.js';
import { STRIP_HEIGHT } from '../../dock/tabs/strip-height.js';
import { applyEdits } from '../../editing/state/apply-edits.js';
import type { Layout } from '../../engine/feature.js';
import { narrowed as narrow, readBreakpoints } from '../../modes/breakpoints.js';
import type { Source } from '../read/source.js';

export interface Shaped {
  node: LayoutNode;
  /** For each child that has a tab, the child that is in front under its strip. */
  fronts: ReadonlyMap<number, number>;
}

type Shaper = (room: { width: number; height: number }) => Shaped;

/** As much of a layout as the features below look at. */
function layoutFor({ host, options, tree, edits }: Source): Layout {
  const plugins = [{ docks: options.dockable }];
  return { host, options, tree, plugins, use: () => ({ shown: edits }) } as unknown as Layout;
}

/** Returns a function that does to a layout's node what the state, breakpoints and tabs do. */
export function shaper(source: Source): Shaper {
  const { options, tree, edits } = source;
  const { keys } = tree;
  const layout = layoutFor(source);
  const points = readBreakpoints(options.breakpoints ?? '', source.host);
  const edited = applyEdits(
    tree.node,
    keys,
    edits,
    points.map(({ columns }) => columns),
  );
  const narrowed = new Map<number, LayoutNode>();
  const panels = new PanelTree(layout);
  const indices = new Map(keys.map((key, index) => [key, index]));

  return (room) => {
    const passed = points.filter(({ below }) => room.width < below).length;
    if (!narrowed.has(passed))
      narrowed.set(passed, narrow(edited, keys, points, edits, room.width));
    const node = narrowed.get(passed)!;
    const fronts = new Map<number, number>();
    if (!options.tabs && !options.dockable && !hasTabs(options.layout)) return { node, fronts };

    const isMerged = panels.isDockable && room.width < pixels(node.stackBelow ?? 0);
    const shown = panels.shown(isMerged) ?? { children: [] };
    for (const { tabs, active, bare } of groupsOf(shown))
      if (!bare) for (const key of tabs) fronts.set(indices.get(key)!, indices.get(active!)!);
    // The CSS has the strip's true height. Only the panels' limits go by this one.
    const boxes = boxesFor(shown, { node, keys, room, strip: STRIP_HEIGHT });
    return { node: isMerged ? { ...boxes, stackBelow: 0 } : boxes, fronts };
  };
}
