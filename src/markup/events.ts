export interface LayoutWarningDetail {
  /** The element at fault. For an item or a saved state, it is the layout. */
  element: Element;
  attribute: string;
  value: unknown;
  /** What was used instead. */
  fallback: string;
  /** All of the above as one sentence, as logged to the console. */
  message: string;
}

export interface LayoutClickDetail {
  /** The element of the cell. */
  child: Element;
  /** What it stands for, unless it is from the markup. */
  item?: unknown;
  /** The labels of its groups, outermost first, and then its own. */
  path: string[];
}

export type LayoutClickEvent = CustomEvent<LayoutClickDetail>;
export type LayoutChangeEvent = CustomEvent<null>;
export type LayoutWarningEvent = CustomEvent<LayoutWarningDetail>;

/** Each feature adds its own. */
export interface LayoutEventMap {
  'layout-change': LayoutChangeEvent;
  'layout-click': LayoutClickEvent;
  'layout-warning': LayoutWarningEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two maps
  interface GlobalEventHandlersEventMap extends LayoutEventMap {}
}

/** Returns false if a listener has cancelled the event. */
export function emit<Type extends keyof LayoutEventMap>(
  host: Element,
  type: Type,
  detail: LayoutEventMap[Type]['detail'],
  { bubbles = true, cancelable = false } = {},
): boolean {
  // A simulated DOM accepts only events made by its own window.
  const { CustomEvent } = host.ownerDocument.defaultView ?? globalThis;
  return host.dispatchEvent(
    new CustomEvent(type, { detail, bubbles, cancelable, composed: bubbles }),
  );
}
