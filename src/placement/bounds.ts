import type { Rect } from '../core/node.js';
import type { Insets, Stage } from './stage.js';

type Size = Pick<Rect, 'width' | 'height'>;

/**
 * The room that a layout divides, exactly as the core computed it, within a frame whose size has
 * been rounded. Nested layouts get the exact room so that rounding errors do not add up.
 */
export interface Room extends Rect {
  frameWidth: number;
  frameHeight: number;
}

/** A layout that flows has no use for its height. */
export function isResized(from: Size, to: Size, flows: boolean | undefined): boolean {
  return from.width !== to.width || (from.height !== to.height && !flows);
}

/** Where a layout's room comes from: its host's size if it is the outermost, or else its cell. */
export class Bounds {
  room: Room = { x: 0, y: 0, width: 0, height: 0, frameWidth: 0, frameHeight: 0 };
  insets: Insets = { left: 0, top: 0, width: 0, height: 0 };
  readonly #stage: Stage;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Returns whether the size has changed. A host that is not rendered keeps the one it had. */
  measureSize(flows: boolean | undefined): boolean {
    const { room } = this;
    const { width, height } = this.#stage.measureSize();
    if (Number.isNaN(width + height)) return false;
    this.room = { x: 0, y: 0, width, height, frameWidth: width, frameHeight: height };
    return isResized(room, this.room, flows);
  }

  isOutdated(flows: boolean | undefined): boolean {
    const size = this.#stage.measureSize();
    return !Number.isNaN(size.width + size.height) && isResized(this.room, size, flows);
  }

  /** Returns whether the insets have changed. */
  measureInsets(): boolean {
    return isResized(this.insets, (this.insets = this.#stage.measureInsets()), false);
  }

  /** The room in a cell, given as computed and as shown. */
  roomIn(exact: Rect, shown: Rect): Room {
    const inner = (rect: Rect, axis: keyof Size) => Math.max(0, rect[axis] - this.insets[axis]);
    return {
      x: exact.x - shown.x,
      y: exact.y - shown.y,
      width: inner(exact, 'width'),
      height: inner(exact, 'height'),
      frameWidth: inner(shown, 'width'),
      frameHeight: inner(shown, 'height'),
    };
  }
}
