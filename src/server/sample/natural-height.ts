import { ratioFor } from '../../chart/ratio.js';
import type { Options } from '../../markup/options.js';

/** The line under a chart, with the button for its table. */
const CHART_FOOTER = 24;

/** The height that a host asks for, unless it flows or the page gives it one. */
export function naturalHeight(options: Options, width: number): number {
  const { aspectRatio, chart, itemsFrom, mode } = options;
  const isChart = chart ?? itemsFrom !== undefined;
  const [across, down = 1] = ((isChart && ratioFor(mode, width)) || '16/9').split('/').map(Number);
  return width / (aspectRatio ?? across! / down) + (isChart ? CHART_FOOTER : 0);
}
