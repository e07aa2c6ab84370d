import { sharedSheet, viewOf } from '../../dom/elements.js';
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
  type StartDrag,
} from './pointer.js';

/**
 * For controls that a click has brought up: calls `leave` once the visitor presses, types or puts
 * the focus anywhere else, or presses Escape. Returns the function that stops watching.
 */
export function whenLeft(controls: readonly Element[], leave: () => void): () => void {
  const window = viewOf(controls[0]!);
  let timer = 0;
  const stay = () => window.clearTimeout(timer);
  // The window cannot see into a closed shadow root, so it waits, and the controls may cancel the timer.
  function mayLeave() {
    stay();
    timer = window.setTimeout(leave);
  }
  const stops = [
    stay,
    listen(
      window,
      {
        pointerdown: mayLeave,
        focusin: mayLeave,
        keydown: mayLeave,
        blur: ({ target }) => target === window && mayLeave(),
      },
      { capture: true },
    ),
    ...controls.map((control) =>
      listen(control, {
        pointerdown: stay,
        focusin: stay,
        keydown: ({ key }) => key !== 'Escape' && stay(),
      }),
    ),
  ];
  return () => stops.forEach((stop) => stop());
}

/** With no button down, a pointer cannot be captured, and a frame would keep its events. */
function lookThroughFrames(host: Element): () => void {
  const sheet = sharedSheet(host, 'iframe, object, embed { pointer-events: none !important }');
  const roots = new Set([host.ownerDocument, host.getRootNode() as ShadowRoot]);
  for (const root of roots) root.adoptedStyleSheets = [...(root.adoptedStyleSheets ?? []), sheet];
  return () => {
    for (const root of roots)
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((it) => it !== sheet);
  };
}

/**
 * A drag without dragging: from one click, it follows the pointer until the next. In between the
 * visitor can scroll, by wheel, scrollbar or swipe. A key that is pressed before the pointer has
 * moved it leaves the drag to the keyboard.
 */
export function followClick({ host, frame }: Layout, first: MouseEvent, start: StartDrag): void {
  const window = viewOf(host);
  const track = trackFrom(frame, first);
  const stops: (() => void)[] = [];
  const abandon = () => stops.splice(0).forEach((stop) => stop());
  const drag = start(abandon);
  if (!drag) return;
  /** The event that last moved it, and the last press. */
  let latest: MouseEvent | undefined;
  let press: MouseEvent = first;

  function follow(event: MouseEvent, slack = SLACK) {
    if (latest || distanceBetween(event, first) >= slack) track((latest = event), drag);
  }

  function end(keep: boolean) {
    abandon();
    drag!.end(keep);
  }

  function putDown() {
    // A second click that has moved nothing may be half of a double click.
    if (latest) swallowClick(window);
    end(true);
  }

  function onKey(event: KeyboardEvent) {
    const { key } = event;
    if (key === 'Escape' || (latest && (key === 'Enter' || key === ' '))) {
      swallow(event);
      end(key !== 'Escape');
    } else if (latest) {
      if (key === 'Tab') end(true);
    } else abandon();
  }

  const stopListening = listen(
    window,
    {
      // If a button is down before the child has moved, this is the start of a real drag.
      pointermove: (event) =>
        event.pointerType !== 'touch' && (latest || !event.buttons) && follow(event),
      scroll: () => latest && follow(latest),
      pointerdown(event) {
        press = event;
        if (latest) event.stopPropagation();
      },
      // The focus stays on the handle.
      mousedown: prevent,
      // Safari sends no click for a tap on what does not look clickable.
      pointerup(event) {
        if (event.pointerType !== 'touch' || distanceBetween(event, press) >= STRAY) return;
        follow(event, STRAY);
        if (latest) putDown();
      },
      click(event) {
        if (!event.detail) return end(true);
        swallow(event);
        if ((press as PointerEvent).pointerType !== 'touch') follow(event);
        putDown();
      },
      keydown: onKey,
      contextmenu: () => end(false),
      blur: (event) => event.target === window && end(false),
    },
    { capture: true },
  );
  stops.push(stopListening, lookThroughFrames(host));
}
