import type { Rect } from '../core/node.js';
import { sameRect } from '../core/rect.js';
import { viewOf } from '../dom/elements.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { keepPlace } from '../scroll/keep-place.js';

const TIMING = { duration: 350, easing: 'cubic-bezier(.3, 0, .2, 1)' };

/** How an element looks at a moment of a glide. One that is new to the screen fades in. */
interface Look extends Rect {
  opacity?: number;
}

function keyframe({ x, y, width, height, opacity = 1 }: Look): Keyframe {
  const box = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
  // An empty cell is hidden, but not until it has closed.
  return { ...box, right: 'auto', opacity, visibility: 'inherit' };
}

/** Where a new cell grows from. */
function seedOf({ x, y, width, height }: Rect): Look {
  return { x: x + width / 2, y: y + height / 2, width: 0, height: 0, opacity: 0 };
}

/** Animates an element's box, not a transform, so text stays sharp and nothing is left behind. */
class Glide {
  readonly #from: Look;
  readonly #animation: Animation;
  #stoppedAt?: Look;

  constructor(
    element: Element,
    from: Look | undefined,
    readonly to: Rect,
  ) {
    this.#from = from ?? seedOf(to);
    this.#animation = element.animate([this.#from, to].map(keyframe), TIMING);
  }

  get isRunning(): boolean {
    return this.#animation?.playState === 'running';
  }

  /** Returns where the element was on screen, unless it had arrived. */
  stop(): Look | undefined {
    const progress = this.#animation?.effect?.getComputedTiming().progress;
    this.#animation?.cancel();
    if (progress == null) return this.#stoppedAt;
    const to: Look = this.to;
    const mix = (field: keyof Look) =>
      (this.#from[field] ?? 1) * (1 - progress) + (to[field] ?? 1) * progress;
    const [x, y, width, height] = [mix('x'), mix('y'), mix('width'), mix('height')];
    return (this.#stoppedAt = { x, y, width, height, opacity: mix('opacity') });
  }
}

/** Nothing glides while the page prints, or for a visitor who asks for less motion. */
function mayGlide(host: Element): boolean {
  const view = viewOf(host);
  const still = view.matchMedia?.('(prefers-reduced-motion: reduce), print').matches ?? true;
  return !still && 'animate' in host;
}

function attach(layout: Layout): Plugin {
  const glides = new Map<Element, Glide>();
  const place = layout.use(keepPlace);
  // The parser's last children can arrive just after it has ended, so cells from before do not count.
  const hasCells = () =>
    layout.slots.size > 0 && layout.host.ownerDocument.readyState !== 'loading';
  let hadCells = hasCells();

  return {
    // With this hook, the engine measures the host before it writes, and so tells a resize from an edit.
    measure() {},

    // A cell that is about to move stops first, so that its content can be measured in its new place.
    show({ cells }) {
      if (!glides.size) return;
      const rects = new Map(cells.map(({ child, rect }) => [child, rect]));
      for (const { child, element } of layout.slots.values()) {
        const glide = glides.get(element);
        if (glide && !sameRect(glide.to, rects.get(child))) glide.stop();
      }
    },

    settled(changes, moves) {
      const isEdit =
        (changes.has('source') || changes.has('state')) && !changes.has('surroundings');
      const wanted = hadCells && isEdit && layout.inherited('animated') && mayGlide(layout.host);
      hadCells ||= hasCells();
      for (const { element, from, to, loose } of moves) {
        const interrupted = glides.get(element)?.stop();
        // Only a cell fades in, since controls come and go with every drag.
        if (!wanted || loose || (!from && element.localName !== 'slot')) continue;
        const start = (from && interrupted) ?? from;
        glides.set(
          element,
          new Glide(element, start && { ...start, y: start.y + place.shift }, to),
        );
      }
      for (const [element, glide] of glides) if (!glide.isRunning) glides.delete(element);
    },

    disconnect() {
      hadCells = false;
    },
  };
}

/** Cells glide to their new places. */
export const animated: Feature = {
  name: 'animated',
  attach,
};
