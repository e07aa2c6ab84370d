// What `charts-from` means for a layout's options. A page and a server both read them so.
import { pixels } from '../../core/length.js';
import type { LayoutNode } from '../../core/node.js';
import type { Options } from '../../markup/options.js';

/** The nearest layout around a host that has `charts-from`. */
export type FindAround = () => Options['around'];

const HANDED_DOWN = ['aggregate', 'include', 'exclude', 'encoding', 'refresh'] as const;

/** Charts have no frames of their own, so they need room between them, and a phone's whole width. */
const GAP = 32;
const STACK_BELOW = 600;
const CHART_HEIGHT = 320;

/** Fills in the options of a dashboard that has `charts-from`, and those of a chart within any such layout. */
export function fillIn(options: Options, findAround: FindAround): void {
  const { chartsFrom, itemsFrom, labelBy, valueBy, mode, breakpoints } = options;
  if (chartsFrom !== undefined && mode === 'dashboard') {
    options.gap ??= GAP;
    if (!breakpoints) options.stackBelow ??= STACK_BELOW;
  }
  const around = (labelBy || valueBy) && (itemsFrom ?? chartsFrom) === undefined && findAround();
  if (!around) return;
  for (const field of HANDED_DOWN)
    Object.assign(options, { [field]: options[field] ?? around.options[field] });
  Object.assign(options, { around, itemsFrom: around.options.chartsFrom });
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
