import type { Rect } from '../../core/node.js';
import { sameRect } from '../../core/rect.js';
import type { Insets, Size } from '../../dom/sizes.js';

/**
 * The room that a layout divides, exactly as the core computed it, within a frame whose size has
 * been rounded. Nested layouts get the exact room so that rounding errors do not add up.
 */
export interface Room extends Rect {
  frameWidth: number;
  frameHeight: number;
}

/** The room of a host that has a size of its own. */
export function wholeRoom({ width, height }: Size): Room {
  return { x: 0, y: 0, width, height, frameWidth: width, frameHeight: height };
}

/** The room in a cell, given as computed and as shown, of a host with these insets. */
export function roomIn(exact: Rect, shown: Rect, insets: Insets): Room {
  const inner = (rect: Rect, axis: keyof Size) => Math.max(0, rect[axis] - insets[axis]);
  return {
    x: exact.x - shown.x,
    y: exact.y - shown.y,
    width: inner(exact, 'width'),
    height: inner(exact, 'height'),
    frameWidth: inner(shown, 'width'),
    frameHeight: inner(shown, 'height'),
  };
}

/** A layout that flows has no use for its height. */
export function isResized(from: Size, to: Size, flows?: boolean): boolean {
  return from.width !== to.width || (from.height !== to.height && !flows);
}

/** Whether cells of the same size would be rounded to other places. */
export function isShifted(from: Room, to: Room): boolean {
  return !sameRect(from, to) || from.frameWidth !== to.frameWidth;
}
