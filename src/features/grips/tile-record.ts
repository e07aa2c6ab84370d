import { arrange } from '../../core/arrange.js';
import { amountOf } from '../../core/length.js';
import type { Tile } from '../../core/mode.js';
import type { LayoutNode } from '../../core/node.js';
import { sameSize } from '../../core/rect.js';
import { findMode } from '../../core/registry.js';
import type { Layout } from '../../engine/feature.js';
import { applyEdits, filterOf } from '../state/apply-edits.js';
import { editsAt, type Edits } from '../state/edits.js';
import { state } from '../state/state.js';
import { repeatAmongAll } from './tile-edits.js';

/** If some children are hidden: the tiles that all would have if none were. */
function unfilteredTiles(node: LayoutNode, keys: string[], edits: Edits): Tile[] | undefined {
  if (!node.children!.some(({ hidden }) => hidden)) return undefined;
  const whole = { ...node, children: node.children!.map((child) => ({ ...child, hidden: false })) };
  const setting = { mode: findMode('dashboard')!, width: Infinity, height: 0, reject() {} };
  const { cells } = arrange(applyEdits(whole, keys, edits), setting);
  return keys.every((_, i) => cells[i]) ? cells.map((cell) => cell!.tile!) : undefined;
}

/** The columns that the main arrangement needs. A width in the markup may just mean "all of them". */
function columnsOfMain(node: LayoutNode, keys: string[], { children }: Edits): number {
  return applyEdits(node, keys, { children }).children!.reduce((most, { x, width, span }, i) => {
    const isEdited = children?.[keys[i]!]?.x !== undefined;
    return Math.max(most, amountOf(x ?? 0) + (isEdited ? amountOf(width ?? span ?? 1) : 1));
  }, 0);
}

/** Writes the steps of one gesture into the state, where they spoil no other arrangement. */
export class TileRecord {
  readonly #layout: Layout;
  readonly #columns: number;
  /** The children that were shown at the start, and which of them is held, in what tile. */
  readonly #indices: readonly number[];
  readonly #held: number;
  readonly #start: Tile;
  readonly #unfiltered?: Tile[];
  /** Whether the main arrangement is for more columns, so that this one is kept beside it. */
  readonly #isNarrow: boolean;
  /** The tiles as they were last written, by the index of their child. */
  #written: (Tile | undefined)[];

  constructor(layout: Layout, held: number) {
    const { order, cells, tracks } = layout.view.arrangement;
    const { node, keys } = layout.tree;
    const { edits = {}, mostColumns } = layout.use(state);
    this.#layout = layout;
    this.#columns = tracks!.columns;
    this.#indices = order;
    this.#held = held;
    this.#start = cells[order[held]!]!.tile!;
    this.#unfiltered = unfilteredTiles(node, keys, edits);
    this.#written = this.#unfiltered ?? cells.map((cell) => cell?.tile);
    this.#isNarrow =
      !!edits.columns?.[this.#columns] ||
      Math.max(mostColumns, columnsOfMain(node, keys, edits)) > this.#columns;
  }

  /** Every position goes into the state, so that unplaced tiles do not flow into other spots. */
  write(shown: readonly Tile[]): void {
    const { node, keys } = this.#layout.tree;
    const { draft } = this.#layout.use(state);
    const [columns, indices] = [this.#columns, this.#indices];
    const { x, y } = shown[this.#held]!;
    const moved = x !== this.#start.x || y !== this.#start.y;
    const all =
      this.#unfiltered &&
      repeatAmongAll(this.#unfiltered, shown, indices, this.#held, moved, columns);
    const tiles = all ?? [];
    if (!all) shown.forEach((tile, i) => (tiles[indices[i]!] = tile));

    const arrangement = this.#isNarrow ? editsAt(draft, 'columns', String(columns)) : draft;
    tiles.forEach((tile, i) => {
      const { x, y, width, height } = tile;
      const withSize = this.#isNarrow || !sameSize(tile, this.#written[i] ?? tile);
      Object.assign(
        editsAt(arrangement, 'children', keys[i]!),
        { x, y },
        withSize && { width, height },
      );
    });
    this.#written = tiles;
    const children = Object.fromEntries(shown.map((tile, i) => [keys[indices[i]!]!, tile]));
    draft.filtered = all && { columns, filter: filterOf(node, keys), children };
  }
}
