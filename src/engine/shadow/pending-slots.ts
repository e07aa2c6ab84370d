import { create } from '../../dom/elements.js';

/** Assigning takes a slot's whole list, so one that grows child by child is kept short. */
const SHORT_LIST = 16;
const LONGEST_LIST = 10_000;

/** Their holder is never painted. Fixed, it keeps `focus()` from scrolling the page to it. */
export const pendingStyles = `
.pending { position: fixed; inset: 0 auto auto 0; width: 0; height: 1px; overflow: hidden }
.pending::before { content: ''; display: block; height: 9px }`;

/**
 * Renders new children until a pass gives them cells. A child with no slot cannot take the focus,
 * so without this `host.append(field); field.focus()` would do nothing.
 */
export class PendingSlots {
  readonly #host: Element;
  #holder?: HTMLElement;
  #last?: { slot: HTMLSlotElement; children: Element[] };
  /** A child was focused while it waited, and the browser tried to scroll to it. */
  #scrollDue = false;

  constructor(host: Element) {
    this.#host = host;
  }

  admit(children: readonly Element[]): void {
    if (!children.length) return;
    const host = this.#host;
    this.#holder ??= host.shadowRoot!.appendChild(create(host, 'div', { class: 'pending' }));
    for (let start = 0; start < children.length; start += LONGEST_LIST) {
      if (!this.#last || this.#last.children.length >= SHORT_LIST)
        this.#last = { slot: this.#holder.appendChild(create(host, 'slot')), children: [] };
      this.#last.children.push(...children.slice(start, start + LONGEST_LIST));
      this.#last.slot.assign?.(...this.#last.children.filter((it) => it.parentNode === host));
    }
  }

  /** Spares the browser laying out the children here, unless that would cost one the focus. */
  closeIfIdle(): void {
    if (!this.#holder) return;
    if (!this.#holder.matches(':focus-within')) this.close();
    else this.#scrollDue ||= this.#holder.scrollTop > 0;
  }

  close(): void {
    this.#holder?.remove();
    this.#holder = this.#last = undefined;
  }

  /** Call once the children are in their cells. */
  revealFocus(): void {
    if (!this.#scrollDue) return;
    this.#scrollDue = false;
    const { activeElement } = this.#host.getRootNode() as Document;
    activeElement?.scrollIntoView({ block: 'nearest' });
  }
}
