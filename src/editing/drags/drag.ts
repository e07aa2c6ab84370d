import { styleOf, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import { scrollNearEdge } from './edge-scroll.js';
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
