import { useEffect, useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { useJoinedEdit } from '../joined-edit.js';
import type { ChartAttributes } from './chart-options.js';
import { afterRenaming, afterReplacing, namesOf } from './column-settings.js';
import type { Report } from './data-report.js';
import { escaped } from './table-block.js';

/** The title that the pattern gives a chart of these columns. */
const titleOf = ({ valueBy, labelBy }: Report) =>
  escaped(
    /* translators: 1: the column of values, 2: the column of labels. */
    sprintf(__('%1$s by %2$s', 'layout-elements'), valueBy.join(', '), labelBy ?? ''),
  );

/** What the chart has worked out from the whole table, which `published-table.php` must not undo. */
function inUse(report: Report): ChartAttributes['inUse'] {
  const { columns, rowCount, labelBy, valueBy, aggregate, choosers, leftOut } = report;
  const twice = leftOut.filter(({ reason }) => ['total', 'region', 'part'].includes(reason));
  const hasInnerTotals = twice.length > 0 && (!!aggregate || choosers.length > 0);
  // A date says which row is the last, and a category which rows are the totals of others.
  const others = columns.filter(
    ({ type, values }) =>
      (aggregate === 'last' && type === 'date') ||
      (hasInnerTotals && values.length * 2 <= rowCount),
  );
  // A chooser may also be of a fact about a column, such as its currency.
  const chosen = choosers.map(({ column }) => column).filter((it) => namesOf(report).includes(it));
  return {
    labels: [labelBy ?? [], chosen].flat(),
    values: valueBy,
    others: others.map(({ name }) => name),
    totals: twice.length ? [...new Set(twice.flatMap(({ labels }) => labels))] : undefined,
  };
}

/** Keeps a chart's settings true of its data, within the step of undo that changed the data. */
export function useFollowData(
  clientId: string,
  attributes: ChartAttributes,
  address: string | undefined,
  report: Report | undefined,
): void {
  const edit = useJoinedEdit();
  const last = useRef<{ address?: string; columns?: Report['columns']; drawn?: Report }>(
    {},
  ).current;

  useEffect(() => {
    if (!report?.columns.length) return;
    const [before, after] = [last.columns ?? [], report.columns];
    const isReplaced = address !== last.address && JSON.stringify(before) !== JSON.stringify(after);
    const changes =
      afterRenaming(attributes, before, after) ??
      (isReplaced ? afterReplacing(attributes, before, after) : undefined);
    const isDrawn = !report.warnings.some(({ blocks }) => blocks);
    if (isReplaced) last.address = address;
    // A header that is half typed must cost no setting.
    if (!changes && !isDrawn) return;
    last.columns = after;
    const all = { ...changes };
    if (isDrawn && !Object.keys(all).length) {
      if (last.drawn && attributes.title === titleOf(last.drawn))
        all.title = report.labelBy && report.valueBy.length ? titleOf(report) : undefined;
      all.inUse = attributes.url ? undefined : inUse(report);
      last.drawn = report;
    }
    const isNew = ([field, value]: [string, unknown]) =>
      JSON.stringify(value) !== JSON.stringify(attributes[field as keyof ChartAttributes]);
    if (Object.entries(all).some(isNew)) edit(clientId, all);
  }, [report]);
}
