import { clamp } from '../../core/length.js';
import { ancestorsOf, styleOf, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import {
  distanceBetween,
  prevent,
  SLACK,
  STRAY,
  swallow,
  swallowClick,
  trackFrom,
  type Drag,
  type StartDrag,
} from './pointer.js';

/** How near an edge scrolling starts, and its speed there in pixels per millisecond. */
const EDGE = 48;
const SPEED = 0.9;
/** A frame that took longer than this does not make the page leap. */
const LONGEST_FRAME = 50;

const SNAP_PAUSE = 800;

const AXES = [
  { start: 'top', end: 'bottom', pointer: 'clientY', overflow: 'overflowY', scroll: 'scrollTop' },
  { start: 'left', end: 'right', pointer: 'clientX', overflow: 'overflowX', scroll: 'scrollLeft' },
] as const;

const nearness = (distance: number) => clamp(1 - distance / EDGE, 0, 1);

const steppedAt = {
  scrollTop: new WeakMap<Element, number>(),
  scrollLeft: new WeakMap<Element, number>(),
};

/** A scroller that snaps goes a whole stop however little it is pushed, so it rests at each. */
function mustPause(scroller: Element, scroll: keyof typeof steppedAt): boolean {
  const snaps = scroll === 'scrollTop' ? /^(y|block|both)/ : /^(x|inline|both)/;
  const rested = performance.now() - (steppedAt[scroll].get(scroller) ?? -Infinity);
  return rested < SNAP_PAUSE && snaps.test(styleOf(scroller).scrollSnapType);
}

/** Along each axis, scrolls the nearest scroller whose edge the pointer is at, and that can move. */
function scrollNearEdge(host: Element, event: PointerEvent, elapsed: number): void {
  const { innerWidth, innerHeight } = viewOf(host);
  const page = { top: 0, left: 0, bottom: innerHeight, right: innerWidth };
  for (const { start, end, pointer, overflow, scroll } of AXES) {
    for (const scroller of [host, ...ancestorsOf(host)]) {
      const isPage = scroller === host.ownerDocument.scrollingElement;
      if (!isPage && !/auto|scroll/.test(styleOf(scroller)[overflow])) continue;
      const edges = isPage ? page : scroller.getBoundingClientRect();
      const push =
        nearness(Math.min(edges[end], page[end]) - event[pointer]) -
        nearness(event[pointer] - Math.max(edges[start], 0));
      const distance = Math.round(push * SPEED * Math.min(elapsed, LONGEST_FRAME));
      if (distance && mustPause(scroller, scroll)) break;
      const before = scroller[scroll];
      if (distance) scroller.scrollBy({ [start]: distance, behavior: 'instant' });
      if (scroller[scroll] === before) continue;
      steppedAt[scroll].set(scroller, performance.now());
      break;
    }
  }
}

interface PressOptions {
  /** The press is on a handle, so a finger need not rest first. */
  byHandle: boolean;
  scrolls?: boolean;
  start: StartDrag;
}

const LONG_PRESS = 400;

/** Follows a pointer from its press, which stays a click or a scroll until it moves or rests. */
export function followPress(layout: Layout, press: PointerEvent, options: PressOptions): void {
  const { host, frame } = layout;
  const window = viewOf(host);
  const target = press.composedPath()[0] as Element;
  const isTouch = press.pointerType === 'touch';
  const mustRest = isTouch && !options.byHandle;
  let latest = press;
  let started = false;
  let drag: Drag | undefined;

  const track = trackFrom(frame, press);

  function eachFrame(before?: number) {
    window.requestAnimationFrame((now) => {
      if (!drag) return;
      if (options.scrolls && latest !== press)
        scrollNearEdge(drag.over ?? host, latest, now - (before ?? now));
      track(latest, drag);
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
    if (started) swallowClick(window);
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
        const distance = distanceBetween(event, press);
        if (!started && distance < (isTouch ? STRAY : SLACK)) return;
        if (!started && mustRest) return release(false);
        latest = event;
        if (!started) start();
        track(latest, drag);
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
