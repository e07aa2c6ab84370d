import { create, setAttributes, setText } from '../../dom/elements.js';

let lastId = 0;
export const newId = () => `tabs-${++lastId}`;

/** A child's tab, and the attributes by which its slot is known. */
export class Tab {
  readonly element: HTMLElement;
  readonly closer: HTMLElement;
  readonly slot = { id: newId() };
  /** Shows the page's own content for the tab, or else the name. */
  readonly #label: HTMLSlotElement;
  #content?: Element;

  constructor(host: Element) {
    this.element = create(host, 'button', { id: newId(), type: 'button', role: 'tab' });
    this.#label = create(host, 'slot');
    this.element.appendChild(create(host, 'span')).append(this.#label);
    // A tab may hold no control, so this is for the pointer, and the strip has a real button too.
    this.closer = create(host, 'span', { part: 'tab-button close-button', 'aria-hidden': 'true' });
  }

  show(content: Element | undefined): void {
    if (content !== this.#content) this.#label.assign?.(...(content ? [content] : []));
    this.#content = content;
  }

  update(name: string, isSelected: boolean, isClosable: boolean): void {
    const { element, closer } = this;
    setText(this.#label, name);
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
