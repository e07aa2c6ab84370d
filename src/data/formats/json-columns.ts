import { isRecord } from '../../core/faults.js';
import { amountOf, isMissing } from '../cells/cell.js';
import { uniqueName } from '../cells/names.js';
import { MAX_COLUMNS, tooWide } from '../data-error.js';
import type { Sheet } from '../types.js';
import { isObject, sheetFromRecords, toCell, type Fields } from './records.js';

export type Column = [name: string, cells: unknown[]];

export const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > 0;

const isCells = (value: unknown): value is unknown[] => isList(value) && !value.some(isObject);

/** `{ labels: […], values: […] }`. */
export function sheetFromColumns(columns: Column[]): Sheet {
  if (columns.length > MAX_COLUMNS) throw tooWide();
  const records: Fields[] = [];
  for (const [name, cells] of columns)
    cells.forEach((cell, row) => ((records[row] ??= Object.create(null) as Fields)[name] = cell));
  return sheetFromRecords(records);
}

/** `{ name: { 0: 'a', 1: 'b' }, size: { 0: 3, 1: 7 } }`, which is how pandas writes a table. */
export function keyedColumns(entries: [string, unknown][]): Column[] | undefined {
  const [first] = entries;
  if (entries.length < 2 || !entries.every(([, it]) => isRecord(it))) return undefined;
  const rows = Object.keys(first![1] as Fields);
  if (!rows.length || !rows.every((key) => /^\d+$/.test(key))) return undefined;
  const hasRows = ([, it]: [string, unknown]) => Object.keys(it as Fields).join() === rows.join();
  if (!entries.every(hasRows)) return undefined;
  const columns = entries.map(([name, it]): Column => [name, Object.values(it as Fields)]);
  // With nothing but figures, these are records by year or by rank.
  const isText = (cell: unknown) => typeof cell === 'string' && !amountOf(cell) && !isMissing(cell);
  const hasText = columns.some(([, cells]) => cells.every(isText));
  return hasText && columns.some(([, cells]) => !cells.some(isText)) ? columns : undefined;
}

/** `{ labels: […], datasets: [{ label, data: […] }] }`, as chart libraries take it. */
export function seriesColumns(data: Fields): Column[] | undefined {
  const [labels, series] = [data.labels ?? data.categories, data.datasets ?? data.series];
  if (!isCells(labels) || !isList(series)) return undefined;
  if (!series.every((it): it is Fields => isRecord(it) && isCells(it.data))) return undefined;
  const copies = new Map<string, number>();
  return [
    [uniqueName('label', copies), labels],
    ...series.map((it): Column => [
      uniqueName(String(toCell(it.label ?? it.name) || 'value'), copies),
      it.data as unknown[],
    ]),
  ];
}
