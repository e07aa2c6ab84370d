import { viewOf } from '../dom/elements.js';
import { listen } from '../dom/listen.js';
import type { Child } from '../markup/child.js';
import type { Layout } from './feature.js';
import { liveLayoutOf, type LiveLayout } from './live-layout.js';
import { holds } from './rect-of.js';

/** Each landing measures more cells, which may move the target again. */
const MAX_LANDINGS = 20;
const FRAMES_AT_REST = 5;

const topOf = (element: Element) => element.getBoundingClientRect().top;

/** Waits for a smooth scroll to end. Resolves to false if the visitor has taken over. */
async function comesToRest(element: Element): Promise<boolean> {
  const view = viewOf(element);
  let isOurs = true;
  const takeOver = () => (isOurs = false);
  const handlers = { wheel: takeOver, pointerdown: takeOver, keydown: takeOver };
  const stop = listen(view, handlers, { capture: true, passive: true });
  for (let still = 0, top = topOf(element); isOurs && still < FRAMES_AT_REST;) {
    await new Promise((resolve) => view.requestAnimationFrame(resolve));
    still = topOf(element) === top ? still + 1 : 0;
    top = topOf(element);
  }
  stop();
  return isOurs;
}

/** The child of `host` that holds the target, once it is rendered. It is added to `sought`. */
async function render(host: Element, target: object, sought: Map<LiveLayout, Child>) {
  const layout = liveLayoutOf(host)!;
  const child = layout.tree.children.find((it) => holds(it, target));
  if (!child || !layout.view.rectAt(child.index)) return undefined;
  layout.sought = child;
  sought.set(layout, child);
  if (!layout.slots.has(child)) layout.request('scene');
  await layout.complete();
  return child;
}

/**
 * Scrolls to an element or an item, rendered or not. Resolves to whether it got there. `adjust`
 * may scroll on from each landing.
 */
export async function scrollToChild(
  { host }: Layout,
  target: object,
  options: ScrollIntoViewOptions = {},
  adjust?: (element: Element) => void,
): Promise<boolean> {
  const layout = liveLayoutOf(host)!;
  await layout.loaded();
  if (target == null) return false;
  const sought = new Map<LiveLayout, Child>();
  try {
    let child = await render(host, target, sought);
    while (child && child.element !== target && child.item !== target) {
      if (!liveLayoutOf(child.element)) break;
      child = await render(child.element!, target, sought);
    }
    const element =
      child && ((target as Partial<Node>).nodeType ? (target as Element) : child.element);
    if (!element?.getClientRects().length) return false;

    const start = topOf(element);
    element.scrollIntoView(options);
    // CSS can make a scroll smooth too, which shows in that nothing has moved yet.
    const maybeSmooth = options.behavior !== 'instant' && topOf(element) === start;
    if (maybeSmooth && !(await comesToRest(element))) return false;
    for (let i = 0; i < MAX_LANDINGS; i++) {
      // A later call has another target.
      if ([...sought].some(([holder, it]) => holder.sought !== it)) return false;
      element.scrollIntoView({ ...options, behavior: 'instant' });
      adjust?.(element);
      const top = topOf(element);
      layout.request('styles');
      await layout.complete();
      // A pass that has kept the target in place may have asked for another, which need not.
      if (Math.abs(topOf(element) - top) < 0.5 && layout.changes.areDone) break;
    }
    return true;
  } finally {
    for (const [holder, it] of sought) if (holder.sought === it) holder.sought = undefined;
  }
}
