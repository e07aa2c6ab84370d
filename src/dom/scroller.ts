import { ancestorsOf, styleOf, viewOf } from './elements.js';

/** The nearest box around `element` that is scrolled down. */
export function scrollerOf(element: Element): Element | undefined {
  const { scrollingElement, documentElement } = element.ownerDocument;
  for (const at of ancestorsOf(element)) {
    if (at === scrollingElement || at === documentElement) break;
    if (at.scrollTop > 0) return at;
    if (styleOf(at).position === 'fixed') return undefined;
  }
  return scrollingElement?.scrollTop ? scrollingElement : undefined;
}

/** Where on the screen a scroller's view starts and ends. */
export function viewportOf(scroller: Element): { top: number; bottom: number } {
  if (scroller === scroller.ownerDocument.scrollingElement)
    return { top: 0, bottom: viewOf(scroller).innerHeight };
  const { top, bottom } = scroller.getBoundingClientRect();
  return { top: top + scroller.clientTop, bottom };
}
