import { viewOf } from './dom.js';
import type { Layout } from './layout.js';
import { Pass } from './pass.js';

const waiting = new Set<Layout>();
let nextPass: Promise<void> | undefined;
let frameRequested = false;

function flush(): void {
  nextPass = undefined;
  const layouts = [...waiting];
  waiting.clear();
  new Pass(layouts).finish();
}

/** Runs a pass in a microtask, so before the next paint. All layouts that are waiting share it. */
export function passSoon(layout: Layout): Promise<void> {
  waiting.add(layout);
  return (nextPass ??= Promise.resolve().then(flush));
}

/** Asks for a pass. The parser runs microtasks at every tag, so while it works, frames set the pace. */
export function schedule(layout: Layout): void {
  const view = viewOf(layout.host);
  if (view.document.readyState !== 'loading' || !view.requestAnimationFrame) {
    return void passSoon(layout);
  }
  waiting.add(layout);
  if (frameRequested) return;
  frameRequested = true;
  view.requestAnimationFrame(() => {
    frameRequested = false;
    flush();
  });
}

export function unschedule(layout: Layout): void {
  waiting.delete(layout);
}

/** Brings a layout up to date at once, if anything has changed. */
export function passNow(layout: Layout): void {
  const { root } = layout;
  if (Pass.running || !root.page) return;
  const touched = root.tree.markup.catchUp();
  for (const other of touched ? root.page.layouts : [layout]) other.tree.markup.catchUp();
  if (touched || waiting.size || root.view.bounds.isOutdated(root.view.arrangement?.flows)) {
    waiting.add(root);
    flush();
  }
}
