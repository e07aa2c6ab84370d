import { textOf } from '../cells/cell.js';
import type { DataItem, Sheet } from '../types.js';
import { rowsUnder, type Branch } from './branch.js';

const SOURCE = Symbol('source');

interface Sourced {
  [SOURCE]: { branch: Branch; sheet: Sheet; records?: DataItem['rows'] };
}

function recordsOf({ branch, sheet: { columns, rows } }: Sourced[typeof SOURCE]): DataItem['rows'] {
  return rowsUnder(branch)
    .sort((a, b) => a - b)
    .map((index) => Object.fromEntries(columns.map((name, i) => [name, textOf(rows[index]![i])])));
}

/** Records are made when first read. Items share this accessor, so they keep one quick shape. */
const LAZY_ROWS = {
  enumerable: true,
  configurable: true,
  get(this: Sourced) {
    return (this[SOURCE].records ??= recordsOf(this[SOURCE]));
  },
  set(this: Sourced, records: DataItem['rows']) {
    this[SOURCE].records = records;
  },
};

export function newItem(sheet: Sheet, branch: Branch, name: string): DataItem {
  const item = { name, label: branch.label, value: branch.value } as DataItem;
  Object.defineProperty(item, SOURCE, { value: { branch, sheet }, configurable: true });
  return Object.defineProperty(item, 'rows', LAZY_ROWS);
}

/** Another item for the same rows. */
export function copyOf(item: DataItem, fields: Partial<DataItem>): DataItem {
  const { sheet, branch } = (item as unknown as Sourced)[SOURCE];
  const { name, value, link } = item;
  return Object.assign(newItem(sheet, branch, name), { value }, link && { link }, fields);
}

/** Nothing, for an item that is not from a sheet. */
export const branchOf = (item?: DataItem) =>
  (item as Partial<Sourced> | undefined)?.[SOURCE]?.branch;
