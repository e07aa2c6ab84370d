import { create } from '../dom/elements.js';

/** A live region, which says its text to a screen reader at once. */
export function createStatus(host: Element): HTMLElement {
  return create(host, 'div', { class: 'status', role: 'status', 'aria-live': 'assertive' });
}
