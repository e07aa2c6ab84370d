import { render, type RootPart } from 'lit/html.js';
import { isRecord } from '../core/faults.js';
import type { Child } from '../markup/child.js';
import { warn } from '../markup/warnings.js';

interface Rendered {
  version: unknown;
  item: unknown;
  renderItem: unknown;
  isNode: boolean;
  part?: RootPart;
  /** Ends when what has been rendered is dropped. */
  life: { controller?: AbortController };
}

const rendered = new WeakMap<Element, Rendered>();

function refuseJsx(host: Element): void {
  warn(host, {
    element: host,
    attribute: 'renderItem',
    value: undefined,
    reason: 'returned JSX, which only React can render',
    fallback: 'an empty cell',
    remedy: "Use the components of 'layout-elements/react.js'.",
  });
}

/** An element that is only being moved is back by the next microtask. One that returns later is rendered anew. */
function endIfGone(element: Element): void {
  const last = rendered.get(element);
  if (!last?.life.controller) return;
  queueMicrotask(() => {
    const now = rendered.get(element)!;
    if (element.isConnected) return;
    now.life.controller?.abort();
    rendered.set(element, { ...now, version: undefined, isNode: false, life: {} });
  });
}

/** Fills an item's element by the page's `renderItem`, once for each `version`. */
export function renderInto(
  { element, item }: Child,
  renderItem: unknown,
  version: unknown,
  host: Element,
): void {
  const last = rendered.get(element!);
  if (last ? last.version === version : typeof renderItem !== 'function') return;
  // A template is patched in place, but a node would be replaced, and with it the focus.
  const isNode = !!last?.isNode && last.item === item && last.renderItem === renderItem;
  const isReplaced = last?.isNode && !isNode;
  if (isReplaced) last.life.controller?.abort();
  const life = (!isReplaced && last?.life) || {};
  const now: Rendered = { version, item, renderItem, isNode, part: last?.part, life };
  rendered.set(element!, now);
  if (isNode) return;
  try {
    const context = {
      element,
      // Most items never ask, and a controller for each would slow a long list.
      get signal() {
        return (life.controller ??= new AbortController()).signal;
      },
    };
    const content: unknown =
      typeof renderItem === 'function' ? renderItem(item, context) : undefined;
    if (isRecord(content) && '$$typeof' in content) return refuseJsx(host);
    now.isNode = !!(content as Partial<Node> | undefined)?.nodeType;
    now.part = render(content, element as HTMLElement, { host });
  } catch (error) {
    const [reason, fallback] = [`failed (${error})`, 'the cell as it was'];
    warn(host, { element: host, attribute: 'renderItem', value: undefined, reason, fallback });
  }
}

/** Tells what was rendered for an item whether its element is on the page. */
export function setConnected({ element }: Child, connected: boolean): void {
  rendered.get(element!)?.part?.setConnected(connected);
  if (!connected) endIfGone(element!);
}
