// What to call an element or a child.
import type { Layout } from '../engine/feature.js';
import type { Child } from '../markup/child.js';
import { commonLabel } from './labels.js';

/** The name that the page has given an element for screen readers. */
export function ariaNameOf(element: Element): string | undefined {
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const text = ids.map((id) => root.getElementById?.(id)?.textContent).join(' ');
  return (
    text.trim().replace(/\s+/g, ' ') || element.getAttribute('aria-label')?.trim() || undefined
  );
}

/** The first text that a reader would see, without walking a large tile to its end. */
function firstText(element: Element): string | undefined {
  const SHOW_TEXT = 4;
  const walker = element.ownerDocument.createTreeWalker(element, SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const text = node.nodeValue!.trim();
    if (text && !node.parentElement!.closest('style, script, [aria-hidden=true]'))
      return text.slice(0, 60);
  }
  return undefined;
}

/** Nobody reads a longer text, and a browser is slow to lay one out. */
const LONGEST_TEXT = 1000;

/** As much of a text from a page's data as is ever shown or spoken. */
export function clipped(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  return `${text.slice(0, LONGEST_TEXT).replace(/\p{Cs}$/u, '')}…`;
}

/** What to call a child. */
export function nameOf(layout: Layout, { node, element, index }: Child): string {
  return clipped(
    node.label ??
      element?.getAttribute('aria-label') ??
      node.name ??
      (element && firstText(element)) ??
      commonLabel(layout, 'unnamed', { position: index + 1 }),
  );
}
