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

export interface LayoutEditDetail {
  kind: 'move' | 'resize' | 'drilldown';
  /** The child that was moved, resized or zoomed into. A region of several boxes has none. */
  child?: Element;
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
export type LayoutEditEvent = CustomEvent<LayoutEditDetail>;
export type LayoutWarningEvent = CustomEvent<LayoutWarningDetail>;

interface LayoutEventMap {
  'layout-change': LayoutChangeEvent;
  'layout-click': LayoutClickEvent;
  'layout-edit': LayoutEditEvent;
  'layout-warning': LayoutWarningEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the two maps
  interface GlobalEventHandlersEventMap extends LayoutEventMap {}
}

export function emit<Type extends keyof LayoutEventMap>(
  host: Element,
  type: Type,
  detail: LayoutEventMap[Type]['detail'],
  bubbles = true,
): void {
  // A simulated DOM accepts only events made by its own window.
  const { CustomEvent } = host.ownerDocument.defaultView ?? globalThis;
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
}
