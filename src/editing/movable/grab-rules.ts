import { isInteractive, pathBelow } from '../../controls/targets.js';
import { styleOf } from '../../dom/elements.js';
import { hasHandle, movesChildren } from '../grips/own-handles.js';

/** What charts and maps draw on. They have drags of their own. */
const DRAWING = 'canvas, svg, [role=application]';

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
