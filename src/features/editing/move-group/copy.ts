const REFERENCES = [
  'for',
  'list',
  'form',
  'popovertarget',
  'aria-controls',
  'aria-describedby',
  'aria-labelledby',
];

/** A deep copy of an element, whose ids end in `-number`. What refers to them within it follows. */
export function copyElement(original: Element, number: number): Element {
  const copy = original.cloneNode(true) as Element;
  const all = [copy, ...copy.querySelectorAll('*')];
  // An SVG refers to its ids from styles too, and may as well use the original's.
  const named = all.filter((element) => element.id && !element.parentElement?.closest('svg'));
  const ids = new Map(named.map(({ id }) => [id, `${id}-${number}`]));
  for (const element of named) element.id = ids.get(element.id)!;
  for (const element of all) {
    for (const name of REFERENCES) {
      const value = element.getAttribute(name);
      if (value)
        element.setAttribute(
          name,
          value.replace(/\S+/g, (id) => ids.get(id) ?? id),
        );
    }
  }
  return copy;
}
