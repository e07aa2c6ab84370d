import { isInteractive, pathBelow } from '../../controls/targets.js';
import { layouts } from '../../engine/hosts.js';

/** Whether a `[data-handle]` in this element is for one of its children, rather than itself. */
export function movesChildren(element: Element): boolean {
  return !!layouts.get(element)?.options.movable;
}

/** Whether a child brings a handle of its own, which is not that of a layout inside it. */
export function hasOwnHandle(child: Element): boolean {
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
export function ownHandleAt(event: Event, child: Element): Element | undefined {
  const path = [...pathBelow(event, child), child];
  const at = path.findIndex((element) => element.hasAttribute('data-handle'));
  const taken = path.slice(0, at).some(isInteractive) || path.slice(at + 1).some(movesChildren);
  return taken ? undefined : path[at];
}
