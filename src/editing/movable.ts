import { isInteractive, pathBelow } from '../controls/targets.js';
import { styleOf } from '../dom/elements.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { ReorderGesture } from './gestures/reorder-gesture.js';
import { TileGesture } from './gestures/tile-gesture.js';
import { handles, type Offer } from './handles/handles.js';
import { hasOwnHandle, ownHandleAt } from './handles/own-handles.js';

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

/**
 * Whether a press in a child may drag it, which it does where it has no other use. A child that is
 * itself a link or a button may be dragged too, since a press that does not move stays a click.
 */
function isBlankPress(event: PointerEvent, child: Element): boolean {
  const inside = pathBelow(event, child);
  const target = inside[0] ?? child;
  const isField = child.matches('input, select, textarea, [contenteditable], [controls]');
  const isDrawing = [...inside, child].some((element) => element.matches(DRAWING));
  const used = isField || isDrawing || inside.some(isInteractive) || hasOwnHandle(child);
  return !used && !isOnText(event, target) && !isOnScrollbar(event, target);
}

/** For each way to hold a `data-handle`, the elements on which that has no other meaning. */
const OWN_HANDLES = {
  handle: '*',
  key: 'button, [role=button]',
  click: ':not(a[href], summary, label, input, select, textarea)',
};

export function offerToMove(layout: Layout): Offer {
  return {
    gesture() {
      const { tracks, positioned } = layout.view.arrangement;
      if (!layout.options.movable) return undefined;
      if (tracks) return TileGesture;
      return positioned ? undefined : ReorderGesture;
    },
    holds(hold, event, child) {
      if (hold === 'blank') return isBlankPress(event as PointerEvent, child);
      return !!ownHandleAt(event, child)?.matches(OWN_HANDLES[hold]);
    },
  };
}

function attach(layout: Layout): Plugin {
  layout.use(handles).offer('move', offerToMove(layout));
  return {};
}

/** The visitor can reorder the children, or move dashboard tiles. */
export const movable: Feature = {
  name: 'movable',
  attach,
};
