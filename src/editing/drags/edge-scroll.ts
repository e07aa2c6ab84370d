import { clamp } from '../../core/length.js';
import { ancestorsOf, styleOf, viewOf } from '../../dom/elements.js';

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
export function scrollNearEdge(host: Element, event: PointerEvent, elapsed: number): void {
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
