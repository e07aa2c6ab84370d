import type { ChartData, Form } from '../data/types.js';
import type { Layout } from '../engine/feature.js';
import type { Child } from '../markup/child.js';

/** What a kind makes of a whole chart's children, whatever its size. */
export interface Outline {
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

/** The part that a kind of chart has in what the chart says. */
export interface Outliner {
  /** How it wants a table to be read. */
  readonly form?: Form;
  outline?(layout: Layout, data: ChartData | undefined): Outline;
}
