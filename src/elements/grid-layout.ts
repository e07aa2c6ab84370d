import { gridKind } from './kinds.js';
import { LayoutElement } from './layout-element.js';
import type { LayoutItem } from './layout-item.js';

/**
 * Lays its children out by their data, in any of twenty modes.
 *
 * @tag grid-layout
 *
 * @csspart link - An SVG path from a parent to a child, in `tree` mode.
 * @csspart resize-handle - The corner that resizes a dashboard tile.
 * @csspart breadcrumb - The way back out of a `drilldown`.
 * @csspart crumb - A button in the breadcrumb.
 * @csspart current - Added to the last `crumb`.
 * @csspart group - The see-through box over a group that can be zoomed into. It holds the label.
 * @csspart group-label - The button that names a group and zooms into it.
 */
export class GridLayout<Item = LayoutItem> extends LayoutElement<Item> {
  /**
   * The arrangement: a built-in mode, or one added with `registerMode`.
   * @attr mode
   * @default grid
   */
  declare mode:
    | 'grid'
    | 'brick'
    | 'vertical'
    | 'horizontal'
    | 'stack'
    | 'treemap'
    | 'pack'
    | 'tree'
    | 'radial'
    | 'central'
    | 'cascade'
    | 'diagonal'
    | 'pyramid'
    | 'step'
    | 'corner'
    | 'coordinate'
    | 'identity'
    | 'dense'
    | 'masonry'
    | 'dashboard'
    | (string & {});

  /**
   * The number of columns, in `grid`, `brick`, `dense`, `masonry` and `dashboard`.
   * @attr columns
   */
  declare columns: number | undefined;

  /**
   * The least number of rows, in `grid`.
   * @attr rows
   */
  declare rows: number | undefined;

  /**
   * Makes as many columns as fit, up to `columns`, in `grid`, `brick` and `masonry`.
   * @attr min-column-width
   */
  declare minColumnWidth: number | string | undefined;

  /**
   * The height of a row in `grid`, `dense` and `dashboard`. The layout then flows downwards.
   * @attr row-height
   */
  declare rowHeight: number | string | undefined;

  /**
   * The direction of a mode that has one. Each mode has its own choices.
   * @attr orient
   */
  declare orient:
    | 'up'
    | 'down'
    | 'left'
    | 'right'
    | 'center'
    | 'top-left'
    | 'top-right'
    | 'bottom-left'
    | 'bottom-right'
    | (string & {})
    | undefined;

  /**
   * How a `treemap` divides its room.
   * @attr tile
   * @default squarify
   */
  declare tile: 'squarify' | 'binary' | 'slice' | 'dice';

  /**
   * The circle of `radial`: a length, or a percentage of the shorter side.
   * @attr radius
   */
  declare radius: number | string | undefined;

  /**
   * In a nested `treemap` or `pack`, labels the groups and lets the visitor zoom into them.
   * @attr drilldown
   */
  declare drilldown: boolean;

  /** @internal */
  static override properties = this.declareKind(gridKind);
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-layout': GridLayout;
  }
}
