// A chart is a query on a table: filter, slice, group, add up and nest.
import { isError, isMissing, isNumber, textOf } from '../cell.js';
import { DataError, quote, quoteSome, tooLarge } from '../problems.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { Aggregate, ChartData, Choices, DataItem, Picked, Query, Writing } from '../types.js';
import { accountOf, measureOf, type Answer } from './account.js';
import { isWhole, sumOf } from './arithmetic.js';
import { addUp, combined, membersOf, placeRows, type Branch } from './cells.js';
import { isPeriod, Partition } from './dimensions.js';
import { branchOf, itemsOf, newItem } from './items.js';
import { planOf, type Amounts, type Plan } from './plan.js';
import { sliceOf, type Slice } from './slice.js';

/** Rates take their mean, unless they are shares of one whole, or of one in each group. */
function aggregateFor(
  { query, nesting }: Plan,
  amounts: Amounts | undefined,
  rows: number[],
): Aggregate {
  if (!amounts || query.aggregate || !amounts.isRate)
    return amounts ? (query.aggregate ?? 'sum') : 'count';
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

/** The columns' names, without a heading that spans them all. */
function seriesNames({ amounts }: Plan): string[] {
  const own = amounts.map(({ column }) => column.own ?? '');
  return own.every(Boolean) && new Set(own).size === own.length
    ? own
    : amounts.map((it) => it.column.name);
}

/** A group for each label, with a cell for each value column. */
function seriesItems(plan: Plan, answers: Answer[], names: string[]): DataItem[] {
  const groups = new Map<string, DataItem>();
  answers.forEach(({ root, amounts }, place) => {
    for (const item of itemsOf(plan, root, amounts)) {
      const { name, link } = item;
      const group =
        groups.get(name) ??
        Object.assign(newItem(plan, branchOf(item)!, name), link && { link }, { children: [] });
      groups.set(name, group);
      delete item.color;
      group.children!.push(Object.assign(item, { name: names[place], label: names[place] }));
      group.value = sumOf(group.children!.map(({ value }) => value ?? 0));
    }
  });
  return [...groups.values()];
}

/** The units of these rows, the commonest first. */
function unitsOf({ column, values }: Amounts, rows: number[]): string[] {
  const { units, writings } = column.numbers;
  if (!units) return [...writings.keys()];
  const counts = new Map<string, number>();
  for (const row of rows)
    if (units[row] && values[row]) counts.set(units[row], (counts.get(units[row]) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
}

/** Why these rows' figures cannot stand on one scale, or be added. */
function doubtAbout(
  { roles, exclude }: Plan,
  amounts: Amounts,
  rows: number[],
): DataError | undefined {
  const { name, numbers } = amounts.column;
  const [usual, ...rare] = unitsOf(amounts, rows);
  if (numbers.doubt || !rare.length) return numbers.doubt;
  const odd = rows.filter((row) => rare.includes(numbers.units![row]!));
  const labels = [...new Set(odd.map((row) => roles.label!.textAt(row)))];
  const texts = [usual!, ...rare].map((unit) =>
    textOf(amounts.column.cells[rows.find((row) => numbers.units![row] === unit)!]),
  );
  const advice = `${quote(name)} has ${quoteSome(texts)}. Write them all in one unit.`;
  const remedy = {
    options: { exclude: exclude.with(roles.label!, labels) },
    label: `Leave out ${quoteSome(labels)}`,
  };
  return new DataError(
    'mixed-units',
    'has figures in different units',
    advice,
    labels.length < 50 ? [remedy] : [],
    name,
  );
}

const writingOf = (amounts: Amounts | undefined, rows: number[]): Writing | undefined =>
  amounts?.column.numbers.writings.get(unitsOf(amounts, rows)[0]!);

/** A key figure that is one row is shown as it was typed, number or not. */
function typedText({ query }: Plan, { rows }: Branch, amounts?: Amounts): string | undefined {
  const cell =
    rows.length === 1 && (query.valueScale ?? 1) === 1 && amounts?.column.cells[rows[0]!];
  return typeof cell === 'string' && !isMissing(cell) && !isError(cell) ? textOf(cell) : undefined;
}

/** Dates are never folded, and each bar is an element. */
const MOST_DATES = 20_000;

const tooManyDates = ({ form, nesting }: Plan, { children }: Branch) =>
  form === 'bars' && nesting.levels[0]?.dates && children && children.size > MOST_DATES
    ? tooLarge('20,000 dates')
    : undefined;

function picksOf(
  { nesting: { levels, parents, categories }, roles }: Plan,
  item: DataItem,
): Picked[] {
  const branch = branchOf(item);
  if (!branch?.column || roles.isOverall || (parents && branch.children)) return [];
  let leaf = branch;
  while (!leaf.rows.length && leaf.children?.size) leaf = leaf.children.values().next().value!;
  const path = parents ? levels.slice(-1) : levels.slice(0, levels.indexOf(branch.column) + 1);
  const isNamesake = categories && item.name !== item.label && !branch.children;
  return [...path, ...(isNamesake ? [categories] : [])].map((it) => [
    it.name,
    it.textAt(leaf.rows[0]!),
  ]);
}

export function chartData(table: Table, query: Query, choices: Choices = {}): ChartData {
  const plan = planOf(table, query, choices.column);
  const { roles, form, nesting } = plan;
  const slice = sliceOf(plan, choices);
  const answers = (plan.amounts.length ? plan.amounts : [undefined]).map((it) =>
    answerFor(plan, slice, it),
  );
  const [{ amounts, aggregate, root, reasons, isLowered }] = answers as [Answer];

  const series = roles.isOverall
    ? answers.map((it) => it.root.label)
    : answers.length > 1
      ? seriesNames(plan)
      : undefined;
  const figures =
    form !== 'figures'
      ? []
      : answers.flatMap(({ root, amounts }) =>
          (roles.isOverall ? [root] : membersOf(root)).map((branch) => ({
            branch,
            amounts,
            text: roles.isOverall ? undefined : typedText(plan, branch, amounts),
          })),
        );
  for (const { branch, text } of figures) if (text) reasons[branch.rows[0]!] = undefined;
  const figureOf = new Map(
    figures.map(({ branch, amounts, text }) => [
      branch,
      { text, writing: writingOf(amounts, branch.rows) },
    ]),
  );

  // What is shown as it was typed cannot have been misread, and each key figure has its own scale.
  const scales =
    form === 'figures'
      ? figures
          .filter(({ text }) => !text)
          .map(({ branch, amounts }) => ({ amounts, rows: branch.rows }))
      : answers.map(({ amounts }) => ({ amounts, rows: slice.rows }));
  const question =
    scales.map(({ amounts, rows }) => amounts && doubtAbout(plan, amounts, rows)).find(Boolean) ??
    slice.question ??
    tooManyDates(plan, root);

  const writings = answers.map(({ amounts }) => writingOf(amounts, slice.rows));
  const hasOneUnit = new Set(writings.map((it) => JSON.stringify(it))).size === 1;
  const isSum =
    answers.every(({ aggregate }) => /sum|count|last/.test(aggregate)) && !plan.hasUnlikeMembers;
  const isStock = plan.isSliced && !plan.hasParts;
  const items =
    question || !slice.rows.length
      ? []
      : roles.isOverall
        ? answers.map(({ root }) => newItem(plan, root, root.label))
        : series
          ? seriesItems(plan, answers, series)
          : itemsOf(plan, root, amounts);
  const levels = roles.isOverall ? [] : nesting.levels.map(({ name }) => name);
  const offered = plan.alternatives.map(({ name }) => name);
  return {
    items,
    question,
    columns: series
      ? { groups: levels, series }
      : {
          label: levels.at(-1),
          groups: nesting.parents ? [] : levels.slice(0, -1),
          value: amounts?.column.name,
          color: roles.color?.name,
        },
    roles: {
      labelBy: roles.isOverall ? undefined : roles.label?.name || undefined,
      valueBy: roles.measures.map(({ name }) => name),
    },
    writing: hasOneUnit ? writings[0] : undefined,
    isAdditive: isSum && !isStock && !slice.overlaps && hasOneUnit,
    combine:
      isSum && !isLowered
        ? undefined
        : (cells) =>
            plan.hasUnlikeMembers
              ? NaN
              : combined(
                  aggregate,
                  cells.flatMap((cell) => branchOf(cell) ?? []),
                ),
    figureOf: (item) => figureOf.get(branchOf(item)!) ?? {},
    picksOf: (item) => picksOf(plan, item),
    dateOf(item) {
      const branch = branchOf(item);
      return branch?.label === item.label ? branch.column?.dates?.[branch.code] : undefined;
    },
    offers: [
      ...slice.offers,
      ...(offered.length ? [{ texts: offered, shown: amounts!.column.name }] : []),
    ],
    isFilteredAway: !slice.rows.length,
    warnings: plan.warnings,
    ...(question ? { measure: undefined } : measureOf(plan, answers, series)),
    ...accountOf(plan, answers),
  };
}
