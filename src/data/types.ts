/** A number comes from JSON, so its point is never a thousands mark. */
export type Cell = string | number | undefined;

/** May be shorter than the header. */
export type Row = Cell[];

/** Options with their whole new values. `part` is what follows the `#` of a file's address. */
export type Remedy = Partial<Record<keyof DataOptions | 'encoding' | 'part', string>>;

/** Reads as `${attribute} ${reason}; using ${fallback}.` */
export interface Doubt {
  attribute: string;
  reason: string;
  fallback: string;
  /** Each of them settles it. The likeliest is first. */
  remedies?: Remedy[];
}

/** One of the tables of a source. */
export interface Table {
  /** What `#…` may call it, besides its number. */
  name?: string;
  /** Its header, which tells a table with no name from the others. */
  start?: string;
  read(): Sheet;
}

/** A cell that spans several places is the same object in each. */
export interface GridCell {
  text: string;
  href?: string;
  /** A `th`, or in the `thead`. */
  header?: boolean;
}

export interface Sheet {
  /** None is empty, and no two are the same. */
  columns: string[];
  rows: Row[];
  /** The rows of the header, which `columns` has joined. */
  headerParts?: string[][];
  doubts?: Doubt[];
  /** What `#…` may call the tables of its source, if there are several. */
  parts?: string[];
  /** The first line could be a header or a row. */
  headerDoubt?: Doubt;
  /** Semicolons part its cells, as they do where the comma is the decimal mark. */
  semicolons?: boolean;
  /** A program wrote it, so an empty cell never means "as above". */
  literal?: boolean;
  /** The cells of an HTML table that each row came from. */
  cells?: Map<Row, (GridCell | undefined)[]>;
  /** The nesting of a JSON tree. */
  parents?: Map<Row, Row>;
}

export type Aggregate = 'sum' | 'mean' | 'count' | 'min' | 'max' | 'last';

export interface DataOptions {
  labelBy?: string;
  valueBy?: string;
  groupBy?: string;
  parentBy?: string;
  colorBy?: string;
  linkBy?: string;
  idBy?: string;
  include?: string;
  exclude?: string;
  aggregate?: Aggregate;
  valueScale?: number;
  chooseBy?: string;
}

/** A column's name, and one text of it. */
export type Picked = readonly [column: string, text: string];

/** The kinds of chart that have a place for a value of any sign, and for one that is missing. */
export type Form = 'bars' | 'figures';

export interface Choices extends DataOptions {
  language: string;
  baseUrl: string;
  /** Gives one list of every node, each naming its `parent`. */
  flat?: boolean;
  form?: Form;
  /** What the reader has picked. Only rows that agree are kept, in the columns that the sheet has. */
  picks?: readonly Picked[];
  /** Which of several value columns to show, where they cannot all be. By default the first. */
  column?: string;
}

export interface DataItem {
  name: string;
  label: string;
  /** It is `null` where a bar or a key figure has none. */
  value: number | null;
  rows: Record<string, string>[];
  children?: DataItem[];
  parent?: string;
  link?: string;
  color?: string | number;
}

export interface Unit {
  prefix: string;
  suffix: string;
}

/** Why a row has no figure to show. The note under a chart counts these. */
export type Lack = 'empty' | 'notNumber' | 'negative' | 'zero';

/**
 * Why a row is in no cell's figure. A `repeated` row shares the value of the row above. A `group`
 * row is its group's own, so it has a cell, whose figure comes from the members.
 */
export type Reason = Lack | 'filtered' | 'total' | 'heading' | 'repeated' | 'group';

export interface LeftOutRow {
  /** Its groups and its label. */
  path: string[];
  /** As it is written. */
  value: string;
  reason: Exclude<Reason, 'group'>;
}

/** What the figures are. */
export interface Measure {
  /** Nothing, where rows are counted. */
  column?: string;
  /** The label's column, if that is an unlikely one. */
  by?: string;
  /** How several rows became one figure, if any did. */
  aggregate?: Aggregate;
  /** The column that tells those rows apart, and its first and last period. */
  over?: { column: string; range?: string };
  /** How many rows are in the cells. */
  rows: number;
}

export interface ChartData {
  items: DataItem[];
  /** The figure for the rows of some cells together, if that is not the sum of the cells. */
  combine?: (cells: DataItem[]) => number;
  /** With no `value`, rows are counted, or the innermost cells are several columns' `series`. */
  columns: { label?: string; value?: string; groups: string[]; color?: string; series?: string[] };
  unit: Unit;
  /** For a key figure: its text as it was typed, or else its own unit. */
  writingOf?(item: DataItem): string | Unit | undefined;
  /** What the rows of a cell or a group have in common. */
  picksOf(item: DataItem): Picked[];
  /** Nothing, if a reader can tell. */
  measure?: Measure;
  skipped: Record<Lack, number>;
  /** `include`, `exclude` and the picks leave nothing. */
  isFilteredAway: boolean;
  /** The rows that have no cell, those that were filtered last. */
  leftOut(): LeftOutRow[];
}
