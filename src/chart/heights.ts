// The height of a chart that the page gives none.
import { pixels } from '../core/length.js';
import type { LayoutNode } from '../core/node.js';
import type { Options } from '../markup/options.js';

const CHART_HEIGHT = 320;

/** A chart that is left to choose its shape is taller where it is narrow. */
export function ratioFor(mode: string | undefined, width: number): string {
  if (mode === 'pack') return width < 700 ? '1' : '3/2';
  // Changes along a line are read best where it is wide and low.
  if ((mode === 'line' || mode === 'area') && width >= 480) return width < 960 ? '2' : '5/2';
  if (width >= 640) return '';
  return mode === 'treemap' && width < 480 ? '4/5' : '4/3';
}

/** Gives a tile a height for its chart. Figures, tables and lying bars are as high as what they hold. */
export function suitChart(tile: LayoutNode, { mode }: Options, dashboard: Options): void {
  const gap = pixels(dashboard.gap ?? 0);
  const rows = Math.max(
    1,
    Math.round((CHART_HEIGHT + gap) / (pixels(dashboard.rowHeight ?? 80) + gap)),
  );
  tile.autoHeight = mode === 'grid' || mode === 'table' || mode === 'horizontal';
  tile.height = tile.autoHeight ? undefined : rows;
  // So that it ends where the chart beside it does.
  if (mode === 'horizontal') tile.minHeight ??= rows;
}
