import type { Point } from '../../core/rect.js';
import { listen } from '../../dom/listen.js';
import { placeOnScreen, zoomAround } from '../../dom/sizes.js';

/** Where a pointer is, in a frame's pixels: how far from where it started, and where that was. */
export interface Pointer {
  offset: Point;
  origin: Point;
  /** In the viewport. */
  client: Point;
}

/** What follows a pointer, between a press and its release or between two clicks. */
export interface Drag {
  move(pointer: Pointer): void;
  end(keep: boolean): void;
  /** The element whose scrollers scroll at their edges, if that is not the host. */
  readonly over?: Element;
}

/** Returns the drag, unless its subject has gone. `abandon` lets go of the pointer early. */
export type StartDrag = (abandon: () => void) => Drag | undefined;

/** Pixels that a pointer must travel to move anything, and that a finger may stray in a tap. */
export const SLACK = 4;
export const STRAY = 10;

export function distanceBetween(a: MouseEvent, b: MouseEvent): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

export function prevent(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

export function swallow(event: Event): void {
  prevent(event);
  event.stopPropagation();
}

/** The click that ends a drag, even a cancelled one, is not meant for what is underneath. */
export function swallowClick(window: Window): void {
  const handlers = { click: swallow, dblclick: swallow, touchend: prevent };
  window.setTimeout(listen(window, handlers, { capture: true }));
}

/** Browsers from before `zoom` was standard leave it out of an element's rect, but not of a pointer's. */
function unreportedZoom(element: Element): number {
  return 'currentCSSZoom' in element ? 1 : zoomAround(element);
}

/** Takes a point of the viewport into a frame, as that is scrolled and scaled just now. */
export function pointIn(frame: Element, { x, y }: Point): Point {
  const { left, top, scaleX, scaleY } = placeOnScreen(frame);
  const zoom = unreportedZoom(frame);
  return { x: (x / zoom - left) / scaleX, y: (y / zoom - top) / scaleY };
}

/** Returns a function that tells a drag of a later event, if the pointer or the frame has moved. */
export function trackFrom(frame: Element, first: MouseEvent) {
  const origin = pointIn(frame, { x: first.clientX, y: first.clientY });
  let last: Point | undefined;
  return ({ clientX, clientY }: MouseEvent, drag: Drag | undefined): void => {
    const client = { x: clientX, y: clientY };
    const { x, y } = pointIn(frame, client);
    if (x !== last?.x || y !== last.y)
      drag?.move({ offset: { x: x - origin.x, y: y - origin.y }, origin, client });
    last = { x, y };
  };
}
