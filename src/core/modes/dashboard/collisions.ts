import { clamp } from '../../length.js';
import type { Tile, TileRules } from '../../mode.js';
import type { Rect } from '../../node.js';
import { intersection, sameRect, sameSize, type Point } from '../../rect.js';
import { moveTile, stepTile } from './tile-edits.js';

function sharedArea(a: Rect, b: Rect): number {
  const { width, height } = intersection(a, b);
  return Math.max(0, width) * Math.max(0, height);
}

/** The index of the tile that `rect` covers most of, but for `skipped`; -1 if it covers none. */
function mostCovered(tiles: readonly Tile[], rect: Rect, skipped: number): number {
  const areas = tiles.map((tile, i) => (i === skipped ? 0 : sharedArea(tile, rect)));
  return areas.reduce((best, area, i) => (area > (areas[best] ?? 0) ? i : best), -1);
}

function canTrade(tile: Tile, other: Tile | undefined): boolean {
  return !!other && !other.locked && sameSize(tile, other);
}

function trade(tiles: readonly Tile[], a: number, b: number): Tile[] {
  return tiles.map((tile, i) => (i === a ? tiles[b]! : i === b ? tiles[a]! : tile));
}

/**
 * The tiles once the one at `index` has been dropped at `aim`. Under `swap` it trades places with
 * one of its size, when it covers more of that than of its own place.
 */
export function dropTile(
  tiles: readonly Tile[],
  index: number,
  aim: Point,
  rules: TileRules,
): Tile[] | undefined {
  const tile = tiles[index]!;
  const x = clamp(aim.x, 0, rules.columns - tile.width);
  const rect = { ...tile, x, y: Math.max(0, Math.round(aim.y)) };
  const other = rules.collision === 'swap' ? mostCovered(tiles, rect, index) : -1;
  if (!canTrade(tile, tiles[other])) return moveTile(tiles, index, aim, rules);
  const isFarEnough = sharedArea(rect, tiles[other]!) >= sharedArea(rect, tile);
  return trade(tiles, index, isFarEnough ? other : index);
}

/**
 * The tiles once the one at `index`, which an edit has brought to `now`, has taken one more step.
 * `tiles` are from before that edit, so those that it has pushed aside come back.
 */
export function nudgeTile(
  tiles: readonly Tile[],
  index: number,
  now: Tile,
  { x, y }: Point,
  rules: TileRules,
): Tile[] | undefined {
  const next = { ...now, x: now.x + x, y: now.y + y };
  if (rules.collision === 'swap' && sameSize(now, tiles[index]!)) {
    const here = tiles.findIndex((tile) => sameRect(tile, now));
    const other = mostCovered(tiles, next, here);
    const isAhead = (tile: Tile) => (tile.x - now.x) * x + (tile.y - now.y) * y > 0;
    if (canTrade(now, tiles[other]) && isAhead(tiles[other]!)) return trade(tiles, index, other);
  }
  const current = tiles.map((tile, i) => (i === index ? now : tile));
  return x ? moveTile(current, index, next, rules) : stepTile(current, index, y, rules);
}
