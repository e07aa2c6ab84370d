import { isRecord } from '../core/faults.js';
import { toKeyword } from '../core/fields.js';
import { brokenLimit } from '../core/limits.js';
import { totalValue } from '../core/value.js';
import {
  childFieldKinds,
  setField,
  toSortKey,
  uniqueKeys,
  type Child,
  type ChildFields,
} from '../markup/child.js';
import { readField } from '../markup/field.js';
import { warn } from '../markup/warnings.js';

interface ItemSource {
  host: Element;
  items: unknown;
  /** A function, or the name of a field. */
  itemKey: unknown;
  sortField?: string;
  /** The items are of our own making, so their fields need no reading. */
  isTrusted?: boolean;
  /** An item that is the same object keeps its element, whatever its key. */
  byObject?: boolean;
}

const kinds = new Map(Object.entries({ ...childFieldKinds, hidden: 'flag' } as const));

const toKey = (value: unknown) => (value == null ? undefined : String(value));

/** What the first row of an item from a sheet has in a column. */
function cellOf(item: object, column: string): string | undefined {
  const [row = {}] = (item as { rows: Record<string, string>[] }).rows;
  return Object.entries(row).find(([name]) => name.toLowerCase() === column.toLowerCase())?.[1];
}

function repeatsIn<Value>(values: readonly Value[]): Set<Value> {
  const seen = new Set<Value>();
  return new Set(values.filter((value) => seen.has(value) || !seen.add(value)));
}

/** An item goes by its name, but by its `id` where that name is also another's. */
function chooseKeys(children: readonly Child[]): void {
  if (!children.some(({ id, node }) => id !== undefined && node.name !== undefined)) return;
  const byName = uniqueKeys(children);
  const names = repeatsIn(children.map(({ key }) => key));
  const ids = repeatsIn(children.map(({ id }) => id));
  children.forEach((child, i) => {
    if (ids.has(child.id)) child.id = undefined;
    if (child.id === undefined || child.node.name === undefined) return;
    if (names.has(child.key)) [child.key, child.otherKey] = [child.id, byName[i]];
    else child.otherKey = child.id;
  });
}

/**
 * Gives each new child the identity of an old one, so that it keeps its element: of the same object
 * where keys cannot tell, else of the one with its key, else with its `id`.
 */
function reconcile(children: Child[], before: readonly Child[], byObject = false): Child[] {
  if (!before.length) return children;
  const [keys, oldKeys] = [uniqueKeys(children), uniqueKeys(before)];
  const survivors = new Map(oldKeys.map((key, i) => [key, before[i]!]));
  const isCounted = children.some(({ key }, i) => key !== keys[i]);
  const objects = new Map(byObject || isCounted ? before.map((old) => [old.item, old]) : []);
  const ids = new Map(before.filter((old) => old.otherKey).map((old) => [old.id, old]));
  const taken = new Set<Child | undefined>();
  const same = children.map(({ item, id }, i) => {
    const old =
      (isRecord(item) ? objects.get(item) : undefined) ??
      (survivors.has(keys[i]!) ? undefined : ids.get(id));
    return old && !taken.has(old) && taken.add(old) ? old : undefined;
  });
  return keys.map((key, i) => {
    const child = children[i]!;
    const named = survivors.get(key);
    const old = same[i] ?? (taken.has(named) ? undefined : named);
    // A group and a leaf need different elements.
    if (!old || !old.children !== !child.children) return child;
    child.node.contentWidth = old.node.contentWidth;
    child.node.contentHeight = old.node.contentHeight;
    return Object.assign(old, child, {
      children: child.children && reconcile(child.children, old.children!),
    });
  });
}

/** Turns `items` into children. Input past the limits is refused whole, and `before` stays. */
export function readItems(
  { host, items, itemKey, sortField, isTrusted, byObject }: ItemSource,
  before: Child[],
): Child[] {
  const ancestors: unknown[] = [];
  const source = { host, element: host, attribute: '' };
  let count = 0;
  let refusal: string | undefined;

  function readItem(item: object, index: number): Child {
    // A bare number is its own value, and any other primitive its own name.
    const fields = isRecord(item) ? item : { [typeof item === 'number' ? 'value' : 'name']: item };
    const { name, label, value, parent } = fields as ChildFields;
    // The core has no place for a negative value. A chart that has one reads it from the item.
    const node: ChildFields & Record<string, unknown> = isTrusted
      ? { name, label, value: Math.max(0, value!), parent }
      : {};
    for (const field in isTrusted ? {} : fields) {
      const kind = kinds.get(field);
      if (!kind || fields[field] == null) continue;
      source.attribute = `items: ${field}`;
      setField(node, field, readField(field, { kind }, fields[field], source));
    }
    if (sortField)
      node.sortKey = toSortKey(
        fields[sortField] ?? (isTrusted ? cellOf(item, sortField) : undefined),
        host,
      );

    let children: Child[] | undefined;
    if (Array.isArray(fields.children) && fields.children.length) {
      children = readList(fields.children);
      node.children = children.map((child) => child.node);
      // A group of our own making has the room of its members, whatever its figure.
      if (isTrusted || node.value === undefined) node.value = totalValue(node.children);
      if (typeof fields.mode === 'string') node.mode = toKeyword(fields.mode);
    }
    const given = typeof itemKey === 'function' ? itemKey(item, index) : undefined;
    const named = typeof itemKey === 'string' ? fields[itemKey] : undefined;
    const stated = toKey(given ?? named);
    const id = stated === undefined ? toKey(fields.id) : undefined;
    const key = stated ?? node.name ?? id;
    return { node, index, item, children, key, id, otherKey: undefined };
  }

  function readList(list: readonly object[]): Child[] {
    const children: Child[] = [];
    count += list.length;
    ancestors.push(list);
    refusal ??= brokenLimit(undefined, ancestors, count);
    for (let i = 0; i < list.length && !refusal; i++) children.push(readItem(list[i]!, i));
    ancestors.pop();
    if (!isTrusted) chooseKeys(children);
    return children;
  }

  try {
    const children = Array.isArray(items) ? readList(items) : [];
    if (items != null && !Array.isArray(items)) refusal = 'is not an array';
    if (!refusal) return reconcile(children, before, byObject);
  } catch (error) {
    refusal = `could not be read (${error})`;
  }
  const fallback = before.length ? 'the previous items' : 'no items';
  warn(host, { element: host, attribute: 'items', value: items, reason: refusal, fallback });
  return before;
}
