import { UNNAMED } from '../../editing/state/counted-keys.js';
import type { Arrival, Edits } from '../../editing/state/edits.js';

/** A child wherever it is: the list that the page put it in, its key there, and which copy. */
export type Origin = Omit<Arrival, 'turn' | 'of'>;

export function idOf({ from, key, copy = 0 }: Origin): string {
  return JSON.stringify([from, key, copy]);
}

/**
 * The arrival that follows all those so far: for the child itself, or for a new copy of it. A
 * transfer only adds one to its target, so taking that back returns the child to the list before.
 */
export function nextArrival(all: readonly Arrival[], origin: Origin, isCopy: boolean): Arrival {
  const { from, key } = origin;
  const related = all.filter((it) => it.from === from && it.key === key);
  const copy = isCopy ? Math.max(0, ...related.map((it) => it.copy ?? 0)) + 1 : origin.copy;
  const turn = Math.max(0, ...related.filter((it) => it.copy === copy).map((it) => it.turn)) + 1;
  return copy ? { from, key, copy, turn } : { from, key, turn };
}

/** Keys are the page's text, so their record has no prototype. */
export function arrivalsIn(edits: Edits): Record<string, Arrival> {
  return (edits.arrivals ??= Object.create(null) as Record<string, Arrival>);
}

/** The records of a layout's edits that go by the keys of its children. */
export function recordsIn(edits: Edits): Record<string, object>[] {
  const arrangements = [edits, ...Object.values(edits.columns ?? {})];
  const places = arrangements.flatMap(({ children, filtered }) => [children, filtered]);
  return [edits.arrivals, ...places].filter((it) => !!it);
}

/** A child as it is found in a list. */
export interface Found {
  /** Its element, or its item. */
  content: unknown;
  isItem: boolean;
  /** Its `id`, or its `itemKey`. This says which child it is, where a name may be shared. */
  id?: string;
  /** The key that the page has given it, if any. */
  name?: string;
  /** The other key that a state may know an item by. */
  otherKey?: string;
  /** The key that we wrote on its element when it arrived. */
  mark?: string;
}

/** A child that is in a list, or was. */
export interface Entry extends Found {
  key: string;
  /**
   * - `here`: it is in the list.
   * - `away`: the page puts it in this list, and the visitor has taken it to another.
   * - `omitted`: it had arrived, and a new rendering or an undo has left it out.
   * - `removed`: it had arrived, and the page has taken it out.
   */
  status: 'here' | 'away' | 'omitted' | 'removed';
  /** Only a child that is where the page put it has none. */
  origin?: Origin;
  /** The page has added it beside the others, rather than rendered it with them. */
  isAdded?: boolean;
  /** It is an item that has arrived, and the page has since given it here in its own data. */
  isAdopted?: boolean;
}

/** One layout of a group, as the plan sees it. */
export interface List {
  /** What saved states call it. */
  readonly name: string;
  readonly edits: Edits | undefined;
  /** The page has given it `items`, even if none. */
  readonly hasItems: boolean;
  entries: Entry[];
  /** The size of each family of numbered keys, as a new visit would find it. */
  readonly counts?: ReadonlyMap<string, number>;
  /** After a transfer, the other children keep their keys until the page replaces the list. */
  keepsKeys: boolean;
  /** For each arrival that gave up its key to a child of the page's: the old key, by the new. */
  readonly formerKeys: Map<string, string>;
}

export const isHere = ({ status }: Entry) => status === 'here';

/** Whether it is in the list because the page put it there. */
export const isOwn = ({ origin }: Entry) => !origin;

/** Whether the page puts it in this list, wherever it is now. */
export const isPages = (entry: Entry) => isOwn(entry) || entry.status === 'away';

export const isSameChild = (a: Found, b: Found) =>
  a.content === b.content || (a.id !== undefined && a.id === b.id);

/** For a child with a numbered key, such as `#1` or `notes #2`: the size of its family. */
export const countFor = ({ counts }: List, { name = UNNAMED }: Entry) => counts?.get(name);

export function groupBy<Key, Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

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
