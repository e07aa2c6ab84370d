import { clipped } from '../../../controls/labels.js';
import type { ChartData, Measure } from '../../../data/types.js';
import type { Layout } from '../../../engine/feature.js';
import { languageOf } from '../../../markup/language.js';
import { label } from './data-labels.js';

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
        over: clipped(`${over.column} ${over.range ?? ''}`.trim()),
      })
    : label(layout, 'ofRows', words);
}

/** What a reader would miss in the chart, and could not know why. */
export function noteOn(layout: Layout, data: ChartData): string {
  if (data.isFilteredAway) return label(layout, 'noMatch');
  const skipped = Object.entries(data.skipped).filter(([, count]) => count);
  if (!skipped.length) return '';
  const reasons = skipped.map(([why, count]) =>
    label(layout, why as keyof ChartData['skipped'], { count: write(layout, count) }),
  );
  const count = write(
    layout,
    skipped.reduce((sum, [, count]) => sum + count, 0),
  );
  return label(layout, 'notShown', { count, reasons: reasons.join(', ') });
}
