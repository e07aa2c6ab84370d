import { clamp } from '../core/length.js';
import { viewOf } from '../dom/elements.js';
import { viewportOf } from '../dom/scroller.js';
import { placeOnScreen } from '../dom/sizes.js';
import type { Layout } from '../engine/feature.js';

/**
 * Moves a layout's cells on the screen. Setting the scroll position would end a touch or smooth
 * scroll, so during one the frame is displaced instead, and the scroller catches up at rest.
 */
export class ScrollShifter {
  readonly #layout: Layout;
  #scroller?: Element;
  /** How far the frame is displaced upwards, in its own pixels. */
  #displacement = 0;
  #isWatching = false;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Moves the cells up by some of the screen's pixels. Unless `exactly`, a scroll comes first. */
  lift(scroller: Element, distance: number, exactly: boolean): void {
    this.#scroller = scroller;
    this.#take(distance, exactly);
    this.#layout.request('styles');
  }

  /** Call when the layout may have been scrolled. */
  review(): void {
    const before = this.#displacement;
    if (before) this.#take(0, false);
    if (this.#displacement !== before) this.#layout.request('styles');
  }

  #take(distance: number, exactly: boolean): void {
    const { frame, host, scrolling } = this.#layout;
    const scroller = this.#scroller!;
    const view = viewportOf(scroller);
    const { top, scaleY } = placeOnScreen(frame);
    const owed = this.#displacement + distance / scaleY;
    const start = top + this.#displacement * scaleY;
    // The frame must be in its place by the time that either of its ends is in view.
    const room = Math.max(0, view.top - start) / scaleY;
    const showsEnd = start + (frame.offsetHeight - Math.max(0, owed)) * scaleY <= view.bottom + 1;
    const waits = scrolling && !showsEnd && !(exactly && Math.abs(owed) > room);

    this.#displacement = waits ? clamp(owed, -room, room) : 0;
    frame.style.top = this.#displacement ? `${-this.#displacement}px` : '';
    if (!waits) {
      const isPage = scroller === host.ownerDocument.scrollingElement;
      // Taking the displacement back may itself have made the browser scroll.
      const left = placeOnScreen(frame).top - (top - distance);
      scroller.scrollBy({ top: isPage ? left : left / scaleY, behavior: 'instant' });
    }

    if (!this.#displacement || this.#isWatching) return;
    this.#isWatching = true;
    viewOf(host).requestAnimationFrame(() => {
      this.#isWatching = false;
      this.review();
    });
  }
}
