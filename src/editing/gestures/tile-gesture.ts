import type { Tile, TileRules } from '../../core/mode.js';
import { dropTile, nudgeTile } from '../../core/modes/dashboard/collisions.js';
import { placeTile } from '../../core/modes/dashboard/tile-edits.js';
import type { Rect } from '../../core/node.js';
import { sameRect, sameSize, type Point } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { limitTile } from '../state/apply-edits.js';
import { CORNER, label, type Edge, type Gesture } from './gesture.js';
import { rulesOf, TileRecord } from './tile-record.js';

/** The column and the row that a rect in a dashboard's frame is aimed at. */
export function aimOf({ view, measures }: Layout, rect: Rect): Point {
  const { width, height } = view.arrangement.tracks!;
  const x = Math.round((measures.rtl ? view.room.width - rect.x - rect.width : rect.x) / width);
  // Tiles land on whole rows, so the aim need change only at each half row.
  return { x, y: Math.floor((2 * rect.y) / height) / 2 + 0.25 };
}

/** An arrow on screen, as a step in columns and rows. */
export function stepOf({ measures }: Layout, { x, y }: Point): Point {
  return { x: measures.rtl ? -x : x, y };
}

export function describeTile(layout: Layout, name: string, { x, y, width, height }: Tile): string {
  return label(layout, 'tile', { name, column: x + 1, row: y + 1, width, height });
}

/** The start and the length of a stretch that ends at `end`, and does not begin before 0. */
function endingAt(end: number, length: number): [number, number] {
  return [Math.max(0, end - length), Math.min(length, end)];
}

/**
 * Moves and resizes a dashboard tile. Steps do not build on each other, so the tiles that one
 * pushes aside come back with the next.
 */
export class TileGesture implements Gesture {
  readonly #layout: Layout;
  readonly #child: Child;
  #index!: number;
  #rules!: TileRules;
  /** The tiles as they were picked up, as they were last moved, and as they are. */
  #start!: Tile[];
  #moved!: Tile[];
  #tiles!: Tile[];
  #record!: TileRecord;
  /** Where a pointer last aimed it, and the edge that it was last resized by. */
  #aim?: Point;
  #edge = CORNER;

  constructor(layout: Layout, child: Child) {
    this.#layout = layout;
    this.#child = child;
    this.#pickUp();
  }

  get change(): 'move' | 'resize' | undefined {
    if (this.#tiles === this.#start) return undefined;
    return sameSize(this.#tile, this.#start[this.#index]!) ? 'move' : 'resize';
  }

  dragTo(rect: Rect, _: Point, edge?: Edge): void {
    if (edge) {
      const { tracks, gap } = this.#layout.view.arrangement;
      const span = (axis: 'width' | 'height') => Math.round((rect[axis] + gap) / tracks![axis]);
      return this.#resize(span('width'), span('height'), edge);
    }
    const aim = aimOf(this.#layout, rect);
    if (aim.x === this.#aim?.x && aim.y === this.#aim.y) return;
    this.#aim = aim;
    this.#move(dropTile(this.#start, this.#index, aim, this.#rules));
  }

  step(arrow: Point, resizing = false): void {
    const { x, y } = stepOf(this.#layout, arrow);
    this.#aim = undefined;
    if (resizing) this.#resize(this.#tile.width + x, this.#tile.height + y, CORNER);
    else this.#move(this.#nudged(arrow));
  }

  leadsOn(arrow: Point): boolean {
    return !sameRect(this.#nudged(arrow)?.[this.#index] ?? this.#tile, this.#tile);
  }

  reset(): void {
    this.#aim = undefined;
    this.#move(this.#start);
  }

  resume(): void {
    const [start, moved, now] = [this.#start[this.#index]!, this.#moved[this.#index]!, this.#tile];
    const aim = this.#aim ?? (sameRect(moved, start) ? undefined : moved);
    this.#pickUp();
    if (aim) this.#move(dropTile(this.#start, this.#index, aim, this.#rules));
    if (!sameSize(now, start)) this.#resize(now.width, now.height, this.#edge);
  }

  describe(name: string): string {
    return describeTile(this.#layout, name, this.#tile);
  }

  get #tile(): Tile {
    return this.#tiles[this.#index]!;
  }

  #pickUp(): void {
    const layout = this.#layout;
    const { order, cells } = layout.view.arrangement;
    this.#index = order.indexOf(this.#child.index);
    this.#rules = rulesOf(layout);
    this.#start = this.#moved = this.#tiles = order.map((index) => cells[index]!.tile!);
    this.#record = new TileRecord(layout, this.#index);
  }

  #nudged(arrow: Point): Tile[] | undefined {
    const step = stepOf(this.#layout, arrow);
    return nudgeTile(this.#start, this.#index, this.#tile, step, this.#rules);
  }

  #move(tiles: Tile[] | undefined): void {
    this.#show(tiles);
    this.#moved = this.#tiles;
  }

  #resize(wantedWidth: number, wantedHeight: number, edge: Edge): void {
    const from = this.#moved[this.#index]!;
    const { node } = this.#child;
    this.#edge = edge;
    const { columns, gravity } = this.#rules;
    const { width, height } = limitTile(node, { width: wantedWidth, height: wantedHeight }) as Rect;
    const place = (width: number, height: number) => {
      const rect = { ...from, width: Math.min(width, columns - from.x), height };
      if (edge.x < 0) [rect.x, rect.width] = endingAt(from.x + from.width, width);
      // Under gravity a tile's top rests on others, so it is the bottom that gives.
      if (edge.y < 0 && gravity === 'none')
        [rect.y, rect.height] = endingAt(from.y + from.height, height);
      return placeTile(this.#moved, this.#index, rect, this.#rules);
    };
    // Where a locked tile blocks one direction, the other still follows the pointer.
    this.#show(
      place(width, height) ?? place(width, this.#tile.height) ?? place(this.#tile.width, height),
    );
  }

  #show(tiles = this.#tiles): void {
    // If the tile is back where it began, so are all the others.
    if (sameRect(tiles[this.#index], this.#start[this.#index])) tiles = this.#start;
    if (tiles.every((tile, i) => sameRect(tile, this.#tiles[i]))) return;
    this.#tiles = tiles;
    this.#record.write(tiles);
    this.#layout.request('state');
  }
}
