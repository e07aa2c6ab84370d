import { sizeOf } from '../dom/sizes.js';
import { isResized } from './compute/room.js';
import type { LiveLayout } from './live-layout.js';
import { Pass } from './pass.js';
import { stepsOf, type Steps } from './steps.js';

function rootsOf(layouts: Iterable<LiveLayout>): Steps[] {
  const roots = new Set([...layouts].map((layout) => layout.root));
  return [...roots].filter((root) => root.connected).map(stepsOf);
}

/** Decides when the passes of one window run. All layouts that are waiting share one. */
export class PassQueue {
  isRunning = false;
  readonly #window: Window;
  readonly #waiting = new Set<LiveLayout>();
  #microtask?: Promise<void>;
  #frameRequested = false;

  constructor(window: Window) {
    this.#window = window;
  }

  get isWaiting(): boolean {
    return this.#waiting.size > 0;
  }

  /** The parser runs microtasks at every tag, so while it works, frames set the pace. */
  schedule(layout: LiveLayout): void {
    if (this.#window.document.readyState !== 'loading' || !this.#window.requestAnimationFrame)
      return void this.runSoon(layout);
    this.#waiting.add(layout);
    if (this.#frameRequested) return;
    this.#frameRequested = true;
    this.#window.requestAnimationFrame(() => {
      this.#frameRequested = false;
      this.#flush();
    });
  }

  runSoon(layout: LiveLayout): Promise<void> {
    this.#waiting.add(layout);
    return (this.#microtask ??= Promise.resolve().then(() => {
      this.#microtask = undefined;
      this.#flush();
    }));
  }

  /** `all` are the window's layouts, any of which a change within the root may concern. */
  runNow(layout: LiveLayout, all: Iterable<LiveLayout>): boolean {
    if (this.isRunning) return false;
    const { root } = layout;
    const touched = root.markup.catchUp();
    for (const other of touched ? all : [layout]) other.markup.catchUp();
    const size = sizeOf(root.frame);
    const last = root.measures.size;
    const resized = last && size.width >= 0 && isResized(last, size, root.view.arrangement.flows);
    if (touched || resized) this.#waiting.add(root);
    this.#flush();
    return true;
  }

  /** Runs a pass, and leaves it to the caller to announce. */
  start(layouts: Iterable<LiveLayout>, neighbours?: Iterable<LiveLayout>): Pass {
    const waited = new Set(this.#waiting);
    this.isRunning = true;
    try {
      return new Pass(rootsOf(layouts), neighbours && (() => rootsOf(neighbours)));
    } finally {
      this.isRunning = false;
      // What a pass asks for as it goes, it has mostly done by its end.
      for (const layout of this.#waiting)
        if (!waited.has(layout) && layout.changes.areDone) this.#waiting.delete(layout);
    }
  }

  remove(layout: LiveLayout): void {
    this.#waiting.delete(layout);
  }

  #flush(): void {
    const layouts = [...this.#waiting];
    this.#waiting.clear();
    if (layouts.length) this.start(layouts).announce();
  }
}
