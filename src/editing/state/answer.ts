import { holdsFocus, viewOf } from '../../dom/elements.js';

/**
 * Resolves once an app has had two frames to answer an event, just before a paint. React renders in
 * a message task, which any number of frames can overtake, so each frame waits behind such a task.
 */
export async function timeToAnswer(host: Element): Promise<void> {
  const view = viewOf(host);
  const { port1, port2 } = new view.MessageChannel();
  for (let frame = 0; frame < 2; frame++) {
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    await new Promise((resolve) => view.requestAnimationFrame(resolve));
  }
  port1.close();
}

/** A framework that reorders its elements takes the focus from them. Returns what gives it back. */
export function noteFocus(host: Element): () => void {
  const focused = holdsFocus(host)
    ? ((host.getRootNode() as Document).activeElement as HTMLElement)
    : undefined;
  const page = host.ownerDocument;
  return () => {
    if (page.activeElement === page.body) focused?.focus({ preventScroll: true });
  };
}
