import type { PlanMode } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import type { ChartData, Form, Output, Picked } from '../../data/types.js';
import type { Task } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene, SceneCell } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import type { Rgb } from '../colour/rgb.js';
import type { Model } from '../model/model.js';
import type { CaptionText } from '../text/caption.js';
import type { Font, Words } from '../text/fit-text.js';

/** What a kind makes of a whole chart's children, whatever its size. */
export interface Structure {
  /** A value may be negative, zero or missing. */
  isSigned?: boolean;
  /** For each child, the one whose label is its category. By default that is its outermost group. */
  colouredAs?: ReadonlyMap<Child, Child>;
  /** A leaf that is in no group is a category by itself. */
  coloursLeaves?: boolean;
  /** The labels that recur in the groups, in the order that they have in each. */
  series?: readonly string[];
  /** What a cell is a share of, if not of the whole chart. */
  shareOf?: 'nothing' | 'group';
  /** The members of a group add up to nothing that a reader should be told. */
  lacksTotals?: boolean;
  /** Whether there is a legend, if that does not depend on which names fit. */
  hasLegend?: boolean;
  /** Where the children are one list, and each one's value includes those under it. */
  parentOf?(child: Child): Child | undefined;
  /** A better way to write a child's label. */
  nameOf?(child: Child): string | undefined;
}

/** What the table view lists, for a kind that has no child for each figure. */
export interface Tabulation {
  columns: { heading: string; isNumber: boolean }[];
  count: number;
  text(row: number, column: number): string;
  /** What the row is sorted by. It is `NaN` where a figure is missing. */
  key(row: number, column: number): number | string;
  picks?(row: number): Picked[];
}

/** A kind of chart, such as bars. `kinds.ts` says which mode has which. */
export interface Kind {
  /** How it wants a table to be read. */
  readonly form?: Form;
  readonly output?: Output;
  /** The table view is all there is to it: it has no legend, cursor or button for the table. */
  readonly isTable?: boolean;
  tabulate?(model: Model): Tabulation;
  structure?(layout: Layout, data: ChartData | undefined): Structure;
  /** Shapes one level for its present size. */
  draw(task: Task, level: Level): Drawing;
}

/** One layout of a chart, as its kind sees it. */
export interface Level {
  readonly layout: Layout;
  readonly model: Model;
  readonly font: Font;
  /** The groups that lead to it, outermost first. */
  readonly groups: readonly Child[];
  /** How many levels on screen are above it. */
  readonly depth: number;
  /** The height that it has, or nothing if it may choose. */
  readonly height?: number;
  /** The room at its top that its group's name takes. */
  readonly headroom: number;
  readonly minCell: number;
  wordsOf(child: Child): Words;
  figureOf(child: Child): number;
  /** Puts one cell, "n more", instead of the children at these indices, if they can be added. */
  fold(small: readonly number[]): void;
}

/** The name of a group. A `pill` is its box, from the group's corner, if it is no header. */
export interface GroupName extends CaptionText {
  pill?: Rect;
}

/** How one level is drawn at one size. */
export interface Drawing {
  /** Draws those groups that have no mode of their own, where the chart's mode would not do. */
  inner?: Kind;
  /** The cells' text stands beside them, on the page's own background. */
  hasCaptionsOutside?: boolean;
  /** Every group shows its members, however small its cell. */
  opensAll?: boolean;
  /** The room at the top of an open group that its name is to have. */
  reserve?(group: Child, rect: Rect): number;
  /** Without this, an open group has a caption as a leaf does. */
  nameGroup?(cell: SceneCell, cells: readonly SceneCell[]): GroupName | undefined;
  caption(cell: SceneCell): CaptionText | undefined;
  /** Changes a leaf's fill, or takes it away. One that `isPlain` stands for nothing. */
  refill?(child: Child, fill: Rgb, isPlain: boolean): Rgb | undefined;
  /** Whether a colour is on screen without its name. */
  isUnnamed?(cell: SceneCell): boolean;
  show?(scene: Scene): void;
}

/** A mode that takes this height whatever it is given, as the host then does. */
export function withHeight(mode: PlanMode, height: number): PlanMode {
  return (children, space, options) => ({
    ...mode(children, { ...space, height }, options),
    flows: true,
  });
}

/** Gives a level a gap, unless the page has. Only whole pixels of the screen are the same between all cells. */
export function setGap(task: Task, { layout: { view } }: Level, gap: number): void {
  task.node = { ...task.node, gap: task.node.gap ?? Math.round(gap / view.pixel) * view.pixel };
}

/** Puts the largest cells first, unless the page has an order of its own. */
export function largestFirst(task: Task, { layout, model }: Level): void {
  if (!layout.options.sort && model.hasValues) task.node = { ...task.node, sort: '-value' };
}
