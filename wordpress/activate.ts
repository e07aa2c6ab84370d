import { layoutOf, watchDocument } from '../src/elements/plain-div.js';

/** A ref that makes its element a layout, in whichever document the editor's canvas is. */
export function activate(host: HTMLElement | null): void {
  if (!host) return;
  watchDocument(host.ownerDocument);
  layoutOf(host);
}
