import { flushWarnings } from '../markup/warnings.js';
import type { Layout } from './layout.js';
import { ScrollKeeper } from './scroll-keeper.js';

/** Content that never settles is left as it is, until the next frame. */
const MAX_ROUNDS = 12;

/**
 * Brings layouts up to date, in rounds. Each round reads all that it needs and then writes, so it
 * costs the browser one reflow. Another follows if the writes changed what was measured, as when
 * text in a masonry column wraps anew.
 */
export class Pass {
  static running = 0;
  /** The layouts that have been written, outermost first. */
  readonly written = new Set<Layout>();
  readonly scrolls = new ScrollKeeper();
  /** The writes may have resized something outside their own cells. */
  spilled = false;
  round = 0;
  /** Something has to be read again, whether or not this round writes. */
  unsettled = false;

  /** The layouts that have slots to give up once the observers are done. */
  readonly deferred = new Set<Layout>();
  readonly #observing: boolean;

  /** A pass inside a resize observer is given `neighbours`, to check once it has spilled. */
  constructor(layouts: Iterable<Layout>, neighbours?: Iterable<Layout>) {
    this.#observing = !!neighbours;
    const rootsOf = (list: Iterable<Layout>) =>
      [...new Set([...list].map((layout) => layout.root))].filter((root) => root.connected);

    let roots = rootsOf(layouts);
    Pass.running++;
    try {
      for (; this.round < MAX_ROUNDS; this.round++) {
        if (this.spilled && neighbours) roots = rootsOf(neighbours);
        for (const root of roots) root.read();
        for (const { view } of roots)
          if (this.round || !view.canWriteUnmeasured) view.measure(this);
        const writes: (() => void)[] = [];
        for (const root of roots) root.view.plan(this, writes);
        if (!writes.length && !this.unsettled) break;
        this.unsettled = false;
        for (const write of writes) write();
        this.spilled ||= this.round > 0;
      }
    } finally {
      Pass.running--;
    }
    this.scrolls.restore();
  }

  /**
   * Whether a layout must keep, for now, a slot that it has no more use for. An element without one
   * counts as shallow, so any observer of it would report a "ResizeObserver loop".
   */
  defers(layout: Layout): boolean {
    if (this.#observing) this.deferred.add(layout);
    return this.#observing;
  }

  /** Starts glides and tells the page. Listeners run last, since they may change anything. */
  finish(): void {
    const moved = new Set<Layout>();
    for (const layout of this.written) {
      if (!layout.view.settle()) continue;
      for (let at: Layout | undefined = layout; at && !moved.has(at); at = at.parent) moved.add(at);
    }
    for (const layout of this.written) layout.announce(moved.has(layout));
    flushWarnings();
  }
}
