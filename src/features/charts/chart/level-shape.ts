import { clipped } from '../../../controls/labels.js';
import type { PlanMode } from '../../../core/mode.js';
import { treemap } from '../../../core/modes/treemap.js';
import type { LayoutNode } from '../../../core/node.js';
import { valueOf } from '../../../core/value.js';
import { NO_MARGIN, type Task } from '../../../engine/compute/view.js';
import { Bars } from './bars.js';
import type { Pen } from './letter-cells.js';
import type { ChildFields } from '../../../markup/child.js';
import { SMALLEST, type Words } from './text/fit-text.js';

export const isBars = (mode: string) => mode === 'horizontal' || mode === 'vertical';

/** The room that a leaf of a tree needs beside the next: in a row, and in a column. */
const LEAF_WIDTH = 96;
const LEAF_HEIGHT = 40;
const SHORTEST_LINK = 20;

/** A mode that takes this height whatever it is given, as the host then does. */
function withHeight(mode: PlanMode, height: number): PlanMode {
  return (children, space, options) => ({
    ...mode(children, { ...space, height }, options),
    flows: true,
  });
}

/** A sideways tree of so many levels, whose nodes take most of the room that its links had. */
function withWideNodes(mode: PlanMode, depth: number): PlanMode {
  return (children, space, options) => {
    const plan = mode(children, space, options);
    const width = Math.max(0, (space.width - (depth - 1) * SHORTEST_LINK) / depth);
    for (const cell of plan.cells) {
      if (!cell || cell.width >= width) continue;
      cell.x *= (space.width - width) / (space.width - cell.width);
      cell.width = width;
    }
    return plan;
  };
}

/**
 * How a group of items is divided, where the mode around it would not do: bars within a bar would
 * each have a scale of their own. Returns the tiling, as the name of the level's mode.
 */
export function divideGroup(task: Task, outerMode: string): string | undefined {
  const tilings: Record<string, LayoutNode['tile']> = {
    horizontal: 'dice',
    dice: 'dice',
    vertical: 'slice',
    slice: 'slice',
    stack: 'squarify',
    grid: 'squarify',
    treemap: task.node.tile ?? 'squarify',
  };
  const tile = Object.hasOwn(tilings, outerMode) ? tilings[outerMode] : undefined;
  if (!tile) return undefined;
  task.mode = treemap;
  task.node = { ...task.node, tile };
  return isBars(outerMode) || outerMode === tile ? tile : 'treemap';
}

/** Puts the first part of an upright bar at its foot. */
export function fromTheBottom(task: Task): void {
  const { reorder } = task;
  task.reorder = (indices, stacked) => (reorder?.(indices, stacked) ?? indices).reverse();
}

export function shapeBars(
  task: Task,
  mode: string,
  words: readonly Words[],
  grows: boolean,
  pen: Pen,
): Bars {
  const { node, room } = task;
  const isReversed = (node.orient === 'left') !== (node.dir === 'rtl');
  const base =
    mode === 'vertical'
      ? node.orient === 'down'
        ? 'top'
        : 'bottom'
      : isReversed
        ? 'right'
        : 'left';
  const bars = new Bars({ words, base, room, grows, pen });
  // A bar of less than a pixel would be hidden, and its label with it.
  const longest = node.children!.reduce(
    (most, child) => (child.hidden ? most : Math.max(most, valueOf(child))),
    0,
  );
  const least = longest / Math.max(1, (mode === 'vertical' ? room.height : room.width) / 4);
  const children = node.children!.map((child) =>
    valueOf(child) < least ? { ...child, value: least } : child,
  );
  task.node = { ...node, children, gap: node.gap ?? bars.gap };
  task.margin = bars.margin;
  if (bars.height) task.mode = withHeight(task.mode, bars.height);
  return bars;
}

/** A tree that is too wide to be read grows sideways instead, and as far down as it needs. */
export function shapeTree(task: Task, grows: boolean, { face }: Pen): void {
  const { node, room } = task;
  const shown = node.children!.filter(({ hidden }) => !hidden);
  const parents = new Set(shown.map(({ parent }) => parent));
  const leaves = shown.filter(({ name }) => !name || !parents.has(name)).length;
  const words = shown
    .slice(0, 200)
    .flatMap((child) => clipped(String((child as ChildFields).label ?? '')).split(' '));
  const needed = words.reduce(
    (most, word) => Math.max(most, face.widthOf(word, SMALLEST, true) / 0.9 + 16),
    LEAF_WIDTH,
  );
  const orient = node.orient ?? (leaves * needed > room.width ? 'right' : 'down');
  task.node = { ...node, orient };
  const parentOf = new Map(shown.map(({ name, parent }) => [name, parent]));
  const depthOf = ({ parent }: LayoutNode) => {
    let depth = 1;
    for (; parent && depth < 20; depth++) parent = parentOf.get(parent);
    return depth;
  };
  const depth = shown.reduce((most, child) => Math.max(most, depthOf(child)), 1);
  const isSideways = orient === 'left' || orient === 'right';
  if (isSideways && room.width / depth < 220) task.mode = withWideNodes(task.mode, depth);
  if (grows)
    task.mode = withHeight(task.mode, isSideways ? leaves * LEAF_HEIGHT : depth * 104 - 46);
}

/** Groups stand further apart than their members, and a circle keeps clear of the one around it. */
export function shapeSpacing(
  task: Task,
  mode: string,
  hasGroups: boolean,
  depth: number,
  header: number,
): void {
  const spacious = task.room.width > 500 ? 8 : 5;
  const gaps: Record<string, number> = { tree: 0, grid: 4, pack: hasGroups ? 4 : 1.5 };
  const gap = Object.hasOwn(gaps, mode)
    ? gaps[mode]!
    : hasGroups
      ? Math.max(2, spacious >> depth)
      : 1;
  task.node = { ...task.node, gap: task.node.gap ?? gap };
  if (mode === 'pack' && depth) task.margin = { top: 2, right: 2, bottom: 2, left: 2 };
  else if (depth) task.margin = { ...NO_MARGIN, top: header };
  else if (mode === 'pack' && hasGroups)
    task.margin = { ...task.margin, top: task.margin.top + 10 };
}
