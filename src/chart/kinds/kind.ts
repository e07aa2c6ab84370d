import type { PlanMode } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import type { Task } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene, SceneCell } from '../../engine/place/scene.js';
import type { Child } from '../../markup/child.js';
import type { Rgb } from '../colour/rgb.js';
import type { Tooltip } from '../controls/tooltip.js';
import type { Model } from '../model/model.js';
import type { Traits } from '../model/structure.js';
import type { CaptionText } from '../text/caption.js';
import type { Font, Words } from '../text/fit-text.js';

/** A kind of chart, such as bars. `kinds.ts` says which mode has which. */
export interface Kind extends Traits<Model> {
  /** Shapes one level for its present size. */
  draw(task: Task, level: Level): Drawing;
}

/** One layout of a chart, as its kind sees it. */
export interface Level {
  readonly layout: Layout;
  readonly model: Model;
  readonly font: Font;
  readonly tooltip: Tooltip;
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
  /** Some colour that is no cell's has no name. */
  needsLegend?: boolean;
  show?(scene: Scene): void;
  /** The pass that showed it has ended. */
  settled?(): void;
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
