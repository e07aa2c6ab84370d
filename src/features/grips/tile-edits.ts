import { clamp } from '../../core/length.js';
import { MAX_TRACKS } from '../../core/limits.js';
import type { Tile } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import { overlaps, sharesColumns } from '../../core/rect.js';
import { settleTiles } from '../../core/modes/dashboard/settle-tiles.js';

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
  columns: number,
): Tile[] | undefined {
  const placed: Tile = { ...rect, locked: true };
  if (tiles.some((tile) => tile.locked && overlaps(tile, placed))) return undefined;
  const result = tiles.map((tile, i) => (i === index ? placed : { ...tile }));
  // Held in place while the others make room, and then let go.
  settleTiles(result, columns);
  placed.locked = undefined;
  settleTiles(result, columns);
  return result.every(({ y, height }) => y + height <= MAX_TRACKS) ? result : undefined;
}

/**
 * Lifts a tile out, so that the rest close up, and finds the rows where it could land in column
 * `x`: at the top, or right under a tile. `at` gives the tiles after landing on one of them.
 */
function landings(tiles: readonly Tile[], index: number, x: number, columns: number) {
  const moved = { ...tiles[index]!, x: clamp(x, 0, columns - tiles[index]!.width) };
  const lifted = tiles.map((tile) => ({ ...tile }));
  const others = lifted.filter((_, i) => i !== index);
  settleTiles(others, columns);

  const beside = others.filter((tile) => sharesColumns(tile, moved));
  const locked = beside.filter((tile) => tile.locked);
  const edges = new Set([0, ...beside.map((tile) => tile.y + tile.height)]);
  const rows = [...edges].filter((y) => !locked.some((tile) => overlaps(tile, { ...moved, y })));
  return {
    rows: rows.sort((a, b) => a - b),
    at: (y: number) => placeTile(lifted, index, { ...moved, y }, columns),
  };
}

/** The tiles once the one at `index` has landed as near to (`x`, `y`) as it can. */
export function moveTile(
  tiles: readonly Tile[],
  index: number,
  { x, y }: { x: number; y: number },
  columns: number,
): Tile[] | undefined {
  const { rows, at } = landings(tiles, index, x, columns);
  return at(rows.reduce((best, row) => (Math.abs(row - y) < Math.abs(best - y) ? row : best)));
}

/** The tiles once the one at `index` is on the next row that holds it, down (1) or up (-1). */
export function stepTile(
  tiles: readonly Tile[],
  index: number,
  direction: number,
  columns: number,
): Tile[] | undefined {
  const { x, y } = tiles[index]!;
  const { rows, at } = landings(tiles, index, x, columns);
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
  columns: number,
): Tile[] | undefined {
  const tile = shown[edited]!;
  const index = indices[edited]!;
  const { width, height } = tile;
  const x = Math.min(moved ? tile.x : all[index]!.x, columns - width);
  const resized = all.map((other, i) => (i === index ? { ...other, x, width, height } : other));
  const inPlace = !moved && placeTile(all, index, resized[index]!, columns);
  if (inPlace) return inPlace;

  const lifted = resized.map((other) => ({ ...other }));
  settleTiles(
    lifted.filter((_, i) => i !== index),
    columns,
  );
  const y = shown.reduce((lowest, other, i) => {
    const { y, height } = lifted[indices[i]!]!;
    return other.y < tile.y && sharesColumns(other, tile) ? Math.max(lowest, y + height) : lowest;
  }, 0);
  return moveTile(resized, index, { x, y }, columns);
}
