import { addDoubts, keptRows, leaveOut, type Account } from '../account.js';
import { isFilled, quote } from '../cells/cell.js';
import type { Typed } from '../type-columns.js';

/** A value across several rows of an HTML table is one value if their label spans them too. */
export function dropSpanned({ sheet: { rows, cells }, roles }: Typed, account: Account): Account {
  if (!cells) return account;
  const { label = -1, value = -1 } = roles;
  const cellAt = (index: number, column: number) => cells.get(rows[index]!)?.[column];
  const isAsAbove = (index: number, column: number) =>
    cellAt(index, column) === cellAt(index - 1, column);
  const spanned = keptRows(
    account,
    (index) => cellAt(index, value)?.text && isAsAbove(index, value),
  );
  const shared = spanned.find((index) => !isAsAbove(index, label));
  const doubts = (shared === undefined ? [] : [cellAt(shared, value)!.text]).map((text) => ({
    attribute: 'value-by',
    reason: `has ${quote(text)} across several rows`,
    fallback: 'it for each',
  }));
  const repeated = spanned.filter((index) => isAsAbove(index, label));
  return addDoubts(leaveOut(account, repeated, 'repeated'), doubts);
}

/** A row that only names a group, and in a JSON tree that is grouped anew, all but the leaves. */
export function dropHeadings(
  { sheet: { rows, parents }, roles, choices }: Typed,
  account: Account,
): Account {
  const { label = -1, value, groups } = roles;
  if (!groups.length) return account;
  const inner = new Set(parents?.values());
  const isBare = (index: number) =>
    value !== undefined &&
    !choices.flat &&
    !isFilled(rows[index]![label]) &&
    !isFilled(rows[index]![value]);
  const headings = keptRows(account, (index) => inner.has(rows[index]!) || isBare(index));
  return leaveOut(account, headings, 'heading');
}
