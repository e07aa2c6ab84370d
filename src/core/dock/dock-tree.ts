import { amountOf, isFixed } from '../length.js';
import { isTabs } from '../modes/box/regions.js';
import type { Orientation, Region, Size } from '../node.js';

interface Part {
  size?: Size;
  name?: string;
  collapsed?: boolean;
  /** Its name, or else its path. Sizes are saved under it. */
  id?: string;
}

/** Panels that share a place. A `bare` one is a single panel with no tab. */
export interface Group extends Part {
  tabs: readonly string[];
  active?: string;
  bare?: boolean;
  /** It stays when its last panel has gone. */
  keep?: boolean;
}

export interface Row extends Part {
  orientation?: Orientation;
  children: readonly Dock[];
}

/** A tree of panels, by their keys. No function changes one; each returns another. */
export type Dock = Group | Row;

export function isGroup(dock: Dock): dock is Group {
  return 'tabs' in dock;
}

export function groupsOf(dock: Dock): Group[] {
  return isGroup(dock) ? [dock] : dock.children.flatMap(groupsOf);
}

const VACANCY = '#vacant ';

/** The key of what stands in the nth group that is kept, while that has no panel. */
export const vacancyAt = (place: number) => VACANCY + place;

export const isVacancy = (key: string | undefined) => !!key?.startsWith(VACANCY);

export const keptGroupsOf = (dock: Dock) => groupsOf(dock).filter(({ keep }) => keep);

export function groupOf(dock: Dock, key: string): Group | undefined {
  if (isVacancy(key)) return keptGroupsOf(dock)[Number(key.slice(VACANCY.length))];
  return groupsOf(dock).find(({ tabs }) => tabs.includes(key));
}

/** The ids of the regions that hold a panel. A bare one is in no region of its own. */
export function idsAround(dock: Dock, key: string): string[] {
  if (!groupOf(dock, key)) return [];
  if (isGroup(dock)) return dock.bare ? [] : [dock.id!];
  return [dock.id!, ...dock.children.flatMap((child) => idsAround(child, key))];
}

export function mapGroups(dock: Dock, change: (group: Group) => Dock): Dock {
  if (isGroup(dock)) return change(dock);
  return { ...dock, children: dock.children.map((child) => mapGroups(child, change)) };
}

/** The group with the most room, where a panel goes that has no other place. */
export function mainGroupOf(dock: Dock): Group | undefined {
  if (isGroup(dock)) return dock.bare ? undefined : dock;
  const weightOf = ({ size = 1 }: Dock) => (size === 'auto' || isFixed(size) ? 0 : amountOf(size));
  return [...dock.children]
    .sort((a, b) => weightOf(b) - weightOf(a))
    .map(mainGroupOf)
    .find(Boolean);
}

/**
 * Nothing, if it has no panel. An only child takes the place of its row, and so its size.
 *
 * Invariant: no region of the result is empty unless it is kept, and no row has only one child.
 */
export function tidy(dock: Dock): Dock | undefined {
  if (isGroup(dock)) return dock.tabs.length || dock.keep ? dock : undefined;
  const children = dock.children.flatMap((child) => tidy(child) ?? []);
  const [first, second] = children;
  if (second) return { ...dock, children };
  const { size, collapsed, id } = dock;
  return first && { ...first, size, collapsed, id };
}

/** Gives each region its id, and then what `edit` has for that. */
export function identify(
  dock: Dock,
  edit: (id: string) => Part | undefined = () => undefined,
  path = '',
): Dock {
  const id = dock.name ?? path;
  const { size = dock.size, collapsed = dock.collapsed } = edit(id) ?? {};
  const part = { ...dock, id, size, collapsed };
  if (isGroup(part)) return part;
  return {
    ...part,
    children: part.children.map((child, i) => identify(child, edit, `${path}/${i}`)),
  };
}

/** A region as a dock, with `leaf` for each name that has no tab. A repeated name counts once. */
export function toDock(
  region: Region,
  leaf: (name: string) => Group,
  seen = new Set<string>(),
): Dock {
  const isNew = (name: string) => !seen.has(name) && seen.add(name);
  if (typeof region === 'string') return isNew(region) ? leaf(region) : { tabs: [] };
  const [size, name] = [region.size ?? undefined, region.name ?? undefined];
  if (isTabs(region)) {
    const { tabs, active, keep } = region;
    return { tabs: tabs.filter(isNew), active, size, name, ...(keep && { keep: true }) };
  }
  const children = region.children.map((child) => toDock(child, leaf, seen));
  return { orientation: region.orientation, children, size, name };
}

/** A dock as it is saved, which would also do as a `layout`. */
export function toRegion(dock: Dock): Region {
  const { size, name } = dock;
  if (isGroup(dock)) {
    const { tabs, active, keep } = dock;
    return { tabs, active, size, name, ...(keep && { keep }) };
  }
  return { orientation: dock.orientation, children: dock.children.map(toRegion), size, name };
}
