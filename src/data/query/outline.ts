// Reports list subtotals among their rows. They show by their indent, or as the sum of the rows beside them.
import { isFilled, isMissing, rawTextOf } from '../cell.js';
import { isTotalWord } from '../names.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import { chanceOf, isNear, stepOf } from './arithmetic.js';
import type { Roles } from './roles.js';
import { sidesOf } from './unlike.js';

/** A row or a cell, in the order of the file. */
export interface Line {
  value: number;
  /** A row that has its label. */
  row: number;
}

interface Head<T> {
  line: T;
  /** The lines that it is the sum of, among which a subtotal stands for its own. */
  parts: T[];
  chance: number;
}

/** No report is longer, and no run of rows with losses among them. */
const MOST_LINES = 20_000;
const LONGEST_RUN = 500;

/** By what chance a line would be this sum of so many. Nothing, if it is not their sum. */
type Judge<T> = (line: T, sum: number, count: number, nearest: T) => number | undefined;

/** The lines that are the sum of a run just before them, and how many others are in no run. */
function headsAfter<T extends Line>(lines: T[], judge: Judge<T>, mayHead: (line: T) => boolean) {
  const heads = new Map<T, Head<T>>();
  const open: T[] = [];
  const hasLosses = lines.some(({ value }) => value < 0);
  for (const line of lines) {
    let best: [count: number, chance: number] | undefined;
    const reach = mayHead(line) ? Math.min(open.length, hasLosses ? LONGEST_RUN : Infinity) : 0;
    for (let count = 1, sum = 0; count <= reach; count++) {
      sum += open.at(-count)!.value;
      const chance = judge(line, sum, count, open.at(-1)!);
      if (chance !== undefined && (!best || chance < best[1])) best = [count, chance];
      if (sum > line.value * 1.02 && !hasLosses) break;
    }
    if (best) heads.set(line, { line, parts: open.splice(-best[0]), chance: best[1] });
    open.push(line);
  }
  return { heads: [...heads.values()], unplaced: open.filter((line) => !heads.has(line)).length };
}

const indentOf = ({ cells }: Column, { row }: Line) => rawTextOf(cells[row]).search(/[^\s.]|$/);

/** The lines that have deeper ones under them, if most of those are the sum of theirs. */
function headsByIndent<T extends Line>(lines: T[], label: Column): T[] {
  const open: { line: T; depth: number; sum: number; count: number }[] = [];
  const all = lines.map((line) => {
    const depth = indentOf(label, line);
    while (open.length && open.at(-1)!.depth >= depth) open.pop();
    const parent = open.at(-1);
    if (parent) Object.assign(parent, { sum: parent.sum + line.value, count: parent.count + 1 });
    return open[open.push({ line, depth, sum: 0, count: 0 }) - 1]!;
  });
  const parents = all.filter(({ count }) => count);
  const sums = parents.filter(({ line, sum, count }) => count > 1 && isNear(sum, line.value, 0.02));
  const heads = parents.filter(({ line, sum }) => sum <= line.value * 1.02);
  return sums.length * 2 > parents.length ? heads.map(({ line }) => line) : [];
}

/**
 * The heads of an outline whose names say nothing. One sum proves nothing, so they must take in
 * most lines, against the odds. In a pivot's compact form the same names recur under each head, so
 * there the heads are the labels, and it is their `parts` that go.
 */
export function outlineOf<T extends Line>(lines: T[], label: Column): { heads: T[]; parts?: T[] } {
  if (label.dates || lines.length > MOST_LINES) return { heads: [] };
  const step = stepOf(lines.map(({ value }) => value));
  const codeOf = ({ row }: Line) => label.codes[row]!;
  // The lines may be few among many labels, as those of one group are.
  const counts = new Map<number, number>();
  for (const line of lines) counts.set(codeOf(line), (counts.get(codeOf(line)) ?? 0) + 1);
  const recurs = (line: Line) => codeOf(line) !== 0 && counts.get(codeOf(line))! > 1;
  const judge: Judge<T> = (line, sum, count, nearest) => {
    if (Math.abs(line.value - sum) > step * (Math.sqrt(count - 1) + 1e-3)) return undefined;
    const chance = chanceOf(line.value, sum, step);
    const isPivot = sum === line.value && recurs(nearest) && !recurs(line);
    return isPivot || chance <= (count > 1 ? 1 / 20 : 1 / 100) ? chance : undefined;
  };

  // A head may share its name with its one part, but a name that many rows have is a record's.
  const mayHead = (line: T) =>
    !codeOf(line) || counts.get(codeOf(line))! < 3 || label.totals.has(codeOf(line));

  // An indent may show all the levels, or only the innermost.
  const byIndent = new Set(headsByIndent(lines, label));
  const rest = lines.filter((line) => !byIndent.has(line));
  for (const order of [[...rest].reverse(), rest]) {
    const { heads, unplaced } = headsAfter(order, judge, mayHead);
    const sums = heads.filter(({ parts }) => parts.length > 1);
    if (sums.length < 2 || unplaced > rest.length / 5) continue;
    const named = heads.filter(({ line }) => codeOf(line) && !label.totals.has(codeOf(line)));
    const parts = named.flatMap(({ parts }) => parts);
    const isCompact = named.length > 1 && !named.some(({ line }) => recurs(line));
    if (isCompact && parts.filter(recurs).length * 2 > parts.length) return { heads: [], parts };
    if (sums.reduce((all, { chance }) => all * chance, 1) <= 1e-4)
      return { heads: [...byIndent, ...heads.map(({ line }) => line)] };
  }
  const parts = rest.filter(recurs);
  const isCompact = parts.length * 2 > rest.length && ![...byIndent].some(recurs);
  const outermost = (line: T) => !indentOf(label, line);
  if (byIndent.size > 1 && isCompact)
    return { heads: [], parts: lines.filter((it) => !outermost(it)) };
  return { heads: [...byIndent] };
}

/** What a row is called, if that may be a total's name. A row with no label has the empty one. */
function suspicionIn(table: Table, { levels, label }: Roles): (row: number) => string | undefined {
  const keys = table.shown
    .slice(0, 10)
    .filter((it) => it.place <= label!.place + 2 && !it.holdsFigures);
  const blanks = label!.texts.map((text) => text.length < 5 && isMissing(text));
  const outers = keys.filter(({ totals }) => totals.size);
  const named = levels.filter(({ totals }) => totals.size);
  return (row) => {
    const isTotal = ({ totals, codes }: Column) => totals.has(codes[row]!);
    const isBlank = blanks[label!.codes[row]!];
    // `2023 Total` in another column leaves the next one empty.
    const endsRow = (column: Column) =>
      isBlank || !isFilled(keys[keys.indexOf(column) + 1]?.cells[row] ?? 0);
    const column = named.find(isTotal) ?? outers.find((it) => isTotal(it) && endsRow(it));
    return column?.textAt(row) ?? (isBlank ? '' : undefined);
  };
}

/** The rows that are called a total, or have no label, and are the sum of a run above or below them. */
function headsByName(lines: Line[], nameOf: (row: number) => string | undefined) {
  const suspects = new Map<Line, string>();
  for (const line of lines) {
    const name = nameOf(line.row);
    if (name !== undefined) suspects.set(line, name);
  }
  if (!suspects.size || suspects.size > MOST_LINES) return [];
  // Published figures are rounded one by one.
  const slacks = new Map(
    [...new Set(suspects.values())].map((it) => [it, isTotalWord(it) ? 0.015 : it ? 0.002 : 1e-4]),
  );
  const judge: Judge<Line> = (line, sum) =>
    isNear(sum, line.value, slacks.get(suspects.get(line)!)!)
      ? chanceOf(line.value, sum, 0)
      : undefined;
  const isSuspect = (line: Line) => suspects.has(line);
  // Subtotals are all above their rows or all below, and a grand total may be at the other end.
  const [first] = [lines, [...lines].reverse()]
    .map((order) => ({ order, ...headsAfter(order, judge, isSuspect) }))
    .sort((a, b) => b.heads.length - a.heads.length);
  const found = new Set(first!.heads.map(({ line }) => line));
  const rest = first!.order.filter((line) => !found.has(line)).reverse();
  const heads = [...first!.heads, ...headsAfter(rest, judge, isSuspect).heads];

  // One row of a firm called `Total Wine` may be a sum by chance, and one may equal its neighbour.
  const votes = new Map<string, number>();
  const vote = (name: string, count: number) => votes.set(name, (votes.get(name) ?? 0) + count);
  for (const name of suspects.values()) vote(name, -1);
  for (const { line } of heads) vote(suspects.get(line)!, 2);
  const hasSums = heads.some(({ parts }) => parts.length > 1);
  const byLine = new Map(heads.map(({ line, parts }) => [line, parts]));
  return [...suspects].flatMap(([line, name]) => {
    const parts = byLine.get(line);
    // Of the rows with no label only the sums go, and one alone only at the foot.
    const isLikely = name
      ? hasSums || isTotalWord(name)
      : parts && hasSums && (heads.length > 1 || line === lines.at(-1));
    return isLikely && votes.get(name)! > 0 ? { line, name, parts: parts ?? [] } : [];
  });
}

export interface Outline {
  /** The rows that count others again, and those that their head counts. */
  totals: number[];
  parts?: number[];
  /** In a statement, the rows that add up to what comes in, and those that add up to what goes out. */
  sides?: { name: string; rows: number[] }[];
}

export function readOutline(table: Table, roles: Roles, values?: Float64Array): Outline {
  const { label } = roles;
  const last = table.length - 1;
  // Where rows are counted, only a last one can be told for a total.
  if (!label || !values) return { totals: label && isTotalWord(label.textAt(last)) ? [last] : [] };
  const lines: Line[] = [];
  values.forEach((value, row) => value && lines.push({ value, row }));
  const named = headsByName(lines, suspicionIn(table, roles));
  // What a named subtotal adds up is data, even where it equals its neighbour.
  const added = new Set(named.flatMap(({ parts }) => parts));
  const { heads, parts } = outlineOf(lines, label);

  const partsOf = new Map(named.map(({ line, parts }) => [line, parts]));
  const rowsUnder = (line: Line): number[] => partsOf.get(line)?.flatMap(rowsUnder) ?? [line.row];
  // Where one side is written as negative, the sum is a balance.
  const sides = sidesOf(named.map(({ name, line }) => (line.value > 0 ? name : '')));
  const sideOf = (side: number) => {
    const totals = named.filter((_, i) => sides![i] === side);
    return { name: totals.at(-1)!.name, rows: totals.flatMap(({ line }) => rowsUnder(line)) };
  };
  return {
    totals: [...named.map(({ line }) => line), ...heads.filter((it) => !added.has(it))].map(
      ({ row }) => row,
    ),
    parts: parts?.map(({ row }) => row),
    sides: sides && [1, 2].map(sideOf),
  };
}
