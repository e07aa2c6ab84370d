import { holdsFocus, viewOf } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Edits } from './edits.js';
import type { EditKind } from './events.js';
import { snapshotOf, type OpenEdit } from './open-edit.js';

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

/** The edits that no markup can express, and that a `controlled` layout therefore keeps. */
const VIEWS: EditKind[] = ['drilldown', 'select', 'maximize'];

/** What a `controlled` layout shows between an edit and the page's answer. */
export class Awaiting {
  edits?: Edits;

  constructor(readonly layout: Layout) {}

  isNeededFor(kind: EditKind): boolean {
    return !!this.layout.options.controlled && !VIEWS.includes(kind);
  }

  /** Takes an edit out of the state, and leaves it on screen while the page has time to answer. */
  start(edit: OpenEdit): void {
    const { host } = this.layout;
    const shown = (this.edits = snapshotOf(edit.draft));
    edit.takeBack();
    const expire = () => this.edits === shown && this.stop();
    this.layout.waitFor(timeToAnswer(host).then(expire).then(noteFocus(host)));
  }

  stop(): void {
    if (this.edits) this.layout.request('state');
    this.edits = undefined;
  }
}
