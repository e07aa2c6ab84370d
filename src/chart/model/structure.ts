import type { ChartData, Form, Output } from '../../data/types.js';
import type { Picked } from '../../data/values.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';

/** What a kind makes of a whole chart's children, whatever its size. */
export interface Structure {
  /** A value may be negative, zero or missing. */
  isSigned?: boolean;
  /** For each child, the one whose label is its category. By default that is its outermost group. */
  colouredAs?: ReadonlyMap<Child, Child>;
  /** A leaf that is in no group is a category by itself. */
  coloursLeaves?: boolean;
  /** The labels that recur in the groups, in the order that they have in each. */
  series?: readonly string[];
  /** What a cell is a share of, if not of the whole chart. */
  shareOf?: 'nothing' | 'group';
  /** The members of a group add up to nothing that a reader should be told. */
  lacksTotals?: boolean;
  /** Whether there is a legend, if that does not depend on which names fit. */
  hasLegend?: boolean;
  /** Where the children are one list, and each one's value includes those under it. */
  parentOf?(child: Child): Child | undefined;
  /** A better way to write a child's label. */
  nameOf?(child: Child): string | undefined;
}

/** What the table view lists, for a kind that has no child for each figure. */
export interface Tabulation {
  columns: { heading: string; isNumber: boolean }[];
  count: number;
  text(row: number, column: number): string;
  /** What the row is sorted by. It is `NaN` where a figure is missing. */
  key(row: number, column: number): number | string;
  picks?(row: number): Picked[];
}

/** What a kind of chart tells its model, which has no size. */
export interface Traits<Model> {
  /** How it wants a table to be read. */
  readonly form?: Form;
  readonly output?: Output;
  /** The table view is all there is to it: it has no legend, cursor or button for the table. */
  readonly isTable?: boolean;
  /** Its figures have no cells, so it shows the tooltip and takes the keys itself. */
  readonly hasOwnCursor?: boolean;
  tabulate?(model: Model): Tabulation;
  structure?(layout: Layout, data: ChartData | undefined): Structure;
}
