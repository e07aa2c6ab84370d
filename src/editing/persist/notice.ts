import { html, render } from 'lit/html.js';
import { labelsFrom } from '../../controls/labels.js';
import { create } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';

export const noticeLabels = {
  unsaved: 'This browser could not save your changes. They last until you leave the page.',
  dismiss: 'Dismiss',
};
const label = labelsFrom(noticeLabels);

/** It is fixed in the window, since the edit may be far down a layout, and must move no cell. */
export const noticeStyles = `
.layer > [part=unsaved] {
  position: fixed; inset: auto 16px 16px; z-index: 2147483647;
  display: flex; gap: 12px; align-items: center; width: fit-content; margin: auto; padding: 8px 16px;
  border: 1px solid; color: CanvasText; background: Canvas
}
[part=dismiss-button] { flex: none; padding: 8px; color: inherit; text-decoration: underline; cursor: pointer }
@media print { .layer > [part=unsaved] { display: none } }`;

/** Tells the visitor that their edits are not being saved, until they are or the visitor has read it. */
export class UnsavedNotice {
  readonly #layout: Layout;
  #element?: HTMLElement;
  #isDismissed = false;
  /** What had the focus before the button, and gets it back. */
  #cameFrom: HTMLElement | null = null;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  raise(): void {
    if (this.#element || this.#isDismissed) return;
    this.#element = create(this.#layout.host, 'div', { part: 'unsaved' });
    this.#layout.request('scene');
  }

  clear(): void {
    if (this.#element) this.#layout.request('scene');
    this.#element = undefined;
    this.#isDismissed = false;
  }

  show(scene: Scene): void {
    if (!this.#element) return;
    render(this.#template(), this.#element, { creationScope: this.#layout.host.ownerDocument });
    scene.footer.push({ element: this.#element });
  }

  #template() {
    const layout = this.#layout;
    const noteFocus = (event: FocusEvent) => (this.#cameFrom = event.relatedTarget as HTMLElement);
    // prettier-ignore
    return html`<span role="alert">${label(layout, 'unsaved')}</span><button
        part="dismiss-button"
        type="button"
        @focus=${noteFocus}
        @click=${() => this.#dismiss()}
      >${label(layout, 'dismiss')}</button>`;
  }

  #dismiss(): void {
    this.#cameFrom?.focus({ preventScroll: true });
    this.clear();
    this.#isDismissed = true;
  }
}
