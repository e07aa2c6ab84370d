import type { LayoutState } from '../editing/state/edits.js';
import type { ChildChange, Place } from '../editing/state/events.js';

export interface LayoutTransferDetail extends Omit<Place, 'size'> {
  /** The child as it is in `from`. */
  child: Element;
  key: string;
  item?: unknown;
  from: HTMLElement;
  to: HTMLElement;
  /** It is from a palette, and stays there. */
  copy: boolean;
  /** The children of `to` that make way for it. */
  changes: ChildChange[];
  /** If `to` is a dashboard, the number of columns that the places are for. */
  columns?: number;
  /** The state of `to` with the child in it. */
  state: LayoutState;
}

export type LayoutTransferEvent = CustomEvent<LayoutTransferDetail>;

declare module '../markup/events.js' {
  interface LayoutEventMap {
    'layout-transfer': LayoutTransferEvent;
    'layout-transfer-over': LayoutTransferEvent;
  }
}
