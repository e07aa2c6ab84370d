import type { Point } from './drag.js';

const arrows = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/** Where on screen an arrow key points. */
export function arrowOf({ key }: KeyboardEvent): Point | undefined {
  return arrows.get(key);
}

/** Whether a key press belongs to the browser's shortcuts, or has been dealt with. */
export function isSpokenFor(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey;
}
