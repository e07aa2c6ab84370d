import { gridKind, type GRID_OPTIONS, type Properties } from '../options.js';
import { LayoutElement } from './layout-element.js';
import type { LayoutItem } from './layout-item.js';

export interface GridLayout extends Properties<typeof GRID_OPTIONS> {}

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
 * @csspart title - A chart's heading, or the `caption` of its source, over the chart.
 * @csspart source - Its `figcaption`, under the chart.
 * @csspart source-link - A link in either of those.
 * @csspart axis - The scale and the grid lines behind bars and lines.
 * @csspart zero-line - The line that bars stand on.
 * @csspart target - The line of a `target`, or on a key figure the words on it.
 * @csspart target-label - The name of that line.
 * @csspart key - Says what hatching and the targets of single bars mean.
 * @csspart line - The path of a series.
 * @csspart area - The band under it, in `area` mode.
 * @csspart partial - Added to the stretch of either for a period that is not complete.
 * @csspart series-label - A series' name, at its end.
 * @csspart axis-label - A label under a line.
 * @csspart cursor - The mark of the label that a reader is at, on a line.
 * @csspart figure-details - All that is under a key figure's number.
 * @csspart change - Its change from the period before.
 * @csspart better - Added to a `change` for the better.
 * @csspart worse - Added to one for the worse.
 * @csspart met - Added to a key figure's `target` that is met.
 * @csspart missed - Added to one that is not.
 * @csspart sparkline - Its small line of all the periods.
 * @csspart measure - The line that says what a chart's figures are, where a reader could not know.
 * @csspart legend - The key to a chart's colours.
 * @csspart legend-entry - A button in the legend, which filters the chart.
 * @csspart tooltip - The path, value and share of the cell under the pointer or in focus.
 * @csspart caption - A chart's label and value, where they are drawn over a child and not in it.
 * @csspart table-heading - The button that sorts a column.
 * @csspart table-row - A row of a table.
 * @csspart picked - A row of a table, or a label of a line, that filters the other charts.
 * @csspart table-bar - The bar of a figure in a table.
 * @csspart negative - Such a bar, below zero.
 * @csspart table-link - A link in a table.
 * @csspart table-search - The field that searches a table.
 * @csspart table-download - The button that downloads a table.
 * @csspart table-range - The numbers of the rows on a table's page.
 * @csspart table-pager - A button that turns a table's page.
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
  /** @internal */
  static override properties = this.declareKind(gridKind);
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-layout': GridLayout;
  }
}
