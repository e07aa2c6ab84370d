const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Constructed sheets pass a strict content security policy, but belong to one document. */
export function makeSheet(host: Element, css: string): CSSStyleSheet {
  const sheet = new (viewOf(host).CSSStyleSheet)();
  sheet.replaceSync?.(css);
  return sheet;
}

/** The one sheet of a document for rules that many hosts have. */
export function sharedSheet(host: Element, css: string): CSSStyleSheet {
  const known = sheets.get(host.ownerDocument) ?? new Map<string, CSSStyleSheet>();
  if (!known.has(css)) sheets.set(host.ownerDocument, known.set(css, makeSheet(host, css)));
  return known.get(css)!;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = parent.ownerDocument.createElement(tag);
  setAttributes(element, attributes);
  return element;
}

/** Writes only the attributes that differ. */
export function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const name in attributes) {
    const value = String(attributes[name]);
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

export function viewOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return viewOf(element).getComputedStyle(element);
}

/** A computed length, which no transform or zoom affects. NaN if the element is not rendered. */
export function usedPixels(length: string): number {
  return length.endsWith('px') ? parseFloat(length) : NaN;
}

/** An element's ancestors as rendered: through slots and out of shadow roots. */
export function* ancestorsOf(element: Element): Generator<Element> {
  for (let at: Element | undefined = element; at;) {
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host;
    if (at) yield at;
  }
}

/** An element, then its ancestors in the markup, out of shadow roots. A selector can match on any. */
export function* withAncestors(element: Element): Generator<Element> {
  for (let at: Element | undefined = element; at;) {
    yield at;
    at = at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host;
  }
}

export function setText(element: Element, text: string): void {
  const { firstChild, lastChild } = element;
  if (firstChild?.nodeName !== '#text' || firstChild !== lastChild) element.textContent = text;
  else if (firstChild.nodeValue !== text) firstChild.nodeValue = text;
}

/** Unlike `:focus-within`, this sees into the top layer, and holds while the window is not active. */
export function holdsFocus(element: Element | undefined): boolean {
  return !!element?.contains((element.getRootNode() as Document).activeElement ?? null);
}
