import { ancestorsOf, styleOf } from '../dom/elements.js';
import type { Layout } from '../engine/feature.js';
import { hasNaturalHeight } from '../engine/shadow/flex-item.js';

/** What scrolls a layout's cells, even while it is at its top. Nothing, if they fit a height of their own. */
export function scrollerAround({ host, measures, parent }: Layout): Element | undefined {
  if (measures.scrolls) return host;
  if (!parent && !hasNaturalHeight(host)) return undefined;
  const { scrollingElement, body } = host.ownerDocument;
  for (const at of ancestorsOf(host)) {
    if (at === body) break;
    if (/auto|scroll/.test(styleOf(at).overflowY)) return at;
  }
  return scrollingElement ?? undefined;
}
