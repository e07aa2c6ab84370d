import { visitTypeOf } from '../dom/address.js';
import { viewOf } from '../dom/elements.js';
import { listen } from '../dom/listen.js';
import { scrollerOf, viewportOf } from '../dom/scroller.js';
import { placeOnScreen } from '../dom/sizes.js';
import type { Layout } from '../engine/feature.js';
import { scrollToChild } from '../engine/scroll-to-child.js';

/** A child's key, and how far its top was below that of the view. */
type Mark = [key: string, offset: number];

/**
 * Brings the visitor back to the same child after Back or a reload. The same scroll position would
 * be another place, where heights that had been measured are guesses again.
 */
export class Bookmark {
  readonly #layout: Layout;
  #isOpened = false;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Returns the function that stops the watching. */
  watch(): () => void {
    return listen(viewOf(this.#layout.host), { pagehide: () => this.#save() });
  }

  /** Acts once, when the page has loaded and the layout has children. */
  open(): void {
    const { host, tree } = this.#layout;
    if (this.#isOpened || !tree.children.length || host.ownerDocument.readyState !== 'complete')
      return;
    this.#isOpened = true;
    if (visitTypeOf(host) === 'navigate') return;
    const mark = this.#withStorage((storage, key) => JSON.parse(storage.getItem(key)!) as Mark);
    if (Array.isArray(mark)) void this.#goTo(mark);
  }

  async #goTo([key, offset]: Mark): Promise<void> {
    const { tree, frame, host } = this.#layout;
    // The browser restores its own position as the load ends.
    await new Promise((resolve) => viewOf(host).setTimeout(resolve));
    const child = tree.childAt(key);
    const target = child?.item ?? child?.element;
    if (!target) return;
    await scrollToChild(this.#layout, target, { behavior: 'instant' }, (element) => {
      const scroller = scrollerOf(frame);
      if (!scroller) return;
      const top = element.getBoundingClientRect().top - viewportOf(scroller).top - offset;
      scroller.scrollBy({ top, behavior: 'instant' });
    });
  }

  #save(): void {
    const { host, frame, view, tree } = this.#layout;
    const { order, cells } = view.arrangement;
    const scroller = scrollerOf(frame);
    const edge = scroller && viewportOf(scroller).top;
    const { top } = placeOnScreen(frame);
    const offsetOf = (index: number) => top + view.rectAt(index)!.y - edge!;
    const first =
      edge !== undefined && top < edge ? order.find((i) => offsetOf(i) > -1) : undefined;
    const isWorthIt =
      first !== undefined && cells[first]!.fit && offsetOf(first) < viewOf(host).innerHeight;
    this.#withStorage((storage, key) =>
      isWorthIt
        ? storage.setItem(key, JSON.stringify([tree.keys[first], offsetOf(first)]))
        : storage.removeItem(key),
    );
  }

  #withStorage<Result>(use: (storage: Storage, key: string) => Result): Result | undefined {
    const { host } = this.#layout;
    const { URL } = host.ownerDocument;
    const name =
      host.id || [...host.ownerDocument.getElementsByTagName(host.localName)].indexOf(host);
    try {
      return use(viewOf(host).sessionStorage, `layout-elements place ${name} ${URL}`);
    } catch {
      // Without storage, the browser's own scroll position is the best there is.
      return undefined;
    }
  }
}
