import { renameEdits, type Edits } from '../../editing/state/edits.js';
import { giveKeys, groupBy, isHere, isOwn, type Entry, type List, type Origin } from './list.js';
import type { Step } from './plan.js';
import type { Held, Spot } from './survey.js';

/** What taking steps needs of the page. */
export interface Effects {
  /** Changes a list's edits, and saves them. */
  amend(list: List, change: (edits: Edits) => void): void;
  copy(original: Entry, origin: Origin): unknown;
}

/** What a list's host must do to hold what its entries now say. */
export interface Outcome {
  added: Set<Entry>;
  /** Children that are in no list any more. */
  dropped: Entry[];
}

/** Puts entries among others by the visitor's order, so that children which it lacks keep their places. */
function insertInOrder(entries: Entry[], added: readonly Entry[], order: readonly string[]) {
  const byKey = (list: readonly Entry[]) => new Map(list.map((it) => [it.key, it]));
  const [present, unplaced] = [byKey(entries.filter(isHere)), byKey(added)];
  const ahead = new Map<Entry, Entry[]>();
  let waiting: Entry[] = [];
  for (const key of order) {
    const [entry, next] = [unplaced.get(key), present.get(key)];
    if (entry) waiting.push(entry);
    else if (next && !ahead.has(next)) {
      ahead.set(next, waiting);
      waiting = [];
    }
    unplaced.delete(key);
  }
  const last = entries.filter((it) => ahead.has(it)).at(-1);
  const all = entries.flatMap((it) => [
    ...(ahead.get(it) ?? []),
    it,
    ...(it === last ? waiting : []),
  ]);
  return (last ? all : waiting.concat(all)).concat([...unplaced.values()]);
}

function amendStates(steps: readonly Step[], { amend }: Effects): void {
  const forgotten = steps.flatMap((step) => (step.kind === 'forget' ? step.saved : []));
  for (const [list, spots] of groupBy(forgotten, (spot) => spot.list)) {
    amend(list, ({ arrivals = {} }) => {
      for (const { key } of spots) Reflect.deleteProperty(arrivals, key);
    });
  }
  const renames = steps.flatMap((step) => {
    if (step.kind === 'rename') return { spot: step.spot, key: step.key };
    if (step.kind !== 'forget' || step.successor === undefined) return [];
    return { spot: step.saved.at(-1)!, key: step.successor };
  });
  for (const [list, own] of groupBy(renames, ({ spot }) => spot.list))
    amend(list, (edits) => renameEdits(edits, new Map(own.map((it) => [it.spot.key, it.key]))));
}

/** Changes the lists' entries and states as a plan says. Returns the lists whose entries have changed. */
export function takeSteps(steps: readonly Step[], effects: Effects): Map<List, Outcome> {
  const outcomes = new Map<List, Outcome>();
  const deleted = new Set<Entry>();
  const inserted: Held[] = [];
  const outcomeOf = (list: List) =>
    outcomes.get(list) ?? outcomes.set(list, { added: new Set(), dropped: [] }).get(list)!;

  function leave({ list, entry }: Held, origin: Origin) {
    outcomeOf(list);
    if (isOwn(entry)) {
      Object.assign(entry, { status: 'away', origin });
      list.keepsKeys = true;
    } else if (entry.status !== 'away') deleted.add(entry);
  }

  function arrive({ content, isItem, id, name }: Entry, to: Spot, origin: Origin, place?: Entry) {
    const { list, key } = to;
    const isHome = !!place || (list.name === origin.from && !origin.copy);
    const now = { content, isItem, id, name, status: 'here' as const };
    const entry = Object.assign(place ?? { key }, now, { origin: isHome ? undefined : origin });
    if (!place) inserted.push({ list, entry });
    list.keepsKeys ||= isHome;
    outcomeOf(list).added.add(entry);
  }

  function take(step: Step) {
    if (step.kind === 'recognise') {
      Object.assign(step.held.entry, { key: step.key, origin: step.origin });
      outcomeOf(step.held.list);
    } else if (step.kind === 'reserve') {
      const { list, entry, origin } = step;
      list.entries.push({ ...entry, key: origin.key, status: 'away', origin });
      list.keepsKeys = false;
      outcomeOf(list);
    } else if (step.kind === 'rename') {
      if (!step.other.isAdded) step.spot.list.formerKeys.set(step.key, step.spot.key);
    } else if (step.kind === 'move') {
      const { from, to, origin, place } = step;
      if (from.list === to.list && isHere(from.entry)) {
        from.entry.key = to.key;
        outcomeOf(to.list);
        return;
      }
      leave(from, origin);
      arrive(from.entry, to, origin, place);
    } else if (step.kind === 'copy') {
      const { from, to, origin } = step;
      arrive({ ...from.entry, content: effects.copy(from.entry, origin) }, to, origin);
    } else if (step.kind === 'drop') {
      const { list, entry } = step.held;
      if (isHere(entry)) outcomeOf(list).dropped.push(entry);
      else outcomeOf(list);
      if (entry.origin?.copy && entry.status !== 'omitted') entry.status = 'omitted';
      else deleted.add(entry);
    } else if (step.kind === 'forget') {
      for (const { list, key } of step.saved) list.formerKeys.delete(key);
      for (const { list, entry } of step.here) {
        entry.origin = entry.isAdopted = undefined;
        outcomeOf(list);
      }
    }
  }

  amendStates(steps, effects);
  steps.forEach(take);
  const arrivals = groupBy(inserted, ({ list }) => list);
  for (const list of outcomes.keys()) {
    const { order, stackedOrder } = list.edits ?? {};
    const added = (arrivals.get(list) ?? []).map(({ entry }) => entry);
    const left = list.entries.filter((entry) => !deleted.has(entry));
    list.entries = insertInOrder(left, added, order ?? stackedOrder ?? []);
    giveKeys(list);
    list.keepsKeys ||= !list.entries.every(isOwn);
  }
  return outcomes;
}
