// A chart is a query on a table: filter, slice, group, add up and nest.
import { isError, isMissing, isNumber, textOf } from '../cell.js';
import { MAX_CELLS, tooLarge } from '../problems.js';
import { isPeriod, type Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { Aggregate, ChartData, Choices, DataItem, Query } from '../types.js';
import type { Writing } from '../values.js';
import { accountOf, measureOf, writingIn, type Answer } from './account.js';
import { amountsOf, questionOnAmounts, type Amounts } from './amounts.js';
import { isWhole } from './arithmetic.js';
import { addUp, combined, membersOf, placeRows, type Branch } from './cells.js';
import { compare, liftPeriods } from './compare.js';
import { branchOf, itemsOf, newItem, picksOf, seriesItems, seriesNames } from './items.js';
import { linesOf } from './lines.js';
import { listingOf } from './listing.js';
import { Partition } from './partition.js';
import { planOf, type Plan } from './plan.js';
import { isPercentage } from './ratio.js';
import { sliceOf, type Slice } from './slice.js';
import { setTargets } from './target.js';
import { keepTop } from './top.js';

/**
 * Rates take their mean, unless they are shares of one whole, or of one in each group. A period
 * takes the last reading of what may be a stock.
 */
function aggregateFor(
  { query, nesting, per, hasReadings }: Plan,
  amounts: Amounts | undefined,
  rows: number[],
): Aggregate {
  if (!amounts) return 'count';
  if (per) return 'sum';
  if (hasReadings && !amounts.isFlow) return amounts.isRate ? 'mean' : 'last';
  if (query.aggregate || !amounts.isRate) return query.aggregate ?? 'sum';
  const areWholes = (levels: Column[]) => {
    const { sets, size } = Partition.of(rows, levels);
    const sums = new Float64Array(size);
    rows.forEach((row, i) => (sums[sets[i]!]! += amounts.values[row] || 0));
    return sums.every(isWhole);
  };
  return areWholes([]) || (nesting.levels.length > 1 && areWholes(nesting.levels.slice(0, 1)))
    ? 'sum'
    : 'mean';
}

/** Orders rows by their periods, the longest first, and then as they come. */
function timeOrder({ others, roles }: Plan): (a: number, b: number) => number {
  const isLong = (column: Column) => Number(column.grain === 'year');
  let keys: Float64Array[] | undefined;
  const timesOf = (column: Column) =>
    column.dates
      ? Float64Array.from(column.codes, (code) => column.dates![code]?.time ?? -Infinity)
      : column.numbers.values;
  return (a, b) => {
    keys ??= [...(roles.grouped ? [roles.grouped.dates] : []), ...others]
      .filter(isPeriod)
      .sort((a, b) => isLong(b) - isLong(a))
      .map(roles.inUse)
      .map(timesOf);
    return keys.map((times) => times[a]! - times[b]!).find(Boolean) ?? a - b;
  };
}

/** Where footnotes start: rows at the end with no number, if one has words in the place of a value. */
function footnotesFrom({ table: { sheet }, amounts }: Plan): number {
  let from = sheet.rows.length;
  while (
    from &&
    !sheet.rows[from - 1]!.some((cell) => isNumber(cell) || /^\W*\d/.test(textOf(cell)))
  )
    from--;
  const hasWords = amounts.some(({ column }) =>
    column.cells.slice(from).some((it) => /\S \S/.test(textOf(it))),
  );
  return from && hasWords ? from : Infinity;
}

function answerFor(plan: Plan, slice: Slice, amounts?: Amounts): Answer {
  const { form, query, roles, per } = plan;
  const nesting = roles.isOverall
    ? { levels: roles.compared ? [roles.compared] : [] }
    : plan.nesting;
  const reasons = plan.amounts.length > 1 ? [...slice.reasons] : slice.reasons;
  const aggregate = aggregateFor(plan, amounts, slice.rows);
  const root = placeRows(nesting, slice.rows);
  const end = form === 'bars' ? footnotesFrom(plan) : Infinity;
  const adding = {
    ...amounts,
    ...slice,
    aggregate,
    per: per && { ...per, factor: isPercentage(amounts, per, query.valueScale) ? 100 : 1 },
    readings: plan.hasReadings && aggregate === 'last' ? roles.grouped!.dates : undefined,
    byTime: timeOrder(plan),
    end,
    form,
    flat: query.flat,
  };
  if (roles.isOverall) root.label = amounts?.column.name ?? '';
  const isLowered = addUp(root, nesting, adding, reasons);
  return { amounts, aggregate, adding, root, reasons, isLowered };
}

/** A key figure that is one row is shown as it was typed, number or not. */
function typedText(
  { query, per }: Plan,
  { rows, trend }: Branch,
  amounts?: Amounts,
): string | undefined {
  if (per || trend) return undefined;
  const cell =
    rows.length === 1 && (query.valueScale ?? 1) === 1 && amounts?.column.cells[rows[0]!];
  return typeof cell === 'string' && !isMissing(cell) && !isError(cell) ? textOf(cell) : undefined;
}

const sizeOf = (branch: Branch): number =>
  membersOf(branch).reduce((sum, member) => sum + 1 + sizeOf(member), 0);

/** Dates, key figures and the nodes of a tree are never folded, and each is an element. */
function tooMany({ form, query, nesting }: Plan, root: Branch) {
  const areDates = form === 'bars' && !query.output && nesting.levels[0]?.dates;
  const what = areDates
    ? 'dates'
    : query.flat
      ? 'nodes'
      : form === 'figures'
        ? 'key figures'
        : undefined;
  if (!what || (areDates ? (root.children?.size ?? 0) : sizeOf(root)) <= MAX_CELLS[what])
    return undefined;
  return tooLarge(`${MAX_CELLS[what].toLocaleString('en')} ${what}`);
}

/** Each key figure has its own rows and unit. One that is shown as it was typed lacks no value. */
function keyFigures(plan: Plan, answers: Answer[]) {
  const { isOverall } = plan.roles;
  return answers.flatMap((answer) =>
    (isOverall ? [answer.root] : membersOf(answer.root)).map((branch) => {
      const { amounts, reasons } = answer;
      const { rows } = branch;
      const text = isOverall ? undefined : typedText(plan, branch, amounts);
      if (text) reasons[rows[0]!] = undefined;
      const per = isOverall && answer.adding.per?.factor === 1 ? plan.per!.column.name : undefined;
      return { branch, rows, amounts, text, per, writing: writingIn(answer, rows) };
    }),
  );
}

/** The names of the value columns, where each of them has cells of its own. */
function seriesOf(plan: Plan, answers: Answer[]): string[] | undefined {
  if (plan.roles.isOverall) return answers.map(({ root }) => root.label);
  return answers.length > 1 ? seriesNames(plan) : undefined;
}

function itemsFor(plan: Plan, answers: Answer[], series?: string[]): DataItem[] {
  if (plan.roles.isOverall) return answers.map(({ root }) => newItem(plan, root, root.label));
  const [{ root, amounts }] = answers as [Answer];
  return series ? seriesItems(plan, answers, series) : itemsOf(plan, root, amounts);
}

function columnsOf({ roles, nesting, amounts }: Plan, series?: string[]): ChartData['columns'] {
  const levels = (roles.isOverall ? [] : roles.compared ? roles.levels : nesting.levels).map(
    ({ name }) => name,
  );
  if (series) return { groups: levels, series };
  const groups = nesting.parents ? [] : levels.slice(0, -1);
  return { label: levels.at(-1), groups, value: amounts[0]?.column.name, color: roles.color?.name };
}

/** Gives the branches their targets, and the way to ask for them. */
function targetsOf(plan: Plan, answers: Answer[], rows: number[]): ChartData['targetOf'] {
  if (!plan.target && !plan.roles.target) return undefined;
  const shared = new Set(answers.map((it) => setTargets(plan, it, writingIn(it, rows))));
  return (item) => (item ? branchOf(item)?.target : shared.size === 1 ? [...shared][0] : undefined);
}

export function chartData(table: Table, query: Query, given: Choices = {}): ChartData {
  const listing = listingOf(table, query, given);
  if (listing) return listing;
  const plan = planOf(table, query, given.column);
  const { roles, shape, exclude, per } = plan;
  const [choices, periods] = liftPeriods(plan, given);
  const slice = sliceOf(plan, choices);
  const { rows } = slice;
  const answers = (plan.amounts.length ? plan.amounts : [undefined]).map((amounts) =>
    answerFor(plan, slice, amounts),
  );
  const [{ amounts, aggregate, root, isLowered }] = answers as [Answer];
  const measure = measureOf(plan, answers);
  if (roles.compared) for (const answer of answers) compare(plan, answer, periods);

  const isSum = answers.every((it) => /sum|count|last/.test(it.aggregate));
  const isStock = shape.isSliced && !plan.hasParts;
  const areParts =
    isSum && !shape.hasUnlikeMembers && !isStock && !slice.overlaps && !roles.compared;
  const hasUnits = plan.form === 'figures' && !!amounts?.column.numbers.units;
  const beyondTop = keepTop(plan, answers, areParts && !hasUnits);
  const targetOf = targetsOf(plan, answers, rows);
  const series = seriesOf(plan, answers);
  const figures = plan.form === 'figures' ? keyFigures(plan, answers) : undefined;
  const figureOf = new Map(
    figures?.map(({ branch, text, writing, per }) => [branch, { text, writing, per }]),
  );

  // What is shown as it was typed cannot have been misread.
  const scales = figures?.filter(({ text }) => !text) ?? answers.map((it) => ({ ...it, rows }));
  const beside = [per, roles.target && amountsOf(roles.target)];
  const questions = [
    ...scales,
    ...(hasUnits ? [] : beside).map((amounts) => ({ amounts, rows })),
  ].map((it) => it.amounts && questionOnAmounts(it.amounts, it.rows, roles.label!, exclude));
  const question = questions.find(Boolean) ?? slice.question ?? tooMany(plan, root);

  const writings = answers.map((it) => writingIn(it, rows));
  const hasOneUnit = new Set(writings.map((it) => JSON.stringify(it))).size === 1;
  // Side by side, value columns keep their own units.
  const keepUnit = (branch: Branch, writing?: Writing): void => {
    if (branch.children) for (const member of membersOf(branch)) keepUnit(member, writing);
    else figureOf.set(branch, { text: undefined, writing, per: undefined });
  };
  if (!hasOneUnit && !figures) answers.forEach(({ root }, i) => keepUnit(root, writings[i]));
  const combine = (cells: DataItem[]) =>
    shape.hasUnlikeMembers
      ? NaN
      : combined(
          aggregate,
          cells.flatMap((it) => branchOf(it) ?? []),
        );
  const texts = plan.alternatives.map(({ name }) => name);
  const hasItems = !question && rows.length > 0 && query.output !== 'lines';
  const items = hasItems ? itemsFor(plan, answers, series) : [];
  return {
    items,
    other: branchOf(items.at(-1))?.merged && items.at(-1),
    beyondTop,
    targetOf,
    trendOf: roles.compared && ((item) => branchOf(item)?.trend),
    question,
    columns: columnsOf(plan, series),
    roles: {
      labelBy: roles.isOverall ? undefined : roles.label?.name || undefined,
      valueBy: roles.measures.map(({ name }) => name),
    },
    writing: hasOneUnit ? writings[0] : undefined,
    isAdditive: areParts && !per && hasOneUnit,
    combine: isSum && !per && !shape.hasUnlikeMembers && !isLowered ? undefined : combine,
    figureOf: (item) => figureOf.get(branchOf(item)!) ?? {},
    picksOf: (item) => picksOf(plan, item),
    dateOf(item) {
      const branch = branchOf(item);
      return branch?.label === item.label ? branch.column?.dates?.[branch.code] : undefined;
    },
    offers: [...slice.offers, ...(texts.length ? [{ texts, shown: amounts!.column.name }] : [])],
    isFilteredAway: !rows.length,
    warnings: plan.warnings,
    ...(!question && measure),
    ...accountOf(plan, answers),
    ...(query.output === 'lines' && !question && rows.length && linesOf(plan, answers, series)),
  };
}
