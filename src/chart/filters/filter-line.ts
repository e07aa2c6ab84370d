import { clipped } from '../../controls/labels.js';
import { createStatus } from '../../controls/status.js';
import type { Picked } from '../../data/types.js';
import { create, setAttributes, setText } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import { label } from './filter-labels.js';

export const filterLineStyles = `
.filters { position: relative; display: flex; flex: 1 1 0; flex-wrap: wrap; justify-content: flex-end; align-items: center; column-gap: 6px; min-width: 40%; min-height: 24px; font-size: 12px }
.filters > .status { position: absolute }
.filters > :is(span, button) { max-width: 100%; overflow: hidden; line-height: 22px; white-space: nowrap; text-overflow: ellipsis }
button[part~=filter] { position: relative; padding-inline: 8px 22px; border: 1px solid color-mix(in srgb, currentColor 45%, #0000); border-radius: 12px; cursor: pointer }
button[part~=filter]::after { content: '×'; position: absolute; inset-inline-end: 7px; font-size: 15px }
button[part~=filter]:hover { background: color-mix(in srgb, currentColor 10%, #0000) }
@media print { button[part~=filter] { padding: 0; border: 0 } button[part~=filter]::after { content: none } }`;

/** A filter that is in force. One that cannot be cleared is a chooser's. */
export interface Filter {
  picks: readonly Picked[];
  clear?(): void;
}

/** Says under a chart what it is filtered by, with a button to clear each pick. */
export class FilterLine {
  readonly element: HTMLElement;
  readonly #layout: Layout;
  readonly #status: HTMLElement;
  #shown?: string;
  #filters: readonly Filter[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.element = create(layout.host, 'div', { class: 'filters' });
    this.#status = createStatus(layout.host);
    setAttributes(this.#status, { 'aria-live': 'polite' });
    this.element.append(this.#status);
  }

  update(filters: readonly Filter[]): void {
    this.#filters = filters;
    const texts = filters.map(({ picks }) => this.#describe(picks));
    const shown = JSON.stringify([texts, label(this.#layout, 'clearFilter')]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    // A live region has to stay in the page to be heard.
    while (this.#status.nextSibling) this.#status.nextSibling.remove();
    this.element.append(...texts.map((text, i) => this.#entry(text, i)));
  }

  announce(key: 'filtered' | 'filterCleared', picks: readonly Picked[]): void {
    setText(this.#status, label(this.#layout, key, { filter: this.#describe(picks) }));
  }

  #describe(picks: readonly Picked[]): string {
    const texts = picks.map(([column, value]) => label(this.#layout, 'filter', { column, value }));
    return clipped(texts.join(', '));
  }

  #entry(filter: string, index: number): HTMLElement {
    const { host } = this.#layout;
    const { picks, clear } = this.#filters[index]!;
    if (!clear)
      return Object.assign(create(host, 'span', { dir: 'auto' }), { textContent: filter });
    const name = label(this.#layout, 'clearFilter', { filter });
    const button = create(host, 'button', { type: 'button', part: 'filter', title: name });
    setAttributes(button, { 'aria-label': name });
    setText(button, clipped(picks.map(([, text]) => text).join(' › ')) || filter);
    button.onclick = () => {
      this.#filters[index]!.clear!();
      this.announce('filterCleared', picks);
      // The button goes, so the focus moves to the chart.
      const focus = () =>
        host.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
      void this.#layout.complete().then(focus);
    };
    return button;
  }
}
