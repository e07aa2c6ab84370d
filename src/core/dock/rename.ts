import type { Region } from '../node.js';
import { mapGroups, toDock, toRegion, type Dock } from './dock-tree.js';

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

/** As `renameDock`, for a tree in the format that is saved. */
export function renameRegion(region: Region, renaming: Renaming): Region {
  return toRegion(
    renameDock(
      toDock(region, (key) => ({ tabs: [key] })),
      renaming,
    ),
  );
}
