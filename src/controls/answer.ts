import { viewOf } from '../dom/elements.js';

/**
 * Resolves once an app has had its time to answer an event, just before a paint. That is two
 * frames, as React renders in a task of its own, which the first frame can overtake.
 */
export function timeToAnswer(host: Element): Promise<void> {
  const view = viewOf(host);
  return new Promise((resolve) =>
    view.requestAnimationFrame(() => view.requestAnimationFrame(() => resolve())),
  );
}
