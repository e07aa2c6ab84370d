import { ancestorsOf, styleOf } from '../dom/elements.js';
import { viewportOf } from '../dom/scroller.js';
import { placeOnScreen } from '../dom/sizes.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { hasNaturalHeight } from '../engine/shadow/flex-item.js';
import { keepPlace } from './keep-place.js';

/** What scrolls a layout's cells, even while it is at its top. Nothing, if they fit a height of their own. */
export function scrollerAround({ host, measures, parent }: Layout): Element | undefined {
  if (measures.scrolls) return host;
  if (!parent && !hasNaturalHeight(host)) return undefined;
  const { scrollingElement, body } = host.ownerDocument;
  for (const at of ancestorsOf(host)) {
    if (at === body) break;
    if (/auto|scroll/.test(styleOf(at).overflowY)) return at;
  }
  return scrollingElement ?? undefined;
}

/** A reader who is this near the end is at it. */
const NEAR = 8;

/** Keeps the end of a layout in view, from the start and whenever the reader has come back to it. */
class StickTo implements Plugin {
  readonly #layout: Layout;
  #isAtEnd = true;
  /** The scroll position that this was decided at. Only a scroll changes it, and no new child. */
  #scrollTop?: number;

  constructor(layout: Layout) {
    this.#layout = layout;
    layout.use(keepPlace).chatScroller = () => scrollerAround(layout);
  }

  measure(): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    if (this.#scrollTop !== undefined && scroller.scrollTop !== this.#scrollTop)
      this.#isAtEnd = this.#distanceIn(scroller) <= NEAR;
    this.#scrollTop = scroller.scrollTop;
    // The scroller may have become lower, which moves no cell.
    if (this.#isAtEnd && this.#distanceIn(scroller) >= 1) this.#follow(scroller);
  }

  settled(): void {
    const scroller = this.#scroller;
    if (scroller && this.#isAtEnd) this.#follow(scroller);
  }

  get #scroller(): Element | undefined {
    const { options, view, printing, slots } = this.#layout;
    // During an edit, it is the visitor who moves things.
    const isHeld = [...slots.values()].some(({ raised }) => raised);
    const applies = options.stickTo && view.arrangement.flows && !printing && !isHeld;
    return applies ? scrollerAround(this.#layout) : undefined;
  }

  /** How far the layout's end is below the view. */
  #distanceIn(scroller: Element): number {
    return this.#layout.frame.getBoundingClientRect().bottom - viewportOf(scroller).bottom;
  }

  #follow(scroller: Element): void {
    const { frame, host } = this.#layout;
    const isPage = scroller === host.ownerDocument.scrollingElement;
    const distance = this.#distanceIn(scroller) / (isPage ? 1 : placeOnScreen(frame).scaleY);
    const before = scroller.scrollTop;
    if (distance >= 0.5) scroller.scrollBy({ top: Math.ceil(distance), behavior: 'instant' });
    this.#scrollTop = scroller.scrollTop;
    if (this.#scrollTop !== before) this.#layout.request('styles');
  }
}

export const stickTo: Feature = {
  name: 'stick-to',
  attach: (layout) => new StickTo(layout),
};
