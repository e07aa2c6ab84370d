import { ancestorsOf, styleOf } from './elements.js';

/** The nearest box around `element` that is scrolled down, and where its view starts on the screen. */
export function scrollerOf(element: Element): { scroller: Element; top: number } | undefined {
  const { scrollingElement, documentElement } = element.ownerDocument;
  for (const at of ancestorsOf(element)) {
    if (at === scrollingElement || at === documentElement) break;
    if (at.scrollTop > 0)
      return { scroller: at, top: at.getBoundingClientRect().top + at.clientTop };
    if (styleOf(at).position === 'fixed') return undefined;
  }
  return scrollingElement?.scrollTop ? { scroller: scrollingElement, top: 0 } : undefined;
}
