import type { Rect } from '../../core/node.js';

const TIMING = { duration: 350, easing: 'cubic-bezier(.3, 0, .2, 1)' };

/** How an element looks at a moment of a glide. One that is new to the screen fades in. */
export interface Look extends Rect {
  opacity?: number;
}

function keyframe({ x, y, width, height, opacity = 1 }: Look): Keyframe {
  const box = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
  // An empty cell is hidden, but not until it has closed.
  return { ...box, right: 'auto', opacity, visibility: 'inherit' };
}

function seedOf({ x, y, width, height }: Rect): Look {
  return { x: x + width / 2, y: y + height / 2, width: 0, height: 0, opacity: 0 };
}

/** Animates an element's box, not a transform, so text stays sharp and nothing is left behind. */
export class Glide {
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
