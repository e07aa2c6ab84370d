import { MAX_TRACKS } from '../../limits.js';
import type { Tile, TileRules } from '../../mode.js';
import type { Rect } from '../../node.js';
import { FreeSpots } from './free-spots.js';

export function byPosition(a: Rect, b: Rect): number {
  return a.y - b.y || a.x - b.x;
}

/** How far down each column is filled. */
export function skyline(columns: number) {
  const floors = new Float64Array(columns);
  return {
    below({ x, width }: Rect): number {
      let y = 0;
      for (let column = x; column < x + width; column++) y = Math.max(y, floors[column]!);
      return y;
    },
    add({ x, y, width, height }: Rect): void {
      for (let column = x; column < x + width; column++) {
        floors[column] = Math.max(floors[column]!, y + height);
      }
    },
  };
}

/** Taken from the top, a tile stays where it is if that is free. One with no row goes last. */
function pushApart(tiles: readonly Tile[], columns: number): void {
  const spots = new FreeSpots(columns);
  const line = skyline(columns);
  for (const tile of [...tiles].sort((a, b) => +!a.locked - +!b.locked || byPosition(a, b))) {
    if (tile.y >= MAX_TRACKS) tile.y = line.below(tile);
    spots.sink(tile);
    line.add(tile);
  }
}

/** Taken from the top, a tile rises into a hole, or is pushed down out of an overlap. */
function pullUp(tiles: readonly Tile[], columns: number): void {
  // The locked tiles of each column, lowest first. Those that have been passed are popped.
  const ahead: Tile[][] = [];
  const locked = tiles.filter((tile) => tile.locked).sort(byPosition);
  const lockedLine = skyline(columns);
  for (const tile of locked) {
    tile.y = Math.max(tile.y, lockedLine.below(tile));
    lockedLine.add(tile);
  }
  for (const tile of locked.reverse()) {
    for (let x = tile.x; x < tile.x + tile.width; x++) (ahead[x] ??= []).push(tile);
  }

  const line = skyline(columns);
  for (const tile of [...tiles].sort(byPosition)) {
    if (!tile.locked) {
      tile.y = line.below(tile);
      for (let x = tile.x; locked.length && x < tile.x + tile.width; x++) {
        const column = ahead[x] ?? [];
        const top = tile.y;
        while (column.length && column.at(-1)!.y < tile.y + tile.height) {
          const obstacle = column.pop()!;
          tile.y = Math.max(tile.y, obstacle.y + obstacle.height);
        }
        // Lower down, the columns already cleared may hold other obstacles.
        if (tile.y > top) x = tile.x - 1;
      }
    }
    line.add(tile);
  }
}

/**
 * Sets each tile's `y` so that none overlap. Locked tiles stay, and only give way to each other.
 *
 * Invariant: settling tiles a second time moves none.
 */
export function settleTiles(tiles: readonly Tile[], { columns, gravity }: TileRules): void {
  (gravity === 'none' ? pushApart : pullUp)(tiles, columns);
}
