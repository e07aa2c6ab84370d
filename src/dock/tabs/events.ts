export interface LayoutTabMenuDetail {
  /** The tab's panel. */
  child: Element;
  key: string;
  item?: unknown;
  /** Where to show the menu, in the viewport. */
  x: number;
  y: number;
}

export type LayoutTabMenuEvent = CustomEvent<LayoutTabMenuDetail>;

declare module '../../markup/events.js' {
  interface LayoutEventMap {
    'layout-tab-menu': LayoutTabMenuEvent;
  }
}
