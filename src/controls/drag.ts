import type { Point } from '../core/rect.js';
import { ancestorsOf, styleOf, viewOf } from '../dom/elements.js';
import type { Layout } from '../engine/feature.js';
import { listen } from '../dom/listen.js';
import { placeOnScreen } from '../dom/sizes.js';
import { scrollNearEdge } from './edge-scroll.js';

/** What a press does once it has become a drag. */
export interface Drag {
  /** How far the pointer is from where it was pressed, and where that was, in the frame's pixels. */
  move(offset: Point, origin: Point): void;
  end(keep: boolean): void;
}

interface PressOptions {
  /** The press is on a handle, so a finger need not rest first. */
  byHandle: boolean;
  scrolls?: boolean;
  /** Returns the drag, unless its subject has gone. `abandon` lets go of the pointer early. */
  start(abandon: () => void): Drag | undefined;
}

/** Pixels that a pointer must travel to start a drag, and that a finger may stray in a long press. */
const SLACK = 3;
const STRAY = 10;
const LONG_PRESS = 400;

function prevent(event: Event) {
  if (event.cancelable) event.preventDefault();
}

function swallow(event: Event) {
  prevent(event);
  event.stopPropagation();
}

/** Browsers from before `zoom` was standard leave it out of an element's rect, but not of a pointer's. */
function unreportedZoom(element: Element): number {
  const zoomed = 'currentCSSZoom' in element ? [] : [...ancestorsOf(element)];
  return zoomed.reduce((zoom, ancestor) => zoom * (Number(styleOf(ancestor).zoom) || 1), 1);
}

/** Follows a pointer from its press, which stays a click or a scroll until it moves or rests. */
export function followPress(layout: Layout, press: PointerEvent, options: PressOptions): void {
  const { host, frame } = layout;
  const window = viewOf(host);
  const target = press.composedPath()[0] as Element;
  const mustRest = press.pointerType === 'touch' && !options.byHandle;
  let latest = press;
  let started = false;
  let drag: Drag | undefined;

  // Asked afresh each time, since the page may have scrolled or been scaled under the pointer.
  function locate(): Point {
    const { left, top, scaleX, scaleY } = placeOnScreen(frame);
    const zoom = unreportedZoom(frame);
    return {
      x: (latest.clientX / zoom - left) / scaleX,
      y: (latest.clientY / zoom - top) / scaleY,
    };
  }
  const origin = locate();
  let last: Point | undefined;

  function follow() {
    const { x, y } = locate();
    if (x !== last?.x || y !== last.y) drag?.move({ x: x - origin.x, y: y - origin.y }, origin);
    last = { x, y };
  }

  function eachFrame(before?: number) {
    window.requestAnimationFrame((now) => {
      if (!drag) return;
      if (options.scrolls && latest !== press) scrollNearEdge(host, latest, now - (before ?? now));
      follow();
      eachFrame(now);
    });
  }

  /** Keeps the events coming over iframes and outside the window. */
  function capture(element: Element) {
    try {
      element.setPointerCapture(press.pointerId);
    } catch {
      // The pointer has gone, or was simulated; the listeners on the window still end the drag.
    }
  }

  function start() {
    started = true;
    drag = layout.connected ? options.start(abandon) : undefined;
    if (!drag) return;
    // Reordering would take the capture from the target, but never from the frame.
    const { cursor } = styleOf(target);
    frame.style.cursor = cursor.endsWith('resize') ? cursor : 'grabbing';
    capture(frame);
    eachFrame();
  }

  function abandon() {
    drag = undefined;
    frame.style.cursor = '';
  }

  function end(keep: boolean) {
    drag?.end(keep);
    abandon();
  }

  function release(keep: boolean) {
    stopListening();
    window.clearTimeout(timer);
    end(keep);
    // The click that ends a drag, even a cancelled one, is not meant for what is underneath.
    const handlers = { click: swallow, dblclick: swallow, touchend: prevent };
    if (started) window.setTimeout(listen(window, handlers, { capture: true }));
  }

  const ours = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerId === press.pointerId) handle(event);
  };
  const timer = mustRest ? window.setTimeout(start, LONG_PRESS) : 0;
  const stopListening = listen(
    window,
    {
      pointermove: ours((event) => {
        // The release was missed, as it is under a context menu.
        if (!event.buttons && event.isTrusted && event.pointerType === 'mouse')
          return release(true);
        const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
        if (!started && distance < (mustRest ? STRAY : SLACK)) return;
        if (!started && mustRest) return release(false);
        latest = event;
        if (!started) start();
        follow();
      }),
      pointerdown: ({ isPrimary }) => isPrimary && release(true),
      pointerup: ours(() => release(true)),
      pointercancel: ours(() => release(false)),
      keydown(event) {
        if (event.key !== 'Escape' || !drag) return;
        swallow(event);
        end(false);
      },
      blur: (event) => event.target === window && end(false),
      // The page's own handles cannot be given `touch-action`, so scrolling is refused here.
      touchmove: (event) => (started || !mustRest) && prevent(event),
      contextmenu: (event) => started && prevent(event),
      dragstart: swallow,
      selectstart: swallow,
    },
    { capture: true, passive: false },
  );
  capture(target);
}
