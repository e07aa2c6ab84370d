// A chart is a query on a table: filter, slice, group, add up and nest.
import { isError, isMissing, isNumber, textOf } from '../cell.js';
import { tooLarge } from '../problems.js';
import { isPeriod, type Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { Aggregate, ChartData, Choices, DataItem, Query } from '../types.js';
import { accountOf, measureOf, type Answer } from './account.js';
import { questionOnAmounts, writingOf, type Amounts } from './amounts.js';
import { isWhole } from './arithmetic.js';
import { addUp, combined, membersOf, placeRows, type Branch } from './cells.js';
import { branchOf, itemsOf, newItem, picksOf, seriesItems, seriesNames } from './items.js';
import { linesOf } from './lines.js';
import { listingOf } from './listing.js';
import { Partition } from './partition.js';
import { planOf, type Plan } from './plan.js';
import { sliceOf, type Slice } from './slice.js';

/** Rates take their mean, unless they are shares of one whole, or of one in each group. */
function aggregateFor(
  { query, nesting }: Plan,
  amounts: Amounts | undefined,
  rows: number[],
): Aggregate {
  if (!amounts) return 'count';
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
    keys ??= others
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
  const { form, query, roles } = plan;
  const nesting = roles.isOverall ? { levels: [] } : plan.nesting;
  const reasons = plan.amounts.length > 1 ? [...slice.reasons] : slice.reasons;
  const aggregate = aggregateFor(plan, amounts, slice.rows);
  const root = placeRows(nesting, slice.rows);
  const end = form === 'bars' ? footnotesFrom(plan) : Infinity;
  const adding = {
    ...amounts,
    ...slice,
    aggregate,
    byTime: timeOrder(plan),
    end,
    form,
    flat: query.flat,
  };
  if (roles.isOverall) root.label = amounts?.column.name ?? '';
  return { amounts, aggregate, root, reasons, isLowered: addUp(root, nesting, adding, reasons) };
}

/** A key figure that is one row is shown as it was typed, number or not. */
function typedText({ query }: Plan, { rows }: Branch, amounts?: Amounts): string | undefined {
  const cell =
    rows.length === 1 && (query.valueScale ?? 1) === 1 && amounts?.column.cells[rows[0]!];
  return typeof cell === 'string' && !isMissing(cell) && !isError(cell) ? textOf(cell) : undefined;
}

/** Dates are never folded, and each bar is an element. */
const MOST_DATES = 20_000;

const tooManyDates = ({ form, query, nesting }: Plan, { children }: Branch) =>
  form === 'bars' &&
  !query.output &&
  nesting.levels[0]?.dates &&
  children &&
  children.size > MOST_DATES
    ? tooLarge('20,000 dates')
    : undefined;

/** Each key figure has its own rows and unit. One that is shown as it was typed lacks no value. */
function keyFigures(plan: Plan, answers: Answer[]) {
  const { isOverall } = plan.roles;
  return answers.flatMap(({ root, amounts, reasons }) =>
    (isOverall ? [root] : membersOf(root)).map((branch) => {
      const { rows } = branch;
      const text = isOverall ? undefined : typedText(plan, branch, amounts);
      if (text) reasons[rows[0]!] = undefined;
      return { branch, rows, amounts, text, writing: writingOf(amounts, rows) };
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
  const levels = roles.isOverall ? [] : nesting.levels.map(({ name }) => name);
  if (series) return { groups: levels, series };
  const groups = nesting.parents ? [] : levels.slice(0, -1);
  return { label: levels.at(-1), groups, value: amounts[0]?.column.name, color: roles.color?.name };
}

export function chartData(table: Table, query: Query, choices: Choices = {}): ChartData {
  const listing = listingOf(table, query, choices);
  if (listing) return listing;
  const plan = planOf(table, query, choices.column);
  const { roles, shape, exclude } = plan;
  const slice = sliceOf(plan, choices);
  const { rows } = slice;
  const answers = (plan.amounts.length ? plan.amounts : [undefined]).map((amounts) =>
    answerFor(plan, slice, amounts),
  );
  const [{ amounts, aggregate, root, isLowered }] = answers as [Answer];
  const series = seriesOf(plan, answers);
  const figures = plan.form === 'figures' ? keyFigures(plan, answers) : undefined;
  const figureOf = new Map(
    figures?.map(({ branch, text, writing }) => [branch, { text, writing }]),
  );

  // What is shown as it was typed cannot have been misread.
  const scales = figures?.filter(({ text }) => !text) ?? answers.map((it) => ({ ...it, rows }));
  const questions = scales.map(
    (it) => it.amounts && questionOnAmounts(it.amounts, it.rows, roles.label!, exclude),
  );
  const question = questions.find(Boolean) ?? slice.question ?? tooManyDates(plan, root);

  const writings = answers.map(({ amounts }) => writingOf(amounts, rows));
  const hasOneUnit = new Set(writings.map((it) => JSON.stringify(it))).size === 1;
  const isSum =
    answers.every((it) => /sum|count|last/.test(it.aggregate)) && !shape.hasUnlikeMembers;
  const isStock = shape.isSliced && !plan.hasParts;
  const combine = (cells: DataItem[]) =>
    shape.hasUnlikeMembers
      ? NaN
      : combined(
          aggregate,
          cells.flatMap((it) => branchOf(it) ?? []),
        );
  const texts = plan.alternatives.map(({ name }) => name);
  return {
    items:
      question || !rows.length || query.output === 'lines' ? [] : itemsFor(plan, answers, series),
    question,
    columns: columnsOf(plan, series),
    roles: {
      labelBy: roles.isOverall ? undefined : roles.label?.name || undefined,
      valueBy: roles.measures.map(({ name }) => name),
    },
    writing: hasOneUnit ? writings[0] : undefined,
    isAdditive: isSum && !isStock && !slice.overlaps && hasOneUnit,
    combine: isSum && !isLowered ? undefined : combine,
    figureOf: (item) => figureOf.get(branchOf(item)!) ?? {},
    picksOf: (item) => picksOf(plan, item),
    dateOf(item) {
      const branch = branchOf(item);
      return branch?.label === item.label ? branch.column?.dates?.[branch.code] : undefined;
    },
    offers: [...slice.offers, ...(texts.length ? [{ texts, shown: amounts!.column.name }] : [])],
    isFilteredAway: !rows.length,
    warnings: plan.warnings,
    ...(!question && measureOf(plan, answers, series)),
    ...accountOf(plan, answers),
    ...(query.output === 'lines' && !question && rows.length && linesOf(plan, answers, series)),
  };
}
