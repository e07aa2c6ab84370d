import { isRecord } from '../core/faults.js';
import type { Origin } from './plan/list.js';

/** The attributes that hold ids, with spaces between them. */
const ID_LISTS =
  /^(for|list|form|headers|itemref|anchor|popovertarget|commandfor|interestfor|aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/;
/** Those that hold one as a fragment or a selector: `#id`. */
const FRAGMENTS = /^((xlink:)?href|usemap|(data-.+|hx)-(target|parent)|data-(target|parent))$/;
/** Elements that act as one with all others of their name. */
const GROUPED = 'input[type=radio i][name], details[name], map[name]';
const FIELDS = 'input, textarea, select';

type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

const allIn = (element: Element) => [element, ...element.querySelectorAll('*')];

/** Gives ids a suffix that makes them the only ones on the page. Returns the new ones by the old. */
function renameIds(all: Element[], root: Document, number: number): Map<string, string> {
  const ids = new Map<string, string>();
  for (const element of all.filter(({ id }) => id)) {
    // A style sheet in an SVG refers to the original's ids, which do as well.
    if (element.parentElement?.closest('svg')?.querySelector('style')) continue;
    let id = `${element.id}-${number}`;
    while (root.getElementById?.(id)) id += `-${number}`;
    ids.set(element.id, id);
    element.id = id;
  }
  return ids;
}

function followIds(element: Element, ids: ReadonlyMap<string, string>): void {
  const renamed = (id: string) => ids.get(id) ?? id;
  for (const attribute of element.attributes) {
    const { name, value } = attribute;
    let next = value.replace(/(url\(['"]?#)([^'")]+)/g, (_, url, id) => url + renamed(id));
    if (ID_LISTS.test(name)) next = value.replace(/\S+/g, renamed);
    else if (FRAGMENTS.test(name) && value.startsWith('#')) next = `#${renamed(value.slice(1))}`;
    if (next === value) continue;
    // A strict CSP refuses the attribute, and allows the property.
    if (name === 'style') (element as HTMLElement).style.cssText = next;
    else attribute.value = next;
  }
}

/** Sets each field of a copy as the original's is, or without one as its markup says. */
export function setFields(copy: Element, original?: Element): void {
  const fieldsOf = (top: Element) => allIn(top).filter((it) => it.matches(FIELDS)) as Field[];
  const sources = original && fieldsOf(original);
  fieldsOf(copy).forEach((field, i) => {
    const source = sources?.[i];
    if (field.localName === 'select') {
      if (source)
        for (const it of field.options) it.selected = !!source.options?.[it.index]?.selected;
    } else if (/^(radio|checkbox)$/.test(field.type))
      field.checked = source?.checked ?? field.defaultChecked;
    else if (field.value !== (source?.value ?? field.defaultValue))
      field.value = field.type === 'file' ? '' : (source?.value ?? field.defaultValue);
  });
}

/** A deep copy of an element that shares nothing with it: no id, group of radios or saved state. */
export function copyElement(
  original: Element,
  { key, copy: number = 0 }: Omit<Origin, 'from'>,
): Element {
  const copy = original.cloneNode(true) as Element;
  const all = allIn(copy);
  const ids = renameIds(all, original.getRootNode() as Document, number);
  const suffix = `-${key.replace(/\s/g, '')}-${number}`;
  for (const element of all) {
    const names = ['persist', 'data-persist', ...(element.matches(GROUPED) ? ['name'] : [])];
    for (const name of names) {
      const value = element.getAttribute(name);
      if (value) element.setAttribute(name, value + suffix);
      if (value && element.localName === 'map') ids.set(value, value + suffix);
    }
  }
  for (const element of all) followIds(element, ids);
  setFields(copy);
  return copy;
}

/** A copy of an item, with its own arrays and plain objects. What else is in it is shared. */
export function copyItem(item: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof item !== 'object' || !item) return item;
  const prototype: object | null = Object.getPrototypeOf(item);
  const isPlain = !isRecord(item) || !prototype || prototype === Object.prototype;
  if (copies.has(item) || (copies.size && !isPlain)) return copies.get(item) ?? item;
  const copy = (Array.isArray(item) ? [...item] : { ...item }) as Record<string, unknown>;
  copies.set(item, copy);
  for (const field of Object.keys(copy)) copy[field] = copyItem(copy[field], copies);
  return copy;
}
