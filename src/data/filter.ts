import { addDoubts, keptRows, leaveOut, type Account } from './account.js';
import { dropHeadings, dropSpanned } from './rows/headings.js';
import { orUnder, readParents, type Parents } from './rows/parents.js';
import { readSelection, type Selection } from './rows/selection.js';
import { dropSubtotals } from './rows/subtotals.js';
import { totalsOf } from './rows/totals.js';
import type { Typed } from './type-columns.js';

export interface Filtered extends Typed {
  selection: Selection;
  /** Nothing, unless the rows are a tree. */
  parents?: Parents;
}

/** Leaves out the rows that the author does not want, and those that would count others again. */
export function filter(typed: Typed): Filtered {
  const selection = readSelection(typed);
  const { isIncluded } = selection;
  const [parents, doubts] = readParents(
    typed,
    (index) => isIncluded(index) && !selection.isExcluded(index),
  );
  const isExcluded = parents ? orUnder(parents, selection.isExcluded) : selection.isExcluded;
  const isUnwanted = (index: number) => !isIncluded(index) || isExcluded(index);
  const unwanted = selection.isSet ? keptRows(typed.account, isUnwanted) : [];

  const dropTotals = parents ? (account: Account) => account : totalsOf(typed, selection);
  const dropSums = (account: Account) =>
    dropTotals(dropSubtotals(typed, parents, selection, account));

  let account = addDoubts(typed.account, [...selection.doubts, ...doubts]);
  if (!parents) account = dropHeadings(typed, account);
  const plain = dropSpanned(typed, account);
  // Totals are looked for before the filter and after it. A grand total equals the sum only while
  // all rows are there, and a total for 2024 only once the other years have gone.
  account = leaveOut(dropSums(plain), unwanted, 'filtered');
  return { ...typed, selection, parents, account: account === plain ? account : dropSums(account) };
}
