// `top`: the largest cells, and the rest as one.
import { isSameName } from '../names.js';
import type { Aggregate } from '../types.js';
import type { Answer } from './account.js';
import { together, membersOf, newBranch, rowsUnder, type Branch } from './cells.js';
import type { Plan } from './plan.js';

/** The label of the rest, which a chart translates. */
const OTHER = 'Other';

type Key = number | string;

/** The keys of the largest, from the largest down. A tie stays whole, or if it is long, goes whole. */
function largestOf(members: [Key, Branch][], count: number): Key[] {
  const ranked = members.filter(([, { value }]) => !Number.isNaN(value));
  ranked.sort(([, a], [, b]) => b.value - a.value);
  const least = ranked[count - 1]?.[1].value ?? -Infinity;
  const above = ranked.filter(([, { value }]) => value > least);
  const withTie = ranked.filter(([, { value }]) => value >= least);
  return (withTie.length > 2 * count && above.length ? above : withTie).map(([key]) => key);
}

/** One branch for several. Groups keep a member for each label in them, as a stack has its series. */
function merge(branches: Branch[], aggregate: Aggregate, into: Branch): Branch {
  Object.assign(into, together(aggregate, branches), { merged: branches });
  if (!branches.every(({ children }) => children)) {
    into.rows = branches.flatMap((branch) => rowsUnder(branch));
    return into;
  }
  const namesakes = new Map<Key, Branch[]>();
  for (const [key, member] of branches.flatMap(({ children }) => [...children!]))
    if (!namesakes.get(key)?.push(member)) namesakes.set(key, [member]);
  into.children = new Map();
  for (const [key, members] of namesakes) {
    const { label, column, code } = members[0]!;
    into.children.set(key, merge(members, aggregate, newBranch(label, column, code)));
  }
  return into;
}

/**
 * Leaves each answer the outermost cells that are largest in the first. The rest become one cell if
 * they can, and otherwise go. Returns how many have gone.
 */
export function keepTop({ top, nesting }: Plan, answers: Answer[], canMerge: boolean): number {
  // The single root of a tree is no cell.
  const holderIn = ({ root }: Answer) =>
    nesting.parents && root.children?.size === 1 ? membersOf(root)[0]! : root;
  const members = [...(holderIn(answers[0]!).children ?? [])];
  if (!top || members.length <= top) return 0;
  // The table's own "Other" is part of the rest.
  const named = canMerge ? members.filter(([, it]) => !isSameName(it.label, OTHER)) : members;
  const keys = new Set(largestOf(named, top));

  for (const answer of answers) {
    const holder = holderIn(answer);
    const all = holder.children ?? new Map<Key, Branch>();
    const rest = [...all].flatMap(([key, member]) => (keys.has(key) ? [] : member));
    holder.children = new Map(
      [...keys].flatMap((key) => (all.has(key) ? [[key, all.get(key)!]] : [])),
    );
    if (canMerge && rest.length)
      holder.children.set(OTHER, merge(rest, answer.aggregate, newBranch(OTHER)));
    else for (const row of rest.flatMap((it) => rowsUnder(it))) answer.reasons[row] = 'filtered';
  }
  return canMerge ? 0 : members.length - keys.size;
}
