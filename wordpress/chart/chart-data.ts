import { store as blockEditor } from '@wordpress/block-editor';
import type { Block } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { Report } from 'layout-elements';
import { layoutOf } from 'layout-elements/embed.js';
import { useJoinedEdit } from '../undo.js';
import type { ChartAttributes } from './chart-options.js';
import { afterRenaming, afterReplacing, namesOf } from './column-settings.js';
import { escaped } from './table-block.js';

const CHART = 'layout-elements/chart';

const chartsIn = (blocks: Block[]): Block[] =>
  blocks.flatMap((block) => (block.name === CHART ? block : chartsIn(block.innerBlocks)));

/** The chart reads the Table block as it is being edited, so it follows every key. */
const addressOf = ({ attributes: { url }, innerBlocks: [table] }: Block) =>
  (url as string | undefined) || (table && `#block-${table.clientId}`);

/** Where a chart's data is, and what it has to do with the other charts of its Layout. */
export function useSource(clientId: string) {
  return useSelect(
    (select) => {
      const store = select(blockEditor);
      const chart = store.getBlock(clientId);
      const layoutId = store.getBlockParentsByBlockName(clientId, 'layout-elements/layout').at(-1);
      const layout = layoutId ? store.getBlock(layoutId) : null;
      const first = chartsIn(layout?.innerBlocks ?? []).find(addressOf);
      const owner = chart?.attributes.sharesData ? first : chart;
      return {
        /** The block that has the data. */
        ownerId: owner?.clientId,
        address: owner ? addressOf(owner) : undefined,
        table: owner?.innerBlocks[0],
        encoding: owner?.attributes.encoding as string | undefined,
        offersData: !!owner?.attributes.offersData,
        canShare: !!first && first.clientId !== owner?.clientId,
        filterGroup: layout?.attributes.linked ? layoutId : undefined,
        isInTable: store.hasSelectedInnerBlock(clientId, true),
      };
    },
    [clientId],
  );
}

/** What a chart has made of its data, and the ref for that chart. */
export function useDataReport() {
  const [host, chartRef] = useState<HTMLElement | null>(null);
  const [report, setReport] = useState<Report>();
  useEffect(() => {
    const read = () => setReport(layoutOf(host)?.report);
    read();
    host?.addEventListener('layout-report', read);
    return () => host?.removeEventListener('layout-report', read);
  }, [host]);
  return { report, chartRef };
}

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
