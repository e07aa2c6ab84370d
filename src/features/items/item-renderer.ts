import { render, type RootPart } from 'lit/html.js';
import type { Child } from '../../markup/child.js';
import { warn } from '../../markup/warnings.js';

interface Rendered {
  version: unknown;
  item: unknown;
  renderItem: unknown;
  isNode: boolean;
  part?: RootPart;
}

const rendered = new WeakMap<Element, Rendered>();

/** Renders an item into its element, unless that has been done for this `version` of the items. */
export function renderInto(
  child: Child,
  renderItem: unknown,
  version: unknown,
  host: Element,
): void {
  const { element, item, node } = child as Required<Child>;
  const last = rendered.get(element);
  if (last?.version === version) return;
  const now: Rendered = { version, item, renderItem, isNode: false, part: last?.part };
  rendered.set(element, now);

  // A template is patched in place, but a node would be replaced, and with it the focus.
  now.isNode = !!last?.isNode && last.item === item && last.renderItem === renderItem;
  if (now.isNode) return;
  try {
    const content: unknown =
      typeof renderItem === 'function' ? renderItem(item) : (node.label ?? node.name);
    now.isNode = !!(content as Partial<Node> | undefined)?.nodeType;
    now.part = render(content, element as HTMLElement, { host });
  } catch (error) {
    const [reason, fallback] = [`failed (${error})`, 'the cell as it was'];
    warn(host, { element: host, attribute: 'renderItem', value: undefined, reason, fallback });
  }
}

/** Tells the asynchronous directives in an item's template whether it is on the page. */
export function setConnected({ element }: Child, connected: boolean): void {
  rendered.get(element!)?.part?.setConnected(connected);
}
