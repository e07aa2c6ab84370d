import { MAX_DEPTH } from '../core/limits.js';
import { DataError, MAX_ROWS, noRows, tooLarge } from './data-error.js';
import { sheetFromRows } from './sheet.js';
import type { Cell, Row, Sheet } from './types.js';

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isRecord = (value: unknown): value is Fields => isObject(value) && !Array.isArray(value);

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (Array.isArray(value)) return value.filter((part) => !isObject(part)).join(', ');
  return isObject(value) ? '' : String(value ?? '');
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // JSON Lines: a record on each.
      return JSON.parse(
        `[${text.trim().replace(/(?<=[}\]])\s*\n\s*(?=[{[])/g, ',')}]`.replace(
          /^(?!.*[}\]],[{[])/s,
          '!',
        ),
      );
    } catch {
      const reason = `is broken JSON (${(error as Error).message})`;
      throw new DataError('format', reason, 'Correct it, or export it again.');
    }
  }
}

function sheetFromRecords(records: unknown[]): Sheet {
  const places = new Map<string, number>();
  const rows: Row[] = [];
  const parents = new Map<Row, Row>();

  function fill(row: Row, record: Fields, path: string, depth: number): void {
    for (const key of Object.keys(record)) {
      const value = record[key];
      if (key === 'children' && (value === null || Array.isArray(value))) continue;
      if (isRecord(value)) {
        if (depth < 2) fill(row, value, `${path}${key}.`, depth + 1);
        continue;
      }
      const name = (path + key).trim() || 'Column';
      if (!places.has(name)) places.set(name, places.size);
      row[places.get(name)!] = toCell(value);
    }
  }

  function add(list: unknown[], depth: number, parent?: Row): void {
    if (depth > MAX_DEPTH) throw tooLarge(`${MAX_DEPTH} levels`);
    for (const record of list.filter(isRecord)) {
      const row: Row = [];
      fill(row, record, '', 0);
      if (rows.push(row) > MAX_ROWS) throw tooLarge();
      if (places.size > 20_000) throw tooLarge('20,000 columns');
      if (parent) parents.set(row, parent);
      if (Array.isArray(record.children)) add(record.children, depth + 1, row);
    }
  }

  add(records, 1);
  if (!places.size) throw noRows();
  return {
    columns: [...places.keys()],
    rows,
    literal: true,
    parents: parents.size ? parents : undefined,
  };
}

function sheetFromList(list: unknown[], names?: unknown): Sheet {
  if (list.some(isRecord)) return sheetFromRecords(list);
  if (!list.some(Array.isArray)) return sheetFromRecords(list.map((value) => ({ value })));
  const rows = list.filter(Array.isArray).map((row) => row.map(toCell));
  const header =
    Array.isArray(names) && names.map((name) => toCell(isRecord(name) ? name.name : name));
  return { ...sheetFromRows(rows, header ? [header] : undefined), literal: true };
}

/** Finds the rows in what an API has wrapped around them. */
function unwrap(data: unknown, depth = 0): Sheet {
  if (Array.isArray(data)) return sheetFromList(data);
  if (!isRecord(data) || depth > 4) throw noRows();
  if (Array.isArray(data.children)) return sheetFromRecords([data]);

  const entries = Object.entries(data);
  const arrays = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const lists = arrays.filter(
    ([key, list]) => list.some(isObject) && !/^(?:columns|fields)$/.test(key),
  );
  const [first] = lists;
  if (first) {
    const [key, list] =
      lists.find(([key]) => /^(?:data|rows|items|records|results|nodes)$/.test(key)) ?? first;
    const sheet = sheetFromList(list, data.columns ?? data.fields);
    if (lists.length < 2) return sheet;
    const reason = `holds several lists (${lists.map(([key]) => key).join(', ')})`;
    return { ...sheet, doubts: [{ attribute: 'items-from', reason, fallback: `"${key}"` }] };
  }
  if (arrays.length) {
    // Columns side by side: `{ labels: […], values: […] }`.
    const length = Math.max(...arrays.map(([, list]) => list.length));
    return sheetFromRecords(
      Array.from({ length }, (_, i) =>
        Object.fromEntries(arrays.map(([key, list]) => [key, list[i]])),
      ),
    );
  }
  const inner = data.data ?? data.result ?? (entries.length === 1 ? entries[0]![1] : undefined);
  if (isRecord(inner)) return unwrap(inner, depth + 1);
  if (
    'error' in data ||
    !entries.some(([, value]) => isObject(value) || /\d/.test(String(value)))
  ) {
    throw new DataError(
      'format',
      'is JSON with no rows in it',
      'Give an array of records, or a tree with "children".',
    );
  }
  return sheetFromRecords(
    entries.map(([name, value]) =>
      isRecord(value) ? { ['name' in value ? 'key' : 'name']: name, ...value } : { name, value },
    ),
  );
}

export const sheetFromJson = (text: string): Sheet => unwrap(parse(text));
