import { mapGroups, toDock, toRegion, type Dock } from './dock-tree.js';
import type { Workspace } from './workspace.js';

/** New keys by old ones. */
export type Renaming = ReadonlyMap<string, string>;

/** A key that has passed to another panel is left out. */
export function renameKeys(keys: readonly string[], renaming: Renaming): string[] {
  const taken = new Set(renaming.values());
  return keys.flatMap((key) => renaming.get(key) ?? (taken.has(key) ? [] : key));
}

/** A group that this empties stays, so that the others keep their paths. */
export function renameDock(dock: Dock, renaming: Renaming): Dock {
  return mapGroups(dock, (group) => ({
    ...group,
    tabs: renameKeys(group.tabs, renaming),
    active: group.active && renameKeys([group.active], renaming)[0],
  }));
}

export function renameWorkspace({ dock, selected, closed }: Workspace, renaming: Renaming) {
  const tree = dock === undefined ? dock : toDock(dock, (key) => ({ tabs: [key] }));
  return {
    dock: tree && toRegion(renameDock(tree, renaming)),
    selected: selected && renameKeys(selected, renaming),
    closed: closed && renameKeys(closed, renaming),
  };
}
