import { arrangementIn, TileRecord } from '../editing/gestures/tile-record.js';
import { noteCounts } from '../editing/state/counted-keys.js';
import {
  copyEdits,
  editsAt,
  innerEdits,
  replaceInner,
  toState,
  type Arrival,
  type LayoutState,
} from '../editing/state/edits.js';
import type { ChildChange, Place } from '../editing/state/events.js';
import { snapshotOf } from '../editing/state/open-edit.js';
import {
  movesBetween,
  orderField,
  orderOf,
  placeOfTile,
  placesOf,
  placesWith,
} from '../editing/state/places.js';
import { state } from '../editing/state/state.js';
import type { Layout } from '../engine/feature.js';
import type { Child } from '../markup/child.js';
import { emit } from '../markup/events.js';
import { setFields } from './copy.js';
import type { GroupList } from './group-list.js';
import { isPagesToMove, members, namedLists } from './group.js';
import type { Incoming } from './incoming.js';
import {
  arrivalsIn,
  countFor,
  idOf,
  isHere,
  isOwn,
  isPages,
  keysOf,
  nextArrival,
  recordsIn,
} from './plan/list.js';
import { widestSize, writeWiderPlaces } from './wider-places.js';

/** `keys` with `key` before `next`, or else last. */
function withKey(keys: readonly string[], key: string, next: string | undefined): string[] {
  const result = keys.filter((it) => it !== key);
  const at = result.indexOf(next!);
  result.splice(at < 0 ? result.length : at, 0, key);
  return result;
}

/** The key that a child has had in a list before, if no other child has it now. */
function formerKey(list: GroupList, arrival: Arrival): string | undefined {
  const id = idOf(arrival);
  const away = list.entries.find((it) => it.status === 'away' && idOf(it.origin!) === id);
  const saved = Object.entries(list.edits?.arrivals ?? {}).find(([, it]) => idOf(it) === id);
  const isHome = !arrival.copy && arrival.from === list.name;
  const key = away?.key ?? (isHome ? arrival.key : saved?.[0]);
  const isTaken = list.entries.some(
    (it) => it !== away && it.key === key && (isHere(it) || isPages(it)),
  );
  return isTaken ? undefined : key;
}

/** A child's drop in another layout: the event that offers it to the page, and the edit that makes it. */
export class Transfer {
  readonly #to: Layout;
  /** The child's key in the layout that it leaves, and in the one that it comes to. */
  readonly #key: string;
  readonly #newKey: string;
  readonly #isNewThere: boolean;
  readonly #arrival: Arrival;
  /** The places in the target before the drop, the child's place, and the moves that make room. */
  readonly #before: ReadonlyMap<string, Place>;
  readonly #place: Place;
  readonly #changes: ChildChange[];

  constructor(
    readonly from: Layout,
    readonly child: Child,
    readonly incoming: Incoming,
  ) {
    const to = (this.#to = incoming.layout);
    const all = namedLists(from).flatMap(({ edits }) => Object.values(edits?.arrivals ?? {}));
    const [source, target] = [members.get(from)!.list, members.get(to)!.list];
    const key = (this.#key = from.tree.keyOf(child));
    const entry = source.entries.find((it) => isHere(it) && it.key === key)!;
    const origin = isOwn(entry) ? { from: source.name, key } : entry.origin!;
    const earlier = source.edits?.arrivals?.[key];
    const of = isOwn(entry) ? countFor(source, entry) : earlier?.of;
    this.#arrival = { ...nextArrival(all, origin, !!from.options.palette), ...(of && { of }) };
    const former = formerKey(target, this.#arrival);
    this.#isNewThere = former === undefined;
    this.#newKey = former ?? keysOf(target).take(origin.key);

    this.#before = placesWith(to, to.view.task.node, to.use(state).shown);
    const places = this.#places;
    this.#place = places.get(this.#newKey)!;
    this.#changes = movesBetween(to, this.#before, places);
  }

  /** True if the drop is only reported, and it is for the page to move the child. */
  get isForPage(): boolean {
    const { from, child } = this;
    const mustStay = !from.options.palette && isPagesToMove(from, child.own && child.element);
    return !!this.#to.options.controlled || mustStay;
  }

  /** Returns whether the page lets the child come over the layout. */
  ask(): boolean {
    return this.#propose('layout-transfer-over');
  }

  /** Returns whether the page allows the drop. */
  offer(): boolean {
    return this.#propose('layout-transfer');
  }

  #propose(type: 'layout-transfer' | 'layout-transfer-over'): boolean {
    const { from, child } = this;
    const to = this.#to;
    const detail = {
      child: child.element!,
      key: this.#key,
      item: child.item,
      from: from.host,
      to: to.host,
      copy: !!from.options.palette,
      ...this.#place,
      changes: this.#changes,
      columns: to.view.arrangement.tracks?.columns,
      state: this.#state,
    };
    return emit(to.host, type, detail, { cancelable: true });
  }

  /** Makes it an edit of the layout that the child comes to. Returns whether that stands. */
  record(): boolean {
    const report = () => {
      const { element, item } = this.arrived ?? this.child;
      const own = { child: element, key: this.#newKey, item, ...this.#place };
      return { child: element, changes: [own, ...this.#changes] };
    };
    // A new copy may have the number of one that was undone, and must not be taken for it.
    const { list } = members.get(this.#to)!;
    const id = this.from.options.palette && idOf(this.#arrival);
    list.entries = list.entries.filter((it) => isHere(it) || idOf(it.origin!) !== id);
    return this.#to.use(state).edit('move', report, () => (this.#write(), true));
  }

  /** The child in its new layout. If the page has put it there, it is under any key or none. */
  get arrived(): Child | undefined {
    const { tree } = this.#to;
    const { children, keys } = tree;
    if (!this.isForPage) return tree.childAt(this.#newKey);
    const { index = -1 } = this.#place;
    const added = children.find(({ node }, i) => !node.hidden && !this.#before.has(keys[i]!));
    return added?.key === undefined && added ? (children[index] ?? added) : added;
  }

  /** A copy that has just been dropped has its fields as the visitor saw them in the palette. */
  fillCopy(copy: Child): void {
    if (this.from.options.palette && copy.own && !this.isForPage)
      setFields(copy.element!, this.child.element);
  }

  /** The key of the child that it has landed before. */
  get #next(): string | undefined {
    const { tree, view } = this.#to;
    return tree.keys[view.arrangement.order[this.incoming.position]!];
  }

  get #order(): string[] {
    return withKey(orderOf(this.#to, this.#to.use(state).edits), this.#newKey, this.#next);
  }

  get #places(): Map<string, Place> {
    const { cell, node } = this.incoming;
    const key = this.#newKey;
    if (cell?.tile) return placesOf(this.#to, undefined).set(key, placeOfTile(cell.tile, node));
    const present = new Set([...this.#to.tree.keys, key]);
    return new Map(this.#order.filter((it) => present.has(it)).map((it, index) => [it, { index }]));
  }

  /** The state that the target has with the child in it. */
  get #state(): LayoutState {
    const { draft } = this.#to.use(state);
    const before = snapshotOf(draft);
    this.#write();
    // A page that adds the child itself changes their number.
    if (this.isForPage) draft.counts = undefined;
    else noteCounts(draft, this.#to.use(state).names);
    const result = toState(draft);
    replaceInner(draft, before);
    return result;
  }

  #write(): void {
    const { from, child } = this;
    const [to, key] = [this.#to, this.#newKey];
    const { draft } = to.use(state);
    const edits = from.use(state).edits?.children?.[this.#key] ?? {};
    if (this.#isNewThere)
      for (const record of recordsIn(draft)) Reflect.deleteProperty(record, key);
    // If the child is a layout, what the visitor has done within it goes along.
    const own = editsAt(draft, 'children', key);
    replaceInner(own, copyEdits(innerEdits(edits)));
    if (this.incoming.cell?.tile) this.#writeTile(widestSize(from, child));
    else {
      // A tile keeps its size while it is in a list, for the next dashboard.
      Object.assign(own, { width: edits.width, height: edits.height });
      this.#writeOrder();
    }
    if (!this.isForPage) arrivalsIn(draft)[key] = this.#arrival;
  }

  #writeTile(widest: ReturnType<typeof widestSize>): void {
    const to = this.#to;
    const { order, cells } = to.view.arrangement;
    const { x, y, width, height } = this.#place;
    const arrangement = arrangementIn(to);
    if (arrangement !== to.use(state).draft) writeWiderPlaces(to, this.#newKey, widest);
    new TileRecord(to).write(order.map((index) => cells[index]!.tile!));
    const rows = height === 'auto' ? undefined : height;
    Object.assign(editsAt(arrangement, 'children', this.#newKey), { x, y, width, height: rows });
  }

  /** The child is put in both orders, wide and stacked, so that editing one never moves it in the other. */
  #writeOrder(): void {
    const { tree, options } = this.#to;
    const { draft } = this.#to.use(state);
    const field = orderField(this.#to);
    const other = field === 'order' ? 'stackedOrder' : 'order';
    const saved = draft[other] ?? (other === 'order' && !options.sort ? [] : undefined);
    draft[field] = this.#order;
    if (saved && !this.isForPage)
      draft[other] = withKey([...new Set([...saved, ...tree.keys])], this.#newKey, this.#next);
  }
}
