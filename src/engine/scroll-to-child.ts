import { viewOf } from '../dom/elements.js';
import { listen } from '../dom/listen.js';
import type { Child } from '../markup/child.js';
import type { Layout, Plugin } from './feature.js';
import { liveLayoutOf } from './live-layout.js';
import { holds } from './rect-of.js';

/** A plugin that leaves cells out, but for the one that it is asked to keep. */
interface Pinning extends Plugin {
  pinned?: Child;
}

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

/** The child of `host` that holds the target, once it is rendered. `pins` gains any pin that took. */
async function render(host: Element, target: object, pins: Map<Pinning, Child>) {
  const layout = liveLayoutOf(host)!;
  const child = layout.tree.children.find((it) => holds(it, target));
  if (!child || !layout.view.rectAt(child.index)) return undefined;
  const virtual = layout.plugins.find<Pinning>('virtual');
  if (virtual) {
    pins.set(virtual, (virtual.pinned = child));
    layout.request('scene');
    await layout.complete();
  }
  return child;
}

/** Scrolls to an element or an item, rendered or not. Resolves to whether it got there. */
export async function scrollToChild(
  layout: Layout,
  target: object,
  options: ScrollIntoViewOptions = {},
): Promise<boolean> {
  await liveLayoutOf(layout.host)!.loaded();
  if (target == null) return false;
  const pins = new Map<Pinning, Child>();
  try {
    let child = await render(layout.host, target, pins);
    while (child && child.element !== target && child.item !== target) {
      if (!liveLayoutOf(child.element)) break;
      child = await render(child.element!, target, pins);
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
      if ([...pins].some(([plugin, pinned]) => plugin.pinned !== pinned)) return false;
      element.scrollIntoView({ ...options, behavior: 'instant' });
      const top = topOf(element);
      layout.request('styles');
      await layout.complete();
      if (Math.abs(topOf(element) - top) < 0.5) break;
    }
    return true;
  } finally {
    for (const [plugin, pinned] of pins) if (plugin.pinned === pinned) plugin.pinned = undefined;
  }
}
