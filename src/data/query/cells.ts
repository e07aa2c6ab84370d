// Rows grouped into cells, and each cell's figure.
import { isMissing } from '../cell.js';
import type { Column } from '../table/column.js';
import type { Aggregate, Form, Reason } from '../types.js';
import { AGGREGATES, sumOf } from './arithmetic.js';
import type { Parents } from './parents.js';

/** A cell or a group. */
export interface Branch {
  label: string;
  /** Where the label is from. Nothing for the root, or a parent that has no row. */
  column?: Column;
  code: number;
  /** Its own, and not those of its members. */
  rows: number[];
  children?: Map<number | string, Branch>;
  /** Its figure, once the rows are added up. `NaN` if it has none. */
  value: number;
  /** How many rows are in that. */
  count: number;
  /** What its figure is measured against. */
  target?: number;
}

/** What decides which cell a row is in. */
export interface Nesting {
  levels: Column[];
  parents?: Parents;
  /** Namesakes of different categories are different cells. */
  categories?: Column;
  /** Two people of one name under one manager are still two nodes of a tree. */
  isEachRowANode?: boolean;
}

const NO_ROWS: number[] = [];

export const newBranch = (label: string, column?: Column, code = 0): Branch => ({
  label,
  column,
  code,
  rows: NO_ROWS,
  children: undefined,
  value: NaN,
  count: 0,
});

export const membersOf = (branch: Branch) => [...(branch.children?.values() ?? [])];

export function rowsUnder(branch: Branch, found: number[] = []): number[] {
  for (const row of branch.rows) found.push(row);
  for (const child of branch.children?.values() ?? []) rowsUnder(child, found);
  return found;
}

function childOf(parent: Branch, key: number | string, column?: Column, code = 0): Branch {
  let child = (parent.children ??= new Map()).get(key) as Branch | undefined;
  if (!child)
    parent.children.set(key, (child = newBranch(column?.texts[code] ?? `${key}`, column, code)));
  return child;
}

/** Puts each of these rows in its branch, under a new root. */
export function placeRows(nesting: Nesting, rows: readonly number[]): Branch {
  const { levels, parents, categories, isEachRowANode } = nesting;
  const root = newBranch('');
  const [groups, label] = [levels.slice(0, -1), levels.at(-1)];
  const [labels, kinds, size] = [label?.codes, categories?.codes, label?.texts.length ?? 0];
  const keyOf = (row: number) =>
    isEachRowANode ? row : (kinds?.[row] ?? 0) * size + labels![row]!;

  function byGroups(row: number): Branch {
    let branch = root;
    for (const [level, group] of groups.entries()) {
      const code = group.codes[row]!;
      if (code) branch = childOf(branch, -(code * groups.length + level), group, code);
    }
    // A row with no label is its group's own.
    if (!labels || (!labels[row] && branch !== root)) return branch;
    return childOf(branch, keyOf(row), label, labels[row]);
  }
  const known: Branch[] = [];
  function byParents(row: number): Branch {
    if (known[row]) return known[row];
    const parent = parents![row];
    const above =
      typeof parent === 'number' ? byParents(parent) : parent ? childOf(root, parent) : root;
    return (known[row] = childOf(above, keyOf(row), label, labels![row]));
  }

  const branchOf = parents && label ? byParents : byGroups;
  for (const row of rows) {
    const branch = branchOf(row);
    // Most branches have one row, and a push onto an empty array makes room for seventeen.
    if (branch.rows.length) branch.rows.push(row);
    else branch.rows = [row];
  }
  return root;
}

/** How rows become figures. */
export interface Adding {
  aggregate: Aggregate;
  /** Nothing, where rows are counted. */
  column?: Column;
  values?: Float64Array;
  /** Orders rows from the earliest, for `last`. */
  byTime(a: number, b: number): number;
  /** The rows of groups whose figure is that of their members. */
  subtotals: ReadonlySet<number>;
  /** From this row on, one that has no value is a footnote and keeps no place. */
  end: number;
  form?: Form;
  flat?: boolean;
}

/** The figure of several cells together. A mean, a least and a most are of all their rows. */
export function combined(aggregate: Aggregate, cells: Pick<Branch, 'value' | 'count'>[]): number {
  const known = cells.filter(({ count }) => count);
  const values = known.map(({ value }) => value);
  if (!known.length) return NaN;
  if (aggregate === 'min' || aggregate === 'max') return AGGREGATES[aggregate](values);
  if (aggregate !== 'mean') return sumOf(values);
  return sumOf(known.map((it) => it.value * it.count)) / sumOf(known.map(({ count }) => count));
}

const byCode = ([, a]: [unknown, Branch], [, b]: [unknown, Branch]) =>
  (a.code || Infinity) - (b.code || Infinity) || 0;

/**
 * Gives each branch its figure, and only then takes away those that the chart cannot show, with a
 * reason for their rows. Returns whether a group has lost a negative member, which still lowers it.
 */
export function addUp(
  root: Branch,
  nesting: Nesting,
  adding: Adding,
  reasons: (Reason | undefined)[],
) {
  const { aggregate, column, values, subtotals, form, flat } = adding;
  let isLowered = false;

  /** Whether a row has a part in the figure of its branch. If it lacks a value, notes how. */
  function counts(row: number, isParent: boolean): boolean {
    // A parent needs no value of its own, and is not counted among its children.
    if (isParent && (values ? !values[row] || subtotals.has(row) : nesting.parents)) return false;
    if (!values || !Number.isNaN(values[row])) return true;
    if (!flat) reasons[row] = isMissing(column!.cells[row]) ? 'empty' : 'notNumber';
    return false;
  }

  function settle(branch: Branch): boolean {
    const { children } = branch;
    let rows = branch.rows.filter((row) => counts(row, !!children));
    if (children && rows.length && !flat) {
      // A group's own value becomes its first member.
      const own = { ...newBranch(branch.label, branch.column, branch.code), rows };
      const taken = new Set(rows);
      branch.children = new Map([['', own], ...children]);
      [branch.rows, rows] = [branch.rows.filter((row) => !taken.has(row)), []];
    }
    if (aggregate === 'last') rows.sort(adding.byTime);
    branch.count = rows.length;
    branch.value = rows.length ? AGGREGATES[aggregate](rows.map((row) => values?.[row] ?? 1)) : NaN;

    if (branch.children) {
      const entries = [...branch.children];
      const kept = entries.filter(([, member]) => settle(member));
      const parts = [{ ...branch }, ...entries.map(([, member]) => member)];
      isLowered ||= branch !== root && !form && parts.some(({ value }) => value < 0);
      const isDated = kept.length > 1 && kept.every(([, it]) => it.column === kept[0]![1].column);
      if (isDated && kept[0]![1].column?.dates) branch.children = new Map(kept.sort(byCode));
      else if (kept.length < entries.length) branch.children = new Map(kept);
      branch.value = combined(aggregate, parts);
      branch.count = parts.reduce((sum, { count }) => sum + count, 0);
    }

    const keepsPlace = !!branch.label && !(branch.rows[0]! >= adding.end);
    const isShown = form ? rows.length > 0 || keepsPlace : branch.value > 0;
    if (!flat && !(branch.children ? branch.children.size : isShown)) {
      for (const row of rows) reasons[row] = branch.value < 0 ? 'negative' : 'zero';
      for (const row of branch.rows) reasons[row] ??= 'heading';
      return false;
    }
    // A place with no value keeps the rows that lack one.
    if (rows.length && rows.length < branch.rows.length)
      branch.rows = branch.rows.filter((row) => !reasons[row]);
    return true;
  }
  settle(root);
  return isLowered;
}
