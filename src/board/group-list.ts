import { isRecord } from '../core/faults.js';
import { setAttributes } from '../dom/elements.js';
import type { Parent } from '../dom/resequence.js';
import { countsOf, type Names } from '../editing/state/counted-keys.js';
import type { Edits } from '../editing/state/edits.js';
import { state, type KeySource } from '../editing/state/state.js';
import type { Layout } from '../engine/feature.js';
import { items as itemCells } from '../items/items.js';
import { uniqueKeys, type Child } from '../markup/child.js';
import { MarkupChanges, unmarkedChange } from './page-changes.js';
import { follow, type PageChange } from './plan/follow.js';
import {
  giveKeys,
  isHere,
  isOwn,
  isPages,
  type Entry,
  type Found,
  type List,
} from './plan/list.js';
import type { Outcome } from './plan/take-steps.js';

/** These mark an element that has arrived with its key, to know it in a page restored from its HTML. */
const [COPY, MOVED] = ['data-copy-key', 'data-moved-key'] as const;

function mark({ content, origin, key }: Entry): void {
  const element = content as Element;
  const wanted = origin && (origin.copy ? COPY : MOVED);
  for (const name of [COPY, MOVED]) if (name !== wanted) element.removeAttribute(name);
  if (wanted) setAttributes(element, { [wanted]: key });
}

/**
 * Of two tiles that want one spot, the earlier gets it. That must be the same one on the next
 * visit, when the arrivals come after all that the page has added meanwhile.
 */
function withArrivalsLast(children: readonly Child[], entries: readonly Entry[]): Child[] {
  const arrivals = children.filter((_, i) => !isOwn(entries[i]!));
  arrivals.sort((a, b) => (a.key! < b.key! ? -1 : 1));
  return children.filter((_, i) => isOwn(entries[i]!)).concat(arrivals);
}

/** A layout as a list of its group. It reads its entries from the host, and writes them back. */
export class GroupList implements List, KeySource {
  name = '';
  entries: Entry[] = [];
  keepsKeys = false;
  /** The names of the page's children, when they last had the keys that a new visit would give them. */
  names: Names = [];
  counts = countsOf([]);
  readonly formerKeys = new Map<string, string>();
  readonly #markup: MarkupChanges;
  /** The keys that the page gives the items, by their nodes, which are new whenever they are read. */
  readonly #itemNames = new WeakMap<object, string | undefined>();
  #items: unknown[] = [];
  #itemsVersion = 0;

  constructor(readonly layout: Layout) {
    this.#markup = new MarkupChanges(layout.host);
    layout.use(itemCells);
  }

  get edits(): Edits | undefined {
    return this.layout.use(state).edits;
  }

  get childrenVary(): boolean {
    return !!this.layout.options.moveGroup;
  }

  get hasItems(): boolean {
    return this.layout.use(itemCells).given.version > 0;
  }

  get hasTransfers(): boolean {
    return !!this.edits?.arrivals || !this.entries.every(isOwn);
  }

  leavePage(): void {
    this.#markup.leavePage();
  }

  /** Takes in the children that have just been read, and returns them with their keys. */
  read(children: readonly Child[]): readonly Child[] {
    const found = children.map((child) => this.#found(child));
    const parts = [false, true].map((isItem) => {
      const before = this.entries.filter((it) => it.isItem === isItem);
      const now = found.filter((it) => it.isItem === isItem);
      const change = this.#changeOf(isItem, before, now);
      if (change === 'replaced' && before.length) this.keepsKeys = false;
      return follow(before, now, change);
    });
    this.entries = parts.flat();
    giveKeys(this);
    this.keepsKeys ||= !this.entries.every(isOwn);
    this.#count();
    this.#updateMarkers();

    const here = this.entries.filter(isHere);
    children.forEach((child, i) => (child.key = found[i]!.name));
    const hasTiles = this.layout.options.mode === 'dashboard' && !here.every(isOwn);
    const isAsNamed = !hasTiles && uniqueKeys(children).every((key, i) => key === here[i]!.key);
    children.forEach((child, i) => {
      if (!isAsNamed) child.key = here[i]!.key;
      if (child.own && here[i]!.origin) mark(here[i]!);
    });
    this.#items = found.filter(({ isItem }) => isItem).map(({ content }) => content);
    return hasTiles ? withArrivalsLast(children, here) : children;
  }

  /** Makes the host hold what the entries say. No other code moves what the page has made. */
  write({ added, dropped }: Outcome): void {
    const { layout } = this;
    const host: Parent = layout.host;
    const here = this.entries.filter(isHere);
    for (const { content, isItem } of dropped)
      if (!isItem && (content as Element).parentNode === host) (content as Element).remove();
    // The marker is put back after the cards.
    this.#markup.setMarked(false);
    let next: Element | null = null;
    for (const entry of here.filter(({ isItem }) => !isItem).reverse()) {
      const element = entry.content as Element;
      if (added.has(entry)) {
        mark(entry);
        if (host.moveBefore && element.isConnected) host.moveBefore(element, next);
        else host.insertBefore(element, next);
      }
      if (element.parentNode === host) next = element;
    }

    const items = here.filter(({ isItem }) => isItem).map(({ content }) => content);
    if (items.length !== this.#items.length || items.some((item, i) => item !== this.#items[i]))
      layout.use(itemCells).given.replace(items);
    this.#updateMarkers();
    layout.request('source');
  }

  #updateMarkers(): void {
    this.#markup.setMarked(this.keepsKeys && this.entries.some(({ isItem }) => !isItem));
    this.layout.use(itemCells).given.setMarked(this.keepsKeys);
  }

  #count(): void {
    const given = this.entries.filter(isPages);
    const keys = uniqueKeys(given.map(({ name }) => ({ key: name })));
    const hasShifted = ({ key, otherKey }: Entry, i: number) => !otherKey && key !== keys[i];
    if (this.keepsKeys && given.some(hasShifted)) return;
    this.names = given.map(({ name }) => name);
    this.counts = countsOf(this.names);
  }

  /** Only what has changed is read again, so a child may still have the key that we gave it. */
  #found({ own, element, item, key, otherKey, node }: Child): Found {
    if (own) {
      const id = element!.getAttribute('id') || undefined;
      const mark = element!.getAttribute(COPY) ?? element!.getAttribute(MOVED) ?? undefined;
      return { content: element, isItem: false, id, name: node.name ?? id, mark };
    }
    if (!this.#itemNames.has(node)) this.#itemNames.set(node, key);
    const name = this.#itemNames.get(node);
    const hasItemKey = this.layout.use(itemCells).properties.itemKey != null;
    const id = isRecord(item) && item.id != null ? String(item.id) : undefined;
    return { content: item, isItem: true, id: hasItemKey ? name : id, name, otherKey };
  }

  #changeOf(isItem: boolean, before: Entry[], found: Found[]): PageChange {
    if (!isItem) return this.#markup.take(before.filter(isHere), found);
    const { given } = this.layout.use(itemCells);
    if (given.version === this.#itemsVersion) return 'extended';
    this.#itemsVersion = given.version;
    return given.isMarked ? 'edited' : unmarkedChange(before, found);
  }
}
