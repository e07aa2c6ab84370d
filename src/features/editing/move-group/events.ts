import type { ChildChange, Place } from '../../shared/state/events.js';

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
}

export type LayoutTransferEvent = CustomEvent<LayoutTransferDetail>;

declare module '../../../markup/events.js' {
  interface LayoutEventMap {
    'layout-transfer': LayoutTransferEvent;
  }
}
