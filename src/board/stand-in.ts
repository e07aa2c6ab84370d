import { create } from '../dom/elements.js';
import { ownElements } from '../markup/child.js';
import { copyElement, setFields } from './copy.js';

const LIVE = ['move-group', 'data-move-group', 'persist', 'data-persist'];

/** A likeness of a palette's child, in its cell while the child itself follows the pointer. */
export class StandIn {
  readonly slot: HTMLSlotElement;
  readonly #likeness: Element;

  constructor(host: Element, child: Element) {
    this.slot = create(host, 'slot', {
      class: 'stand-in made',
      'aria-hidden': 'true',
      tabindex: '-1',
    });
    this.#likeness = copyElement(child, { key: '' });
    setFields(this.#likeness, child);
    // It is a picture: a list in it takes no child, and a layout in it saves nothing.
    for (const element of [this.#likeness, ...this.#likeness.querySelectorAll('*')])
      for (const name of LIVE) element.removeAttribute(name);
    ownElements.set(this.#likeness, true);
    host.append(this.#likeness);
  }

  /** Call once the slot is on screen. */
  fill(): void {
    if (!this.#likeness.assignedSlot) this.slot.assign(this.#likeness);
  }

  remove(): void {
    ownElements.set(this.#likeness, false);
    this.#likeness.remove();
  }
}
