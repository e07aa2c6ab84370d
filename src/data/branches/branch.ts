import { keyOf } from '../cells/names.js';

/** An item in the making. */
export interface Branch {
  label: string;
  /** The places in the sheet of its own rows. */
  rows: number[];
  /** Its figure, once the rows are added up. */
  value: number;
  /** How many rows are in that. */
  count: number;
  children?: Map<string | number, Branch>;
}

const NO_ROWS: number[] = [];

export function newBranch(label: string): Branch {
  return { label, rows: NO_ROWS, value: 0, count: 0, children: undefined };
}

export function addRow(branch: Branch, index: number): void {
  // Most branches have one row, and a push onto an empty array makes room for seventeen.
  if (branch.rows.length) branch.rows.push(index);
  else branch.rows = [index];
}

/** Rows of one label and category are one cell. */
export const cellKey = (label: string, category?: string) =>
  category ? `${keyOf(label)}\0${keyOf(category)}` : keyOf(label);

export function childOf(
  parent: Branch,
  label: string,
  key: string | number = keyOf(label),
): Branch {
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) parent.children.set(key, (child = newBranch(label)));
  return child;
}

export const membersOf = (branch: Branch) => [...(branch.children?.values() ?? [])];

/** A branch and all below it, each before its members. */
export function branchesIn(root: Branch): Branch[] {
  const found = [root];
  for (const { children } of found) for (const child of children?.values() ?? []) found.push(child);
  return found;
}

export function rowsUnder(branch: Branch, found: number[] = []): number[] {
  for (const index of branch.rows) found.push(index);
  for (const child of branch.children?.values() ?? []) rowsUnder(child, found);
  return found;
}
