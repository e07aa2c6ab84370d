import { render } from 'lit';
import { watchView } from './view.js';

/**
 * Defines an element that shows `template(dataset)` for the current view. As a custom element, it
 * starts by itself in a copy from the palette, whether a drop, an undo or a reload made that.
 */
export function defineWidget(tag, template) {
  class Widget extends HTMLElement {
    #stop;

    connectedCallback() {
      if (this.closest('[palette]')) return;
      this.#stop = watchView(() => render(template(this.dataset), this));
    }

    disconnectedCallback() {
      this.#stop?.();
    }
  }
  customElements.define(tag, Widget);
}
