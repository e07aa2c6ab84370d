import type { Tile, TileRules } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import { label } from './grip-labels.js';

export function rulesOf({ view, options }: Layout): TileRules {
  return { ...view.arrangement.tracks!, collision: options.collision };
}

/** The column and the row that a rect in a dashboard's frame is aimed at. */
export function aimOf({ view, measures }: Layout, rect: Rect): Point {
  const { width, height } = view.arrangement.tracks!;
  const x = Math.round((measures.rtl ? view.room.width - rect.x - rect.width : rect.x) / width);
  // Landings are on whole rows, so the nearest changes only at a half.
  return { x, y: Math.floor((2 * rect.y) / height) / 2 + 0.25 };
}

/** An arrow on screen, as a step in columns and rows. */
export function stepOf({ measures }: Layout, { x, y }: Point): Point {
  return { x: measures.rtl ? -x : x, y };
}

export function describeTile(layout: Layout, name: string, { x, y, width, height }: Tile): string {
  return label(layout, 'tile', { name, column: x + 1, row: y + 1, width, height });
}
