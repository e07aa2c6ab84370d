import type { Doubt, Reason } from './types.js';

/** What the steps so far have done with each row, and what they were unsure of. */
export interface Account {
  /** Why each row is in no cell's figure. Nothing, for a row that still is. */
  readonly reasons: readonly (Reason | undefined)[];
  readonly doubts: readonly Doubt[];
}

export function openAccount(rowCount: number, doubts: readonly Doubt[]): Account {
  return { reasons: new Array<undefined>(rowCount).fill(undefined), doubts };
}

/** The account with these rows left out, for this reason. With no rows, the same object. */
export function leaveOut(account: Account, rows: readonly number[], reason: Reason): Account {
  if (!rows.length) return account;
  const reasons = [...account.reasons];
  for (const index of rows) reasons[index] = reason;
  return { ...account, reasons };
}

export function addDoubts(account: Account, doubts: readonly Doubt[]): Account {
  return doubts.length ? { ...account, doubts: [...account.doubts, ...doubts] } : account;
}

/** The places of the rows that are still in, and pass the test. */
export function keptRows({ reasons }: Account, test?: (index: number) => unknown): number[] {
  const kept: number[] = [];
  for (let index = 0; index < reasons.length; index++) {
    if (!reasons[index] && (!test || test(index))) kept.push(index);
  }
  return kept;
}
