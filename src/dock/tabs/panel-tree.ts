import { boxesFor } from '../../core/dock/dock-boxes.js';
import {
  groupsOf,
  identify,
  isVacancy,
  mainGroupOf,
  mapGroups,
  toDock,
  type Dock,
  type Group,
} from '../../core/dock/dock-tree.js';
import { shownOf, treeOf, type Workspace } from '../../core/dock/workspace.js';
import { pixels } from '../../core/length.js';
import { presets } from '../../core/modes/box/presets.js';
import { hasTabs, leavesOf, matchLeaves } from '../../core/modes/box/regions.js';
import type { LayoutNode, Region } from '../../core/node.js';
import { sortBy } from '../../core/sort.js';
import { isSetAside } from '../../editing/state/counted-keys.js';
import type { Tree } from '../../engine/read/tree.js';
import type { Options } from '../../markup/options.js';

/** The usual height of a strip of tabs in pixels, and that under a coarse pointer. */
export const STRIP_HEIGHT = 36;
export const FINGER_STRIP_HEIGHT = 44;

/** A strip's height as CSS: the page's, or else one of the above in `rem`. */
export const stripHeightOr = (usual: number) => `var(--layout-tab-height,${usual / 16}rem)`;

export function regionOf({ layout, preset }: LayoutNode): Region | undefined {
  return layout ?? presets[preset!]?.layout;
}

/** The tree that the markup asks for, by the children's keys. */
function pageDock(tree: Readonly<Tree>, options: Options, isDockable: boolean): Dock {
  const { node, keys } = tree;
  const nodes = node.children!;
  const sorted = [...keys.keys()];
  if (node.sort) sortBy(node.sort, sorted, nodes);
  const all = sorted.map((index) => keys[index]!);
  const region =
    regionOf(node) ??
    (options.tabs ? { tabs: all } : { orientation: node.orientation, children: all });

  const leaves = leavesOf(region);
  const named = nodes.map(({ name }, i) => ({ name: leaves.includes(keys[i]!) ? keys[i] : name }));
  const matches = matchLeaves(leaves, named);
  const sizeOf = (name: string) =>
    node.sizes?.[name]?.size ??
    (node.layout ? undefined : presets[node.preset!]?.sizes?.[name]?.size);
  const leaf = (name: string): Group => ({
    tabs: [name],
    bare: !isDockable,
    size: nodes[matches.get(name)!]?.size ?? sizeOf(name),
  });
  const keyOf = (name: string) => keys[matches.get(name)!] ?? name;
  return mapGroups(
    identify(toDock(region, leaf), (id) => ({ size: sizeOf(id) })),
    (group) => ({
      ...group,
      tabs: group.tabs.map(keyOf),
      active: group.active && keyOf(group.active),
    }),
  );
}

/** Whether a layout's children are panels, under strips of tabs. */
export function hasStrips(options: Options, isDockable = options.dockable): boolean {
  return !!isDockable || !!options.tabs || hasTabs(options.layout);
}

/** Whether it is one strip over a panel, and so can be as high as that panel. */
export function canGrow(options: Options, isDockable = options.dockable): boolean {
  return !!options.tabs && !isDockable && !options.layout && !options.aspectRatio;
}

/** The panels of one reading of a layout. It knows no DOM, so the page and the server share it. */
export class PanelTree {
  /** Without the visitor's edits. */
  readonly page: Dock;

  constructor(
    readonly tree: Readonly<Tree>,
    options: Options,
    readonly isDockable: boolean,
  ) {
    this.page = pageDock(tree, options, isDockable);
  }

  /** Those of the page's own panels. */
  get keys(): string[] {
    return this.tree.keys.filter((key) => !isVacancy(key));
  }

  /** Whether a dock is too narrow for its regions, and so has all its panels in one strip. */
  isMergedAt(width: number): boolean {
    return this.isDockable && width < pixels(this.tree.node.stackBelow ?? 0);
  }

  /** The edits that apply. A visitor's tree does only in a dock, and not if all its panels are set aside. */
  inForce({ dock, regions }: Workspace): Workspace {
    const waits = (key: string) => isSetAside(key) && !this.tree.childAt(key);
    const panels = dock ? leavesOf(dock) : [];
    const isAside = panels.length > 0 && panels.every(waits);
    return { dock: this.isDockable && !isAside ? dock : undefined, regions };
  }

  /** With the closed and the absent panels. */
  whole(edits: Workspace): Dock {
    return treeOf(this.page, this.tree.keys, this.inForce(edits));
  }

  /** The open panels. With `isMerged`, they are all in one group. */
  shown(edits: Workspace, isMerged: boolean): Dock {
    const whole = this.whole(edits);
    const { node, keys } = this.tree;
    const present = keys.filter(
      (key, i) => !node.children![i]!.hidden && !node.sizes?.[key]?.hidden,
    );
    const main = mainGroupOf(whole);
    const merged = isMerged && {
      id: '/',
      tabs: groupsOf(whole).flatMap(({ tabs }) => tabs),
      active: main?.active ?? main?.tabs[0],
    };
    return shownOf(merged || whole, present, edits) ?? { children: [] };
  }

  /** The node that has the box mode lay the panels out, and the groups that have a strip in it. */
  shape(
    edits: Workspace,
    setting: Omit<Parameters<typeof boxesFor>[1], 'keys'>,
  ): { node: LayoutNode; groups: Group[] } {
    const isMerged = this.isMergedAt(setting.room.width);
    const shown = this.shown(edits, isMerged);
    const node = boxesFor(shown, { ...setting, keys: this.tree.keys });
    if (isMerged) node.stackBelow = 0;
    return { node, groups: groupsOf(shown).filter(({ bare }) => !bare) };
  }
}
