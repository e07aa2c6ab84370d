import { create, setText } from '../dom/elements.js';
import type { Layout } from '../engine/feature.js';
import { label } from './chart-labels.js';

/** The line under a chart, with the button that changes between it and its table. */
export class Footer {
  readonly element: HTMLElement;
  isTableOpen = false;
  readonly #layout: Layout;
  readonly #button: HTMLElement;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#button = create(layout.host, 'button', { type: 'button', part: 'table-button' });
    this.element = create(layout.host, 'div', { class: 'footer' });
    this.element.append(this.#button);
    this.#button.onclick = () => {
      this.isTableOpen = !this.isTableOpen;
      layout.request('scene');
    };
  }

  /** `beside` shares the button's line. */
  update(beside?: Element): void {
    const last = this.#button.nextSibling ?? undefined;
    if (beside !== last) {
      last?.remove();
      if (beside) this.element.append(beside);
    }
    this.#button.toggleAttribute('hidden', !this.#layout.tree.children.length);
    setText(this.#button, label(this.#layout, this.isTableOpen ? 'showChart' : 'showTable'));
  }
}
