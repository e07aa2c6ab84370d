import { ancestorsOf, viewOf } from '../dom/elements.js';
import { listen } from '../dom/listen.js';
import { placeOnScreen } from '../dom/sizes.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { Bookmark } from './bookmark.js';

/** How far beyond the viewport the band reaches, and the steps in which it moves. */
export const OVERSCAN = 300;
const STEP = 100;
/** A step of a chat has few cells, so it is the number of passes that counts. */
const CHAT_STEP = 600;

const isWanted = ({ options }: Layout) => !!(options.virtual || options.lazy);

/** Returns the function that stops the watching. */
function watchMovement(host: HTMLElement, onMove: () => void): () => void {
  // Scroll events neither bubble nor leave a shadow root, so each root on the way up is asked.
  const roots = new Set([host, ...ancestorsOf(host)].map((element) => element.getRootNode()));
  const stops = [...roots].map((root) =>
    listen(root, { scroll: onMove }, { capture: true, passive: true }),
  );

  // The host can also come into view with no scrolling, when something above it goes.
  const { IntersectionObserver } = viewOf(host);
  const observer = IntersectionObserver && new IntersectionObserver(onMove);
  observer?.observe(host);
  return () => {
    for (const stop of stops) stop();
    observer?.disconnect();
  };
}

class Band implements Plugin {
  top = 0;
  bottom = -1;

  readonly #layout: Layout;
  readonly #bookmark: Bookmark;
  #stops?: (() => void)[];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#bookmark = new Bookmark(layout);
  }

  measure(): void {
    const layout = this.#layout;
    if (!isWanted(layout) || !layout.connected) return this.disconnect();
    this.#stops ??= [watchMovement(layout.host, this.#onMove), this.#bookmark.watch()];
    const [top, bottom] = this.#find();
    if ((top !== this.top || bottom !== this.bottom) && layout.view.arrangement.flows)
      layout.request('scene');
    this.top = top;
    this.bottom = bottom;
  }

  /** Most scrolls stay within a step, and need no pass. */
  readonly #onMove = (): void => {
    const [top, bottom] = this.#find();
    if (top !== this.top || bottom !== this.bottom) this.#layout.request('styles');
  };

  #find(): [top: number, bottom: number] {
    const { host, measures, options } = this.#layout;
    const frame = placeOnScreen(this.#layout.frame);
    const window = { top: 0, bottom: viewOf(host).innerHeight };
    const clip = measures.scrolls ? host.getBoundingClientRect() : window;
    const step = options.stickTo ? CHAT_STEP : STEP;
    const inSteps = (y: number) => (y - frame.top) / frame.scaleY / step;
    const top = Math.floor(inSteps(Math.max(window.top, clip.top))) * step;
    const bottom = Math.ceil(inSteps(Math.min(window.bottom, clip.bottom))) * step;
    return [top - OVERSCAN, bottom + OVERSCAN];
  }

  settled(): void {
    if (this.#stops) this.#bookmark.open();
  }

  disconnect(): void {
    for (const stop of this.#stops ?? []) stop();
    this.#stops = undefined;
  }
}

/** Follows which band of a layout is near the screen, in the frame's pixels. */
export const band: Feature<Band> = {
  name: 'band',
  attach: (layout) => new Band(layout),
};
