import type { DataError, Warning } from './problems.js';
import type { Lines } from './shapes/lines.js';
import type { Listing } from './shapes/listing.js';
import type { Dated, Grain, Picked, Writing } from './values.js';

export type Aggregate = 'sum' | 'mean' | 'count' | 'min' | 'max' | 'last';

export type Interval = 'hour' | Exclude<Grain, 'time'>;

export interface DataOptions {
  labelBy?: string;
  valueBy?: string;
  groupBy?: string;
  parentBy?: string;
  colorBy?: string;
  linkBy?: string;
  idBy?: string;
  chooseBy?: string;
  include?: string;
  exclude?: string;
  aggregate?: Aggregate;
  valueScale?: number;
  interval?: Interval;
  per?: string;
  compareBy?: string;
  target?: string;
  top?: number;
}

/** The kinds of chart that have a place for a value of any sign, and for one that is missing. */
export type Form = 'bars' | 'figures';

/** The kinds of chart that take their cells in another shape than items. They are read as bars are. */
export type Output = 'lines' | 'table';

/** What a page asks of a table. */
export interface Query extends DataOptions {
  /** What links are relative to. */
  baseUrl: string;
  /** Gives one list of every node, each naming its `parent`. */
  flat?: boolean;
  form?: Form;
  output?: Output;
  /** The `include` and `exclude` of the layout around the chart, which hold beside its own. */
  around?: Pick<DataOptions, 'include' | 'exclude'>;
}

/** What a reader has done to a chart. */
export interface Choices {
  /** What choosers are set to. The first entry for a column holds. */
  chosen?: readonly Picked[];
  /** The filters of linked charts. Several of one column mean either, and those of a column that the table lacks do nothing. */
  picks?: readonly Picked[];
  /** Which of several value columns to show, where they cannot all be. */
  column?: string;
}

/** A chooser that the table's shape calls for. */
export interface Offer {
  /** The column whose texts these are. Nothing, if they are the names of value columns. */
  column?: string;
  texts: string[];
  shown: string;
}

export interface DataItem {
  name: string;
  label: string;
  /** It is `null` where a bar or a key figure has none, and for a group of unlike things. */
  value: number | null;
  rows: Record<string, string>[];
  children?: DataItem[];
  parent?: string;
  link?: string;
  color?: string | number;
}

/** Why a row has no figure to show. The note under a chart counts these. */
export type Lack = 'empty' | 'notNumber' | 'negative' | 'zero';

/** Why a row is in no cell's figure. A `part` is in that of the row above it, as in a pivot. */
export type Reason = Lack | 'filtered' | 'total' | 'region' | 'part' | 'heading';

/** What the library has chosen about the figures, where the page has not said. */
export interface Measure {
  /** The value column, if it is one of several that might have been. */
  column?: string;
  /** The label's column, if that is an unlikely one. */
  by?: string;
  /** How several rows became one figure. */
  aggregate?: Aggregate;
  /** In its place, where the value columns differ in that. */
  aggregates?: [column: string, aggregate: Aggregate][];
  /** The periods that those rows are spread over, such as `2024–2026`. */
  over?: string;
  /** Or else what each figure is for: a period, or a text of a column. */
  each?: { interval: Interval } | { column: string };
}

/** A key figure in one period. */
export interface Point {
  label: string;
  date: Dated;
  value: number;
}

/** A key figure over time. */
export interface Trend {
  /** The periods that have a figure, from the earliest. */
  points: Point[];
  /** The latest whole one, or the one that is picked. */
  shown?: Point;
  /** The one before that, if both are whole. */
  before?: Point;
}

export interface ChartData {
  items: DataItem[];
  /** With no `value`, rows are counted, or the innermost cells are several columns' `series`. */
  columns: { label?: string; value?: string; groups: string[]; color?: string; series?: string[] };
  /** The columns in use, as the attributes would name them. */
  roles: { labelBy?: string; valueBy: string[] };
  writing?: Writing;
  /** Whether the sum of cells means something. Only then do they have shares, stack and fold. */
  isAdditive: boolean;
  /** The figure of some cells together, or `NaN`, if a group's is not the sum of its cells. */
  combine?: (cells: DataItem[]) => number;
  /** For a key figure: its text as it was typed, or else its own way to be written, and what it is `per`. */
  figureOf?(item: DataItem): { text?: string; writing?: Writing; per?: string };
  /** What the rows of a cell or a group have in common. */
  picksOf(item: DataItem): Picked[];
  dateOf(item: DataItem): Dated | undefined;
  /** What a cell is measured against, or with no item, the one target that all cells have. */
  targetOf?(item?: DataItem): number | undefined;
  /** With `compare-by`. */
  trendOf?(item: DataItem): Trend | undefined;
  /** The item that stands for all that `top` has left out. It is the last. */
  other?: DataItem;
  /** How many cells `top` has left out, where they cannot be added. */
  beyondTop?: number;
  lines?: Lines;
  listing?: Listing;
  offers: Offer[];
  /** Nothing, if the page has said it all. */
  measure?: Measure;
  skipped: Record<Lack, number>;
  /** How many of the `empty` rows are on screen all the same, as a cell with a dash. */
  dashes?: number;
  /** The labels that are left out since they would count others again, the largest first. */
  totals: string[];
  /** `include`, `exclude` and the reader's choices leave nothing. */
  isFilteredAway: boolean;
  /** Why there are no items, though the table could be read: the author has a choice to make. */
  question?: DataError;
  warnings: Warning[];
  /** How several rows became one figure, if any did. */
  aggregate?: Aggregate;
  leftOut(): LeftOut[];
}

export interface LeftOut {
  reason: Reason;
  count: number;
  /** Their places among the table's rows, from 0. */
  rows: number[];
  labels: string[];
}

export interface ColumnReport {
  name: string;
  type: 'text' | 'number' | 'duration' | 'date';
  unit?: string;
  grain?: Grain;
  /** Its first 1,000 different values as they are typed. Dates are in the order of time. */
  values: string[];
}
