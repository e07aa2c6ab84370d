import { arrowOf, isSpokenFor } from '../../controls/keys.js';
import { create, setAttributes, styleOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import { newId, type Tab } from './tab.js';

const TAB_STOP =
  ':is(a[href], button, input, select, textarea, summary, iframe, [controls], [tabindex], [contenteditable]):not(:disabled, [tabindex^="-"], [contenteditable=false])';
/** Pixels that an arrow key scrolls, and the share of a panel that a page is. */
const LINE = 40;
const PAGE = 7 / 8;

/** Whether a tab stop comes before any text but a field's label. Nothing, if there is neither. */
function startsWithTabStop(node: Node, isInLabel = false): boolean | undefined {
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

/**
 * The `tabpanel` of a group. The child is the page's and gets no role or `tabindex`, so this box lies
 * over it, owns its slot, and takes the focus for it.
 */
export class TabPanel {
  readonly element: HTMLElement;
  #content?: Element;

  constructor(host: Element) {
    this.element = create(host, 'div', { id: newId(), role: 'tabpanel' });
    listen(this.element, { keydown: (event) => this.#scroll(event) });
  }

  update({ element, slot }: Tab): void {
    setAttributes(this.element, { 'aria-labelledby': element.id, 'aria-owns': slot.id });
  }

  /** Makes it a tab stop, unless Tab would reach the start of its content anyway. */
  review(content: Element | undefined): void {
    this.#content = content;
    setAttributes(this.element, { tabindex: content && startsWithTabStop(content) ? -1 : 0 });
  }

  #scroll(event: KeyboardEvent): void {
    const content = this.#content;
    if (!content || isSpokenFor(event)) return;
    const { scrollLeft, scrollTop, scrollHeight, clientHeight } = content;
    const { x, y } = arrowOf(event) ?? { x: 0, y: 0 };
    const page = clientHeight * PAGE;
    const jumps: Record<string, number> = {
      PageUp: -page,
      PageDown: page,
      ' ': event.shiftKey ? -page : page,
      Home: -scrollHeight,
      End: scrollHeight,
    };
    content.scrollBy({ left: x * LINE, top: jumps[event.key] ?? y * LINE, behavior: 'instant' });
    if (content.scrollLeft !== scrollLeft || content.scrollTop !== scrollTop)
      event.preventDefault();
  }
}
