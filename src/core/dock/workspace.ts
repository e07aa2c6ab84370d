import type { Region, Size } from '../node.js';
import {
  groupOf,
  groupsOf,
  identify,
  isGroup,
  isVacancy,
  keptGroupsOf,
  mainGroupOf,
  mapGroups,
  tidy,
  toDock,
  toRegion,
  vacancyAt,
  type Dock,
} from './dock-tree.js';

/** What the visitor has done to a layout's panels. */
export interface Workspace {
  /** The tree, once a panel has been docked. Closed and absent panels keep their places in it. */
  dock?: Region;
  /** The panels whose tabs have been chosen, the latest last. */
  selected?: string[];
  closed?: string[];
  regions?: Record<string, { size?: Size; collapsed?: boolean }>;
}

const without = (keys: readonly string[] = [], key: string) => keys.filter((it) => it !== key);

/**
 * The visitor's tree, or else the page's, with their sizes. A panel that it lacks joins one that
 * the page has put it with, or else the main group.
 */
export function treeOf(page: Dock, keys: readonly string[], { dock, regions }: Workspace): Dock {
  let tree = dock ? toDock(dock, (key) => ({ tabs: [key] })) : page;
  const placed = new Set(groupsOf(tree).flatMap(({ tabs }) => tabs));
  for (const key of keys.filter((key) => !placed.has(key) && !isVacancy(key))) {
    const mate = groupOf(page, key)?.tabs.find((tab) => placed.has(tab));
    const home = mate === undefined ? mainGroupOf(tree) : groupOf(tree, mate);
    tree = home
      ? mapGroups(tree, (group) =>
          group === home ? { ...home, tabs: [...home.tabs, key] } : group,
        )
      : { children: [tree, { tabs: [key] }] };
  }
  return identify(tree, (id) => regions?.[id]);
}

/** What is on screen of a tree: the open panels, with one active in each group. */
export function shownOf(
  tree: Dock,
  keys: readonly string[],
  { selected = [], closed }: Workspace,
): Dock | undefined {
  const open = new Set(keys.filter((key) => !closed?.includes(key)));
  const kept = keptGroupsOf(tree);
  const shown = mapGroups(tree, (group) => {
    const tabs = group.tabs.filter((key) => open.has(key));
    if (group.keep && !tabs.length) {
      const vacancy = vacancyAt(kept.indexOf(group));
      return open.has(vacancy) ? { ...group, tabs: [vacancy], active: vacancy } : { tabs };
    }
    const active = [tabs[0], group.active, ...selected].filter((key) => tabs.includes(key!)).at(-1);
    return { ...group, tabs, active };
  });
  return tidy(shown);
}

/** Chooses a panel's tab, and reopens it if need be. */
export function select({ selected, closed }: Workspace, key: string): Workspace {
  return { selected: [...without(selected, key), key], closed: closed && without(closed, key) };
}

/** Closes a panel of the tree on screen. If it was active, the next takes over, or else the one before. */
export function close(workspace: Workspace, shown: Dock, key: string): Workspace {
  const { tabs = [], active } = groupOf(shown, key) ?? {};
  const at = tabs.indexOf(key);
  const heir = active === key ? (tabs[at + 1] ?? tabs[at - 1]) : undefined;
  const { selected } = heir === undefined ? workspace : select(workspace, heir);
  return { selected: without(selected, key), closed: [...without(workspace.closed, key), key] };
}

/** A tree as the visitor's own. Its sizes go with it, since its regions have new paths. */
export function adopt(tree: Dock): Workspace {
  const partsOf = (dock: Dock): Dock[] => [
    dock,
    ...(isGroup(dock) ? [] : dock.children.flatMap(partsOf)),
  ];
  const collapsed = partsOf(identify(tree)).filter((part) => part.collapsed);
  const regions = Object.create(null) as NonNullable<Workspace['regions']>;
  for (const { id } of collapsed) regions[id!] = { collapsed: true };
  return { dock: toRegion(tree), regions };
}
