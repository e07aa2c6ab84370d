import { shared } from '../core/shared.js';
import type { Edits } from '../editing/state/edits.js';
import { state } from '../editing/state/state.js';
import type { Layout } from '../engine/feature.js';
import { warn } from '../markup/warnings.js';
import { copyElement, copyItem } from './copy.js';
import type { GroupList } from './group-list.js';
import type { Incoming } from './incoming.js';
import { countFor, idOf, isOwn, Keys } from './plan/list.js';
import { planKeys, planTransfers, type Step } from './plan/plan.js';
import { takeSteps, type Effects } from './plan/take-steps.js';

/** A layout in a group. */
export interface Member {
  readonly layout: Layout;
  readonly list: GroupList;
  /** The child of another layout that it is making room for. */
  incoming?: Incoming;
}

/** The members of every group that are on a page. */
export const members = shared('group members', new Map<Layout, Member>());

const FOLLOWING = 4;

export function inOneGroup(a: Layout, b: Layout): boolean {
  const name = a.options.moveGroup;
  return !!name && name === b.options.moveGroup && a.host.ownerDocument === b.host.ownerDocument;
}

/** The members of a layout's group, in the order of the page. */
export function groupOf(layout: Layout): Member[] {
  return [...members.values()]
    .filter((member) => inOneGroup(layout, member.layout))
    .sort((a, b) => (a.layout.host.compareDocumentPosition(b.layout.host) & FOLLOWING ? -1 : 1));
}

/** The lists of a layout's group. Each is named once, and keeps that name if it moves on the page. */
export function namedLists(layout: Layout): GroupList[] {
  const lists = groupOf(layout).map(({ list }) => list);
  const names = new Keys(lists.map(({ name }) => name));
  lists.forEach((list, position) => {
    const { host, options } = list.layout;
    list.name ||= names.take(host.id || host.dataset.name || options.persist || `#${position}`);
  });
  return lists;
}

const effects: Effects = {
  amend: (list, change) => (list as GroupList).layout.use(state).amend(change),
  copy: ({ content, isItem }, origin) =>
    isItem ? copyItem(content) : copyElement(content as Element, origin),
};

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

/** Updates each arrival's `of`, as the page adds to the list that the child has left, or removes from it. */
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
    const steps = plan(lists).filter(isPossible);
    for (const [list, outcome] of takeSteps(steps, effects)) (list as GroupList).write(outcome);
  }
  recountArrivals(lists);
  for (const list of lists) list.layout.whenPlaced();
}

/** The groups whose plan waits for the end of a pass. One of its layouts stands for each. */
const waiting = new Map<Layout, Promise<void>>();

/** Has a group's plan carried out once the pass is over. Returns false if it is too early for that. */
export function carryOutSoon(layout: Layout): boolean {
  // In a list that is only half parsed, a child would be put in the wrong place.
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
