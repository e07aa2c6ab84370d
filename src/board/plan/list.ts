import { UNNAMED } from '../../editing/state/counted-keys.js';
import type { Edits } from '../../editing/state/edits.js';
import type { Origin } from './arrivals.js';

/** A child as it is found in a list. */
export interface Found {
  /** Its element, or its item. */
  content: unknown;
  isItem: boolean;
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
  /** An item that has arrived is in the page's own array: one made from ours, or from its data. */
  listed?: 'again' | 'anew';
}

/** One layout of a group, as the plan sees it. */
export interface List {
  /** What saved states call it. */
  readonly name: string;
  readonly edits: Edits | undefined;
  /** The page has given it `items`, even if none. */
  readonly hasItems: boolean;
  entries: Entry[];
  /** The size of each family of keys that count, as a new visit would find it. */
  readonly counts?: ReadonlyMap<string, number>;
  /** A child has come or gone by a transfer, so the others keep their keys until the page renders it anew. */
  keepsKeys: boolean;
  /** By an arrival's key: the one that it gave up when the page rendered a child under that. */
  readonly formerKeys: Map<string, string>;
}

export const isHere = ({ status }: Entry) => status === 'here';

/** Whether it is in the list because the page put it there. */
export const isOwn = ({ origin }: Entry) => !origin;

/** Whether the page puts it in this list, wherever it is now. */
export const isPages = (entry: Entry) => isOwn(entry) || entry.status === 'away';

/** How many children the key of one of the page's counts among, if it counts. */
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
