import type { Arrangement } from '../../core/arrange.js';
import { ancestorsOf, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import { placeOnScreen } from '../../dom/sizes.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Selection } from '../../engine/place/scene.js';
import { childHolding } from '../../markup/markup-children.js';
import { BandIndex } from './band-index.js';

declare module '../../markup/options.js' {
  interface Options {
    virtual?: boolean;
  }
}

/** How far beyond the viewport cells are rendered, and the steps in which that band moves. */
const OVERSCAN = 300;
const STEP = 100;

const indices = new WeakMap<Arrangement, BandIndex>();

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

/** The band of a layout that is near the screen. */
class Band implements Plugin {
  readonly #layout: Layout;
  #stop?: () => void;
  #top = 0;
  #bottom = -1;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  measure(): void {
    const layout = this.#layout;
    const { host, options, measures, view } = layout;
    if (!options.virtual || !layout.connected) return this.disconnect();
    this.#stop ??= watchMovement(host, () => layout.request('styles'));

    const frame = placeOnScreen(layout.frame);
    const window = { top: 0, bottom: viewOf(host).innerHeight };
    const clip = measures.scrolls ? host.getBoundingClientRect() : window;
    const inSteps = (y: number) => (y - frame.top) / frame.scaleY / STEP;
    const top = Math.floor(inSteps(Math.max(window.top, clip.top))) * STEP - OVERSCAN;
    const bottom = Math.ceil(inSteps(Math.min(window.bottom, clip.bottom))) * STEP + OVERSCAN;
    if ((top !== this.#top || bottom !== this.#bottom) && view.arrangement.flows)
      layout.request('scene');
    this.#top = top;
    this.#bottom = bottom;
  }

  /** A child that is in use is shown wherever it is. */
  select(selection: Selection): void {
    const { host, options, tree, slots, view } = this.#layout;
    const { arrangement } = view;
    if (!options.virtual || !arrangement.flows) return;
    const focused = childHolding(host, (host.getRootNode() as Document).activeElement);
    const kept = [...slots.values()]
      .filter(({ child, raised }) => raised || child.element === focused)
      .map(({ child }) => child);
    // A new child can have the focus before it has a slot.
    if (focused && !kept.length)
      kept.push(...tree.children.filter(({ element }) => element === focused));
    if (!indices.has(arrangement)) indices.set(arrangement, new BandIndex(arrangement));
    const keptIndices = kept.filter((child) => tree.has(child)).map(({ index }) => index);
    selection.indices = indices.get(arrangement)!.within(this.#top, this.#bottom, keptIndices);
  }

  disconnect(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}

/** In a layout that flows, only the cells near the viewport are rendered. */
export const virtual: Feature = {
  name: 'virtual',
  appliesTo: ({ options }) => !!options.virtual,
  attach: (layout) => new Band(layout),
};
