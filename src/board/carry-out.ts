import { isRecord } from '../core/faults.js';
import type { Edits } from '../editing/state/edits.js';
import { decode } from '../editing/state/fields.js';
import { state } from '../editing/state/state.js';
import type { Layout } from '../engine/feature.js';
import { warn } from '../markup/warnings.js';
import { copyElement, copyItem } from './copy.js';
import type { GroupList } from './group-list.js';
import { groupOf, inOneGroup, namedLists } from './members.js';
import { idOf } from './plan/arrivals.js';
import { countFor, isOwn, type Entry } from './plan/list.js';
import { planKeys, planTransfers, type Step } from './plan/plan.js';
import { takeSteps, type Effects } from './plan/take-steps.js';

const effects: Effects = {
  amend: (list, change) => (list as GroupList).layout.use(state).amend(change),
  copy: ({ content, isItem }, origin) =>
    isItem ? copyItem(content) : copyElement(content as Element, origin),
};

/** Whether `a` has all the fields of `b`. A page that stores an item may give it more, such as an id. */
function hasFieldsOf(a: unknown, b: unknown): boolean {
  const [has, wanted] = (decode([a, b]) ?? []) as unknown[];
  if (!isRecord(has) || !isRecord(wanted)) return false;
  return Object.keys(wanted).every((it) => JSON.stringify(has[it]) === JSON.stringify(wanted[it]));
}

function alike({ content: a, isItem }: Entry, { content: b, isItem: isOtherItem }: Entry): boolean {
  if (a === b || isItem !== isOtherItem) return a === b;
  if (isItem) return hasFieldsOf(a, b);
  const [first, second] = [a, b] as [Element, Element];
  return (!!first.id && first.id === second.id) || first.textContent === second.textContent;
}

/** React throws, and unmounts the whole app, when a node of its own is not where it left it. */
const isReacts = (element: Element) =>
  Object.keys(element).some((it) => it.startsWith('__reactFiber$'));

/** Whether a child may be taken from its layout only by the page. */
export function isPagesToMove({ host, options }: Layout, element: Element | undefined): boolean {
  if (options.controlled) return true;
  if (!element || !isReacts(element)) return false;
  warn(host, {
    element: host,
    attribute: 'move-group',
    value: options.moveGroup,
    reason: 'cannot move what React has rendered',
    fallback: 'only the event layout-transfer',
    remedy: 'Add controlled, and move the child in your own state.',
  });
  return true;
}

/** States may ask for a child that is the page's to move, or for a layout to go into itself. */
function isPossible(step: Step): boolean {
  if (step.kind !== 'move') return true;
  const { list, entry } = step.from;
  const element = entry.isItem ? undefined : (entry.content as Element);
  if (isOwn(entry) && isPagesToMove((list as GroupList).layout, element)) return false;
  return !element?.contains((step.to.list as GroupList).layout.host);
}

/** A child that has left a list is still known there, so its arrivals keep up with the list's size. */
function recountArrivals(lists: readonly GroupList[]): void {
  const counts = new Map<string, number | undefined>();
  for (const list of lists)
    for (const entry of list.entries)
      if (entry.status === 'away') counts.set(idOf(entry.origin!), countFor(list, entry));
  const staleIn = ({ arrivals = {} }: Edits = {}) =>
    Object.values(arrivals).filter((it) => it.of && (counts.get(idOf(it)) ?? it.of) !== it.of);
  for (const { layout, edits } of lists) {
    if (!staleIn(edits).length) continue;
    layout.use(state).amend((it) => {
      for (const arrival of staleIn(it)) arrival.of = counts.get(idOf(arrival));
    });
  }
}

/** Moves, makes and removes the children of a layout's group, until each is where the states say. */
export function carryOut(layout: Layout): void {
  if (!groupOf(layout).some(({ list }) => list.hasTransfers)) return;
  // The plan must start from what the page holds, and a listener may just have changed that.
  for (const member of groupOf(layout)) member.layout.whenPlaced();
  const lists = namedLists(layout);
  for (const plan of [planKeys, planTransfers]) {
    const steps = plan(lists, alike).filter(isPossible);
    for (const [list, outcome] of takeSteps(steps, effects)) (list as GroupList).write(outcome);
  }
  recountArrivals(lists);
  for (const list of lists) list.layout.whenPlaced();
}

/** The groups that wait for the end of a pass, each by one of its layouts. */
const waiting = new Map<Layout, Promise<void>>();

/** Has a group's plan carried out once the pass is over. Returns false if it is too early for that. */
export function carryOutSoon(layout: Layout): boolean {
  // Among half its neighbours, a child would be put in the wrong place.
  if (layout.host.ownerDocument.readyState === 'loading') return false;
  const first = [...waiting.keys()].find((it) => inOneGroup(it, layout)) ?? layout;
  const run = () => {
    waiting.delete(first);
    carryOut(first);
  };
  if (!waiting.has(first)) waiting.set(first, Promise.resolve().then(run));
  // Each host needs a promise of its own to wait for.
  layout.waitFor(waiting.get(first)!.then());
  return true;
}
