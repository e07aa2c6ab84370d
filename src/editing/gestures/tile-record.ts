import { amountOf } from '../../core/length.js';
import { DASHBOARD_COLUMNS } from '../../core/limits.js';
import type { Tile, TileRules } from '../../core/mode.js';
import { repeatAmongAll } from '../../core/modes/dashboard/tile-edits.js';
import { followsContent, tilesOf } from '../../core/modes/dashboard/tiles-of.js';
import type { LayoutNode } from '../../core/node.js';
import { sameRect, sameSize } from '../../core/rect.js';
import type { Layout } from '../../engine/feature.js';
import { applyEdits, filterOf } from '../state/apply-edits.js';
import { editsAt, type Edits } from '../state/edits.js';
import { state } from '../state/state.js';

export function rulesOf({ view, options }: Layout): TileRules {
  return { ...view.arrangement.tracks!, collision: options.collision };
}

/** If some children are hidden: the tiles that all would have if none were. */
function unfilteredTiles(layout: Layout): Tile[] | undefined {
  const { node } = layout.tree;
  if (!node.children!.some(({ hidden }) => hidden)) return undefined;
  const whole = { ...node, children: node.children!.map((child) => ({ ...child, hidden: false })) };
  const { tiles } = tilesOf(layout.use(state).applyTo(whole, layout.view.outerRoom.width));
  return tiles.every(Boolean) ? (tiles as Tile[]) : undefined;
}

/** The columns that the main arrangement needs. An unedited width is ignored: 12 may mean "full width". */
function columnsOfMain(node: LayoutNode, keys: string[], { children }: Edits): number {
  return applyEdits(node, keys, { children }).children!.reduce((most, { x, width, span }, i) => {
    const isEdited = children?.[keys[i]!]?.x !== undefined;
    return Math.max(most, amountOf(x ?? 0) + (isEdited ? amountOf(width ?? span ?? 1) : 1));
  }, 0);
}

/** The draft's edits for the present number of columns. A narrowed dashboard has a set of its own. */
export function arrangementIn(layout: Layout): Edits {
  const { node, keys } = layout.tree;
  const { columns } = layout.view.arrangement.tracks!;
  const { draft, mostColumns } = layout.use(state);
  const isNarrow =
    !!draft.columns?.[columns] ||
    columns !== (node.columns ?? DASHBOARD_COLUMNS) ||
    Math.max(mostColumns, columnsOfMain(node, keys, draft)) > columns;
  return isNarrow ? editsAt(draft, 'columns', String(columns)) : draft;
}

/** Writes the steps of one gesture into the state, for the present columns and filter alone. */
export class TileRecord {
  readonly #layout: Layout;
  readonly #arrangement: Edits;
  /** The children that were shown at the start, their tiles, and which of them is held. */
  readonly #indices: readonly number[];
  readonly #start: readonly (Tile | undefined)[];
  readonly #held?: number;
  readonly #unfiltered?: Tile[];
  /** The nodes at the start, with the edits made until then. */
  readonly #nodes: readonly LayoutNode[];
  /** The tiles as they were last written, by the index of their child. */
  #written: readonly (Tile | undefined)[];

  constructor(layout: Layout, held?: number) {
    const { order, cells } = layout.view.arrangement;
    this.#layout = layout;
    this.#arrangement = arrangementIn(layout);
    this.#indices = order;
    this.#start = cells.map((cell) => cell?.tile);
    this.#held = held;
    this.#unfiltered = held === undefined ? undefined : unfilteredTiles(layout);
    this.#nodes = layout.view.task.node.children!;
    this.#written = this.#unfiltered ?? this.#start;
  }

  /** Every position goes into the state, so that unplaced tiles do not flow into other spots. */
  write(shown: readonly Tile[]): void {
    const { keys } = this.#layout.tree;
    const { draft } = this.#layout.use(state);
    const indices = this.#indices;
    const all = this.#unfiltered && this.#amongAll(this.#unfiltered, shown);
    const tiles = all ?? [];
    if (!all) shown.forEach((tile, i) => (tiles[indices[i]!] = tile));

    tiles.forEach((tile, i) => {
      const { x, y, width, height } = this.#editOf(tile, i);
      const withSize = this.#arrangement !== draft || !sameSize(tile, this.#written[i] ?? tile);
      Object.assign(
        editsAt(this.#arrangement, 'children', keys[i]!),
        { x, y },
        withSize && { width, height },
      );
    });
    this.#written = tiles;
    this.#arrangement.filter = this.#arrangement.filtered = undefined;
    if (all) this.#writeFiltered(shown, all);
  }

  /** Saves the filtered arrangement too, unless it follows from the whole one. */
  #writeFiltered(shown: readonly Tile[], all: readonly Tile[]): void {
    const { tree, view } = this.#layout;
    const { tiles } = tilesOf(this.#layout.use(state).applyTo(tree.node, view.outerRoom.width));
    const follows = (index: number, i: number) => tiles[index] && sameRect(tiles[index], shown[i]!);
    if (this.#indices.every(follows)) return;
    this.#arrangement.filter = filterOf(tree.node, tree.keys);
    this.#indices.forEach((index, i) => {
      const { x, y, width, height } = this.#editOf(shown[i]!, index);
      Object.assign(
        editsAt(this.#arrangement, 'filtered', tree.keys[index]!),
        { x, y },
        !sameSize(shown[i]!, all[index]!) && { width, height },
      );
    });
  }

  #amongAll(all: readonly Tile[], shown: readonly Tile[]): Tile[] | undefined {
    const held = this.#held!;
    const [now, start] = [shown[held]!, this.#start[this.#indices[held]!]!];
    const moved = now.x !== start.x || now.y !== start.y;
    return repeatAmongAll(all, shown, this.#indices, held, moved, rulesOf(this.#layout));
  }

  /** A tile follows its content until the visitor gives it another height. */
  #editOf(tile: Tile, index: number): Edits {
    const isUntouched = tile.height === (this.#start[index] ?? tile).height;
    return followsContent(this.#nodes[index]!) && isUntouched
      ? { ...tile, height: undefined }
      : tile;
  }
}
