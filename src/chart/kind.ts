import type { PlanMode } from '../core/mode.js';
import type { Rect } from '../core/node.js';
import type { Task } from '../engine/compute/view.js';
import type { Layout } from '../engine/feature.js';
import type { Scene, SceneCell } from '../engine/place/scene.js';
import type { Child } from '../markup/child.js';
import type { Lettering } from './caption.js';
import type { Rgb } from './colour/rgb.js';
import type { Pen } from './letter-cells.js';
import type { Model } from './model.js';
import type { Outliner } from './outline.js';
import type { Words } from './text/fit-text.js';

/** A kind of chart: areas, circles, bars, key figures or a tree. */
export interface Kind extends Outliner {
  /** Shapes one level for its present size. */
  draw(task: Task, level: Level): Drawing;
}

/** One layout of a chart, as its kind sees it. */
export interface Level {
  readonly layout: Layout;
  readonly model: Model;
  readonly pen: Pen;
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
  /** Puts one cell in the place of the children at these places, if they can be added. */
  fold(small: readonly number[]): void;
}

/** The name of a group. A `pill` is its place, from the group's corner, if it is no header. */
export interface GroupName extends Lettering {
  pill?: Rect;
}

/** How one level is drawn at one size. */
export interface Drawing {
  /** Draws those groups that have no mode of their own, where the chart's mode would not do. */
  inner?: Kind;
  /** The cells' text stands beside them, on the page's own background. */
  isLetteredOutside?: boolean;
  /** Every group shows its members, however small its cell. */
  opensAll?: boolean;
  /** The room at the top of an open group that its name is to have. */
  reserve?(group: Child, rect: Rect): number;
  /** Without this, an open group is lettered as a leaf is. */
  nameGroup?(cell: SceneCell, cells: readonly SceneCell[]): GroupName | undefined;
  letter(cell: SceneCell): Lettering | undefined;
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
