import type { Space } from '../../mode.js';
import type { LayoutNode, LayoutOptions, Length, Orientation, Region, Size } from '../../node.js';
import { presets } from './presets.js';

/** A child (`id` is its index), or a region of `boxes` (`id` is its key in `sizes`). */
export interface Box {
  id: number | string;
  size: Size;
  dragged?: Size;
  min?: Length;
  max?: Length;
  orientation?: Orientation;
  boxes?: Box[];
}

type Tabs = Extract<Region, { tabs: unknown }>;

export function isTabs(region: Exclude<Region, string>): region is Tabs {
  return !!(region as Tabs).tabs;
}

export function hasTabs(region: Region | undefined): boolean {
  return typeof region === 'object' && (isTabs(region) || region.children.some(hasTabs));
}

export function leavesOf(region: Region): string[] {
  if (typeof region === 'string') return [region];
  return isTabs(region) ? [...region.tabs] : region.children.flatMap(leavesOf);
}

/** Pairs leaves with children: first by name, then children with no name in the leaves left over. */
export function matchLeaves(
  leaves: string[],
  children: readonly LayoutNode[],
): Map<string, number> {
  const free = new Set(leaves);
  const matches = new Map<string, number>();
  children.forEach(({ name }, index) => {
    if (name != null && free.delete(name)) matches.set(name, index);
  });
  const leftOver = free.values();
  children.forEach(({ name }, index) => {
    const leaf = name == null ? leftOver.next().value : undefined;
    if (leaf !== undefined) matches.set(leaf, index);
  });
  return matches;
}

/**
 * The tree of boxes for a box layout. With no `layout` or `preset` it is one row or column. Regions
 * that hold no child are dropped, and a child that no region takes goes at the end.
 */
export function boxTree(
  children: readonly LayoutNode[],
  space: Space,
  options: LayoutOptions,
): Box {
  const { orientation, sizes } = options;
  const preset = options.layout == null && options.preset ? presets[options.preset] : undefined;
  const layout = options.layout ?? preset?.layout;
  const sizeOf = (key: string) => sizes?.[key]?.size ?? preset?.sizes?.[key]?.size;
  const leaf = (id: number, size?: Size): Box => {
    const { size: own, dragged } = children[id]!;
    return { id, size: own ?? size ?? 1, dragged };
  };
  if (layout == null) {
    const boxes = children.map(({ name }, id) => leaf(id, name ? sizeOf(name) : undefined));
    const shown = sizes ? boxes.filter((_, id) => !sizes[children[id]!.name ?? '']?.hidden) : boxes;
    return { id: '', size: 1, orientation, boxes: shown };
  }

  const matches = matchLeaves(leavesOf(layout), children);
  const taken = new Set(matches.values());

  function resolve(region: Region, path: string): Box[] {
    if (typeof region === 'string') {
      const id = matches.get(region);
      matches.delete(region);
      return id === undefined || sizes?.[region]?.hidden ? [] : [leaf(id, sizeOf(region))];
    }
    const id = region.name ?? path;
    const { children: parts, orientation } = isTabs(region) ? activeOf(region) : region;
    const boxes = parts.flatMap((child, i) => resolve(child, `${path}/${i}`));
    if (!boxes.length || sizes?.[id]?.hidden) return [];
    const size = sizeOf(id) ?? region.size ?? 1;
    const { dragged, min, max } = sizes?.[id] ?? {};
    return [{ id, size, dragged, min, max, orientation, boxes }];
  }

  function activeOf({ tabs, active }: Tabs) {
    const present = tabs.filter((name) => matches.has(name));
    const shown = present.find((name) => name === active) ?? present[0];
    return { children: shown === undefined ? [] : [shown], orientation: undefined };
  }

  const top = typeof layout === 'string' ? { orientation, children: [layout] } : layout;
  const [root = { id: '', size: 1, boxes: [] }] = resolve(top, '');
  children.forEach((child, id) => {
    if (taken.has(id)) return;
    space.reject({
      child,
      field: 'name',
      reason: 'has no free region',
      fallback: 'a box at the end',
    });
    root.boxes!.push(leaf(id));
  });
  return root;
}
