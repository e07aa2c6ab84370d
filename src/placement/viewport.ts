import type { Arrangement } from '../core/arrange.js';
import { childHolding } from '../markup/markup-children.js';
import { BandIndex } from './band-index.js';
import { ancestorsOf, viewOf } from './dom.js';
import type { Layout } from './layout.js';
import { listen } from './listen.js';
import { schedule } from './schedule.js';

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

/** The band of a `virtual` layout that is near the screen. */
export class Viewport {
  readonly #layout: Layout;
  #stop?: () => void;
  #top = 0;
  #bottom = -1;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** Returns whether the band has moved. */
  measure(): boolean {
    const { host, options, connected, view } = this.#layout;
    if (!options.virtual || !connected) {
      this.stop();
      return false;
    }
    this.#stop ??= watchMovement(host, () => schedule(this.#layout));

    const frame = view.stage.measureOnScreen();
    const window = { top: 0, bottom: viewOf(host).innerHeight };
    const clip = view.stage.scrolls ? host.getBoundingClientRect() : window;
    const inSteps = (y: number) => (y - frame.top) / frame.scaleY / STEP;
    const top = Math.floor(inSteps(Math.max(window.top, clip.top))) * STEP - OVERSCAN;
    const bottom = Math.ceil(inSteps(Math.min(window.bottom, clip.bottom))) * STEP + OVERSCAN;
    const moved = top !== this.#top || bottom !== this.#bottom;
    this.#top = top;
    this.#bottom = bottom;
    return moved && !!view.arrangement?.flows;
  }

  /** The indices of the children to render, in reading order. One that is in use always is. */
  select(arrangement: Arrangement): number[] {
    const { host, options, tree, view } = this.#layout;
    if (!options.virtual || !arrangement.flows) return arrangement.order;
    const focused = childHolding(host, (host.getRootNode() as Document).activeElement);
    const kept = [...view.slots.all.keys(), ...[tree.markup.childOf(focused!) ?? []].flat()]
      .filter((child) => tree.has(child) && (child.element === focused || child === view.picked))
      .map(({ index }) => index);
    if (!indices.has(arrangement)) indices.set(arrangement, new BandIndex(arrangement));
    return indices.get(arrangement)!.within(this.#top, this.#bottom, kept);
  }
}
