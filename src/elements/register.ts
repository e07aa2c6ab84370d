/** Marks the classes, so that a second copy of the library knows the first. */
export const BRAND = Symbol.for('layout-elements');

const registered = new WeakSet<CustomElementConstructor>();

/** Registers a tag where there is a DOM. A tag that is taken is left as it is. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (typeof document === 'undefined' || typeof customElements === 'undefined') return;
  const taken = customElements.get(tag);
  if (!taken) {
    // A class can have only one tag, so any further tag gets a subclass.
    customElements.define(tag, registered.has(element) ? class extends element {} : element);
    registered.add(element);
  } else if (!(BRAND in taken)) {
    console.warn(
      `layout-elements: <${tag}> belongs to another library. ` +
        `Choose other tags with define({ boxLayout, gridLayout }).`,
    );
  }
}
