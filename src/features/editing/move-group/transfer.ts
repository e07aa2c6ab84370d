import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { emit } from '../../../markup/events.js';
import { arrangementIn, TileRecord } from '../../shared/grips/tile-record.js';
import { copyEdits, editsAt, innerEdits, replaceInner } from '../../shared/state/edits.js';
import type { ChildChange, Place } from '../../shared/state/events.js';
import {
  movesBetween,
  orderField,
  orderOf,
  placeOfTile,
  placesOf,
} from '../../shared/state/places.js';
import { state } from '../../shared/state/state.js';
import { arrivalsIn } from './arrivals.js';
import { freeKey, idOf, nextArrival } from './claims.js';
import type { Guest } from './guest.js';
import { Ledger } from './ledger.js';
import { members } from './members.js';

/** The keys of the guest's layout in order, with its own where it has landed. */
function orderWith({ layout, position }: Guest, key: string): string[] {
  const { tree, view } = layout;
  const { order } = view.arrangement;
  const keys = orderOf(layout, layout.use(state).edits).filter((it) => it !== key);
  const next = keys.indexOf(tree.keys[order[position]!]!);
  keys.splice(next < 0 ? keys.length : next, 0, key);
  return keys;
}

/** Where a guest has landed, and the children that have made way for it. */
function landingOf(guest: Guest, key: string): { place: Place; changes: ChildChange[] } {
  const { layout, cell, node, before } = guest;
  const present = new Set([...layout.tree.keys, key]);
  const places = cell?.tile
    ? placesOf(layout, undefined).set(key, placeOfTile(cell.tile, node))
    : new Map(
        orderWith(guest, key)
          .filter((it) => present.has(it))
          .map((it, index) => [it, { index }]),
      );
  return { place: places.get(key)!, changes: movesBetween(layout, before, places) };
}

/** Writes a guest's place into its layout's state, under `key`. */
function writePlace(guest: Guest, key: string, { x, y, width, height }: Place): void {
  const { layout, cell } = guest;
  const { order, cells } = layout.view.arrangement;
  if (!cell?.tile) {
    layout.use(state).draft[orderField(layout)] = orderWith(guest, key);
    return;
  }
  new TileRecord(layout).write(order.map((index) => cells[index]!.tile!));
  const rows = height === 'auto' ? undefined : height;
  Object.assign(editsAt(arrangementIn(layout), 'children', key), { x, y, width, height: rows });
}

/** A child's drop in another layout: the event that offers it to the page, and the edit that makes it. */
export class Transfer {
  /** The child's key in the layout that it leaves, and in the one that it comes to. */
  readonly #key: string;
  readonly #newKey: string;
  readonly #arrival;
  readonly #landing;

  constructor(
    readonly from: Layout,
    readonly child: Child,
    readonly guest: Guest,
  ) {
    const [source, target] = [members.get(from)!, members.get(guest.layout)!];
    const ledger = new Ledger(from);
    const key = (this.#key = from.tree.keyOf(child));
    const origin = source.roster.lodgers.get(key)?.origin ?? { from: ledger.nameOf(source), key };
    const arrival = (this.#arrival = nextArrival(ledger.claims, origin, !!from.options.palette));
    const claims = ledger.claims.filter(({ holder }) => holder === target);
    const taken = [
      guest.layout.tree.keys,
      target.roster.firstKeys ?? [],
      claims.map((it) => it.key),
    ];
    const isHome = !arrival.copy && arrival.from === ledger.nameOf(target);
    const known = isHome
      ? arrival.key
      : claims.find((it) => idOf(it.arrival) === idOf(arrival))?.key;
    const isFree = known !== undefined && !guest.layout.tree.keys.includes(known);
    this.#newKey = isFree ? known : freeKey(arrival.key, new Set(taken.flat()));
    this.#landing = landingOf(guest, this.#newKey);
  }

  /** Returns whether the page allows it. */
  offer(): boolean {
    const { from, child, guest } = this;
    const { place, changes } = this.#landing;
    const [to, copy] = [guest.layout.host, !!from.options.palette];
    const detail = {
      child: child.element!,
      key: this.#key,
      item: child.item,
      from: from.host,
      to,
      copy,
    };
    return emit(to, 'layout-transfer', { ...detail, ...place, changes }, { cancelable: true });
  }

  /** Makes it an edit of the layout that the child comes to. Returns whether that stands. */
  record(): boolean {
    const { from, child, guest } = this;
    const { place, changes } = this.#landing;
    const key = this.#newKey;
    const target = guest.layout.use(state);
    const report = () => {
      const { element, item } = this.arrived ?? child;
      return { child: element, changes: [{ child: element, key, item, ...place }, ...changes] };
    };
    return target.edit('move', report, () => {
      // If the child is a layout, what the visitor has done within it goes along.
      const within = copyEdits(innerEdits(from.use(state).edits?.children?.[this.#key] ?? {}));
      replaceInner(editsAt(target.draft, 'children', key), within);
      writePlace(guest, key, place);
      arrivalsIn(target.draft)[key] = this.#arrival;
      return true;
    });
  }

  /** The child in its new layout. In a `controlled` one it is the page's, under any key or none. */
  get arrived(): Child | undefined {
    const { layout, before } = this.guest;
    const { children, keys } = layout.tree;
    if (!layout.options.controlled) return layout.tree.childAt(this.#newKey);
    const { index = -1 } = this.#landing.place;
    const added = children.find(({ node }, i) => !node.hidden && !before.has(keys[i]!));
    return added?.key === undefined && added ? (children[index] ?? added) : added;
  }
}
