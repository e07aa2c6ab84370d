import type { Tile } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import { sameRect, sameSize, type Point } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { limitTile } from '../state/apply-edits.js';
import type { Gesture } from './gesture.js';
import { label } from './grip-labels.js';
import { moveTile, placeTile, stepTile } from './tile-edits.js';
import { TileRecord } from './tile-record.js';

/**
 * Moves and resizes a dashboard tile. Steps do not build on each other, so the tiles that one
 * pushes aside come back with the next.
 */
export class TileGesture implements Gesture {
  readonly #layout: Layout;
  readonly #children: Child[];
  readonly #index: number;
  readonly #columns: number;
  /** The tiles as they were picked up, as they were last moved, and as they are. */
  readonly #start: Tile[];
  #moved: Tile[];
  #tiles: Tile[];
  readonly #record: TileRecord;
  #aim?: Point;

  constructor(layout: Layout, child: Child) {
    const { order, cells, tracks } = layout.view.arrangement;
    this.#layout = layout;
    this.#children = order.map((index) => layout.tree.children[index]!);
    this.#index = this.#children.indexOf(child);
    this.#columns = tracks!.columns;
    this.#start = this.#moved = this.#tiles = order.map((index) => cells[index]!.tile!);
    this.#record = new TileRecord(layout, this.#index);
  }

  get change(): 'move' | 'resize' | undefined {
    if (this.#tiles === this.#start) return undefined;
    return sameSize(this.#tile, this.#start[this.#index]!) ? 'move' : 'resize';
  }

  dragTo(rect: Rect, _: Point, resizing: boolean): void {
    const { arrangement, room } = this.#layout.view;
    const { rtl } = this.#layout.measures;
    const { width, height } = arrangement.tracks!;
    if (resizing) {
      const span = (length: number, track: number) =>
        Math.round((length + arrangement.gap) / track);
      return this.#resize(span(rect.width, width), span(rect.height, height));
    }
    const x = Math.round((rtl ? room.width - rect.x - rect.width : rect.x) / width);
    // Landings are on whole rows, so the nearest changes only at a half.
    const y = Math.floor((2 * rect.y) / height) / 2 + 0.25;
    if (x === this.#aim?.x && y === this.#aim.y) return;
    this.#aim = { x, y };
    this.#show(moveTile(this.#start, this.#index, this.#aim, this.#columns));
  }

  step(arrow: Point, resizing: boolean): void {
    const { x, y, width, height } = this.#tile;
    const across = this.#layout.measures.rtl ? -arrow.x : arrow.x;
    if (resizing) return this.#resize(width + across, height + arrow.y);

    const tiles = this.#start.map((tile, i) => (i === this.#index ? this.#tile : tile));
    this.#show(
      across
        ? moveTile(tiles, this.#index, { x: x + across, y }, this.#columns)
        : stepTile(tiles, this.#index, arrow.y, this.#columns),
    );
    this.#moved = this.#tiles;
  }

  describe(name: string): string {
    const { x, y, width, height } = this.#tile;
    return label(this.#layout, 'tile', { name, column: x + 1, row: y + 1, width, height });
  }

  get #tile(): Tile {
    return this.#tiles[this.#index]!;
  }

  #resize(wantedWidth: number, wantedHeight: number): void {
    const { x, y } = this.#moved[this.#index]!;
    const { node } = this.#children[this.#index]!;
    const { width, height } = limitTile(node, { width: wantedWidth, height: wantedHeight }) as Rect;
    const place = (width: number, height: number) => {
      const rect = { x, y, width: Math.min(width, this.#columns - x), height };
      return placeTile(this.#moved, this.#index, rect, this.#columns);
    };
    // Where a locked tile blocks one direction, the other still follows the pointer.
    this.#show(
      place(width, height) ?? place(width, this.#tile.height) ?? place(this.#tile.width, height),
    );
  }

  #show(tiles = this.#tiles): void {
    // Back where it began, the tile has disturbed nothing.
    if (sameRect(tiles[this.#index], this.#start[this.#index])) tiles = this.#start;
    if (tiles.every((tile, i) => sameRect(tile, this.#tiles[i]))) return;
    this.#tiles = tiles;
    this.#record.write(tiles);
    this.#layout.request('state');
  }
}
