/** The texts that rows must have one of, by column. An empty list is a chooser at "All". */
export type Filters = Record<string, string[]>;

export interface LayoutFilterDetail {
  filters: Filters;
  /** The source's rows that the filters leave, without its totals. Figures are numbers, and dates are `Date`s in UTC. */
  readonly rows: Record<string, string | number | Date | null>[];
}

export type LayoutFilterEvent = CustomEvent<LayoutFilterDetail>;

declare module '../../markup/events.js' {
  interface LayoutEventMap {
    'layout-filter': LayoutFilterEvent;
  }
}
