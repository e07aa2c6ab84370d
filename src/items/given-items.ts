/** What a script has given the host as `itemProperties`. Each setting of one makes a new record. */
export interface ItemProperties {
  readonly items?: unknown;
  readonly renderItem?: unknown;
  readonly itemKey?: unknown;
}

/** The arrays that a page gives as `items`, and the one that stands in for them after a transfer. */
export class GivenItems {
  /** Counts the arrays that the page has given. */
  version = 0;
  #given: unknown;
  /** What it held, since a page may change its array and give the same one again. */
  #contents: unknown[] = [];
  /** The properties when they were last taken, and when the items were last read. */
  #taken?: ItemProperties;
  #read?: ItemProperties;
  #replacement?: readonly unknown[];
  /** The page's reads of the items since they were replaced: all, and those of this task. */
  #reads?: { all: number; now: number };

  /** Whether the page has read the items since they were replaced, and if so in this very task. */
  get lastRead(): 'now' | 'earlier' | undefined {
    const { all = 0, now = 0 } = this.#reads ?? {};
    if (now > 0) return 'now';
    return all > 0 ? 'earlier' : undefined;
  }

  /** The items to show while the page's are `given`. */
  itemsFor(given: unknown): unknown {
    return (given === this.#given && this.#replacement) || given;
  }

  /** Stands in for the page's items, until it gives others. Follow with a request. */
  replace(items: readonly unknown[]): void {
    this.#replacement = items;
    this.#reads = { all: 0, now: 0 };
  }

  noteRead(properties: ItemProperties): void {
    const [before, reads] = [this.#read, this.#reads];
    this.#read = properties;
    if (!reads) return;
    // Lit reads a property just before it is set and just after, and neither read is the page's.
    const isAfterSetting =
      properties !== before &&
      properties.renderItem === before?.renderItem &&
      properties.itemKey === before?.itemKey;
    const step = isAfterSetting ? -Math.min(1, reads.now) : 1;
    if (!reads.now) setTimeout(() => (reads.now = 0));
    reads.all += step;
    reads.now += step;
  }

  /** Call when the layout is read. */
  take(given: unknown, properties: ItemProperties): void {
    if (given === this.#given && properties === this.#taken) return;
    const [before, now] = [this.#contents, Array.isArray(given) ? [...given] : []];
    const isSame = now.length === before.length && now.every((item, i) => item === before[i]);
    this.#taken = this.#read = properties;
    if (given === this.#given && isSame) return;
    [this.#given, this.#contents, this.#replacement] = [given, now, undefined];
    this.version++;
  }
}
