import { clipped } from '../../controls/names.js';
import { MAX_DEPTH } from '../../core/limits.js';
import type { PlanMode } from '../../core/mode.js';
import type { LayoutNode } from '../../core/node.js';
import type { Task } from '../../engine/compute/view.js';
import type { Child, ChildFields } from '../../markup/child.js';
import { shownChildren } from '../model/hierarchy.js';
import { captionIn } from '../text/caption.js';
import { SMALLEST } from '../text/fit-text.js';
import { largestFirst, setGap, withHeight, type Kind, type Level } from './kind.js';

/** The room that a leaf needs beside the next: in a row, and in a column. */
const LEAF_WIDTH = 96;
const LEAF_HEIGHT = 40;
const SHORTEST_LINK = 20;

type ParentOf = (child: Child) => Child | undefined;

/** In a tree of more than two levels: for each node below the root, the root's child that leads to it. */
function branchesOf(children: readonly Child[], parentOf: ParentOf): Map<Child, Child> {
  const branches = new Map<Child, Child>();
  for (const child of children) {
    const line = [child];
    for (let parent; line.length < MAX_DEPTH && (parent = parentOf(line.at(-1)!));)
      line.push(parent);
    if (line.length > 1) branches.set(child, line.at(-2)!);
  }
  return [...branches].some(([child, branch]) => child !== branch) ? branches : new Map();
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

/** A tree that is too wide to be read grows sideways instead, and as far down as it needs. */
function shapeTree(task: Task, { height, font }: Level): void {
  const { node, room } = task;
  const shown = node.children!.filter(({ hidden }) => !hidden);
  const parents = new Set(shown.map(({ parent }) => parent));
  const leaves = shown.filter(({ name }) => !name || !parents.has(name)).length;
  const words = shown
    .slice(0, 200)
    .flatMap((child) => clipped(String((child as ChildFields).label ?? '')).split(' '));
  const needed = words.reduce(
    (most, word) => Math.max(most, font.face.widthOf(word, SMALLEST, true) / 0.9 + 16),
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
  if (height === undefined)
    task.mode = withHeight(task.mode, isSideways ? leaves * LEAF_HEIGHT : depth * 104 - 46);
}

/** Boxes that are joined to their parents, with a colour for each branch. */
export const tree: Kind = {
  structure(layout) {
    const children = shownChildren(layout);
    const named = new Map(children.map((child) => [child.node.name, child]));
    const parentOf: ParentOf = ({ node }) => (node.parent ? named.get(node.parent) : undefined);
    return { parentOf, colouredAs: branchesOf(children, parentOf), hasLegend: false };
  },

  draw(task, level) {
    shapeTree(task, level);
    largestFirst(task, level);
    setGap(task, level, 0);
    return {
      nameGroup: () => undefined,
      caption: ({ child, rect }) =>
        captionIn(() => level.wordsOf(child), rect, 'middle', level.font),
    };
  },
};
