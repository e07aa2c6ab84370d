import { isOwn, isPages, type List } from './list.js';

/** The keys of one list, and new ones that are numbered as repeated keys are. */
export class Keys {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  has(key: string): boolean {
    return this.#taken.has(key);
  }

  /** `wanted`, or else it with the first number that makes it free. */
  take(wanted: string): string {
    let count = this.#counts.get(wanted) ?? 1;
    let key = wanted;
    while (this.#taken.has(key)) key = `${wanted} #${++count}`;
    this.#counts.set(wanted, count);
    this.#taken.add(key);
    return key;
  }
}

/** All the keys that a child who comes to a list must not have. */
export function keysOf({ entries, edits }: List): Keys {
  const inUse = entries.filter((it) => isPages(it) || it.status === 'here');
  return new Keys([...inUse.map(({ key }) => key), ...Object.keys(edits?.arrivals ?? {})]);
}

/**
 * Gives the page's children the keys that they have on a new visit, when those that are away are
 * among them and none has arrived. So a namesake of a child that has left is never taken for it.
 */
export function giveKeys({ entries, keepsKeys }: List): void {
  const all = entries.filter(isPages);
  if (!keepsKeys) for (const entry of all.filter(isOwn)) entry.key = '';
  const keys = new Keys(all.flatMap(({ key }) => key || []));
  const away = new Set(all.flatMap((entry) => (isOwn(entry) ? [] : entry.key)));
  let position = 0;
  for (const entry of all) {
    // An unnamed child that is away has its position in its key.
    if (!isOwn(entry) && entry.name === undefined) continue;
    while (away.has(`#${position}`)) position++;
    if (!entry.key && entry.name === undefined) while (keys.has(`#${position}`)) position++;
    entry.key ||= keys.take(entry.name ?? `#${position}`);
    position++;
  }
}
