import type { Layout } from '../../engine/feature.js';

/** Pixels of the next tab to show beside the selected one. */
const PEEK = 32;

/** Scrolls a strip's `tablist`. It keeps the selected tab in view, until the visitor scrolls away. */
export class TabScroller {
  readonly #layout: Layout;
  readonly #list: () => HTMLElement;
  #left = 0;
  #followsSelected = true;

  constructor(layout: Layout, list: () => HTMLElement) {
    this.#layout = layout;
    this.#list = list;
  }

  /** Most mice have no sideways wheel. */
  readonly wheel = {
    passive: false,
    handleEvent: (event: WheelEvent) => {
      const list = this.#list();
      const before = list.scrollLeft;
      if (!event.deltaX && !event.ctrlKey)
        list.scrollLeft += this.#layout.measures.rtl ? -event.deltaY : event.deltaY;
      if (list.scrollLeft !== before) event.preventDefault();
    },
  };

  readonly scroll = () => {
    this.noteScroll();
    this.markOverflow();
  };

  /** Call before the tabs are changed, since the `scroll` event comes a frame late. */
  noteScroll(): void {
    const { scrollLeft, clientWidth } = this.#list();
    if (scrollLeft === this.#left || !clientWidth) return;
    const [least, most] = this.#rangeShowingSelected(0);
    this.#left = scrollLeft;
    this.#followsSelected = scrollLeft > least - 1 && scrollLeft < most + 1;
  }

  followSelected(): void {
    this.#followsSelected = true;
  }

  /** Scrolls the strip, and nothing around it, to where the visitor expects it. */
  keepPlace(): void {
    const list = this.#list();
    if (!list.clientWidth) return;
    const [least, most] = this.#rangeShowingSelected(PEEK);
    const left = this.#followsSelected ? Math.min(Math.max(this.#left, least), most) : this.#left;
    if (left !== list.scrollLeft) list.scrollLeft = left;
    this.#left = list.scrollLeft;
  }

  /** Fades each end that has more tabs beyond it. */
  markOverflow(): void {
    const list = this.#list();
    const tabs = [...list.children] as HTMLElement[];
    const left = Math.min(...tabs.map((tab) => tab.offsetLeft)) - list.scrollLeft;
    const right =
      Math.max(...tabs.map((tab) => tab.offsetLeft + tab.offsetWidth)) - list.scrollLeft;
    const isClipped = right > list.clientWidth + 1;
    list.classList.toggle('more-left', left < -1);
    list.classList.toggle('more-right', isClipped);
  }

  #rangeShowingSelected(margin: number): [least: number, most: number] {
    const { clientWidth } = this.#list();
    const { offsetLeft = 0, offsetWidth = 0 } =
      this.#list().querySelector<HTMLElement>('[aria-selected=true]') ?? {};
    const spare = Math.min(margin, Math.max(0, clientWidth - offsetWidth) / 2);
    return [offsetLeft + offsetWidth + spare - clientWidth, offsetLeft - spare];
  }
}
