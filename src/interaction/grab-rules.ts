import type { Child } from '../markup/child.js';
import { styleOf } from '../placement/dom.js';
import type { Layout } from '../placement/layout.js';
import { layouts } from '../placement/layouts.js';

const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,dialog,[popover],[controls],' +
  '[contenteditable]:not([contenteditable=false]),[draggable=true],[tabindex]:not([tabindex="-1"]),' +
  '[role=button],[role=link],[role=slider],[role=checkbox],[role=switch],[role=tab]';

/** What charts and maps draw on. They have drags of their own. */
const DRAWING = 'canvas, svg, [role=application]';

/** The elements that an event passed on its way up to `top`, open shadow roots included. */
export function pathBelow(event: Event, top: Element): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(top)).filter((node): node is Element => 'matches' in node);
}

/** The child on screen that an event has come from. */
export function childAt({ view }: Layout, event: Event): Child | undefined {
  const path = event.composedPath();
  for (const [child, slot] of view.slots.all) if (path.includes(slot.element)) return child;
  return undefined;
}

export function isInert({ element }: Child): boolean {
  return !!element?.hasAttribute('inert');
}

export function isInteractive(element: Element): boolean {
  return element.matches(INTERACTIVE);
}

function isOnText({ clientX, clientY }: PointerEvent, element: Element): boolean {
  const { userSelect, webkitUserSelect } = styleOf(element);
  if ((userSelect ?? webkitUserSelect) === 'none' || element.closest('a[href], button'))
    return false;
  const range = element.ownerDocument.createRange();
  const nodes =
    element.localName === 'slot'
      ? (element as HTMLSlotElement).assignedNodes()
      : element.childNodes;
  return [...nodes].some((node) => {
    if (node.nodeName !== '#text') return false;
    range.selectNode(node);
    return [...range.getClientRects()].some(
      ({ left, right, top, bottom }) =>
        clientX >= left && clientX <= right && clientY >= top && clientY <= bottom,
    );
  });
}

function isOnScrollbar({ offsetX, offsetY }: PointerEvent, element: Element): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  const scrolls = clientWidth && (scrollHeight > clientHeight || scrollWidth > clientWidth);
  return !!scrolls && (offsetX < 0 || offsetX > clientWidth || offsetY > clientHeight);
}

/** Whether a `[data-handle]` in this element is for one of its children, rather than itself. */
export function movesChildren(element: Element): boolean {
  return !!layouts.get(element)?.options.movable;
}

/** Whether a child brings a handle of its own, which is not that of a layout inside it. */
export function hasHandle(child: Element): boolean {
  const isOwn = (handle: Element) => {
    for (let at = handle; at !== child && (at = at.parentElement ?? child);) {
      if (movesChildren(at)) return false;
    }
    return true;
  };
  return [child, child.shadowRoot].some(
    (root) => root && [...root.querySelectorAll('[data-handle]')].some(isOwn),
  );
}

/** The child's own handle, if an event is on it and not on a control inside it. */
export function handleAt(event: Event, child: Element): Element | undefined {
  const path = [...pathBelow(event, child), child];
  const at = path.findIndex((element) => element.hasAttribute('data-handle'));
  const taken = path.slice(0, at).some(isInteractive) || path.slice(at + 1).some(movesChildren);
  return taken ? undefined : path[at];
}

/**
 * Whether a press in a child may drag it, which it does where it has no other use. A child that is
 * itself a link or a button may be dragged too, since a press that does not move stays a click.
 */
export function isFreePress(event: PointerEvent, child: Element): boolean {
  const inside = pathBelow(event, child);
  const target = inside[0] ?? child;
  const isField = child.matches('input, select, textarea, [contenteditable], [controls]');
  const isDrawing = [...inside, child].some((element) => element.matches(DRAWING));
  const used = isField || isDrawing || inside.some(isInteractive) || hasHandle(child);
  return !used && !isOnText(event, target) && !isOnScrollbar(event, target);
}
