// The labels that count other labels again.
import { isTotalWord, namesId, withoutTotalWord } from '../names.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import { chanceOf, isNear, isWhole, stepOf, sumOf } from './arithmetic.js';
import { membersOf, placeRows, rowsUnder, type Branch, type Nesting } from './cells.js';
import { outlineOf } from './outline.js';
import { isCountryCode, regionsAmong } from './places.js';

export interface Survey {
  table: Table;
  nesting: Nesting;
  values: Float64Array;
  isRate: boolean;
  /** The cells are parts of a whole, so a region has no place beside its countries. */
  hasParts: boolean;
  /** Whether the page wants this very label, total or not. */
  isAsked(branch: Branch): boolean;
}

export interface Totals {
  /** The branches to leave out, and why. */
  found: Map<Branch, 'total' | 'region'>;
  /** The own rows of groups whose value is that of their members. */
  subtotals: Set<number>;
  /** A total that the cells which are left add up to more than, so that some still overlap. */
  exceeded?: { total: Branch; largest: Branch };
  /** A parent whose value may or may not include its members, if no other parent tells. */
  unclear?: Branch;
}

/** No list of countries or of classes is longer. */
const MOST_NAMES = 3000;

const sumOfAll = (branches: Branch[]) => sumOf(branches.map(({ value }) => value));
const largestOf = (branches: Branch[]) => branches.reduce((a, b) => (b.value > a.value ? b : a));

/** Those that are called a total, where the figures agree. */
function byName(members: Branch[], survey: Survey): Branch[] {
  const named = members.filter((it) => it.column?.totals.has(it.code));
  const others = named.length ? members.filter((it) => !it.column?.totals.has(it.code)) : [];
  if (!others.length) return [];
  const [sum, largest] = [sumOfAll(others), largestOf(others).value];
  const byCode = new Map(others.map((it) => [it.code, it]));
  return named.filter((member) => {
    const { label, value, column } = member;
    if (isTotalWord(label)) {
      const isOver = !value || value >= largest || isNear(value, sum, 0.015);
      return isOver || (survey.isRate && survey.hasParts);
    }
    // `Parks total`, beside the group `Parks`.
    const namesake = byCode.get(column!.codeOf(withoutTotalWord(label)) || -1);
    if (namesake && isNear(value, namesake.value, 0.002)) return true;
    return others.length > 1 && (isNear(value, sum, 0.002) || (sum > largest && value > sum));
  });
}

/** The largest, if it is so exactly the sum of the others that chance is no explanation. */
function byArithmetic(members: Branch[]): Branch[] {
  if (members.length < 3) return [];
  const largest = largestOf(members);
  const sum = sumOfAll(members) - largest.value;
  if (!isNear(sum, largest.value, 0.01) || isWhole(sum + largest.value)) return [];
  const chance = chanceOf(largest.value, sum, stepOf(members.map(({ value }) => value)));
  const isExact = isNear(sum, largest.value, 1e-12) && members.length > 3;
  return chance <= (isExact ? 1 / 100 : 1 / 1000) ? [largest] : [];
}

/**
 * A whole that the others add up to several times, as by sex and then by age. If they are runs that
 * each make it once, all but the longest go with it.
 */
function retold(whole: Branch, others: Branch[]): Branch[] | undefined {
  const [sum, step] = [sumOfAll(others), stepOf(others.map(({ value }) => value))];
  const times = Math.round(sum / whole.value);
  if (times < 2 || times > 5 || chanceOf(whole.value * times, sum, step) > 1e-4) return undefined;
  const runs: Branch[][] = [[]];
  let soFar = 0;
  for (const other of others) {
    runs.at(-1)!.push(other);
    if (isNear((soFar += other.value), whole.value * runs.length, 1e-4)) runs.push([]);
  }
  return runs.length > times
    ? runs
        .sort((a, b) => b.length - a.length)
        .slice(1)
        .flat()
    : [];
}

/** `DE1` beside `DE11` and `DE12`, or `01000` beside `01001`, where it is their sum. */
function byCodes(members: Branch[], column: Column): Branch[] {
  const stemOf = (code: string) => code.slice(0, 200).replace(/(?<=.)[0.]{1,12}$/, '');
  const nodes = members
    .map((cell) => ({
      cell,
      stem: stemOf(column.textAt(cell.rows[0] ?? -1) ?? ''),
      sum: 0,
      count: 0,
    }))
    .filter(({ stem }) => stem)
    .sort((a, b) => (a.stem < b.stem ? -1 : Number(a.stem > b.stem)));
  const above: typeof nodes = [];
  for (const node of nodes) {
    const holds = ({ stem }: typeof node) => stem !== node.stem && node.stem.startsWith(stem);
    while (above.length && !holds(above.at(-1)!)) above.pop();
    const parent = above.at(-1);
    if (parent)
      Object.assign(parent, { sum: parent.sum + node.cell.value, count: parent.count + 1 });
    above.push(node);
  }
  const parents = nodes.filter(({ count }) => count);
  const heads = parents.filter(({ cell, sum }) => isNear(sum, cell.value, 0.01));
  const step = heads.length ? stepOf(members.map(({ value }) => value)) : 0;
  const chance = heads.reduce(
    (all, it) => all * (it.count > 1 ? chanceOf(it.cell.value, it.sum, step) : 1),
    1,
  );
  return chance <= 1 / 300 && heads.length * 2 > parents.length
    ? heads.map(({ cell }) => cell)
    : [];
}

function byPlace(members: Branch[], { table }: Survey): Branch[] {
  const textIn = (column: Column, branch: Branch) => column.textAt(rowsUnder(branch)[0]!);
  const codes = table.shown
    .slice(0, 10)
    .find(
      (it) =>
        it.type === 'text' &&
        it.texts.slice(1, 21).filter(isCountryCode).length * 2 > Math.min(20, it.texts.length - 1),
    );
  // In a list of towns, the code is that of a town's country.
  const places = members.map((branch) => ({
    label: branch.label,
    value: branch.value,
    branch,
    code: codes && textIn(codes, branch),
  }));
  const isOwn = new Set(places.map(({ code }) => code)).size * 2 > places.length;
  if (!isOwn) for (const place of places) place.code = undefined;
  return regionsAmong(places, table.locale.language).map(({ branch }) => branch);
}

/** Finds the totals among the members of one group, and returns the other members. */
function sift(members: Branch[], survey: Survey, totals: Totals): Branch[] {
  const { table, hasParts, isRate, nesting } = survey;
  const { column } = members[0]!;
  let rest = members;
  function leaveOut(branches: Branch[], reason: 'total' | 'region'): void {
    for (const branch of branches) if (!survey.isAsked(branch)) totals.found.set(branch, reason);
    const gone = new Set(branches);
    if (gone.size) rest = rest.filter((branch) => !gone.has(branch));
  }

  const named = byName(rest, survey);
  leaveOut(named, 'total');
  if (!column || column.dates || nesting.parents) return rest;
  let whole = named.length ? largestOf(named) : undefined;
  const overlap = () => rest.length > 1 && (!whole?.value || sumOfAll(rest) > whole.value * 1.02);
  if (!isRate && overlap()) {
    const lines = rest
      .filter(({ value }) => value)
      .map((it) => ({ value: it.value, row: it.rows[0] ?? rowsUnder(it)[0]!, it }));
    leaveOut(
      outlineOf(lines, column).heads.map(({ it }) => it),
      'total',
    );
    leaveOut(byArithmetic(rest), 'total');
    const top = whole ?? largestOf(rest);
    const again = retold(
      top,
      rest.filter((it) => it !== top),
    );
    if (again) leaveOut([(whole = top), ...again], 'total');
  }
  if (rest.length <= MOST_NAMES && overlap()) {
    const keys = table.shown
      .slice(0, 10)
      .filter((it) => it.place < Math.min(column.place, 2) || namesId(it.name));
    for (const key of isRate ? [] : new Set([column, ...keys]))
      leaveOut(byCodes(rest, key), 'total');
  }
  if (rest.length <= MOST_NAMES && hasParts) leaveOut(byPlace(rest, survey), 'region');
  if (!whole || named.length > 1 || isRate || !overlap() || survey.isAsked(whole)) return rest;
  const largest = largestOf(rest);
  if (whole.value >= largest.value && rest.every(({ value }) => value >= 0))
    totals.exceeded = { total: whole, largest };
  return rest;
}

/** Looks among these rows, level by level. */
export function findTotals(survey: Survey, rows: readonly number[]): Totals {
  const totals: Totals = { found: new Map(), subtotals: new Set() };
  const larger: Branch[] = [];
  let hasOwnValues = false;

  (function weigh(branch: Branch): void {
    const own = sumOf(branch.rows.map((row) => survey.values[row] || 0));
    branch.value = own;
    if (!branch.children) return;
    const members = membersOf(branch);
    members.forEach(weigh);
    const below = sumOfAll(members.length > 1 ? sift(members, survey, totals) : members);
    // Published figures are rounded one by one.
    if (isNear(own, below, 0.005)) for (const row of branch.rows) totals.subtotals.add(row);
    else if (own > below && below > 0 && branch.rows.length === 1) larger.push(branch);
    else hasOwnValues ||= own !== 0;
    branch.value = totals.subtotals.has(branch.rows[0]!) ? below : own + below;
  })(placeRows({ ...survey.nesting, categories: undefined }, rows));

  // Parents of one table all have values of their own, or all have their members' totals.
  if (hasOwnValues) return totals;
  if (!totals.subtotals.size) return { ...totals, unclear: larger[0] };
  for (const { rows } of larger) totals.subtotals.add(rows[0]!);
  return totals;
}
