import { clamp, pixels } from '../../length.js';
import { MAX_TRACKS } from '../../limits.js';
import type { Area } from '../../mode.js';
import type { LayoutOptions } from '../../node.js';

/** As many columns as `minColumnWidth` leaves room for, up to `columns`. */
export function countColumns(area: Area, { columns, minColumnWidth }: LayoutOptions) {
  if (!minColumnWidth) return columns;
  const fitting = Math.floor(area.width / (pixels(minColumnWidth) + area.gap) + 1e-9);
  return clamp(fitting || 1, 1, columns ?? MAX_TRACKS);
}

/** The distance from one row to the next: `rowHeight` and a gap, or an equal share of the area. */
export function rowPitch(area: Area, { rowHeight }: LayoutOptions, rows: number): number {
  return rowHeight ? pixels(rowHeight) + area.gap : area.height / rows;
}
