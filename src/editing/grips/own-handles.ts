import { layouts } from '../../engine/hosts.js';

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
