// The tables in parsed JSON, whichever shape and wrapper a service has given them.
import { isRecord } from '../../core/faults.js';
import { isMissing, isNumber, type Row } from '../cell.js';
import { uniqueName } from '../names.js';
import { MAX_COLUMNS, tooWide, unreadable } from '../problems.js';
import { Lines } from './bounds.js';
import { isObject, sheetFromRecords, toCell, type Fields } from './records.js';
import { sheetOf, type Sheet } from './sheet.js';
import { partOf, type Part } from './tables.js';

/** The keys under which services put the data, and those under which they talk about it. */
const DATA = /^(?:data|rows|items|records|results?|nodes|features|values?|observations)$/i;
const ABOUT =
  /^(?:errors?|warnings|messages?|meta(?:data)?|schema|pagin\w+|fields|col(?:umn)?(?:s|.?names|.?headers)|headers?)$/i;

/** The numbers with which a service describes its answer. */
const STATUS =
  /^(?:(?:status_?)?code|status|took|count|total|page|limit|offset|timestamp|version)$/i;

/** How deep in wrappers, and among how many of their keys, the data is looked for. */
const DEEPEST = 6;
const WIDEST = 100;

/** A list of records or arrays is more surely the data than a map of numbers. */
const [LIST, COLUMNS, MAP] = [3, 2, 1];

interface Found extends Part {
  rank: number;
  size: number;
  isData: boolean;
}

export const notRows = () =>
  unreadable('is JSON with no rows in it', 'Give an array of records, or a tree with "children".');

type Column = [name: string, cells: unknown[]];

const isList = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0;

const isCells = (value: unknown): value is unknown[] => isList(value) && !value.some(isObject);

/** `{ labels: […], values: […] }`. */
function sheetFromColumns(columns: Column[]): Sheet {
  if (columns.length > MAX_COLUMNS) throw tooWide();
  const records: Fields[] = [];
  for (const [name, cells] of columns)
    cells.forEach((cell, row) => ((records[row] ??= Object.create(null) as Fields)[name] = cell));
  return sheetFromRecords(records);
}

/** `{ name: { 0: 'a', 1: 'b' }, size: { 0: 3, 1: 7 } }`, which is how pandas writes a table. */
function keyedColumns(entries: [string, unknown][]): Column[] | undefined {
  const [first] = entries;
  if (entries.length < 2 || !entries.every(([, it]) => isRecord(it))) return undefined;
  const rows = Object.keys(first![1] as Fields);
  if (!rows.length || !rows.every((key) => /^\d+$/.test(key))) return undefined;
  const hasRows = ([, it]: [string, unknown]) => Object.keys(it as Fields).join() === rows.join();
  if (!entries.every(hasRows)) return undefined;
  const columns = entries.map(([name, it]): Column => [name, Object.values(it as Fields)]);
  // With nothing but figures, these are records by year or by rank.
  const isText = (cell: unknown) => typeof cell === 'string' && !isNumber(cell) && !isMissing(cell);
  const hasText = columns.some(([, cells]) => cells.every(isText));
  return hasText && columns.some(([, cells]) => !cells.some(isText)) ? columns : undefined;
}

/** `{ labels: […], datasets: [{ label, data: […] }] }`, as chart libraries take it. */
function seriesColumns(data: Fields): Column[] | undefined {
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

/** The names of a list's columns, from any list near it that has one text for each. */
function namesNear(holder: unknown, width: number, depth = 0): Row | undefined {
  if (!isRecord(holder) || depth > 2) return undefined;
  const entries = Object.entries(holder).slice(0, WIDEST);
  for (const [key, list] of entries) {
    if (!isList(list) || list.length !== width || !/col|field|head|key/i.test(key)) continue;
    const names = list.map((it) =>
      isRecord(it) ? (it.name ?? it.label ?? it.title ?? it.id) : it,
    );
    if (!names.some(isObject)) return names.map(toCell);
  }
  return entries.map(([, inner]) => namesNear(inner, width, depth + 1)).find(Boolean);
}

function sheetFromList(list: unknown[], holder: unknown): Sheet {
  if (list.some(isRecord)) return sheetFromRecords(list);
  if (!list.some(Array.isArray)) return sheetFromRecords(list.map((value) => ({ value })));
  const lines = list.filter(Array.isArray);
  const isNested = (cell: unknown) => isRecord(cell) || (isList(cell) && cell.some(isObject));
  const header = namesNear(holder, lines[0]!.length);
  if (!header && lines[0]!.some(isNested)) throw notRows();
  const rows = lines.map((line) => line.map(toCell));
  const sheet = header ? sheetOf(rows, [header]) : sheetOf(new Lines(rows).tables().flat());
  return { ...sheet, isLiteral: true };
}

/** `{ label: value }`, or `{ label: record }`. */
function sheetFromMap(map: Fields): Sheet {
  return sheetFromRecords(
    Object.entries(map).map(([name, value]) =>
      isRecord(value) ? { ['name' in value ? 'key' : 'name']: name, ...value } : { name, value },
    ),
  );
}

/** Whether a list only holds the lists that are the data, as one of series does. */
function isWrapper(list: unknown[]): boolean {
  const [first, second] = list;
  // Some services answer `[paging, records]`.
  if (list.length === 2 && isRecord(first) && Array.isArray(second)) return true;
  if (!isRecord(first) || list.length > WIDEST) return false;
  const entries = Object.entries(first);
  const hasNumber = entries.some(([, value]) => typeof value === 'number');
  return entries.some(
    ([key, value]) =>
      key !== 'children' &&
      isList(value) &&
      isObject(value[0]) &&
      (list.length === 1 ? DATA.test(key) || !hasNumber : DATA.test(key) && !hasNumber),
  );
}

function find(data: unknown, holder: unknown, path: string[], depth: number): Found[] {
  if (!isObject(data) || depth > DEEPEST) return [];
  const found = (rank: number, size: number, read: () => Sheet): Found[] => [
    {
      ...partOf(read, path.join('.') || undefined),
      rank,
      size,
      isData: DATA.test(path.at(-1) ?? ''),
    },
  ];
  const entries = () => Object.entries(data).filter(([key]) => !ABOUT.test(key));
  const findWithin = (entries: [string, unknown][]) =>
    entries
      .slice(0, WIDEST)
      .flatMap(([key, inner]) =>
        isList(inner) && !inner.some(isObject) ? [] : find(inner, data, [...path, key], depth + 1),
      );

  if (Array.isArray(data)) {
    if (isWrapper(data)) return findWithin(entries());
    return isList(data) ? found(LIST, data.length, () => sheetFromList(data, holder)) : [];
  }
  if (Array.isArray(data.children)) return found(LIST, 1, () => sheetFromRecords([data]));

  const own = entries();
  const keyed = keyedColumns(own) ?? seriesColumns(data);
  if (keyed) return found(LIST, keyed[0]![1].length, () => sheetFromColumns(keyed));
  const inner = findWithin(own);
  if (inner.some(({ rank }) => rank > MAP)) return inner;
  const columns = own.filter((entry): entry is [string, unknown[]] => isList(entry[1]));
  const records = own.filter(([, value]) => isRecord(value));
  // A list of one kind beside records is about them, as a list of currencies is beside their rates.
  if (columns.length > (inner.length ? 1 : 0))
    return found(COLUMNS, columns[0]![1].length, () => sheetFromColumns(columns));
  const isMapOfRecords =
    records.length > 1 && records.length === own.length && !own.some(([key]) => DATA.test(key));
  const isFigure = ([key, value]: [string, unknown]) =>
    isNumber(toCell(value)) && !(inner.length && STATUS.test(key));
  const numbers = own.filter(isFigure).length;
  const isMap = isMapOfRecords || numbers > Math.max(0, ...inner.map(({ size }) => size));
  if (!isMap || data.error) return inner;
  const rows = Object.fromEntries(Object.entries(data).filter(([, it]) => !Array.isArray(it)));
  return found(MAP, isMapOfRecords ? own.length : numbers, () => sheetFromMap(rows));
}

/** The tables in what a service has wrapped around them, the likeliest first. */
export function tablesInJson(data: unknown, holder?: unknown, path?: string): Part[] {
  const all = find(data, holder, path ? [path] : [], 0);
  const best = Math.max(...all.map(({ rank }) => rank));
  const tables = all.filter(({ rank }) => rank === best);
  tables.sort((a, b) => Number(b.isData) - Number(a.isData));
  if (best > MAP) return tables;
  // Any object with a number in it is a map, so only those as long as the longest are tables.
  const longest = Math.max(...tables.map(({ size }) => size));
  return tables.filter(({ size, isData }) => isData || size === longest);
}
