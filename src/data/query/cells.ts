// Rows grouped into cells, and each cell's figure.
import { isMissing } from '../cell.js';
import type { Column } from '../table/column.js';
import type { Aggregate, Form, Reason, Trend } from '../types.js';
import { AGGREGATES, sumOf } from './arithmetic.js';
import type { Parents } from './parents.js';

/** Rows, added up. */
export interface Tally {
  /** Their figure. `NaN` if they have none. */
  value: number;
  /** How many rows are in that. */
  count: number;
  /** With `per`, the two sums that the figure is the ratio of. */
  ratio?: [above: number, below: number];
}

/** A cell or a group. */
export interface Branch extends Tally {
  label: string;
  /** Where the label is from. Nothing for the root, or a parent that has no row. */
  column?: Column;
  code: number;
  /** Its own, and not those of its members. */
  rows: number[];
  children?: Map<number | string, Branch>;
  /** What its figure is measured against. */
  target?: number;
  /** With `compare-by`, its figure in each period. */
  trend?: Trend;
  /** In "Other", the branches that it stands for. */
  merged?: Branch[];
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
  /** The divisors of a ratio. Its `factor` is 100 for a percentage. */
  per?: { column: Column; values: Float64Array; factor: number };
  /** The dates of a stock. Of a period's rows, only those of the latest count. */
  readings?: Column;
  /** Orders rows from the earliest, for `last`. */
  byTime: (a: number, b: number) => number;
  /** The rows of groups whose figure is that of their members. */
  subtotals: ReadonlySet<number>;
  isPicked?: boolean;
  /** From this row on, one that has no value is a footnote and keeps no place. */
  end: number;
  form?: Form;
  flat?: boolean;
}

const ratioOf = (above: number, below: number, count: number): Tally => ({
  value: below ? above / below : NaN,
  count,
  ratio: [above, below],
});

/** The figure of some rows, each of which has a value. */
export function tally(rows: number[], { aggregate, values, per, readings, byTime }: Adding): Tally {
  const count = rows.length;
  if (!count) return { value: NaN, count };
  const valuesOf = (some: number[]) => some.map((row) => values?.[row] ?? 1);
  if (per) {
    const below = sumOf(rows.map((row) => per.values[row]!));
    return ratioOf(sumOf(valuesOf(rows)) * per.factor, below, count);
  }
  if (readings) {
    const { codes } = readings;
    const latest = rows.reduce((most, row) => Math.max(most, codes[row]!), 0);
    return { value: sumOf(valuesOf(rows.filter((row) => codes[row] === latest))), count };
  }
  if (aggregate === 'last') rows.sort(byTime);
  return { value: AGGREGATES[aggregate](valuesOf(rows)), count };
}

/** Several cells together. A ratio, a mean, a least and a most are of all their rows. */
export function together(aggregate: Aggregate, cells: Tally[]): Tally {
  const known = cells.filter(({ count }) => count);
  const total = (part: (cell: Tally) => number) => sumOf(known.map(part));
  const count = total((it) => it.count);
  if (!count) return { value: NaN, count };
  if (known[0]!.ratio)
    return ratioOf(
      total((it) => it.ratio![0]),
      total((it) => it.ratio![1]),
      count,
    );
  if (aggregate === 'mean') return { value: total((it) => it.value * it.count) / count, count };
  const add = aggregate === 'min' || aggregate === 'max' ? AGGREGATES[aggregate] : sumOf;
  return { value: add(known.map(({ value }) => value)), count };
}

/** The figure of several cells together. */
export const combined = (aggregate: Aggregate, cells: Tally[]) => together(aggregate, cells).value;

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
  const { aggregate, column, values, per, subtotals, form, flat } = adding;
  let isLowered = false;

  /** Whether a row has a part in the figure of its branch. If it lacks a value, notes how. */
  function counts(row: number, isParent: boolean): boolean {
    // A parent needs no value of its own, and is not counted among its children.
    if (isParent && (values ? !values[row] || subtotals.has(row) : nesting.parents)) return false;
    const lacking = Number.isNaN(values?.[row])
      ? column
      : Number.isNaN(per?.values[row]) && per!.column;
    if (!lacking) return true;
    if (!flat) reasons[row] = isMissing(lacking.cells[row]) ? 'empty' : 'notNumber';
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
    Object.assign(branch, tally(rows, adding));

    if (branch.children) {
      const entries = [...branch.children];
      const kept = entries.filter(([, member]) => settle(member));
      const parts = [{ ...branch }, ...entries.map(([, member]) => member)];
      isLowered ||= branch !== root && !form && parts.some(({ value }) => value < 0);
      const areOfOneColumn =
        kept.length > 1 && kept.every(([, it]) => it.column === kept[0]![1].column);
      // Under a filter the cells keep the table's order, and do not jump about.
      if (areOfOneColumn && (kept[0]![1].column?.dates || adding.isPicked))
        branch.children = new Map(kept.sort(byCode));
      else if (kept.length < entries.length) branch.children = new Map(kept);
      Object.assign(branch, together(aggregate, parts));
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
