import { isFixed, pixels } from '../length.js';
import type { LayoutNode, Orientation, Region, RegionSizes } from '../node.js';
import { groupsOf, isGroup, type Dock, type Group } from './dock-tree.js';

/** The least width of a group, at which a tab can still be taken hold of. */
const LEAST_WIDTH = 96;

interface Setting {
  /** The layout, whose children go by `keys`. */
  node: LayoutNode;
  keys: readonly string[];
  /** The height of a strip of tabs. */
  strip: number;
  room: { width: number; height: number };
}

/** A row always fills its room: if it has no weight left, its last region becomes one. */
function filled(parts: readonly Dock[]): readonly Dock[] {
  const open = parts.filter(({ collapsed }) => !collapsed);
  if (!open.every((part) => isFixed(part.size) && !(part as Group).bare)) return parts;
  return parts.map((part) => (part === open.at(-1) ? { ...part, size: 1 } : part));
}

/**
 * The node that has the box mode lay out a dock. Each group is a region that holds its active panel
 * alone, strip included, and keeps within the limits of all its panels.
 */
export function boxesFor(shown: Dock, { node, keys, strip, room }: Setting): LayoutNode {
  const nodes = new Map(node.children!.map((child, i) => [keys[i]!, child]));
  const sizes: Record<string, RegionSizes[string]> = Object.assign(Object.create(null), node.sizes);

  /** Along one axis. A panel's own limits are for the axis of the row that it is in. */
  function limitsOf(
    dock: Dock,
    axis: Orientation,
    row: Orientation,
  ): { min: number; max?: number } {
    if (dock.collapsed) return { min: 0 };
    const isUpright = axis === 'vertical';
    if (!isGroup(dock)) {
      const { orientation = 'horizontal', children } = dock;
      const mins = children.map((child) => limitsOf(child, axis, orientation).min);
      const gap = pixels(node.gap ?? 0);
      return {
        min: orientation === axis ? mins.reduce((a, b) => a + gap + b, -gap) : Math.max(...mins),
      };
    }
    const panels = row === axis ? dock.tabs.map((key) => nodes.get(key)!) : [];
    const [extent, own] = isUpright ? [room.height, dock.bare ? 0 : strip] : [room.width, 0];
    const mins = panels.map(({ min = 0 }) => pixels(min, extent));
    const maxes = panels.map(({ max = Infinity }) => pixels(max, extent));
    const min = own + Math.max(isUpright || dock.bare ? 0 : LEAST_WIDTH, ...mins);
    return { min, max: own + Math.min(...maxes) };
  }

  function regionOf(dock: Dock, row: Orientation): Region {
    if (isGroup(dock) && dock.bare) return dock.active!;
    const size = dock.size === 'auto' ? 1 : (dock.size ?? 1);
    const name = dock.id ?? '';
    // As a size that was dragged, a length gives way when there is less room.
    const dragged = dock.collapsed ? 0 : size;
    sizes[name] = {
      ...sizes[name],
      size: isFixed(size) ? '0px' : size,
      dragged,
      ...limitsOf(dock, row, row),
    };
    if (isGroup(dock)) return { name, children: [dock.active!] };
    const { orientation = 'horizontal' } = dock;
    return {
      name,
      orientation,
      children: filled(dock.children).map((it) => regionOf(it, orientation)),
    };
  }

  const groups = new Map(groupsOf(shown).map((group) => [group.active, group]));
  const children = [...nodes].map(([name, child]): LayoutNode => {
    const group = groups.get(name);
    if (!group || group.bare) return { ...child, name, hidden: !group };
    const { contentHeight } = child;
    return {
      name,
      size: 1,
      contentHeight: contentHeight === undefined ? undefined : contentHeight + strip,
    };
  });
  return { ...node, children, sizes, layout: regionOf(shown, 'horizontal') };
}
