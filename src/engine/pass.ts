import { flushWarnings } from '../markup/warnings.js';
import { ScrollKeeper } from './place/scroll-keeper.js';
import type { Steps } from './steps.js';

/** Content that never settles is left as it is, until the next frame. */
const MAX_ROUNDS = 12;

/**
 * Brings layouts up to date: source, state, rectangles, slots. Each round reads all that it needs
 * and then writes, so it costs the browser one reflow. Another follows if the writes changed what
 * was measured, as when text in a masonry column wraps anew.
 */
export class Pass {
  /** The writes may have resized something outside their own cells. */
  spilled = false;
  /** The layouts that have been placed, outermost first. */
  readonly #placed = new Set<Steps>();
  /** Those in which a cell has moved, and those around them. */
  readonly #changed = new Set<Steps>();

  /** A pass inside a resize observer is given `neighbours`, to check once it has spilled. */
  constructor(roots: readonly Steps[], neighbours?: () => readonly Steps[]) {
    const scrolls = new ScrollKeeper();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (this.spilled && neighbours) roots = neighbours();

      for (const root of roots) root.read();
      for (const root of roots) if (root.measure(round === 0)) this.spilled = true;

      const due = roots.filter((root) => root.isDue);
      if (!due.length) break;
      for (const layout of due) {
        const task = layout.applyState();
        layout.compute(task);
        // The list grows as it is walked, by the nested layouts whose cells are now known.
        for (const nested of layout.compose(!!task)) due.push(nested);
      }

      for (const layout of due) layout.noteScrolls(scrolls);
      for (const layout of due) {
        if (layout.place(!!neighbours) || round > 0) this.spilled = true;
        this.#placed.add(layout);
      }
    }
    scrolls.restore();

    for (const layout of this.#placed) {
      if (!layout.settle()) continue;
      for (let at: Steps | undefined = layout; at && !this.#changed.has(at); at = at.outer)
        this.#changed.add(at);
    }
  }

  /** Tells the page. Listeners run once the pass is over, since they may change anything. */
  announce(): void {
    for (const layout of this.#placed) if (this.#changed.has(layout)) layout.announce();
    flushWarnings();
  }
}
