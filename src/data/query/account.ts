// What a chart says about its rows: what was added up, and what has no cell.
import { namesTotal } from '../names.js';
import { isPeriod, type Column } from '../table/column.js';
import type { Aggregate, ChartData, Lack, LeftOut, Measure, Reason } from '../types.js';
import { writingOf, type Amounts } from './amounts.js';
import { membersOf, rowsUnder, type Adding, type Branch } from './cells.js';
import { codesIn } from './partition.js';
import type { Plan } from './plan.js';
import { PERCENT } from './ratio.js';

/** The cells of one value column. */
export interface Answer {
  amounts?: Amounts;
  aggregate: Aggregate;
  adding: Adding;
  root: Branch;
  /** Why each row is in no cell's figure. */
  reasons: (Reason | undefined)[];
  isLowered: boolean;
}

/** How its figures for these rows are written. */
export const writingIn = ({ amounts, adding }: Answer, rows: number[]) =>
  adding.per?.factor === 100 ? PERCENT : writingOf(amounts, rows);

const mergesRows = (branch: Branch): boolean =>
  branch.merged?.some(mergesRows) ??
  (branch.children ? membersOf(branch).some(mergesRows) : branch.count > 1);

/** Whether each text of `key` has rows in all of these periods. */
function reachesAll(key: Column, { codes }: Column, periods: number[], rows: number[]): boolean {
  const { length } = codesIn(key, rows);
  const rowsIn = (period: number) => rows.filter((row) => codes[row] === period);
  return periods.every((period) => codesIn(key, rowsIn(period)).length === length);
}

/** `2023–2024`, or `Jan 8 – Jul 25, 2002`. Dates that are open to doubt stay as they are typed. */
function rangeOf({ texts, dates, grain }: Column, ends: number[], language: string): string {
  const [from, to] = ends.map((code) => dates?.[code]);
  if (from?.isCertain && to?.isCertain && /month|day|time/.test(grain!)) {
    const day = grain === 'month' ? undefined : 'numeric';
    const options = {
      year: 'numeric',
      month: 'short',
      day,
      timeZone: 'UTC',
      calendar: 'gregory',
    } as const;
    return new Intl.DateTimeFormat(language, options).formatRange(from.time, to.time);
  }
  const typed = ends.map((code) => texts[code]!.replace(/[T ]+\d+:\d\d.*/, ''));
  return [...new Set(typed)].join(/\W/.test(typed[0]!) ? ' – ' : '–');
}

/**
 * The periods that many rows share. Dates that each has its own of, as birthdays, stay private. The
 * range must hold for each entry of a legend, since a reader may press any of them.
 */
function periodsOf({ table, others, roles, nesting }: Plan, rows: number[]): Measure['over'] {
  const { levels, categories } = nesting;
  const keys = [categories ?? [], levels.length > 1 ? levels[0]! : []].flat();
  for (const column of [...others, ...(roles.isOverall ? roles.levels : [])].filter(isPeriod)) {
    const periods = roles.inUse(column);
    const { dates } = periods;
    const codes = codesIn(periods, rows).filter((code) => code && (!dates || dates[code]));
    if (codes.length < 2 || codes.length * 2 > rows.length) continue;
    const ends = [codes[0]!, codes.at(-1)!];
    if (keys.every((key) => reachesAll(key, periods, ends, rows)))
      return rangeOf(periods, ends, table.locale.language);
  }
  return undefined;
}

/** How the library has chosen to add rows up, and which rows those are. */
function addingOf(plan: Plan, answers: Answer[], { root, reasons, aggregate }: Answer): Measure {
  const { query, roles, nesting } = plan;
  const how: Measure = answers.every((it) => it.aggregate === aggregate)
    ? { aggregate }
    : { aggregates: answers.map((it) => [it.amounts!.column.name, it.aggregate]) };
  if (roles.grouped) return { ...how, each: { interval: query.interval! } };
  const rows = rowsUnder(root).filter((row) => !reasons[row]);
  const over = roles.compared ? undefined : periodsOf(plan, rows);
  const column = (roles.compared ?? nesting.levels.at(-1))?.name;
  return over ? { ...how, over } : { ...how, each: column ? { column } : undefined };
}

export function measureOf(plan: Plan, answers: Answer[]): Pick<ChartData, 'measure' | 'aggregate'> {
  const { query, roles, table, others, per } = plan;
  const fullest = answers.reduce((a, b) => (b.root.count > a.root.count ? b : a));
  const { amounts, aggregate, root } = fullest;
  // A tree with no values shows none.
  if (!root.count || (!amounts && query.flat && !query.aggregate)) return {};
  const isSaid = !!query.aggregate || !!per;
  // A key figure that counts says so itself.
  if (!amounts)
    return { aggregate, measure: isSaid || roles.isOverall ? undefined : { aggregate } };

  // A group's figure is taken for a sum, unless something says otherwise.
  const hasGroups =
    query.output !== 'lines' &&
    membersOf(root).some(({ children }) => children) &&
    !plan.shape.hasUnlikeMembers;
  const isCombined = mergesRows(root) || (hasGroups && aggregate !== 'sum' && aggregate !== 'last');
  const wasGuessed =
    !query.valueBy?.trim() && !roles.isOverall && others.some(({ holdsFigures }) => holdsFigures);
  const { label } = roles;
  const isUnlikely =
    !query.labelBy?.trim() &&
    label?.type !== 'text' &&
    !roles.isOverall &&
    !roles.grouped &&
    others.some(({ type }) => type === 'text');
  const by = isUnlikely && table.shown.length > 2 ? label!.name : undefined;
  const column = wasGuessed || by ? plan.amounts.map((it) => it.column.name).join(', ') : undefined;
  const adding = isCombined && !isSaid ? addingOf(plan, answers, fullest) : undefined;
  return {
    measure: column === undefined && !adding ? undefined : { column, by, ...adding },
    aggregate: isCombined ? aggregate : undefined,
  };
}

/** How many empty rows have a cell all the same, with a dash in it. */
function dashesIn(branch: Branch, reasons: Answer['reasons']): number {
  if (branch.children) return membersOf(branch).reduce((sum, it) => sum + dashesIn(it, reasons), 0);
  return branch.count ? 0 : branch.rows.filter((row) => reasons[row] === 'empty').length;
}

export function accountOf(
  { roles, amounts }: Plan,
  answers: Answer[],
): Pick<ChartData, 'skipped' | 'dashes' | 'totals' | 'leftOut'> {
  const skipped = { empty: 0, notNumber: 0, negative: 0, zero: 0 };
  for (const { reasons } of answers)
    for (const reason of reasons)
      if (reason && reason !== 'filtered' && reason in skipped) skipped[reason as Lack]++;

  const { reasons } = answers[0]!;
  const labelOf = (row: number) =>
    roles.levels
      .map((level) => level.textAt(row))
      .reverse()
      .find((text, _, all) => namesTotal(text) || (text && !all.some(namesTotal))) ?? '';
  const [twice, kept] = [new Map<string, number>(), new Set<number>()];
  const labels = roles.label?.codes;
  if (
    labels &&
    !roles.isOverall &&
    reasons.some((reason) => reason === 'total' || reason === 'region')
  ) {
    reasons.forEach((reason, row) => reason || kept.add(labels[row]!));
    reasons.forEach((reason, row) => {
      // A label that still has a cell has only lost a row that summed its others.
      const isGone =
        (reason === 'total' || reason === 'region') &&
        (!kept.has(labels[row]!) || namesTotal(labelOf(row)));
      if (isGone && labelOf(row))
        twice.set(labelOf(row), (twice.get(labelOf(row)) ?? 0) + (amounts[0]?.values[row] || 0));
    });
  }

  function leftOut(): LeftOut[] {
    const byReason = new Map<Reason, number[]>();
    reasons.forEach((_, row) => {
      const reason = answers.map((it) => it.reasons[row]).find(Boolean);
      if (reason && !byReason.get(reason)?.push(row)) byReason.set(reason, [row]);
    });
    return [...byReason].map(([reason, rows]) => ({
      reason,
      count: rows.length,
      rows,
      labels: [...new Set(rows.map(labelOf))].filter(Boolean),
    }));
  }
  return {
    skipped,
    dashes: skipped.empty && answers.reduce((sum, it) => sum + dashesIn(it.root, it.reasons), 0),
    totals: [...twice.keys()].sort((a, b) => twice.get(b)! - twice.get(a)!),
    leftOut,
  };
}
