import type { Tile } from '../../mode.js';
import { byPosition, skyline } from './settle-tiles.js';

/** A tile, and the most columns that it may be stretched to. */
interface Stretchy extends Tile {
  maxWidth?: number;
}

/**
 * Arranges tiles, given in reading order on `from` columns, on `columns` instead. They keep their
 * sizes and wrap like words, and the last of a row is stretched to its end. Tiles that all fit
 * stay as they are.
 *
 * Invariant: none overlap, none could rise, and their reading order is the same.
 */
export function narrowTiles(tiles: readonly Stretchy[], from: number, columns: number): Tile[] {
  if (tiles.every(({ x, width }) => x + width <= columns)) return [...tiles];
  const line = skyline(columns);
  const result: Stretchy[] = [];

  function stretch(tile: Stretchy) {
    const most = Math.min(columns - tile.x, tile.maxWidth ?? Infinity);
    const isNextFree = () => line.below({ ...tile, x: tile.x + tile.width, width: 1 }) <= tile.y;
    while (tile.width < most && isNextFree()) tile.width++;
    line.add(tile);
  }

  /** The first spot after the last tile. There is one, since it can always go right under that. */
  function spotFor(tile: Stretchy): Stretchy {
    const last = result.at(-1);
    const width = Math.min(tile.width, columns);
    return Array.from({ length: columns - width + 1 }, (_, x) => ({ ...tile, x, width }))
      .map((spot) => ({ ...spot, y: line.below(spot) }))
      .filter((spot) => !last || byPosition(last, spot) < 0)
      .reduce((first, spot) => (byPosition(spot, first) < 0 ? spot : first));
  }

  for (const tile of tiles) {
    const last = result.at(-1);
    if (last && spotFor(tile).y > last.y) stretch(last);
    result.push(spotFor(tile));
    line.add(result.at(-1)!);
  }
  const { x, width } = tiles.at(-1)!;
  if (x + width === from) stretch(result.at(-1)!);
  return result;
}
