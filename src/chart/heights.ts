// The height of a chart that the page gives none.
import { pixels } from '../core/length.js';
import type { LayoutNode } from '../core/node.js';
import type { Options } from '../markup/options.js';

const CHART_HEIGHT = 360;

/** A chart that is left to choose its shape is taller where it is narrow. */
export function ratioFor(mode: string | undefined, width: number): string {
  if (mode === 'pack') return width < 700 ? '1' : '3/2';
  // Changes along a line are read best where it is wide and low.
  if ((mode === 'line' || mode === 'area') && width >= 480) return width < 960 ? '2' : '5/2';
  if (width >= 640) return '';
  return mode === 'treemap' && width < 480 ? '4/5' : '4/3';
}

/**
 * Gives a height to each of a dashboard's tiles that is a chart with none, given as that chart's
 * options. Figures, tables and lying bars are as high as what they hold.
 */
export function suitCharts(tiles: [LayoutNode, Options | undefined][], dashboard: Options): void {
  const { movable, resizable } = dashboard;
  // Where nothing counts in rows, low ones leave less empty under what follows its content.
  if (!movable && !resizable && tiles.every(([{ autoHeight }, chart]) => chart ?? autoHeight))
    dashboard.rowHeight ??= 8;
  const gap = pixels(dashboard.gap ?? 0);
  const rows = Math.round((CHART_HEIGHT + gap) / (pixels(dashboard.rowHeight ?? 80) + gap)) || 1;
  for (const [tile, chart] of tiles) {
    if (!chart) continue;
    tile.autoHeight = ['grid', 'table', 'horizontal'].includes(chart.mode!);
    tile.height = tile.autoHeight ? undefined : rows;
    // So that it ends where the chart beside it does.
    if (chart.mode === 'horizontal') tile.minHeight ??= rows;
  }
}
