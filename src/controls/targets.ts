import type { Layout } from '../engine/feature.js';
import type { Child } from '../markup/child.js';

const INTERACTIVE =
  'a[href],button,input,select,textarea,label,summary,dialog,[popover],[controls],' +
  '[contenteditable]:not([contenteditable=false]),[draggable=true],[tabindex]:not([tabindex="-1"]):not([role=img]),' +
  '[role=button],[role=link],[role=slider],[role=checkbox],[role=switch],[role=tab]';

/** The elements that an event passed on its way up to `top`, open shadow roots included. */
export function pathBelow(event: Event, top: Element): Element[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(top)).filter((node): node is Element => 'matches' in node);
}

/** The child on screen that an event has come from. */
export function childAt({ slots }: Layout, event: Event): Child | undefined {
  const path = event.composedPath();
  for (const [child, slot] of slots) if (path.includes(slot.element)) return child;
  return undefined;
}

export function isInert({ element }: Child): boolean {
  return !!element?.hasAttribute('inert');
}

export function isInteractive(element: Element): boolean {
  return element.matches(INTERACTIVE);
}
