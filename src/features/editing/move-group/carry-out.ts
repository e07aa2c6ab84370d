import { isRecord } from '../../../core/faults.js';
import type { Layout } from '../../../engine/feature.js';
import { decode } from '../../shared/state/fields.js';
import { state } from '../../shared/state/state.js';
import { copyElement, copyItem } from './copy.js';
import type { GroupList } from './group-list.js';
import { groupOf, inOneGroup, namedLists } from './members.js';
import type { Entry } from './plan/list.js';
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

/** States may ask for a layout to go into itself. */
function isPossible(step: Step): boolean {
  if (step.kind !== 'move' || step.from.entry.isItem) return true;
  return !(step.from.entry.content as Element).contains((step.to.list as GroupList).layout.host);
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
