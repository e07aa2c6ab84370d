/** What a script has given the host as `itemProperties`. Each setting of one makes a new record. */
export interface ItemProperties {
  readonly items?: unknown;
  readonly renderItem?: unknown;
  readonly itemKey?: unknown;
}

/**
 * The arrays that a page gives as `items`, and the one that stands in for them after a transfer.
 *
 * An array that lacks a moved item may be the page's own data, which never had it, or the result of
 * `list.items.filter(…)`. To tell them apart, the page reads a marked array: one of a subclass,
 * which `filter`, `map`, `slice` and `concat` pass on.
 */
export class GivenItems {
  /** Counts the arrays that the page has given. */
  version = 0;
  /** Whether the latest of them was made from the marked array. */
  isMarked = false;
  #given: unknown;
  /** What it held, since a page may change its array and give the same one again. */
  #contents: unknown[] = [];
  #properties?: ItemProperties;
  #replacement?: readonly unknown[];
  #Marked?: { new (): unknown[]; from(items: unknown[]): unknown[] };
  #marked?: unknown[];

  /** The items to show while the page's are `given`. */
  itemsFor(given: unknown): unknown {
    return (given === this.#given && this.#replacement) || given;
  }

  /** Those items as the page reads them. */
  readBack(given: unknown): unknown {
    const items = this.itemsFor(given);
    if (!this.#Marked || given !== this.#given || !Array.isArray(items)) return items;
    return (this.#marked ??= this.#Marked.from(items));
  }

  setMarked(isMarked: boolean): void {
    this.#Marked = isMarked ? (this.#Marked ?? class extends Array<unknown> {}) : undefined;
  }

  /** Stands in for the page's items, until it gives others. Follow with a request. */
  replace(items: readonly unknown[]): void {
    this.#replacement = items;
    // An array that was read before this transfer is out of date, so it must lack the new marker.
    this.#Marked = this.#marked = undefined;
    this.setMarked(true);
  }

  /** Call when the layout is read. */
  take(given: unknown, properties: ItemProperties): void {
    if (given === this.#given && properties === this.#properties) return;
    const [before, now] = [this.#contents, Array.isArray(given) ? [...given] : []];
    const isSame = now.length === before.length && now.every((item, i) => item === before[i]);
    this.#properties = properties;
    if (given === this.#given && isSame) return;
    this.#given = given;
    this.#contents = now;
    this.#replacement = this.#marked = undefined;
    this.isMarked = !!this.#Marked && given instanceof this.#Marked;
    this.version++;
  }
}
