import { keptRows } from '../account.js';
import { OF_ROWS } from '../branches/aggregates.js';
import { newBranch } from '../branches/branch.js';
import { newItem } from '../branches/item.js';
import { isMissing, sampleOf, textOf } from '../cells/cell.js';
import { holdsPeriods, rangeOf } from '../columns/periods.js';
import type { Filtered } from '../filter.js';
import type { SurveyedData } from '../report.js';
import type { Measure } from '../types.js';
import { leftOutOfAll, skippedInAll } from './merge-reports.js';
import { chartOfColumn } from './one-column.js';

/** The periods that the rows are spread over, if they are. */
function periodsOf({ sheet, roles, textsOf }: Filtered, rows: number[]): Measure['over'] {
  const sample = sampleOf(rows, 30).map((index) => sheet.rows[index]!);
  for (const [column, name] of sheet.columns.entries()) {
    const some = new Set(sample.map((row) => textOf(row[column])).filter(Boolean));
    if (some.size < 2 || roles.measures.includes(column) || !holdsPeriods(name, [...some]))
      continue;
    const texts = textsOf(column);
    const periods = [...new Set(rows.map((index) => texts[index]!))].filter(Boolean);
    return { column: name, range: rangeOf(periods) };
  }
  return undefined;
}

function figureOf(filtered: Filtered) {
  const { sheet, roles, values, choices, account } = filtered;
  const aggregate = values ? choices.aggregate! : 'count';
  const isCounted = aggregate === 'count';
  const lacks = (index: number) => !isCounted && Number.isNaN(values![index]);
  const kept = keptRows(account);
  const [rows, lacking] = [kept.filter((index) => !lacks(index)), kept.filter(lacks)];
  const empty = lacking.filter((index) => isMissing(sheet.rows[index]![roles.value!])).length;

  const name = sheet.columns[roles.value ?? -1] ?? '';
  const item = newItem(sheet, { ...newBranch(name), rows, count: rows.length }, name);
  item.value = rows.length ? OF_ROWS[aggregate](rows.map((index) => values?.[index] ?? 1)) : null;
  const skipped = { empty, notNumber: lacking.length - empty, negative: 0, zero: 0 };
  return { item, rows, aggregate, skipped, unit: isCounted ? undefined : filtered.unit };
}

/** A key figure for each value column, over all the rows. A count of no column has no label. */
export function overallFigures(columns: Filtered[]): SurveyedData {
  const figures = columns.map(figureOf);
  const { rows, aggregate } = figures.reduce((a, b) => (b.rows.length > a.rows.length ? b : a));
  const isFilteredAway = columns[0]!.account.reasons.every((reason) => reason === 'filtered');
  const series = figures.map(({ item }) => item.name);
  // Only the table view and the checks need the rows in cells.
  let inCells: SurveyedData[] | undefined;
  const charts = () => (inCells ??= columns.map(chartOfColumn));
  const isCombined = rows.length > 1 && aggregate !== 'count';
  return {
    items: isFilteredAway ? [] : figures.map(({ item }) => item),
    columns: { groups: [], series },
    unit: { prefix: '', suffix: '' },
    writingOf: (item) => figures.find((figure) => figure.item === item)?.unit,
    measure: isCombined
      ? {
          column: series.join(', '),
          aggregate,
          over: periodsOf(columns[0]!, rows),
          rows: rows.length,
        }
      : undefined,
    skipped: skippedInAll(figures.map(({ skipped }) => skipped)),
    isFilteredAway,
    leftOut: () => leftOutOfAll(charts()),
    picksOf: () => [],
    surveys: () => charts().flatMap((chart) => chart.surveys()),
  };
}
