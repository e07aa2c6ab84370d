import { MAX_TRACKS } from '../../limits.js';
import type { Rect } from '../../node.js';

/** Which cells of a dashboard are taken, for finding the first free spot in reading order. */
export class FreeSpots {
  readonly #columns: number;
  readonly #rows: Uint8Array[] = [];
  /** Where the last search for each size ended. Cells only fill up, so the next starts there. */
  readonly #cursors = new Map<number, { x: number; y: number }>();

  constructor(columns: number) {
    this.#columns = columns;
  }

  take({ x, y, width, height }: Rect): void {
    for (let row = y; row < Math.min(y + height, MAX_TRACKS); row++) {
      const cells = (this.#rows[row] ??= new Uint8Array(this.#columns));
      for (let column = x; column < x + width; column++) cells[column] = 1;
    }
  }

  /** Moves `tile` straight down until it is free, and takes that spot. */
  sink(tile: Rect): void {
    while (this.#lastTakenColumn(tile) >= 0) tile.y++;
    this.take(tile);
  }

  /** Moves `tile` to the first free spot, and takes it. */
  place(tile: Rect): void {
    const size = tile.height * (MAX_TRACKS + 1) + tile.width;
    let cursor = this.#cursors.get(size);
    if (!cursor) this.#cursors.set(size, (cursor = { x: 0, y: 0 }));
    ({ x: tile.x, y: tile.y } = cursor);

    while (tile.y + tile.height <= MAX_TRACKS) {
      const blocked = this.#lastTakenColumn(tile);
      if (blocked < 0) {
        this.take(tile);
        break;
      }
      tile.x = blocked + 1;
      if (tile.x + tile.width > this.#columns) {
        tile.x = 0;
        tile.y++;
      }
    }
    ({ x: cursor.x, y: cursor.y } = tile);
  }

  /** In the first row under `rect` that has a taken cell; -1 if there is none. */
  #lastTakenColumn({ x, y, width, height }: Rect): number {
    for (let row = y; row < Math.min(y + height, this.#rows.length); row++) {
      const cells = this.#rows[row];
      for (let column = x + width - 1; cells && column >= x; column--) {
        if (cells[column]) return column;
      }
    }
    return -1;
  }
}
