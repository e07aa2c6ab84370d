import { toKeyword } from './fields.js';
import type { Area, PlanMode } from './mode.js';
import { grid } from './modes/grid.js';
import { isBuiltIn } from './modes/names.js';
import type { LayoutNode, LayoutOptions, Rect } from './node.js';
import { addModes, pagesOwnModes } from './registry.js';
import { valueOf } from './value.js';

/**
 * An arrangement of your own. It divides `area` among the visible children, already sorted, and
 * returns one rect for each. Return `{ cells, flows: true }` for cells that run on downwards.
 */
export type Mode = (
  children: (LayoutNode & { value: number })[],
  area: Area,
  options: LayoutOptions,
) => readonly Rect[] | { cells: readonly Rect[]; flows?: boolean };

function copyRect(rect: Rect | undefined, index: number): Rect {
  const { x = NaN, y = NaN, width = NaN, height = NaN } = rect ?? {};
  if (![x, y, width, height].every(Number.isFinite) || width < 0 || height < 0) {
    throw new RangeError(`it gave child ${index} no finite rect`);
  }
  return { x, y, width, height };
}

/** Keeps a mode from changing the caller's nodes, and its faults from spreading. */
function guard(mode: Mode): PlanMode {
  return (children, space, options) => {
    const { width, height, gap } = space;
    try {
      const copies = children.map((child) => ({ ...child, value: valueOf(child) }));
      const result = mode(copies, { width, height, gap }, { ...options });
      const { cells, flows } = 'cells' in result ? result : { cells: result, flows: false };
      return { cells: children.map((_, i) => copyRect(cells[i], i)), flows };
    } catch (error) {
      space.reject({ field: 'mode', reason: `failed (${error})`, fallback: 'grid' });
      return grid(children, space, {});
    }
  };
}

/** Adds a mode, or replaces one that was added. Elements already on the page pick it up. */
export function registerMode(name: string, mode: Mode): void {
  const key = typeof name === 'string' ? toKeyword(name) : '';
  if (!key || typeof mode !== 'function') {
    throw new TypeError('registerMode takes a name and a function');
  }
  if (isBuiltIn(key)) throw new RangeError(`registerMode: "${key}" is built in`);
  pagesOwnModes.add(key);
  addModes({ [key]: guard(mode) });
}
