import { clamp } from '../../length.js';
import { MAX_TRACKS } from '../../limits.js';
import type { Tile, TileRules } from '../../mode.js';
import type { Rect } from '../../node.js';
import { overlaps, sharesColumns, type Point } from '../../rect.js';
import { settleTiles } from './settle-tiles.js';

/**
 * The tiles once the one at `index` is at `rect` and the rest have given way; nothing if a locked
 * tile is there, or a tile would be pushed past the last row.
 *
 * Invariant: the result has the same tiles in the same order, settled, and none overlap.
 */
export function placeTile(
  tiles: readonly Tile[],
  index: number,
  rect: Rect,
  rules: TileRules,
): Tile[] | undefined {
  const placed: Tile = { ...rect, locked: true };
  if (tiles.some((tile) => tile.locked && overlaps(tile, placed))) return undefined;
  const result = tiles.map((tile, i) => (i === index ? placed : { ...tile }));
  // Held in place while the others make room, and then let go.
  settleTiles(result, rules);
  placed.locked = undefined;
  settleTiles(result, rules);
  return result.every(({ y, height }) => y + height <= MAX_TRACKS) ? result : undefined;
}

/**
 * Lifts a tile out, so that the rest close up, and finds the rows where it could land in column
 * `x`: at the top, right under a tile, or without gravity also around `y`. `at` gives the tiles after landing on one of them.
 */
function landings(tiles: readonly Tile[], index: number, { x, y }: Point, rules: TileRules) {
  const moved = { ...tiles[index]!, x: clamp(x, 0, rules.columns - tiles[index]!.width) };
  const lifted = tiles.map((tile) => ({ ...tile }));
  const others = lifted.filter((_, i) => i !== index);
  settleTiles(others, rules);

  const beside = others.filter((tile) => sharesColumns(tile, moved));
  const locked = beside.filter((tile) => tile.locked);
  const edges = [0, ...beside.map((tile) => tile.y + tile.height)];
  if (rules.gravity === 'none')
    edges.push(
      ...[-1, 0, 1].map((by) => Math.round(y) + by),
      ...locked.map((tile) => tile.y - moved.height),
    );
  const rows = [...new Set(edges)].filter(
    (y) => y >= 0 && !locked.some((tile) => overlaps(tile, { ...moved, y })),
  );
  return {
    rows: rows.sort((a, b) => a - b),
    at: (y: number) => placeTile(lifted, index, { ...moved, y }, rules),
  };
}

/** The tiles once the one at `index` has landed as near to (`x`, `y`) as it can. */
export function moveTile(
  tiles: readonly Tile[],
  index: number,
  { x, y }: Point,
  rules: TileRules,
): Tile[] | undefined {
  const { rows, at } = landings(tiles, index, { x, y }, rules);
  return at(rows.reduce((best, row) => (Math.abs(row - y) < Math.abs(best - y) ? row : best)));
}

/** The tiles once the one at `index` is on the next row that holds it, down (1) or up (-1). */
export function stepTile(
  tiles: readonly Tile[],
  index: number,
  direction: number,
  rules: TileRules,
): Tile[] | undefined {
  const { x, y } = tiles[index]!;
  const { rows, at } = landings(tiles, index, { x, y }, rules);
  const isOnward = (row: number) => (row - y) * direction > 0;
  for (const row of (direction > 0 ? rows : rows.reverse()).filter(isOnward)) {
    const result = at(row);
    if (result && isOnward(result[index]!.y)) return result;
  }
  return undefined;
}

/**
 * Repeats an edit among all the tiles, hidden ones included. `shown` are the visible tiles after
 * it, `indices` their places in `all`, and `edited` the one among them that the visitor held.
 *
 * Invariant: that tile comes under the same visible tiles, and the others keep their order.
 */
export function repeatAmongAll(
  all: readonly Tile[],
  shown: readonly Tile[],
  indices: readonly number[],
  edited: number,
  moved: boolean,
  rules: TileRules,
): Tile[] | undefined {
  const tile = shown[edited]!;
  const index = indices[edited]!;
  const { width, height } = tile;
  const x = Math.min(moved ? tile.x : all[index]!.x, rules.columns - width);
  const resized = all.map((other, i) => (i === index ? { ...other, x, width, height } : other));
  const inPlace = !moved && placeTile(all, index, resized[index]!, rules);
  if (inPlace) return inPlace;

  const lifted = resized.map((other) => ({ ...other }));
  settleTiles(
    lifted.filter((_, i) => i !== index),
    rules,
  );
  if (rules.gravity === 'none') return moveTile(resized, index, tile, rules);
  const y = shown.reduce((lowest, other, i) => {
    const { y, height } = lifted[indices[i]!]!;
    return other.y < tile.y && sharesColumns(other, tile) ? Math.max(lowest, y + height) : lowest;
  }, 0);
  return moveTile(resized, index, { x, y }, rules);
}
