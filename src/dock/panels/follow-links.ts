import { shared } from '../../core/shared.js';
import { percentDecoded } from '../../dom/address.js';
import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';

type Show = (target: Element) => boolean;

/** The address whose target each document has shown last. */
const followed = shared('followed addresses', new WeakMap<Document, string>());

/** `:target` would miss an element that came after the address did, and a router's address. */
function targetIn(document: Document): HTMLElement | undefined {
  const name = document.location.hash.slice(1);
  const find = (id: string) =>
    document.getElementById(id) ??
    [...document.getElementsByName(id)].find(({ localName }) => localName === 'a');
  return name ? (find(name) ?? find(percentDecoded(name))) : undefined;
}

/** Does what the browser could not while the target was hidden. */
function follow(document: Document, show: Show): void {
  const target = targetIn(document);
  if (!target) return;
  followed.set(document, document.URL);
  if (!show(target)) return;
  target.scrollIntoView();
  target.focus({ preventScroll: true });
}

/**
 * Shows the target of the address that a layout has started at, unless the page has shown it before.
 * Returns whether that is settled, as it is not while the target may be yet to come.
 */
export function followFirstAddress(document: Document, address: string, show: Show): boolean {
  if (document.URL !== address || followed.get(document) === address) return true;
  follow(document, show);
  return followed.get(document) === address;
}

/** Shows what a link, a label or a button leads to. Returns the function that stops that. */
export function followLinks(host: Element, show: Show): () => void {
  const view = viewOf(host);
  const { document } = view;

  function click(event: MouseEvent) {
    const source = event
      .composedPath()
      .find((node) => (node as Element).matches?.('a[href], area[href], label, button, input'));
    if (!source) return;
    const { href, control, popoverTargetElement, commandForElement } = source as Partial<
      Record<'control' | 'popoverTargetElement' | 'commandForElement', Element> & { href: string }
    >;
    const target = control ?? popoverTargetElement ?? commandForElement;
    if (target) show(target);
    if (!href || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    // Neither a link to the present address nor a router fires `hashchange`.
    const isRepeated = href === document.URL;
    view.setTimeout(() => {
      if (href === document.URL && !(isRepeated && event.defaultPrevented)) follow(document, show);
    });
  }

  return listen(view, { click, hashchange: () => follow(document, show) }, { capture: true });
}
