import { gridKind } from './kinds.js';
import { LayoutElement } from './layout-element.js';
import type { LayoutItem } from './layout-item.js';

/**
 * Lays its children out by their data, in any of its modes.
 *
 * @tag grid-layout
 *
 * @fires {LayoutClickEvent} layout-click - A cell of a chart was clicked, or activated by keyboard.
 * @fires {LayoutReportEvent} layout-report - A chart has read its data anew, and so has another `report`.
 *
 * @cssprop --layout-chart-colors - A chart's palette: colours, separated by commas.
 *
 * @csspart title - The `caption` of a chart's source, over the chart.
 * @csspart source - Its `figcaption`, under the chart.
 * @csspart source-link - A link in either of those.
 * @csspart chooser - A `select`: of `choose-by`, of a cross-table's column, or of several value columns.
 * @csspart filter - A button that names a filter of the `filter-group`, and clears it.
 * @csspart axis - The scale and the grid lines behind bars.
 * @csspart zero-line - The line that bars stand on.
 * @csspart measure - The line that says what a chart's figures are, where a reader could not know.
 * @csspart message - The note on data that could not be read, or rows that are not shown.
 * @csspart legend - The key to a chart's colours.
 * @csspart legend-entry - A button in the legend, which filters the chart.
 * @csspart tooltip - The path, value and share of the cell under the pointer or in focus.
 * @csspart caption - A chart's label and value, where they are drawn over a child and not in it.
 * @csspart table-button - The button that shows a chart's data as a table.
 * @csspart table - The scrolling box around that table.
 * @csspart link - An SVG path from a parent to a child, in `tree` mode.
 * @csspart resize-handle - The corner that resizes a dashboard tile.
 * @csspart edge-handle - The other corners and the edges, with `resize-from="edges"`.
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
    | 'justified'
    | 'dashboard'
    | (string & {});

  /**
   * The number of columns, in `grid`, `brick`, `dense`, `masonry` and `dashboard`.
   * @attr columns
   */
  declare columns: number | undefined;

  /**
   * The columns below each width of the host, such as `900px: 6, 500px: 2`.
   * @attr breakpoints
   */
  declare breakpoints: string | undefined;

  /**
   * Whether a dashboard tile pushes others aside, or trades places with one of its size.
   * @attr collision
   * @default push
   */
  declare collision: 'push' | 'swap';

  /**
   * Whether dashboard tiles rise into holes, or stay where they are put.
   * @attr gravity
   * @default up
   */
  declare gravity: 'up' | 'none';

  /**
   * Whether a dashboard tile is resized by one corner, or by every edge and corner.
   * @attr resize-from
   * @default corner
   */
  declare resizeFrom: 'corner' | 'edges';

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
   * The height of a row in `grid`, `dense` and `dashboard`, which then flow downwards, and what rows aim for in `justified`.
   * @attr row-height
   */
  declare rowHeight: number | string | undefined;

  /**
   * In `masonry`, a child that changes height moves only those below it in its own column.
   * @attr keep-columns
   */
  declare keepColumns: boolean;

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

  /**
   * Where to read the items: the address of a file, perhaps with `#` and a table in it; `#id` of a table, or if empty the first table inside.
   * @attr items-from
   */
  declare itemsFrom: string | undefined;

  /**
   * The column that names a cell.
   * @attr label-by
   */
  declare labelBy: string | undefined;

  /**
   * The column that sizes a cell. Bars and key figures take several, separated by commas.
   * @attr value-by
   */
  declare valueBy: string | undefined;

  /**
   * The columns to group by, outermost first, separated by commas.
   * @attr group-by
   */
  declare groupBy: string | undefined;

  /**
   * The column that names a row's parent, by its label or its id.
   * @attr parent-by
   */
  declare parentBy: string | undefined;

  /**
   * The column that `parent-by` refers to. By default the one whose values it matches.
   * @attr id-by
   */
  declare idBy: string | undefined;

  /**
   * Keeps the rows that have one of these values in each of these columns: `Year: 2024; Kind: Expense, Capital`, or JSON. `*` is any value but an empty one.
   * @attr include
   */
  declare include: string | readonly string[] | Record<string, unknown> | undefined;

  /**
   * Leaves out the rows that have any of these values, written as in `include`. With no column named, they are labels.
   * @attr exclude
   */
  declare exclude: string | readonly string[] | Record<string, unknown> | undefined;

  /**
   * How rows with one label become one value. By default a flow or a list of records is summed, rates take their mean, and a cross-table shows one slice.
   * @attr aggregate
   */
  declare aggregate: 'sum' | 'mean' | 'count' | 'min' | 'max' | 'last' | undefined;

  /**
   * Multiplies the values: `1000` for a table in thousands, `-1` where spending is negative.
   * @attr value-scale
   */
  declare valueScale: number | undefined;

  /**
   * The file's encoding, such as `windows-1250`. By default UTF-8. A byte order mark comes first.
   * @attr encoding
   */
  declare encoding: string | undefined;

  /**
   * A column of text, numbers or colours. By default the outermost group.
   * @attr color-by
   */
  declare colorBy: string | undefined;

  /**
   * A column of addresses, which makes each cell a link.
   * @attr link-by
   */
  declare linkBy: string | undefined;

  /**
   * A column of which the reader picks one value, such as a year. It starts at the latest period
   * that most labels have, else at the total, else at the first value.
   * @attr choose-by
   */
  declare chooseBy: string | undefined;

  /**
   * Links the charts that have this name: a cell that is activated in one, or a value that is
   * chosen, filters the others.
   * @attr filter-group
   */
  declare filterGroup: string | undefined;

  /**
   * How the parts of a bar stand. By default several value columns are `grouped`, and so are means.
   * Other members of a group are `stacked`.
   * @attr series
   */
  declare series: 'grouped' | 'stacked' | 'percent' | undefined;

  /**
   * Pins categories or labels to colours: `Schools: #14532d; *: silver`, or the same as JSON.
   * `*` stands for the rest.
   * @attr colors
   */
  declare colors: string | Record<string, string> | undefined;

  /**
   * How a chart writes values: options of `Intl.NumberFormat`. JSON as an attribute.
   * @attr value-format
   */
  declare valueFormat: Intl.NumberFormatOptions | undefined;

  /**
   * How often to fetch the file again while the page is visible, such as `30s` or `5m`.
   * @attr refresh
   */
  declare refresh: string | undefined;

  /**
   * With `end`, a layout that flows starts scrolled to its end, and follows new children while the
   * reader is there, as a chat does.
   * @attr stick-to
   */
  declare stickTo: 'end' | undefined;

  /**
   * The ready-made look: fills, labels, a tooltip and a table. By default on with `items-from`, unless there is a `renderItem`.
   * @attr chart
   */
  declare chart: boolean | undefined;

  /**
   * Whether a chart names its colours. By default it does wherever no label says what they mean.
   * @attr legend
   */
  declare legend: boolean | undefined;

  /** @internal */
  static override properties = this.declareKind(gridKind);
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-layout': GridLayout;
  }
}
