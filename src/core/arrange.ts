import { gapTaker } from './gaps.js';
import { pixels } from './length.js';
import type { Cell, Plan, PlanMode, Space } from './mode.js';
import type { LayoutNode, Rect } from './node.js';
import { sortBy } from './sort.js';
import { stackCells } from './stack-cells.js';

/** A finished plan. `cells`, `order` and `links` go by the index of the child in its node. */
export interface Arrangement extends Plan {
  order: number[];
  /** The children as the mode saw them, which is how `splits` count them. */
  sequence: number[];
  stacked: boolean;
  gap: number;
  /** The lowest edge of any cell. */
  contentHeight: number;
  /** If `cells` are computed on demand, this brings a child's up to date. */
  catchUp?(index: number): void;
}

export interface Setting {
  mode: PlanMode;
  width: number;
  height: number;
  reject: Space['reject'];
  /** Has the last word on the order of the visible children. */
  reorder?(indices: number[], stacked: boolean): number[];
}

export function spaceFor(node: LayoutNode, { width, height, reject }: Setting): Space {
  const gap = pixels(node.gap ?? 0);
  return { width: width + gap, height: height + gap, gap, reject };
}

export function mirror(rect: Rect, width: number): void {
  rect.x = width - rect.x - rect.width;
}

/**
 * Lays out one node's children from (0, 0). What all modes share happens here: hiding, sorting,
 * stacking, gaps and mirroring.
 */
export function arrange(node: LayoutNode, setting: Setting): Arrangement {
  const { children = [] } = node;
  const { mode, width, reorder = (indices) => indices } = setting;
  const space = spaceFor(node, setting);

  const visible = new Array<number>(children.length);
  let count = 0;
  for (let i = 0; i < children.length; i++) if (!children[i]!.hidden) visible[count++] = i;
  visible.length = count;
  if (node.sort) sortBy(node.sort, visible, children);
  const sequence = reorder(visible, false);
  const asGiven = sequence.length === children.length && sequence.every((index, i) => index === i);

  let plan = mode(asGiven ? children : sequence.map((i) => children[i]!), space, node);
  let { cells } = plan;
  if (!asGiven) {
    cells = new Array<Cell | undefined>(children.length);
    sequence.forEach((index, i) => (cells[index] = plan.cells[i]));
  }
  let order = plan.order?.map((i) => sequence[i]!) ?? sequence;

  const stacked = width < pixels(node.stackBelow ?? 0);
  if (stacked) {
    order = reorder(order, true);
    cells = stackCells(node, order, cells, plan.flows, space);
    plan = { cells, flows: true, fluid: true };
  }

  const mirrored = node.dir === 'rtl' && !plan.absolute;
  const takeGap = gapTaker(plan, space);
  let contentHeight = 0;
  for (const cell of cells) {
    if (!cell) continue;
    takeGap(cell);
    if (mirrored) mirror(cell, width);
    contentHeight = Math.max(contentHeight, cell.y + cell.height);
  }
  if (mirrored) plan.splits?.forEach((split) => mirror(split, width));

  const links = plan.links?.map(({ source, target }) => ({
    source: sequence[source]!,
    target: sequence[target]!,
  }));
  return { ...plan, cells, order, links, sequence, stacked, gap: space.gap, contentHeight };
}
