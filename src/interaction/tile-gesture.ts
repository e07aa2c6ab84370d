import type { Tile } from '../core/mode.js';
import type { LayoutNode, Rect } from '../core/node.js';
import type { Child } from '../markup/child.js';
import type { Layout } from '../placement/layout.js';
import { sameRect } from '../placement/placed.js';
import { arrange } from '../core/arrange.js';
import { amountOf } from '../core/length.js';
import { dashboard } from '../core/modes/dashboard/dashboard.js';
import { editsAt, type Edits } from './state.js';
import { applyEdits, filterOf, limitTile } from './apply-edits.js';
import type { Point } from './drag.js';
import type { Gesture } from './gesture.js';
import { label } from './labels.js';
import { SavedState } from './saved-state.js';
import { moveTile, placeTile, repeatAmongAll, stepTile } from './tile-edits.js';

const sameSize = (a: Rect, b: Rect) => a.width === b.width && a.height === b.height;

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
  /** While some children are hidden: the tiles of them all, at the start. */
  readonly #all?: Tile[];
  /** Whether the main arrangement is for more columns, so that this one is kept beside it. */
  readonly #isNarrow: boolean;
  /** The tiles as they were last written to the state, by the index of their child. */
  #written: (Tile | undefined)[];

  constructor(layout: Layout, child: Child) {
    const { order, cells, tracks } = layout.view.arrangement!;
    this.#layout = layout;
    this.#children = order.map((index) => layout.tree.children[index]!);
    this.#index = this.#children.indexOf(child);
    this.#columns = tracks!.columns;
    this.#start = this.#moved = this.#tiles = order.map((index) => cells[index]!.tile!);

    const { node, keys } = layout.tree;
    const { edits = {}, mostColumns } = layout.controller(SavedState);
    if (node.children!.some(({ hidden }) => hidden)) {
      const whole = { ...node, children: node.children!.map((it) => ({ ...it, hidden: false })) };
      const setting = { mode: dashboard, width: Infinity, height: 0, reject() {} };
      const tiles = arrange(applyEdits(whole, keys, edits), setting).cells.map((it) => it?.tile);
      if (keys.every((_, i) => tiles[i])) this.#all = tiles as Tile[];
    }
    this.#written = this.#all ?? cells.map((cell) => cell?.tile);
    const main = applyEdits(node, keys, { children: edits.children }).children!;
    const sticksOut = ({ x, width, span }: LayoutNode, i: number) =>
      amountOf(x ?? 0) +
        (edits.children?.[keys[i]!]?.x === undefined ? 1 : amountOf(width ?? span ?? 1)) >
      this.#columns;
    this.#isNarrow =
      !!edits.columns?.[this.#columns] || mostColumns > this.#columns || main.some(sticksOut);
  }

  get change(): 'move' | 'resize' | undefined {
    if (this.#tiles === this.#start) return undefined;
    return sameSize(this.#tile, this.#start[this.#index]!) ? 'move' : 'resize';
  }

  dragTo(rect: Rect, _: Point, resizing: boolean): void {
    const { arrangement, room, rtl } = this.#layout.view;
    const { width, height } = arrangement!.tracks!;
    if (resizing) {
      const span = (length: number, track: number) =>
        Math.round((length + arrangement!.gap) / track);
      return this.#resize(span(rect.width, width), span(rect.height, height));
    }
    const x = Math.round((rtl ? room.width - rect.x - rect.width : rect.x) / width);
    this.#show(moveTile(this.#start, this.#index, { x, y: rect.y / height }, this.#columns));
  }

  step(arrow: Point, resizing: boolean): void {
    const { x, y, width, height } = this.#tile;
    const across = this.#layout.view.rtl ? -arrow.x : arrow.x;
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

  /** Every position goes into the state, so that unplaced tiles do not flow into other spots. */
  #show(tiles = this.#tiles): void {
    // Back where it began, the tile has disturbed nothing.
    if (sameRect(tiles[this.#index], this.#start[this.#index])) tiles = this.#start;
    if (tiles.every((tile, i) => sameRect(tile, this.#tiles[i]))) return;
    this.#tiles = tiles;
    const { node, keys } = this.#layout.tree;
    const { draft } = this.#layout.controller(SavedState);
    const indices = this.#children.map(({ index }) => index);
    const [now, start] = [this.#tile, this.#start[this.#index]!];
    const moved = now.x !== start.x || now.y !== start.y;
    const repeated =
      this.#all && repeatAmongAll(this.#all, tiles, indices, this.#index, moved, this.#columns);
    const written: (Tile | undefined)[] = repeated ?? [];
    if (!repeated) tiles.forEach((tile, i) => (written[indices[i]!] = tile));

    const arrangement = this.#isNarrow ? editsAt(draft, 'columns', String(this.#columns)) : draft;
    written.forEach((tile, i) => {
      const { x, y, width, height } = tile!;
      const isWhole = this.#isNarrow || !sameSize(tile!, this.#written[i]!);
      Object.assign(
        editsAt(arrangement, 'children', keys[i]!),
        isWhole ? { x, y, width, height } : { x, y },
      );
    });
    this.#written = written;
    const children: Record<string, Edits> = Object.fromEntries(
      tiles.map((tile, i) => [keys[indices[i]!], tile]),
    );
    draft.filtered = repeated && { columns: this.#columns, filter: filterOf(node, keys), children };
    this.#layout.rearrange(true);
  }
}
