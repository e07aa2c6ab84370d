// What a reader is told of a chart's data.
import { labelsFrom } from '../../controls/labels.js';
import { clipped } from '../../controls/names.js';
import type { Aggregate, ChartData, Lack, Measure } from '../../data/types.js';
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
  beyondTop: 'Smaller ones not shown: {count}.',
  over: '{aggregate} for {over}',
  each: '{aggregate} for each {each}',
  ofColumn: '{column}: {aggregate}',
  by: '{column} by {by}',
  rowCount: 'Number of rows',
  sum: 'Total',
  mean: 'Average',
  last: 'Last value',
};

export const label = labelsFrom(dataLabels);

const write = ({ host }: Layout, count: number) => count.toLocaleString(languageOf(host));

function nameOfEach({ host }: Layout, each: NonNullable<Measure['each']>): string {
  if ('column' in each) return each.column;
  const fields = new Intl.DisplayNames(languageOf(host), { type: 'dateTimeField' });
  return fields.of(each.interval === 'week' ? 'weekOfYear' : each.interval)!;
}

/** The library never chooses a least or a most. */
const nameOfAggregate = (layout: Layout, aggregate: Aggregate) =>
  label(layout, aggregate === 'mean' || aggregate === 'last' ? aggregate : 'sum');

/** `Total for 2024–2026`, or `Pay: Average for each Team`. It counts no rows, since a legend may hide some. */
export function measureLine(layout: Layout, measure: Measure): string {
  const { column, by, aggregate, aggregates, over, each } = measure;
  if (aggregate === 'count') return label(layout, 'rowCount');
  const phrase = (column: string | undefined, how: Aggregate) => {
    let aggregate = nameOfAggregate(layout, how);
    if (over) aggregate = label(layout, 'over', { aggregate, over });
    else if (each && !by)
      aggregate = label(layout, 'each', { aggregate, each: nameOfEach(layout, each) });
    return column === undefined ? aggregate : label(layout, 'ofColumn', { column, aggregate });
  };
  if (aggregates) return clipped(aggregates.map((it) => phrase(...it)).join('; '));
  const name = by ? label(layout, 'by', { column: column!, by }) : column;
  return clipped(aggregate ? phrase(name, aggregate) : name!);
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
  const unseen = { ...data.skipped, empty: data.skipped.empty - (data.dashes ?? 0) };
  const skipped = Object.entries(unseen).filter(([, count]) => count) as [Lack, number][];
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
  const onTop =
    data.beyondTop && label(layout, 'beyondTop', { count: write(layout, data.beyondTop) });
  return [onTop, noteOnTotals(layout, data), noteOnRows(layout, data)].filter(Boolean).join(' ');
}
