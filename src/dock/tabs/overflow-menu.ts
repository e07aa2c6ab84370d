import { nameOf } from '../../controls/labels.js';
import { create, setAttributes, setText } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import { label } from './tab-labels.js';

/** Lists a strip's tabs while they do not all fit. It is a `select`, which each system shows in its own way. */
export class OverflowMenu {
  readonly #layout: Layout;
  readonly #list: HTMLElement;
  readonly #button: HTMLElement;
  readonly #select: HTMLSelectElement;
  #children: readonly Child[] = [];

  constructor(layout: Layout, list: HTMLElement, choose: (child: Child) => void) {
    this.#layout = layout;
    this.#list = list;
    this.#button = create(layout.host, 'span', { part: 'tab-button overflow-button' });
    // The arrows reach every tab, so the keyboard needs no further stop.
    this.#select = this.#button.appendChild(create(layout.host, 'select', { tabindex: '-1' }));
    this.#select.onchange = () => choose(this.#children[this.#select.selectedIndex]!);
  }

  /** Reads the strip's width, so call it once a pass has ended. */
  review(children: readonly Child[], active: Child): void {
    const [list, button, select] = [this.#list, this.#button, this.#select];
    if (list.scrollWidth <= list.clientWidth + button.offsetWidth + 1 || children.length < 2)
      return button.remove();
    this.#children = children;
    select.length = children.length;
    children.forEach((child, i) => setText(select.options[i]!, nameOf(this.#layout, child)));
    select.selectedIndex = children.indexOf(active);
    const name = label(this.#layout, 'allTabs');
    setAttributes(select, { 'aria-label': name, title: name });
    if (!button.parentNode) list.after(button);
  }
}
