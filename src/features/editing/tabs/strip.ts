import { nameOf } from '../../../controls/labels.js';
import { create, setAttributes, setText } from '../../../dom/elements.js';
import { listen } from '../../../dom/listen.js';
import { resequence } from '../../../dom/resequence.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { label } from './tab-labels.js';

/** Children that share a place, in the order of their tabs. */
export interface TabGroup {
  id: string;
  children: readonly Child[];
  active: Child;
  /** It has room, as one that is collapsed has not. */
  isOpen: boolean;
}

let lastId = 0;
const newId = () => `tabs-${++lastId}`;

/** A child's tab, and the attributes by which its slot is known. */
export class Tab {
  readonly element: HTMLElement;
  readonly closer: HTMLElement;
  readonly slot = { id: newId() };

  constructor(host: Element) {
    this.element = create(host, 'button', { id: newId(), type: 'button', role: 'tab' });
    this.element.append(create(host, 'span'));
    // A tab may hold no control, so this is for the pointer, and the strip has a real button too.
    this.closer = create(host, 'span', { part: 'tab-button close-button', 'aria-hidden': 'true' });
  }

  update(name: string, isSelected: boolean, isClosable: boolean): void {
    const { element, closer } = this;
    setText(element.firstElementChild!, name);
    setAttributes(element, {
      part: isSelected ? 'tab selected' : 'tab',
      'aria-selected': String(isSelected),
      tabindex: isSelected ? 0 : -1,
      title: name,
    });
    if (!isClosable) closer.remove();
    else if (!closer.parentNode) element.append(closer);
  }
}

/** The row of tabs over one group, after the ARIA tabs pattern. */
export class Strip {
  /** The box over the group's panel. */
  readonly element: HTMLElement;
  readonly bar: HTMLElement;
  readonly list: HTMLElement;
  readonly closer: HTMLElement;
  group!: TabGroup;
  /** It owns the active slot, since Chrome gives a slot itself no name. */
  readonly #panel: HTMLElement;

  constructor(layout: Layout) {
    const { host } = layout;
    this.element = create(host, 'div', { part: 'region' });
    this.bar = this.element.appendChild(create(host, 'div', { part: 'tab-strip' }));
    this.list = this.bar.appendChild(create(host, 'div', { role: 'tablist' }));
    this.closer = create(host, 'button', { type: 'button', part: 'tab-button close-button' });
    this.#panel = this.element.appendChild(create(host, 'div', { id: newId(), role: 'tabpanel' }));
    const { list } = this;
    // Most mice have no sideways wheel.
    const wheel = (event: WheelEvent) => {
      const before = list.scrollLeft;
      if (!event.deltaX && !event.ctrlKey)
        list.scrollLeft += layout.measures.rtl ? -event.deltaY : event.deltaY;
      if (list.scrollLeft !== before) event.preventDefault();
    };
    listen(list, { wheel, scroll: () => this.markOverflow() }, { passive: false });
  }

  update(layout: Layout, group: TabGroup, tabOf: (child: Child) => Tab): void {
    const { children, active } = (this.group = group);
    for (const child of children)
      tabOf(child).update(nameOf(layout, child), child === active, !!child.node.closable);
    const wanted = children.map((child) => tabOf(child).element);
    for (const tab of wanted) setAttributes(tab, { 'aria-controls': this.#panel.id });
    const { element, slot } = tabOf(active);
    setAttributes(this.#panel, { 'aria-labelledby': element.id, 'aria-owns': slot.id });
    // A tab from another strip is new to this one, and must not be taken for one that has moved.
    for (const tab of wanted) if (tab.parentNode !== this.list) tab.remove();
    resequence(this.list, [...this.list.children], wanted);
    setAttributes(this.closer, {
      'aria-label': label(layout, 'close', { name: nameOf(layout, active) }),
    });
    if (!active.node.closable) this.closer.remove();
    else if (!this.closer.parentNode) this.list.after(this.closer);
  }

  /** Scrolls the strip, and nothing around it, until the selected tab is in view. */
  revealSelected(): void {
    const { list } = this;
    const { offsetLeft, offsetWidth } = list.querySelector<HTMLElement>('[aria-selected=true]')!;
    const spare = Math.min(32, Math.max(0, list.clientWidth - offsetWidth) / 2);
    const [least, most] = [offsetLeft + offsetWidth + spare - list.clientWidth, offsetLeft - spare];
    const left = Math.min(Math.max(list.scrollLeft, least), most);
    if (left !== list.scrollLeft) list.scrollLeft = left;
  }

  /** Fades each end that has more tabs beyond it. */
  markOverflow(): void {
    const { list } = this;
    const tabs = [...list.children] as HTMLElement[];
    const left = Math.min(...tabs.map((tab) => tab.offsetLeft)) - list.scrollLeft;
    const right =
      Math.max(...tabs.map((tab) => tab.offsetLeft + tab.offsetWidth)) - list.scrollLeft;
    const isClipped = right > list.clientWidth + 1;
    list.classList.toggle('more-left', left < -1);
    list.classList.toggle('more-right', isClipped);
  }
}
