import { viewOf } from './elements.js';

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
