import type { Arrival } from '../../editing/state/edits.js';
import {
  countFor,
  idOf,
  isOwn,
  isPages,
  isSameChild,
  type Entry,
  type List,
  type Origin,
} from './list.js';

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
  readonly #elementIds = new Map<string | undefined, List>();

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
        if (isOwn(entry) && !entry.isItem && entry.id) this.#elementIds.set(entry.id, list);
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

  /** The child in its first list, if the page has it there. For a copy, the original. */
  atHome({ home, origin, saved, held }: History): Held | undefined {
    if (!home) return undefined;
    const entry =
      this.pagesAt({ list: home, key: origin.key }) ?? this.#others.get(home)!.get(origin.key);
    if (!entry || !isOwn(entry)) return undefined;
    // Among more or fewer children, a numbered key may mean another child. The transfer then waits.
    const { of } = saved.at(-1)?.arrival ?? {};
    const isMiscounted = of !== undefined && !entry.otherKey && of !== countFor(home, entry);
    return isMiscounted && !Object.values(held).flat().length ? undefined : { list: home, entry };
  }

  /** The page's own child under the key of an arrival, unless it is known to be another. */
  standingFor(spot: Spot): Held | undefined {
    const own = this.ownAt(spot);
    const isOther = this.histories.has(idOf({ from: spot.list.name, key: spot.key }));
    return own?.entry.name === undefined || isOther ? undefined : own;
  }

  /** Only an element's `id` holds for the whole page. Each list of items may number its own from 1. */
  listWithElement(id: string | undefined): List | undefined {
    return this.#elementIds.get(id);
  }

  /** Whether the page has this very element or item among the children of any list. */
  hasOwn(content: unknown): boolean {
    return this.#ownContents.has(content);
  }
}

/**
 * If the page now renders the moved card in its new list, and no longer in its old one: the key of
 * the page's child. Until the old list was rendered too, the two were kept as namesakes.
 */
export function successorOf(history: History, survey: Survey): string | undefined {
  const { origin, home, saved, held } = history;
  const { list, key } = saved.at(-1)!;
  const former = list.formerKeys.get(key);
  if (origin.copy || former === undefined || !survey.ownAt({ list, key: former })) return undefined;
  // A list with nothing in it may be about to load.
  const hasLeftHome = !survey.atHome(history) && !held.away.length && home?.entries.some(isPages);
  return hasLeftHome ? former : undefined;
}

/** True if the page has put an element with the moved card's `id` in a list where it has never been. */
function isGivenElsewhere({ origin, home, saved, held }: History, survey: Survey): boolean {
  const known = held.here[0] ?? held.omitted[0] ?? held.away[0];
  const list = !origin.copy && known && survey.listWithElement(known.entry.id);
  return !!list && list !== home && saved.every((it) => it.list !== list);
}

/** True if the page's child `there`, under the key of an arrival that is missing, is that card. */
function isGivenThere(history: History, survey: Survey, there: Held): boolean {
  const { origin, home, saved, held } = history;
  const [atHome, [away], [omitted]] = [survey.atHome(history), held.away, held.omitted];
  const known = omitted ?? away ?? atHome;
  const isIt = !!known && isSameChild(there.entry, known.entry);
  if (origin.copy) return isIt;
  // Its first list may lack it only because that has yet to load.
  if (!home || (there.entry.isItem && !home.hasItems)) return false;
  if (saved.at(-1)!.list === home) return !atHome && !away;
  if (!atHome) return !away || isIt;
  return !!omitted && isIt && !isSameChild(atHome.entry, omitted.entry);
}

/** Whether the page has agreed to a child's transfer, or has itself moved or removed the child. */
export function pageDecides(history: History, survey: Survey): boolean {
  const { origin, home, saved, held } = history;
  const [latest, [ours], [removed]] = [saved.at(-1), held.here, held.removed];
  const atHome = origin.copy ? undefined : survey.atHome(history);
  if (!latest) return false;
  if (successorOf(history, survey) !== undefined || isGivenElsewhere(history, survey)) return true;
  if (ours) {
    const newer = survey.standingFor(latest);
    if (newer && !atHome && isSameChild(newer.entry, ours.entry)) return true;
    return ours.list === latest.list && !!ours.entry.isAdopted && !atHome && !held.away.length;
  }
  if (removed) return !!origin.copy || !!atHome || survey.hasOwn(removed.entry.content);
  // A child that has been brought back is in the page's hands again, wherever that puts it.
  const isBack = !origin.copy && latest.list === home;
  const there = (isBack ? saved : [latest]).map((it) => survey.standingFor(it)).find(Boolean);
  return !!there && isGivenThere(history, survey, there);
}
