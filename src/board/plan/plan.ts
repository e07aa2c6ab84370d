import {
  countFor,
  isOwn,
  isSameChild,
  keysOf,
  type Entry,
  type Keys,
  type List,
  type Origin,
} from './list.js';
import { pageDecides, successorOf, Survey, type Held, type History, type Spot } from './survey.js';

export type Step =
  /** A child of the page's proves to be one that had arrived, under `key`. */
  | { kind: 'recognise'; held: Held; key: string; origin: Origin }
  /** The key of a child that is elsewhere is kept from the others in its first list. */
  | { kind: 'reserve'; list: List; entry: Entry; origin: Origin }
  /** An arrival, with all its edits, gives up its key to `other`, a child of the page's. */
  | { kind: 'rename'; spot: Spot; key: string; other: Entry }
  /** `place` is the entry that has been kept for it where it goes. */
  | { kind: 'move'; from: Held; to: Spot; origin: Origin; place?: Entry }
  | { kind: 'copy'; from: Held; to: Spot; origin: Origin }
  | { kind: 'drop'; held: Held }
  /**
   * The page now decides where a child is. This is the only step that deletes from a state. The
   * child's edits go to the key `successor`.
   */
  | { kind: 'forget'; saved: Spot[]; here: Held[]; successor?: string };

const drop = (held: Held): Step => ({ kind: 'drop', held });

/**
 * An unnamed card is known by its position, so a list that is replaced with more or fewer children
 * no longer says which it is. With fewer it may be the missing one, and stays where it was moved to.
 * Otherwise the list is shown as the page gives it, and the transfer waits.
 */
function stepsForUnnamed(history: History, survey: Survey): Step[] {
  const { origin, home, saved, held } = history;
  const ours = [...held.here, ...held.omitted];
  if (origin.copy || !home || held.away.length || !ours.length) return [];
  const other = survey.atHome(history)?.entry;
  if (!other || other.name !== undefined || isSameChild(other, ours[0]!.entry)) return [];
  const count = countFor(home, other)!;
  const { of = count } = saved.at(-1)?.arrival ?? {};
  if (count === of) return [];
  return count < of && held.here.length
    ? [{ kind: 'reserve', list: home, entry: ours[0]!.entry, origin }]
    : ours.map(drop);
}

/**
 * The steps that tell which child is which, where the keys alone would mislead: in a page that was
 * restored from its HTML, and among unnamed children. Take them before `planTransfers`.
 */
export function planKeys(lists: readonly List[]): Step[] {
  const survey = new Survey(lists);
  const markedIn = (list: List) => list.entries.filter((it) => isOwn(it) && it.mark).reverse();
  const marks = new Map(lists.map((it) => [it, new Map(markedIn(it).map((e) => [e.mark, e]))]));
  const steps: Step[] = [];
  for (const history of survey.histories.values()) {
    const { origin, home, saved, held } = history;
    const spot = held.here.length ? undefined : saved.find((it) => marks.get(it.list)!.has(it.key));
    if (spot) {
      const entry = marks.get(spot.list)!.get(spot.key)!;
      steps.push({ kind: 'recognise', held: { ...spot, entry }, key: spot.key, origin });
      if (!origin.copy && home && !held.away.length)
        steps.push({ kind: 'reserve', list: home, entry, origin });
    } else steps.push(...stepsForUnnamed(history, survey));
  }
  return steps;
}

/** The child as the page now gives it: at home, or where a transfer that it knows of has put it. */
function givenOf(history: History, survey: Survey): Held | undefined {
  const { origin, saved, held } = history;
  if (origin.copy) return undefined;
  const atHome = survey.atHome(history);
  if (atHome || held.away.length) return atHome;
  const spots = held.here.length ? saved.slice(0, -1) : saved;
  return spots.map((spot) => survey.standingFor(spot)).find((it) => it && !it.entry.isAdded);
}

function stepsFor(history: History, survey: Survey, keysIn: (list: List) => Keys): Step[] {
  const { origin, home, saved, held } = history;
  const given = givenOf(history, survey);
  const away = given ? undefined : held.away[0];
  const original = origin.copy && survey.atHome(history);
  const steps: Step[] = [];
  // Until its palette has loaded, nothing tells a copy from a child that the page has in its place.
  if (origin.copy && !original && !Object.values(held).flat().length) return steps;

  const spots = saved.map((spot): Spot => {
    const { list } = spot;
    const other = survey.pagesAt(spot);
    const isHome = list === home && !origin.copy;
    if (!other || isHome || other === (given ?? away)?.entry) return spot;
    // An undo may bring back a state from before the child got the key that it has.
    const { key: now } = held.here.find((it) => it.list === list)?.entry ?? spot;
    const isFree = !survey.pagesAt({ list, key: now }) && !list.edits!.arrivals![now];
    const key = isFree ? now : keysIn(list).take(origin.key);
    steps.push({ kind: 'rename', spot, key, other });
    return { list, key };
  });

  const start = away ? { ...away, key: away.entry.key } : home && { list: home, key: origin.key };
  const to = spots.at(-1) ?? (origin.copy ? undefined : start);
  const isThere = ({ list }: Held) => list === to?.list;
  const isRemoved = held.removed.length > 0 && saved.length > 0 && !given && !held.here.length;
  const spare = origin.copy ? held.omitted.find(isThere) : away && (held.omitted[0] ?? away);
  const ours = to || !origin.copy ? (held.here.find(isThere) ?? held.here[0]) : undefined;
  const isReused = !!spare && !spare.entry.isItem && survey.hasOwn(spare.entry.content);
  const from = given ?? ours ?? (held.removed.length || isReused ? undefined : spare);

  // A copy that is left out is kept, for a redo to bring back as it was.
  const kept = [from, ...(origin.copy ? held.omitted : []), ...(isRemoved ? held.removed : [])];
  const all = Object.values(held).flat();
  steps.push(...all.filter((it) => !kept.includes(it) && !(from && it === away)).map(drop));

  if (!to) return steps;
  if (!from) return original ? [...steps, { kind: 'copy', from: original, to, origin }] : steps;
  const { entry } = from;
  if (entry.status === 'here' && isThere(from) && (isOwn(entry) || entry.key === to.key))
    return steps;
  const place = away && isThere(away) ? away.entry : undefined;
  return [...steps, { kind: 'move', from, to, origin, place }];
}

/**
 * The steps that take each child to where its latest arrival says, in time linear in the children
 * and the arrivals. A child that the page does not have just now waits, and keeps its arrivals.
 *
 * Invariant: once they are taken, no child is in two places, and a second plan is empty.
 */
export function planTransfers(lists: readonly List[]): Step[] {
  const survey = new Survey(lists);
  const keys = new Map<List, Keys>();
  const keysIn = (list: List) => keys.get(list) ?? keys.set(list, keysOf(list)).get(list)!;
  return [...survey.histories.values()].flatMap((history): Step[] => {
    if (!pageDecides(history, survey)) return stepsFor(history, survey, keysIn);
    const { here, away, omitted, removed } = history.held;
    const forget: Step = {
      kind: 'forget',
      saved: history.saved,
      here: here.filter(({ entry }) => entry.isAdopted),
      successor: successorOf(history, survey),
    };
    const doubles = here.filter(({ entry }) => !entry.isAdopted);
    return [forget, ...[...doubles, ...away, ...omitted, ...removed].map(drop)];
  });
}
