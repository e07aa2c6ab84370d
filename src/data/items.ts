import { rowsUnder, type Branch } from './branch.js';
import { textOf } from './cell.js';
import type { DataItem, Sheet } from './types.js';

/** Gives an item what its rows say of its look. */
export type Decorate = (item: DataItem, branch: Branch) => void;

const SOURCE = Symbol('source');

interface Sourced {
  [SOURCE]: { branch: Branch; sheet: Sheet; records?: DataItem['rows'] };
}

/** Records are made when first read. One shared accessor keeps items as quick as plain literals. */
const LAZY_ROWS = {
  enumerable: true,
  configurable: true,
  get(this: Sourced) {
    const source = this[SOURCE];
    const { columns, rows } = source.sheet;
    const recordAt = (index: number) =>
      Object.fromEntries(columns.map((name, i) => [name, textOf(rows[index]![i])]));
    return (source.records ??= rowsUnder(source.branch)
      .sort((a, b) => a - b)
      .map(recordAt));
  },
  set(this: Sourced, records: DataItem['rows']) {
    this[SOURCE].records = records;
  },
};

function newItem(branch: Branch, name: string, sheet: Sheet): DataItem {
  const item = { name, label: branch.label, value: branch.value } as DataItem;
  Object.defineProperty(item, SOURCE, { value: { branch, sheet }, configurable: true });
  return Object.defineProperty(item, 'rows', LAZY_ROWS);
}

/** The items under `parent`. A parent's own value becomes a cell among its children. */
export function nestedItems(parent: Branch, sheet: Sheet, decorate: Decorate): DataItem[] {
  const branches = [...(parent.children?.values() ?? [])];
  if (parent.value) {
    const { label, value, rows } = parent;
    const twin = branches.findIndex((child) => child.label === label);
    const other = branches[twin];
    if (other)
      branches[twin] = { ...other, value: other.value + value, rows: other.rows.concat(rows) };
    else branches.unshift({ label, value, rows });
  }
  const items: DataItem[] = [];
  for (const branch of branches) {
    const item = newItem(branch, branch.label, sheet);
    if (branch.children) {
      item.children = nestedItems(branch, sheet, decorate);
      item.value = item.children.reduce((sum, child) => sum + child.value, 0);
    }
    if (!item.value) continue;
    decorate(item, branch);
    items.push(item);
  }
  return items;
}

/** Every node, each after its parent. A label that is taken gets a number in its `name`. */
export function flatItems(root: Branch, sheet: Sheet, decorate: Decorate): DataItem[] {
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
    const item = newItem(branch, name, sheet);
    if (parent !== undefined) item.parent = parent;
    items.push(item);
    for (const child of branch.children?.values() ?? []) item.value += add(child, name);
    decorate(item, branch);
    return item.value;
  }
  add(root);
  return items;
}
