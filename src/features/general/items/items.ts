import { render, type RootPart } from 'lit/html.js';
import type { Feature, Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { warn } from '../../../markup/warnings.js';
import { itemCells, type Renderer } from '../../shared/item-cells/item-cells.js';

interface Rendered {
  version: unknown;
  item: unknown;
  renderItem: unknown;
  isNode: boolean;
  part?: RootPart;
}

const rendered = new WeakMap<Element, Rendered>();

function renderInto(
  { element, item }: Child,
  renderItem: unknown,
  version: unknown,
  host: Element,
): void {
  const last = rendered.get(element!);
  if (last?.version === version) return;
  // A template is patched in place, but a node would be replaced, and with it the focus.
  const isNode = !!last?.isNode && last.item === item && last.renderItem === renderItem;
  const now: Rendered = { version, item, renderItem, isNode, part: last?.part };
  rendered.set(element!, now);
  if (isNode) return;
  try {
    const content: unknown = typeof renderItem === 'function' ? renderItem(item) : undefined;
    now.isNode = !!(content as Partial<Node> | undefined)?.nodeType;
    now.part = render(content, element as HTMLElement, { host });
  } catch (error) {
    const [reason, fallback] = [`failed (${error})`, 'the cell as it was'];
    warn(host, { element: host, attribute: 'renderItem', value: undefined, reason, fallback });
  }
}

function rendererFor({ host }: Layout): Renderer {
  return {
    render(child, renderItem, version) {
      const renders = typeof renderItem === 'function';
      if (renders || rendered.has(child.element!)) renderInto(child, renderItem, version, host);
      return renders;
    },
    setConnected: ({ element }, connected) => rendered.get(element!)?.part?.setConnected(connected),
  };
}

/** Children from a script's `items`, rendered by Lit. */
export const items: Feature = {
  name: 'items',
  needs: [itemCells],
  appliesTo: (layout) => !!layout.given('itemProperties'),
  attach: (layout) => ({ renderer: rendererFor(layout) }),
};
