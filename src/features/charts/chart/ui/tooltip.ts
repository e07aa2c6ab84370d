import { clamp } from '../../../../core/length.js';
import { create, viewOf } from '../../../../dom/elements.js';
import { listen } from '../../../../dom/listen.js';

/** From the pointer, and from the edges of the window. */
const OFFSET = 14;
const EDGE = 6;

/** A box of text beside a point, which stays in the window. */
export class Tooltip {
  readonly element: HTMLElement;
  #text?: string;
  #stopListening?: () => void;
  readonly #onEscape: () => void;

  constructor(host: Element, onEscape: () => void) {
    // A cell's accessible name already says all this.
    this.element = create(host, 'div', { part: 'tooltip', 'aria-hidden': 'true', hidden: '' });
    // In the top layer, no ancestor's transform moves it and none clips it.
    if ('popover' in this.element) this.element.popover = 'manual';
    this.#onEscape = onEscape;
  }

  /** It goes below `y`, or if there is no room, above `top`. */
  show(path: readonly string[], facts: readonly string[], x: number, y: number, top = y): void {
    const { element } = this;
    if (!element.isConnected) return;
    const text = JSON.stringify([path, facts]);
    if (text !== this.#text) {
      const line = (tag: 'small' | 'b' | 'div', textContent: string) =>
        Object.assign(create(element, tag, { dir: 'auto' }), { textContent });
      const groups = path.length > 1 ? [line('small', path.slice(0, -1).join(' › '))] : [];
      element.replaceChildren(
        ...groups,
        line('b', path.at(-1)!),
        ...facts.map((fact) => line('div', fact)),
      );
    }
    if (this.#text === undefined) this.#open();
    this.#text = text;

    const { clientWidth, clientHeight } = element.ownerDocument.documentElement;
    const windowHeight = Math.min(clientHeight, viewOf(element).innerHeight);
    const { offsetWidth: width, offsetHeight: height } = element;
    const left = x + OFFSET + width + EDGE > clientWidth ? x - OFFSET - width : x + OFFSET;
    const down = y + OFFSET + height + EDGE > windowHeight ? top - OFFSET - height : y + OFFSET;
    element.style.left = `${clamp(left, EDGE, clientWidth - width - EDGE)}px`;
    element.style.top = `${clamp(down, EDGE, windowHeight - height - EDGE)}px`;
  }

  hide(): void {
    if (this.#text === undefined) return;
    if (this.element.isConnected) this.element.hidePopover?.();
    this.element.hidden = true;
    this.#stopListening?.();
    this.#text = undefined;
  }

  #open(): void {
    const { element } = this;
    element.hidden = false;
    element.showPopover?.();
    const keydown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return;
      this.hide();
      this.#onEscape();
    };
    const hide = () => this.hide();
    this.#stopListening = listen(
      viewOf(element),
      { keydown, pointerdown: hide, wheel: hide, touchmove: hide },
      { capture: true, passive: true },
    );
  }
}
