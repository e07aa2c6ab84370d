import { childKinds } from '../core/fields.js';
import type { LayoutNode } from '../core/node.js';
import { shared } from '../core/shared.js';
import { parseNumber } from './number.js';
import type { MarkupKind } from './parse.js';

/**
 * The elements that the library itself has put in a host, to hold items, and whether each is still
 * wanted there. They are not markup, so adding or removing one calls for no pass.
 */
export const ownElements = shared('own elements', new WeakMap<Node, boolean>());

/** The core's fields, and those that only editing and sorting need. */
export interface ChildFields extends LayoutNode {
  label?: string;
  closable?: boolean;
  sortKey?: unknown;
}

export const childFieldKinds: Readonly<Record<string, MarkupKind>> = {
  ...childKinds,
  label: 'text',
  closable: 'flag',
  height: 'rows',
  minWidth: 'count',
  maxWidth: 'count',
  minHeight: 'count',
  maxHeight: 'count',
};

/** Gives a child's node a field that has been read. No mode takes `auto` for a height. */
export function setField(node: ChildFields, field: string, value: unknown): void {
  if (field === 'height' && value === 'auto') node.autoHeight = true;
  else (node as Record<string, unknown>)[field] = value;
}

/** One child of a layout, from markup or from `items`. It lasts as long as what it stands for. */
export interface Child {
  /** What the core is given: the child's own fields, and what has been measured and summed. */
  node: ChildFields;
  /** Its position among the layout's children. */
  index: number;
  /** Its name or id, if it has one. */
  key?: string;
  /** An item's `id`, which says which item it is, whatever its key. */
  id?: string;
  /** For an item with a name and an `id`: the one of them that is not its key. A state may go by it. */
  otherKey?: string;
  /** An item has one only while it is rendered. */
  element?: Element;
  /** From markup: its own value and whether it is hidden, which `node` may override. */
  own?: { value?: number; hidden?: boolean; findable?: boolean };
  /** Whether CSS gives it `display: none`, and whether that is still known. */
  undisplayed?: boolean;
  displayKnown?: boolean;
  /** CSS has taken it out of its cell with `position: fixed`. */
  fixed?: boolean;
  /** For a child that is not in the markup: what gives it an element while it is on screen. */
  maker?: { show(child: Child): void; hide(child: Child): void };
  item?: object;
  /** The children of an item. */
  children?: Child[];
  /** A group that is shown as one cell, without the layout of its children. */
  closed?: boolean;
}

/** A key for each child that no sibling has: its own, or else its position. */
export function uniqueKeys(children: readonly Pick<Child, 'key'>[]): string[] {
  const counts = new Map<string, number>();
  return children.map((child, index) => {
    const key = child.key ?? `#${index}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count > 1 ? `${key} #${count}` : key;
  });
}

/** The field that `sort` names. `value` is the core's own; any other becomes `sortKey`. */
export function parseSort(sort = ''): { field?: string; sort?: string } {
  const [, sign, field] = /^([-−]?)\s*(?:data-)?(.*)$/is.exec(sort)!;
  if (!field) return {};
  const direction = sign ? '-' : '';
  return /^value$/i.test(field)
    ? { sort: `${direction}value` }
    : { field, sort: `${direction}sortKey` };
}

export function toSortKey(raw: unknown, element: Element): unknown {
  return typeof raw === 'string'
    ? (parseNumber(raw.replace(/px\s*$/, ''), element)?.value ?? raw)
    : raw;
}
