import { childFieldKinds, setField, toSortKey, type Child, type ChildFields } from './child.js';
import { readField, toAttribute } from './field.js';

const BARE = ['size', 'value', 'span'];
const NO_BOX = ['script', 'style', 'link', 'meta', 'template', 'noscript', 'br'];

const fieldsByAttribute = new Map([
  ...Object.keys(childFieldKinds).map((field) => [`data-${toAttribute(field)}`, field] as const),
  ...BARE.map((field) => [field, field] as const),
]);

/** The attributes that describe a child. */
export const childAttributes = [
  ...fieldsByAttribute.keys(),
  'data-tab-for',
  'id',
  'hidden',
  'inert',
  'popover',
  'dir',
  'lang',
];

/** Whether an element opens over the page, and so is rendered but given no cell. */
export function floats(element: Element): boolean {
  return element.localName === 'dialog' || element.hasAttribute('popover');
}

/** Whether an element is invisible by nature, or litter from an editor. */
export function isBlank(element: Element): boolean {
  const { localName } = element;
  if (localName !== 'p') return NO_BOX.includes(localName);
  return !element.textContent?.trim() && !element.querySelector(':not(br)');
}

/** Elements that a search has found, and that the browser is about to take `hidden` from. */
export const found = new WeakSet<Element>();

export function isHidden(element: Element): boolean {
  return (
    (element.hasAttribute('hidden') && !found.has(element)) ||
    (element.hasAttribute('style') && (element as Partial<HTMLElement>).style?.display === 'none')
  );
}

/** Whether a bare attribute is ours to read, rather than HTML's or another custom element's. */
function ownsBare(element: Element, name: string, isLayout: boolean): boolean {
  if (element.hasAttribute(`data-${name}`)) return false;
  return isLayout || !(element.localName.includes('-') || name in element);
}

export interface ChildContext {
  host: Element;
  sortField?: string;
  isLayout(element: Element): boolean;
}

/** Brings a child up to date with its element's attributes. */
export function readChild(
  child: Child,
  element: Element,
  { host, sortField, isLayout }: ChildContext,
): void {
  const { contentWidth, contentHeight } = child.node;
  const node: ChildFields & Record<string, unknown> = { contentWidth, contentHeight };
  for (const attribute of element.getAttributeNames()) {
    const field = fieldsByAttribute.get(attribute);
    if (!field || (field === attribute && !ownsBare(element, field, isLayout(element)))) continue;
    const raw = element.getAttribute(attribute);
    const source = { host, element, attribute };
    setField(node, field, readField(field, { kind: childFieldKinds[field]! }, raw, source));
  }
  if (sortField) {
    const raw =
      element.getAttribute(`data-${sortField}`) ??
      element.getAttribute(`data-${toAttribute(sortField)}`);
    node.sortKey = toSortKey(raw ?? node[sortField], element);
  }
  child.node = node;
  const hidden = isHidden(element);
  const findable = hidden && element.getAttribute('hidden')?.toLowerCase() === 'until-found';
  child.own = { value: node.value, hidden, findable };
  child.key = node.name ?? (element.getAttribute('id') || undefined);
}
