import { clamp } from '../../core/length.js';
import { ancestorsOf, create, viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import { zoomAround } from '../../dom/sizes.js';

export const tooltipStyles = `
[part~=tooltip]:not([hidden]) {
  position: fixed;
  inset: auto;
  z-index: 2147483647;
  box-sizing: border-box;
  display: grid;
  width: max-content;
  height: auto;
  max-width: min(300px, 100vw - 28px);
  margin: 0;
  padding: 7px 10px;
  border: 1px solid color-mix(in srgb, CanvasText 25%, Canvas);
  color: CanvasText;
  background: Canvas;
  box-shadow: 0 2px 10px #0003;
  font-size: 13px;
  line-height: 1.35;
  overflow-wrap: anywhere;
  pointer-events: none
}
@media print { [part~=tooltip] { display: none !important } }`;

/** From the pointer, and from the edges of the window. */
const OFFSET = 14;
const EDGE = 6;

interface Owner {
  onEscape(): void;
  onScroll(): void;
}

/** A box of text beside a point, which stays in the window. */
export class Tooltip {
  readonly element: HTMLElement;
  /** Has no height, so that an open tooltip takes no room from the chart. */
  readonly holder: HTMLElement;
  #text?: string;
  #stopListening?: () => void;
  #zoom = 1;
  readonly #owner: Owner;

  constructor(host: Element, owner: Owner) {
    // A cell's accessible name already says all this.
    this.element = create(host, 'div', { part: 'tooltip', 'aria-hidden': 'true', hidden: '' });
    // In the top layer, no ancestor's transform moves it and none clips it.
    if ('popover' in this.element) this.element.popover = 'manual';
    this.holder = create(host, 'div');
    this.holder.append(this.element);
    this.#owner = owner;
  }

  get isOpen(): boolean {
    return this.#text !== undefined;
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
    const zoom = this.#zoom;
    const [width, height] = [element.offsetWidth * zoom, element.offsetHeight * zoom];
    const left = x + OFFSET + width + EDGE > clientWidth ? x - OFFSET - width : x + OFFSET;
    const down = y + OFFSET + height + EDGE > windowHeight ? top - OFFSET - height : y + OFFSET;
    element.style.left = `${clamp(left, EDGE, clientWidth - width - EDGE) / zoom}px`;
    element.style.top = `${clamp(down, EDGE, windowHeight - height - EDGE) / zoom}px`;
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
      this.#owner.onEscape();
    };

    // CSS `zoom` scales even a fixed element's offsets.
    this.#zoom = zoomAround(element);
    const options = { capture: true, passive: true };
    const scroll = () => this.#owner.onScroll();
    // A scroll is not heard outside the tree that it happens in.
    const roots = new Set([...ancestorsOf(element)].map((it) => it.getRootNode()));
    const stops = [
      listen(viewOf(element), { keydown, pointerdown: () => this.hide() }, options),
      ...[...roots].map((root) => listen(root, { scroll }, options)),
    ];
    this.#stopListening = () => stops.forEach((stop) => stop());
  }
}
