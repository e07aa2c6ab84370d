import { arrowOf, isSpokenFor } from '../../controls/keys.js';
import { styleOf } from '../../dom/elements.js';

const TAB_STOP =
  ':is(a[href], button, input, select, textarea, summary, iframe, [controls], [tabindex], [contenteditable]):not(:disabled, [tabindex^="-"], [contenteditable=false])';
/** Pixels that an arrow key scrolls, and the share of a panel that a page is. */
const LINE = 40;
const PAGE = 7 / 8;

/** Whether a tab stop comes before any text but a field's label. Undefined if there is neither. */
export function startsWithTabStop(node: Node, isInLabel = false): boolean | undefined {
  if (node.nodeName === '#text') return !isInLabel && node.nodeValue!.trim() ? false : undefined;
  const element = node as HTMLSlotElement;
  if (!element.matches || element.inert) return undefined;
  const { display, visibility } = styleOf(element);
  if (display === 'none') return undefined;
  if (element.matches(TAB_STOP) && visibility === 'visible') return true;
  const parts =
    element.assignedNodes?.({ flatten: true }) ?? (element.shadowRoot ?? node).childNodes;
  for (const part of parts) {
    const found = startsWithTabStop(part, isInLabel || element.matches('label, legend'));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Scrolls a panel as its keys would, while the `tabpanel` over it has the focus. */
export function scrollByKey(panel: Element | undefined, event: KeyboardEvent): void {
  if (!panel || isSpokenFor(event)) return;
  const { scrollLeft, scrollTop, scrollHeight, clientHeight } = panel;
  const { x, y } = arrowOf(event) ?? { x: 0, y: 0 };
  const page = clientHeight * PAGE;
  const jumps: Record<string, number> = {
    PageUp: -page,
    PageDown: page,
    ' ': event.shiftKey ? -page : page,
    Home: -scrollHeight,
    End: scrollHeight,
  };
  panel.scrollBy({ left: x * LINE, top: jumps[event.key] ?? y * LINE, behavior: 'instant' });
  if (panel.scrollLeft !== scrollLeft || panel.scrollTop !== scrollTop) event.preventDefault();
}
