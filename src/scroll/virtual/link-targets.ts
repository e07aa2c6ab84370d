import { percentDecoded, visitTypeOf } from '../../dom/address.js';
import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import { scrollToChild } from '../../engine/scroll-to-child.js';

/** Takes the visitor to the target of a link, which the browser cannot do while it has no box. */
export class LinkTargets {
  readonly #layout: Layout;
  #hasArrived = false;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Returns the function that stops the watching. */
  watch(): () => void {
    return listen(viewOf(this.#layout.host), {
      hashchange: () => this.#follow(this.#layout.host.querySelector(':target')),
      // A link to the page's present address changes no hash.
      click: ({ target }: Event) => {
        const link = (target as Element).closest?.<HTMLAnchorElement>('a[href*="#"]');
        if (link && link.href === this.#layout.host.ownerDocument.URL)
          this.#follow(this.#layout.host.querySelector(':target'));
      },
    });
  }

  /** Follows the address that the page was opened with, once all the children are there. */
  arrive(): void {
    const { host } = this.#layout;
    if (this.#hasArrived || host.ownerDocument.readyState === 'loading') return;
    this.#hasArrived = true;
    const { location } = viewOf(host);
    // A reload or Back returns to where the visitor had scrolled.
    if (!location.hash || visitTypeOf(host) !== 'navigate') return;
    const target =
      host.querySelector(':target') ??
      host.ownerDocument.getElementById(percentDecoded(location.hash.slice(1)));
    this.#follow(target);
  }

  #follow(target: Element | null): void {
    const { host } = this.#layout;
    if (target && target !== host && host.contains(target) && !target.getClientRects().length)
      void scrollToChild(this.#layout, target);
  }
}
