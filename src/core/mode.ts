import type { LayoutNode, LayoutOptions, Rect, Size } from './node.js';

/**
 * The room that a mode divides. It is one `gap` wider and higher than the layout, and every cell
 * then loses `gap` on its right and at its bottom. So cells that touch here end up `gap` apart,
 * and a mode needs `gap` only to make a cell of an exact size.
 */
export interface Area {
  width: number;
  height: number;
  gap: number;
}

/** Input that a mode cannot use. `layout` throws on it; the elements warn and carry on. */
export interface Problem {
  /** The child at fault, if it is not the layout itself. */
  child?: LayoutNode;
  field: keyof LayoutNode;
  reason: string;
  /** What the mode used instead. */
  fallback: string;
}

export interface Space extends Area {
  reject(problem: Problem): void;
}

/** A dashboard position, in columns and rows. */
export interface Tile extends Rect {
  locked?: boolean;
}

/** What decides where a dashboard's tiles come to rest. */
export interface TileRules {
  columns: number;
  gravity?: LayoutOptions['gravity'];
  collision?: 'push' | 'swap';
}

/** Marks a cell that follows its content along one axis, within limits. */
export interface Fit {
  axis: 'width' | 'height';
  min: number;
  max: number;
  /** `min` follows from the content, which must therefore be measured without it. */
  roundsUp?: boolean;
}

export const FIT_HEIGHT: Fit = { axis: 'height', min: 0, max: Infinity };

export interface Cell extends Rect {
  fit?: Fit;
  tile?: Tile;
  /** In masonry, the first column that it is in. */
  column?: number;
}

/** A box beside a split: a child, or a region that holds several. */
export interface Pane {
  /** The child's index in the list that the mode was given, or the region's key in `sizes`. */
  id: number | string;
  size: Size;
  /** Pixels along the box's axis, before rounding. */
  length: number;
  min: number;
  max: number;
}

/** The boundary between two neighbouring boxes. As a rect, it is the gap between them. */
export interface Split extends Rect {
  axis: 'width' | 'height';
  before: Pane;
  after: Pane;
  /** The index of the last child before the split. */
  follows: number;
  /** The length of the box that holds both panes. */
  extent: number;
  /** What a weight of 1 is worth in that box, in pixels. */
  unit: number;
}

export interface Link {
  source: number;
  target: number;
}

/** A mode's cells, one per child, and what is special about them. */
export interface Plan {
  cells: (Cell | undefined)[];
  /** Indices in reading order, where that is not the children's order. */
  order?: number[];
  /** The cells run on downwards, whatever the height of the area. */
  flows?: boolean;
  /** The children's data says where they go, so reordering them would not move them. */
  positioned?: boolean;
  /** The positions are coordinates, which right-to-left text does not mirror. */
  absolute?: boolean;
  /** Rounding to whole pixels would spoil the cells. */
  exact?: boolean;
  /** Every left and right edge is a fixed share of the area's width. */
  fluid?: boolean;
  /** The sides that stand for a share, and so must not be lost to the gap. */
  shares?: readonly ('width' | 'height')[];
  shape?: 'clipped' | 'round';
  links?: Link[];
  linkAxis?: 'width' | 'height';
  splits?: Split[];
  /** The columns of a dashboard, and the distance from one cell to the next. */
  tracks?: TileRules & { width: number; height: number };
}

/**
 * Gives each child a cell. The children are checked, visible and sorted. The cells
 * must be new objects, since the driver finishes them in place.
 */
export type PlanMode = (
  children: readonly LayoutNode[],
  space: Space,
  options: LayoutOptions,
) => Plan;

/** The `orient` option if it is one of `choices`, and otherwise the first of them. */
export function orientOf<const Choice extends string>(
  { orient }: LayoutOptions,
  choices: readonly [Choice, ...Choice[]],
  space: Space,
): Choice {
  const choice = choices.find((candidate) => candidate === orient);
  if (orient && !choice) {
    space.reject({ field: 'orient', reason: notOneOf(choices), fallback: choices[0] });
  }
  return choice ?? choices[0];
}

export function notOneOf(choices: readonly string[]): string {
  return `is not one of ${choices.join(', ')}`;
}
