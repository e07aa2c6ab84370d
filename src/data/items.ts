import type { Branch } from './branch.js';
import { textOf } from './cell.js';
import type { DataItem, Sheet } from './types.js';

/** Gives an item what its rows say of its look. */
export type Decorate = (item: DataItem, branch: Branch) => void;

export function rowsUnder(branch: Branch, found: number[] = []): number[] {
  for (const index of branch.rows) found.push(index);
  for (const child of branch.children?.values() ?? []) rowsUnder(child, found);
  return found;
}

/** Returns its argument from `new`, so that a subclass puts its private fields on a plain object. */
class Stamp {
  constructor(target: object) {
    return target;
  }
}

/**
 * Makes the records of `rows` when they are first read. Every item shares one pair of accessors,
 * which keeps items as quick to make and to read as plain literals.
 */
class LazyRows extends Stamp {
  #source: Branch;
  #sheet: Sheet;
  #records?: DataItem['rows'];

  static #property = {
    enumerable: true,
    configurable: true,
    get(this: LazyRows) {
      const { columns, rows } = this.#sheet;
      return (this.#records ??= rowsUnder(this.#source)
        .sort((a, b) => a - b)
        .map((index) =>
          Object.fromEntries(columns.map((name, i) => [name, textOf(rows[index]![i])])),
        ));
    },
    set(this: LazyRows, records: DataItem['rows']) {
      this.#records = records;
    },
  };

  constructor(item: object, source: Branch, sheet: Sheet) {
    super(item);
    this.#source = source;
    this.#sheet = sheet;
    Object.defineProperty(this, 'rows', LazyRows.#property);
  }
}

function newItem(branch: Branch, name: string, sheet: Sheet): DataItem {
  const item = { name, label: branch.label, value: branch.value } as DataItem;
  new LazyRows(item, branch, sheet);
  return item;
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
