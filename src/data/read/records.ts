import { isRecord } from '../../core/faults.js';
import { MAX_DEPTH } from '../../core/limits.js';
import type { Cell, Row } from '../cell.js';
import { MAX_COLUMNS, MAX_ROWS, noRows, tooDeep, tooLarge, tooWide } from '../problems.js';
import type { Sheet } from './sheet.js';

export type Fields = Record<string, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null;

export function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (Array.isArray(value)) return value.filter((part) => !isObject(part)).join(', ');
  return isObject(value) ? '' : String(value ?? '');
}

/** A row for each record and each of its `children`. Nested fields become columns such as `a.b`. */
export function sheetFromRecords(records: unknown[]): Sheet {
  const places = new Map<string, number>();
  const rows: Row[] = [];
  const parents: (number | undefined)[] = [];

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

  function add(list: unknown[], depth: number, parent?: number): void {
    if (depth > MAX_DEPTH) throw tooDeep();
    for (const record of list.filter(isRecord)) {
      const row: Row = [];
      fill(row, record, '', 0);
      if (rows.push(row) > MAX_ROWS) throw tooLarge();
      if (places.size > MAX_COLUMNS) throw tooWide();
      parents.push(parent);
      if (Array.isArray(record.children)) add(record.children, depth + 1, rows.length - 1);
    }
  }

  add(records, 1);
  if (!places.size) throw noRows();
  return {
    headings: [...places].map(([name, place]) => ({ name, place })),
    rows,
    isLiteral: true,
    parents: parents.some((parent) => parent !== undefined) ? parents : undefined,
  };
}
