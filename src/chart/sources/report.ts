// What the author is told of a chart's data: as `report`, and in the console.
import type { DataError, Remedy, Warning } from '../../data/problems.js';
import type { Table } from '../../data/table/table.js';
import type { Aggregate, ChartData, ColumnReport, LeftOut } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { spelling } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';
import type { Select } from './choosers.js';

declare module '../../markup/events.js' {
  interface LayoutEventMap {
    'layout-report': LayoutReportEvent;
  }
}

export type LayoutReportEvent = CustomEvent<null>;

export interface ReportWarning {
  code: string;
  /** In English. */
  message: string;
  /** No chart is drawn until it is settled. */
  blocks: boolean;
  column?: string;
  /** Each settles it. Its `attributes` have their whole new values, and the `label` is for a button. */
  remedies: { attributes: Record<string, string>; label: string; preview?: string }[];
}

/** What a chart has made of its source. */
export interface Report {
  columns: ColumnReport[];
  rowCount: number;
  labelBy?: string;
  valueBy: string[];
  /** How rows were added up, unless each cell is one row. */
  aggregate?: Aggregate;
  /** The `value` of one that is at "All" is empty. */
  choosers: { column: string; value: string }[];
  leftOut: LeftOut[];
  warnings: ReportWarning[];
}

/** What came of reading a source. With an `error` and `data` too, that is the last good data. */
export interface Reading {
  table?: Table;
  data?: ChartData;
  error?: DataError;
  warnings: readonly Warning[];
}

/** The attributes that apply a remedy, as this host spells them. */
function attributesOf({ host, options }: Layout, remedy: Remedy): Record<string, string> {
  const prefix = spelling(host, 'itemsFrom').replace('items-from', '');
  const entries = Object.entries(remedy.options).map(([field, value]) => {
    if (field === 'part')
      return [`${prefix}items-from`, `${options.itemsFrom!.split('#')[0]}#${value}`];
    return [field === 'lang' ? field : prefix + spelling(host, field).replace(/^data-/, ''), value];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}

/** How many remedies the console offers, and how long all but the first may be. */
const OFFERED = 3;
const LONGEST = 100;

/** `Set include="Year: 2024", or aggregate="mean".` It can be pasted into the tag. */
function remedySentence(layout: Layout, remedies: Remedy[] = []): string {
  const write = ([name, value]: [string, string]) =>
    value.includes('"') ? `${name}='${value.replaceAll("'", '&#39;')}'` : `${name}="${value}"`;
  // Only the author can tell an encoding, and only by its preview.
  const offers = remedies
    .slice(0, remedies[0]?.preview ? undefined : OFFERED)
    .map(
      (remedy) =>
        Object.entries(attributesOf(layout, remedy)).map(write).join(' ') +
        (remedy.preview ? ` (${remedy.preview.slice(10, 40)})` : ''),
    )
    .filter((offer, place) => !place || offer.length < LONGEST);
  return offers.length ? `Set ${offers.join(', or ')}.` : '';
}

export function warnOf(layout: Layout, { data, error = data?.question, warnings }: Reading): void {
  const { host, options } = layout;
  for (const { attribute, reason, fallback, remedies } of warnings) {
    const remedy = remedySentence(layout, remedies);
    warn(host, { element: host, value: undefined, attribute, reason, fallback, remedy });
  }
  if (!error) return;
  warn(host, {
    element: host,
    attribute: spelling(host, 'itemsFrom'),
    value: options.itemsFrom || undefined,
    reason: error.reason,
    fallback: data && !data.question ? 'the last data' : 'no chart',
    remedy: `${error.advice} ${remedySentence(layout, error.remedies)}`.trim(),
  });
}

export function reportOf(layout: Layout, reading: Reading, selects: Select[]): Report {
  const { table, data, error = data?.question, warnings } = reading;
  const entry = (
    { code, column, remedies = [] }: Warning | DataError,
    message: string,
    blocks: boolean,
  ) => ({
    code,
    message,
    blocks,
    column,
    remedies: remedies.map(({ options, ...words }) => ({
      attributes: attributesOf(layout, { options, ...words }),
      ...words,
    })),
  });
  const named = [data?.roles.labelBy, ...(data?.roles.valueBy ?? [])];
  const columns = table?.columns.filter(({ isHidden, name }) => !isHidden || named.includes(name));
  return {
    columns: columns?.map((column) => table!.describe(column)) ?? [],
    rowCount: table?.length ?? 0,
    valueBy: [],
    ...data?.roles,
    aggregate: data?.aggregate,
    choosers: [
      ...selects.map(({ name, shown }) => ({ column: name, value: shown.join(', ') })),
      ...(data?.offers.flatMap(({ column, shown }) => (column ? { column, value: shown } : [])) ??
        []),
    ],
    leftOut: data?.leftOut() ?? [],
    warnings: [
      ...(error ? [entry(error, error.message, !data || !!data.question)] : []),
      ...warnings.map((it) =>
        entry(it, `${it.attribute} ${it.reason}; using ${it.fallback}.`, false),
      ),
    ],
  };
}
