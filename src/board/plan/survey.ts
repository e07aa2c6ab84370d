import type { Arrival } from '../../editing/state/edits.js';
import { idOf, type Origin } from './arrivals.js';
import { countFor, isOwn, isPages, type Entry, type List } from './list.js';

/** A key in a list. */
export interface Spot {
  list: List;
  key: string;
}

/** An entry, and the list that has it. */
export interface Held {
  list: List;
  entry: Entry;
}

/** All that is known of a child that has been transferred. */
export interface History {
  origin: Origin;
  /** The list that it is from, if that is on the page. */
  home?: List;
  /** Where the states say that it has arrived, the latest last. */
  saved: (Spot & { arrival: Arrival })[];
  /** Its entries, by their status. */
  held: Record<Entry['status'], Held[]>;
}

/** A group's states and entries, indexed so that a plan takes linear time. */
export class Survey {
  readonly histories = new Map<string, History>();
  readonly #pages = new Map<List, Map<string, Entry>>();
  readonly #others = new Map<List, Map<string | undefined, Entry>>();
  readonly #ownContents = new Set<unknown>();

  constructor(lists: readonly List[]) {
    const byName = new Map(lists.map((list) => [list.name, list]));
    const historyOf = ({ from, key, copy }: Origin) => {
      const origin = copy ? { from, key, copy } : { from, key };
      const id = idOf(origin);
      const held = { here: [], away: [], omitted: [], removed: [] };
      if (!this.histories.has(id))
        this.histories.set(id, { origin, home: byName.get(from), saved: [], held });
      return this.histories.get(id)!;
    };
    for (const list of lists) {
      for (const [key, arrival] of Object.entries(list.edits?.arrivals ?? {}))
        historyOf(arrival).saved.push({ list, key, arrival });
      for (const entry of list.entries) {
        if (entry.origin) historyOf(entry.origin).held[entry.status].push({ list, entry });
        else this.#ownContents.add(entry.content);
      }
      this.#pages.set(list, new Map(list.entries.filter(isPages).map((it) => [it.key, it])));
      this.#others.set(list, new Map(list.entries.filter(isOwn).map((it) => [it.otherKey, it])));
    }
    for (const { saved } of this.histories.values())
      saved.sort((a, b) => a.arrival.turn - b.arrival.turn);
  }

  /** The child that the page puts at a spot, even if it is away. */
  pagesAt({ list, key }: Spot): Entry | undefined {
    return this.#pages.get(list)!.get(key);
  }

  /** The child that the page has put at a spot, if it is there. */
  ownAt(spot: Spot): Held | undefined {
    const entry = this.pagesAt(spot);
    return entry && isOwn(entry) ? { list: spot.list, entry } : undefined;
  }

  /** What is in the place that a child was first taken from: itself, or the original of a copy. */
  atHome({ home, origin, saved, held }: History): Held | undefined {
    if (!home) return undefined;
    const entry =
      this.pagesAt({ list: home, key: origin.key }) ?? this.#others.get(home)!.get(origin.key);
    if (!entry || !isOwn(entry)) return undefined;
    // Among another number of children, a key that counts may be another's. The transfer then waits.
    const { of } = saved.at(-1)?.arrival ?? {};
    const isInDoubt = of !== undefined && !entry.otherKey && of !== countFor(home, entry);
    return isInDoubt && !Object.values(held).flat().length ? undefined : { list: home, entry };
  }

  /** The page's own child under the key of an arrival, unless it is known to be another. */
  standingFor(spot: Spot): Held | undefined {
    const own = this.ownAt(spot);
    const isOther = this.histories.has(idOf({ from: spot.list.name, key: spot.key }));
    return own?.entry.name === undefined || isOther ? undefined : own;
  }

  /** Whether the page has this very element or item among the children of any list. */
  hasOwn(content: unknown): boolean {
    return this.#ownContents.has(content);
  }
}
