/** The arrays that a page gives as `items`, and the one that stands in for them after a transfer. */
export class GivenItems {
  /** Counts the arrays that the page has given. */
  version = 0;
  /** Whether the page has read the items since they were replaced, and if so in this very task. */
  lastRead?: 'now' | 'earlier';
  #given: unknown;
  /** What it held, since a page may change its array and give the same one again. */
  #contents: unknown[] = [];
  #setting?: object;
  #replacement?: readonly unknown[];
  #hasBeenReplaced = false;

  /** The items to show while the page's are `given`. */
  itemsFor(given: unknown): unknown {
    return (given === this.#given && this.#replacement) || given;
  }

  /** Stands in for the page's items, until it gives others. Follow with a request. */
  replace(items: readonly unknown[]): void {
    this.#replacement = items;
    this.#hasBeenReplaced = true;
    this.lastRead = undefined;
  }

  noteRead(): void {
    if (!this.#hasBeenReplaced || this.lastRead === 'now') return;
    this.lastRead = 'now';
    setTimeout(() => (this.lastRead &&= 'earlier'));
  }

  /** Call when the layout is read. `setting` is another object whenever the page has set a property. */
  take(given: unknown, setting: object): void {
    if (given === this.#given && setting === this.#setting) return;
    const [before, now] = [this.#contents, Array.isArray(given) ? [...given] : []];
    const isSame = now.length === before.length && now.every((item, i) => item === before[i]);
    this.#setting = setting;
    if (given === this.#given && isSame) return;
    [this.#given, this.#contents, this.#replacement] = [given, now, undefined];
    this.version++;
  }
}
