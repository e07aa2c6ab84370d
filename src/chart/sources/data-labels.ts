// What a reader is told of a chart's data.
import { clipped, labelsFrom } from '../../controls/labels.js';
import type { ChartData, Lack, Measure } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { languageOf } from '../../markup/language.js';

export const dataLabels = {
  source: 'its data',
  failed: 'The chart cannot be shown: {reason}.',
  stale: 'The data could not be updated: {reason}.',
  notShown: 'Rows not shown: {reasons}.',
  empty: '{count} with no value',
  notNumber: '{count} not a number',
  negative: '{count} negative',
  zero: '{count} zero',
  totals: 'Left out, so that nothing is counted twice: {names}.',
  andMore: '{names} and {count} others',
  blank: '(empty)',
  noMatch: 'No rows match the filter.',
  show: 'Show',
  over: '{column}, {aggregate} over {over}',
  ofRows: '{column}, {aggregate} of {count} rows',
  by: '{column} by {by}',
  rowCount: 'Count of rows, {count} in all',
  sum: 'sum',
  mean: 'mean',
  min: 'minimum',
  max: 'maximum',
  last: 'last value',
};

export const label = labelsFrom(dataLabels);

const write = ({ host }: Layout, count: number) => count.toLocaleString(languageOf(host));

/** `Emissions, sum over Year 1990–2022`. */
export function measureLine(
  layout: Layout,
  { column, by, aggregate, over, rows }: Measure,
): string {
  const count = write(layout, rows);
  if (column === undefined || aggregate === 'count') return label(layout, 'rowCount', { count });
  const name = clipped(by ? label(layout, 'by', { column, by }) : column);
  if (!aggregate) return name;
  const words = { column: name, aggregate: label(layout, aggregate), count };
  return over
    ? label(layout, 'over', {
        ...words,
        over: clipped(`${over.column} ${over.range}`),
      })
    : label(layout, 'ofRows', words);
}

/** How many totals a note names. */
const NAMED = 4;

function noteOnTotals(layout: Layout, { totals }: ChartData): string {
  const some = totals.slice(0, totals.length > NAMED + 1 ? NAMED : undefined);
  const names = clipped(some.join(some.join('').includes(',') ? '; ' : ', '));
  const count = totals.length - some.length;
  const list = count ? label(layout, 'andMore', { names, count: write(layout, count) }) : names;
  return list && label(layout, 'totals', { names: list });
}

function noteOnRows(layout: Layout, data: ChartData): string {
  const skipped = Object.entries(data.skipped).filter(([, count]) => count) as [Lack, number][];
  const reasons = skipped.map(([why, count]) =>
    label(layout, why, { count: write(layout, count) }),
  );
  const count = write(
    layout,
    skipped.reduce((sum, [, count]) => sum + count, 0),
  );
  return reasons.length ? label(layout, 'notShown', { count, reasons: reasons.join(', ') }) : '';
}

/** What a reader would miss in the chart, and could not know why. Rows are counted, and never listed. */
export function noteOn(layout: Layout, data: ChartData): string {
  if (data.isFilteredAway) return label(layout, 'noMatch');
  return `${noteOnTotals(layout, data)} ${noteOnRows(layout, data)}`.trim();
}
