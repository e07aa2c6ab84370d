import { mapGroups, tidy, type Dock, type Group } from './dock-tree.js';

/** `start` is the left, unless the text runs from the right. */
export type Side = 'start' | 'end' | 'top' | 'bottom';

/** Where a panel can go: among a group's tabs, beside a group, or with no group beside them all. */
export type Target =
  | { group: Group; side?: undefined; /** The tab that it goes before. */ before?: string }
  | { group?: Group; side: Side };

/** The share of its neighbour's room that a panel takes at the edge of a group, and of the host. */
export function shareOf(isBesideGroup: boolean): number {
  return isBesideGroup ? 1 / 2 : 1 / 4;
}

function split(dock: Dock, key: string, side: Side, share: number): Dock {
  const pair = [
    { tabs: [key], size: 1 },
    { ...dock, size: 1 / share - 1, collapsed: undefined },
  ];
  return {
    orientation: side === 'start' || side === 'end' ? 'horizontal' : 'vertical',
    children: side === 'start' || side === 'top' ? pair : pair.reverse(),
    size: dock.size,
  };
}

/**
 * Takes a panel from where it is, if anywhere, to a target in the same tree.
 *
 * Invariant: the result is tidy, and has every panel once.
 */
export function dockPanel(dock: Dock, key: string, target: Target): Dock {
  const { side } = target;
  const moved = mapGroups(dock, (group) => {
    const tabs = group.tabs.filter((tab) => tab !== key);
    if (group !== target.group) return { ...group, tabs };
    if (side) return split({ ...group, tabs }, key, side, shareOf(true));
    if (target.before === key) return group;
    const at = tabs.indexOf(target.before!);
    tabs.splice(at < 0 ? tabs.length : at, 0, key);
    return { ...group, tabs, collapsed: undefined };
  });
  return tidy(target.group ? moved : split(moved, key, side!, shareOf(false)))!;
}
