import { keptRows, leaveOut, type Account } from '../account.js';
import type { Branch } from '../branches/branch.js';
import { placeRows } from '../branches/place-rows.js';
import { isTotalWord } from '../cells/total-words.js';
import { isNear } from '../nearness.js';
import type { Typed } from '../type-columns.js';
import type { Parents } from './parents.js';
import type { Selection } from './selection.js';

/** Published figures are rounded one by one. */
const SLACK = 0.005;

/** Leaves out the value of a group's own row if it is the sum of the members, and a member that is their total. */
export function dropSubtotals(
  typed: Typed,
  parents: Parents | undefined,
  { isIncluded, isAskedFor }: Selection,
  account: Account,
): Account {
  const { values, roles, textsOf } = typed;
  const { groups, label = -1 } = roles;
  const hasOwnRows = parents ?? (groups.length && label >= 0 && textsOf(label).includes(''));
  if (!values || !hasOwnRows) return account;

  const [subtotals, totals]: [number[][], number[][]] = [[], []];
  const sumOf = ({ rows }: Branch) => rows.reduce((sum, index) => sum + (values[index] || 0), 0);

  /** What a branch holds, and whether `include` keeps any of it. */
  function settle(branch: Branch): [sum: number, isWanted: boolean] {
    const members = [...(branch.children?.values() ?? [])];
    const settled = members.map(settle);
    const isAnyWanted = settled.some(([, isWanted]) => isWanted);
    let below = settled.reduce((sum, [value]) => sum + value, 0);
    for (const member of members) {
      const isTotal =
        !member.children && isTotalWord(member.label) && !isAskedFor(label, member.label);
      if (!isTotal || !isNear(sumOf(member) * 2, below, SLACK)) continue;
      below -= sumOf(member);
      totals.push(member.rows);
    }
    const own = sumOf(branch);
    const isSubtotal = isNear(own, below, SLACK);
    // Whoever includes a group and none of its members wants its own figure.
    if (isSubtotal && isAnyWanted) subtotals.push(branch.rows);
    return [isSubtotal ? below : own + below, isAnyWanted || branch.rows.some(isIncluded)];
  }
  settle(placeRows(typed, parents, keptRows(account)));
  return leaveOut(leaveOut(account, subtotals.flat(), 'group'), totals.flat(), 'total');
}
