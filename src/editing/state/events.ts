import type { Size } from '../../core/node.js';
import type { LayoutState } from './edits.js';

/** Where a child is: a tile, a position in the order, or a box's size. */
export interface Place {
  x?: number;
  y?: number;
  width?: number;
  /** `auto` for a tile that still follows its content. */
  height?: number | 'auto';
  /** Among all the children, hidden ones included. */
  index?: number;
  /** As in `data-size`. */
  size?: Size;
}

/** The new place of a child that an edit affects. */
export interface ChildChange extends Place {
  /** A region of several boxes has none, nor has an item that is not rendered. */
  child?: Element;
  key: string;
  item?: unknown;
}

export type EditKind = 'move' | 'resize' | 'drilldown' | 'select' | 'dock' | 'close' | 'maximize';

export interface LayoutEditDetail {
  kind: EditKind;
  /** The child that the visitor acted on. A region of several boxes has none. */
  child?: Element;
  /** That child's comes first. */
  changes: ChildChange[];
  /** In a dashboard, the number of columns that the changes are for. */
  columns?: number;
  /** The state of the event's target before the edit, and with it. */
  previous: LayoutState;
  state: LayoutState;
}

export type LayoutEditEvent = CustomEvent<LayoutEditDetail>;

export interface LayoutEditStartDetail {
  kind: EditKind;
  /** The child that the visitor acts on. A region of several boxes has none. */
  child?: Element;
  key?: string;
  item?: unknown;
}

export type LayoutEditStartEvent = CustomEvent<LayoutEditStartDetail>;

export interface LayoutEditEndDetail extends LayoutEditStartDetail {
  /** Whether something has changed, and the page has let it stand. */
  kept: boolean;
}

export type LayoutEditEndEvent = CustomEvent<LayoutEditEndDetail>;

declare module '../../markup/events.js' {
  interface LayoutEventMap {
    'layout-edit-start': LayoutEditStartEvent;
    'layout-edit-end': LayoutEditEndEvent;
    'layout-before-edit': LayoutEditEvent;
    'layout-edit': LayoutEditEvent;
  }
}
