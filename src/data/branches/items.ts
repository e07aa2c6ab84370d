import { rowsUnder, type Branch } from './branch.js';
import { textOf } from '../cells/cell.js';
import type { DataItem } from '../types.js';

/** Gives an item what its rows say of its look. */
export type Decorate = (item: DataItem, branch: Branch) => void;

const SOURCE = Symbol('source');

interface Sourced {
  [SOURCE]: Branch & { records?: DataItem['rows'] };
}

function recordsOf(branch: Branch): DataItem['rows'] {
  const { columns, rows } = branch.sheet;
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

function newItem(branch: Branch, name: string): DataItem {
  const item = { name, label: branch.label, value: branch.value } as DataItem;
  Object.defineProperty(item, SOURCE, { value: branch, configurable: true });
  return Object.defineProperty(item, 'rows', LAZY_ROWS);
}

/** The items under `parent`. A parent's own value becomes a cell among its children. */
export function nestedItems(parent: Branch, decorate: Decorate): DataItem[] {
  const branches = [...(parent.children?.values() ?? [])];
  if (parent.value) {
    const { label, value, rows } = parent;
    const twin = branches.findIndex((child) => child.label === label);
    const other = branches[twin];
    if (other)
      branches[twin] = { ...other, value: other.value + value, rows: other.rows.concat(rows) };
    else branches.unshift({ ...parent, children: undefined });
  }
  const items: DataItem[] = [];
  for (const branch of branches) {
    const item = newItem(branch, branch.label);
    if (branch.children) {
      item.children = nestedItems(branch, decorate);
      item.value = item.children.reduce((sum, child) => sum + child.value, 0);
    }
    if (!item.value) continue;
    decorate(item, branch);
    items.push(item);
  }
  return items;
}

/** Every node, each after its parent. A label that is taken gets a number in its `name`. */
export function flatItems(root: Branch, decorate: Decorate): DataItem[] {
  const items: DataItem[] = [];
  const copies = new Map<string, number>();
  function add(branch: Branch, parent?: string): number {
    // An empty `parent` would mean none.
    const base = branch.label || '(unnamed)';
    let name = base;
    while (copies.has(name)) {
      const copy = copies.get(base)! + 1;
      copies.set(base, copy);
      name = `${base} (${copy})`;
    }
    copies.set(name, 1);
    const item = newItem(branch, name);
    if (parent !== undefined) item.parent = parent;
    items.push(item);
    for (const child of branch.children?.values() ?? []) item.value += add(child, name);
    decorate(item, branch);
    return item.value;
  }
  add(root);
  return items;
}
