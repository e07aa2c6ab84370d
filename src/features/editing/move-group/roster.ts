import type { Layout } from '../../../engine/feature.js';
import { readNow } from '../../../engine/lifecycle.js';
import type { Child } from '../../../markup/child.js';
import { itemCells } from '../../shared/item-cells/item-cells.js';
import type { Origin } from './claims.js';

/** What moves between layouts: an element of the markup, or an item. */
export type Cargo = { element: Element; item?: never } | { element?: never; item: object };

export function cargoOf({ own, element, item }: Child): Cargo {
  return own ? { element: element! } : { item: item! };
}

type Parent = HTMLElement & { moveBefore?(node: Node, before: Node | null): void };

/** Holds the key of a palette's copy, to know it again in a page that was restored from HTML. */
const COPY = 'data-copy-key';

/** One layout's children as they come and go. No other code moves what the page has made. */
export class Roster {
  /** The children that we have brought here from elsewhere, by key. */
  readonly lodgers = new Map<string, { origin: Origin; cargo: Cargo }>();
  /** The keys before any child came or went. */
  firstKeys?: readonly string[];
  readonly #layout: Layout;
  /** Keys that would otherwise change with a child's position, or with the layout that it is in. */
  #pinned = new Map<unknown, string>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Gives children that have just been read the keys that were pinned on them. */
  applyKeys(children: readonly Child[]): void {
    for (const child of children) {
      const { own, element, item } = child;
      const marked = own ? element!.getAttribute(COPY) : null;
      child.key = this.#pinned.get(own ? element : item) ?? marked ?? child.key;
    }
  }

  /** Takes the child that the page has given under an arrival's key for the one that arrived. */
  recognise(key: string, origin: Origin): boolean {
    const child = this.childAt(key);
    if (!child || this.lodgers.has(key)) return false;
    const isSame = origin.copy ? child.element?.hasAttribute(COPY) : !key.startsWith('#');
    if (isSame) this.lodgers.set(key, { origin, cargo: cargoOf(child) });
    return !!isSame;
  }

  childAt(key: string): Child | undefined {
    return this.#layout.tree.childAt(key);
  }

  /** Takes a child out. An element stays where it is if `isMoving`, so that its state can go with it. */
  release(key: string, isMoving: boolean): Cargo {
    const child = this.childAt(key)!;
    const cargo = cargoOf(child);
    this.#pinAll();
    this.#pinned.delete(cargo.element ?? cargo.item);
    this.lodgers.delete(key);
    if (!cargo.element)
      this.#setItems(this.#items.filter((it) => it !== child).map(({ item }) => item));
    else if (!isMoving) cargo.element.remove();
    return cargo;
  }

  /** Puts a child in, before the first that follows its key in `sequence`. */
  receive(cargo: Cargo, key: string, sequence: readonly string[], origin?: Origin): void {
    const host: Parent = this.#layout.host;
    this.#pinAll();
    this.#pinned.set(cargo.element ?? cargo.item, key);
    if (origin) this.lodgers.set(key, { origin, cargo });
    if (origin?.copy) cargo.element?.setAttribute(COPY, key);
    const later = sequence.includes(key) ? sequence.slice(sequence.indexOf(key) + 1) : [];
    const next = later.map((it) => this.childAt(it)).find((it) => it && !it.own === !cargo.element);
    if (!cargo.element) {
      const items = this.#items.map(({ item }) => item);
      items.splice(next ? this.#items.indexOf(next) : items.length, 0, cargo.item);
      this.#setItems(items);
    } else if (host.moveBefore && cargo.element.isConnected)
      host.moveBefore(cargo.element, next?.element ?? null);
    else host.insertBefore(cargo.element, next?.element ?? null);
  }

  get #items(): Child[] {
    return this.#layout.tree.children.filter(({ own }) => !own);
  }

  #setItems(items: readonly unknown[]): void {
    this.#layout.use(itemCells).replace(items);
  }

  #pinAll(): void {
    readNow(this.#layout);
    const { children, keys } = this.#layout.tree;
    this.firstKeys ??= keys;
    const pinned = new Map<unknown, string>();
    children.forEach(({ own, element, item, key }, i) => {
      const subject = own ? element : item;
      if (key !== keys[i] || this.#pinned.has(subject)) pinned.set(subject, keys[i]!);
    });
    this.#pinned = pinned;
  }
}
