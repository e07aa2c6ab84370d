import { connect, disconnect } from '../engine/lifecycle.js';
import { LiveLayout, liveLayoutOf } from '../engine/live-layout.js';
import { parse } from '../markup/parse.js';
import { flushWarnings, warn } from '../markup/warnings.js';
import { boxKind, gridKind } from '../options.js';
import { boxHandleFor, handleFor, type BoxHandle, type LayoutHandle } from './handle.js';
import { hearInsertions } from './insertions.js';
import { BRAND } from './register.js';

const MARKERS = ['data-box-layout', 'data-grid-layout'];
const SELECTOR = MARKERS.map((marker) => `[${marker}]`).join();

/** The plain hosts that are connected, and the document that each was in at the time. */
const connected = new Map<LiveLayout, Document>();

/** A plain host's handle is kept on its shadow root, where another copy of the library finds it. */
type Root = ShadowRoot & { [BRAND]?: LayoutHandle };

function handleOf(element: Element): LayoutHandle | undefined {
  if (BRAND in element.constructor) return element as Element & LayoutHandle;
  return (element.shadowRoot as Root | null)?.[BRAND];
}

/** Makes a marked element a layout, or connects the one that it was. */
function activate(host: Element): void {
  const marker = MARKERS.find((name) => parse('flag', host.getAttribute(name), host).value);
  if (marker && !handleOf(host)) {
    try {
      const given = new Map<string, unknown>();
      const layout = new LiveLayout(
        host as HTMLElement,
        marker === MARKERS[0] ? boxKind : gridKind,
        (field) => given.get(field),
      );
      hearInsertions(host, () => layout.markup.catchUp());
      const forBoxes = layout.kind === boxKind && boxHandleFor(layout);
      (host.shadowRoot as Root)[BRAND] = Object.assign(handleFor(layout, given), forBoxes);
    } catch {
      const reason = 'needs an element that can take a shadow root, such as a div';
      warn(host, { element: host, attribute: marker, value: null, reason, fallback: 'no layout' });
      flushWarnings();
    }
  }
  const layout = liveLayoutOf(host);
  if (layout && !layout.connected && host.isConnected) {
    connect(layout);
    connected.set(layout, host.ownerDocument);
  }
}

function hostsWithin(node: Node): Element[] {
  if (!('matches' in node)) return [];
  const root = node as Element;
  const below = root.firstElementChild ? [...root.querySelectorAll(SELECTOR)] : [];
  return root.matches(SELECTOR) ? [root, ...below] : below;
}

function followRemovals(): void {
  for (const [layout, document] of connected) {
    const { host } = layout;
    if (host.isConnected && host.ownerDocument === document) continue;
    connected.delete(layout);
    disconnect(layout);
    if (!host.isConnected) continue;
    watchDocument(host.ownerDocument);
    activate(host);
  }
}

const watched = new WeakSet<Document>();

/** Activates the plain-`div` form in a document: what is there now, and what comes later. */
export function watchDocument(document: Document): void {
  if (watched.has(document) || !document.defaultView) return;
  watched.add(document);
  new document.defaultView.MutationObserver((records) => {
    if (records.some(({ removedNodes }) => removedNodes.length)) followRemovals();
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') activate(target as Element);
      for (const host of [...addedNodes].flatMap(hostsWithin)) {
        // A host that was moved has new ancestors, whose options and language it takes.
        const moved = liveLayoutOf(host);
        if (moved && connected.has(moved)) connect(moved);
        activate(host);
      }
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: MARKERS });
  document.querySelectorAll(SELECTOR).forEach(activate);
}

/**
 * The state and `layoutComplete` of a layout in either form, or nothing if `element` is not one.
 * It also activates a plain `div` that is out of the document's sight, inside a shadow root.
 */
export function layoutOf(element: Element | null): (LayoutHandle & Partial<BoxHandle>) | undefined {
  if (!element) return undefined;
  hostsWithin(element).forEach(activate);
  // It may be in a frame, whose removals this page's observer does not see.
  if (element.ownerDocument !== globalThis.document) watchDocument(element.ownerDocument);
  return handleOf(element);
}
