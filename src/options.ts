// Every option of a layout. The attributes, the properties, the `data-…` spellings, the types,
// React's props, the manifest and the API's page all come from these rows and their comments.
import {
  boxOptionKinds as box,
  gridOptionKinds as grid,
  sharedOptionKinds as shared,
} from './core/fields.js';
import type { BuiltInMode } from './core/modes/names.js';
import type { Length, Region, RegionSizes } from './core/node.js';
import type { MarkupKind } from './markup/parse.js';

export interface Option {
  /** How its text is parsed. An option that the core reads takes the kind that the core checks. */
  readonly kind: MarkupKind;
  readonly default?: string | number;
}

export type Table = Readonly<Record<string, Option>>;

/** Names the type of an option whose kind does not. */
const of = <Value>(kind: MarkupKind) => kind as MarkupKind & { readonly holds: Value };

type Orient =
  'up' | 'down' | 'left' | 'right' | 'center' | `${'top' | 'bottom'}-${'left' | 'right'}`;
type Rules = string | readonly string[] | Record<string, unknown>;

/** Those of both elements. */
export const SHARED_OPTIONS = {
  /**
   * The space between cells: pixels, a length in any absolute, font or viewport unit, `var()` or
   * `calc()`.
   */
  gap: { kind: shared.gap, default: 0 },
  /** Orders the children by `value` or any other `data-…` name. A leading `-` descends. */
  sort: { kind: shared.sort },
  /** In a layout narrower than this length, the children flow in one column. */
  stackBelow: { kind: shared.stackBelow },
  /** The height of the host, for pages that cannot set it in CSS. */
  hostHeight: { kind: 'length' },
  /** The shape of a host that has no height, such as `4/3`. By default 16/9. */
  aspectRatio: { kind: 'ratio' },
  /** Adds splitters between boxes, or resize handles to dashboard tiles. */
  resizable: { kind: 'flag' },
  /** Lets the visitor reorder the children, or move dashboard tiles. */
  movable: { kind: 'flag' },
  /** Children can be moved between the `movable` layouts that have the same name here. */
  moveGroup: { kind: 'text' },
  /** In a `move-group`, gives copies of its children and takes none. */
  palette: { kind: 'flag' },
  /** Reports the visitor's edits but keeps none, so the page's markup or `items` decide. */
  controlled: { kind: 'flag' },
  /** Cells glide when the mode, order, values or visibility change, in nested layouts too. */
  animated: { kind: 'flag' },
  /** Keeps the visitor's edits in `localStorage`, under `layout-elements:` and this name. */
  persist: { kind: 'text' },
  /**
   * Translations of the controls' names and announcements, for nested layouts too. JSON as an
   * attribute.
   */
  labels: { kind: of<Record<string, unknown>>('record') },
  /** In a layout that flows, renders only the cells near the viewport. */
  virtual: { kind: 'flag' },
  /**
   * In a layout that flows, the browser skips cells far from the viewport. They can still be found,
   * focused and printed.
   */
  lazy: { kind: 'flag' },
  /**
   * A source, as in `items-from`, for each layout within this one that has a `label-by` or a
   * `value-by` and no source of its own. Those charts are linked.
   */
  chartsFrom: { kind: 'source' },
  /**
   * Keeps the rows that have one of these values in each of these columns: `Year: 2024; Kind:
   * Expense, Capital`, or JSON. `*` is any value but an empty one.
   */
  include: { kind: of<Rules>('rules') },
  /**
   * Leaves out the rows that have any of these values, written as in `include`. With no column
   * named, they are labels.
   */
  exclude: { kind: of<Rules>('rules') },
  /**
   * How rows with one label become one value. By default a flow or a list of records is summed,
   * rates take their mean, and a cross-table shows one slice.
   */
  aggregate: { kind: ['sum', 'mean', 'count', 'min', 'max', 'last'] },
  /**
   * The file's encoding, such as `windows-1250`. By default UTF-8. A byte order mark comes first.
   */
  encoding: { kind: 'text' },
  /**
   * The columns of which the reader picks one value, separated by commas. Each starts at its latest
   * period that most labels have, else at "All" where rows may be added, else at its total or its
   * first value.
   */
  chooseBy: { kind: 'text' },
  /**
   * Pins categories or labels to colours: `Schools: #14532d; *: silver`, or the same as JSON. `*`
   * stands for the rest.
   */
  colors: { kind: of<string | Record<string, string>>('rules') },
  /** How often to fetch the file again while the page is visible, such as `30s` or `5m`. */
  refresh: { kind: 'text' },
  /** The filters of a chart and of those that it is linked to, as `{ Ward: ['North'] }`. JSON as an attribute. */
  filters: { kind: of<Record<string, string[]>>('record') },
  /** Keeps the `filters` in the page's address, so that a view can be sent. */
  filtersInUrl: { kind: 'flag' },
  /** Leaves out cells narrower or lower than this many pixels, in nested layouts too. */
  minCell: { kind: 'pixels' },
} as const satisfies Table;

/** Those of `<box-layout>` alone. */
export const BOX_OPTIONS = {
  /** `horizontal` is left to right; `vertical` is top to bottom. */
  orientation: { kind: box.orientation, default: 'horizontal' },
  /**
   * A tree of regions, whose leaves are matched with the children's `data-name`. JSON as an
   * attribute.
   */
  layout: { kind: box.layout },
  /** The size of each named box, and whether it is hidden. JSON as an attribute. */
  sizes: { kind: box.sizes },
  /** The name of a ready-made `layout`. */
  preset: { kind: box.preset },
  /** Shows one child at a time, under a strip of tabs that are named by `data-label`. */
  tabs: { kind: 'flag' },
  /** Gives every panel a tab, which the visitor can take to another strip or to an edge. */
  dockable: { kind: 'flag' },
} as const satisfies Table;

/** Those of `<grid-layout>` alone. */
export const GRID_OPTIONS = {
  /** The arrangement: a built-in mode, or one added with `registerMode`. */
  mode: { kind: of<Exclude<BuiltInMode, 'box'> | (string & {})>(grid.mode), default: 'grid' },
  /** The number of columns, in `grid`, `brick`, `dense`, `masonry` and `dashboard`. */
  columns: { kind: grid.columns },
  /** The columns below each width of the host, such as `900px: 6, 500px: 2`. */
  breakpoints: { kind: 'text' },
  /** Whether a dashboard tile pushes others aside, or trades places with one of its size. */
  collision: { kind: ['push', 'swap'], default: 'push' },
  /** Whether dashboard tiles rise into holes, or stay where they are put. */
  gravity: { kind: grid.gravity, default: 'up' },
  /** Whether a dashboard tile is resized by one corner, or by every edge and corner. */
  resizeFrom: { kind: ['corner', 'edges'], default: 'corner' },
  /** The least number of rows, in `grid`. */
  rows: { kind: grid.rows },
  /** Makes as many columns as fit, up to `columns`, in `grid`, `brick` and `masonry`. */
  minColumnWidth: { kind: grid.minColumnWidth },
  /**
   * The height of a row in `grid`, `dense` and `dashboard`, which then flow downwards, and what
   * rows aim for in `justified`.
   */
  rowHeight: { kind: grid.rowHeight },
  /** In `masonry`, a child that changes height moves only those below it in its own column. */
  keepColumns: { kind: 'flag' },
  /** The direction of a mode that has one. Each mode has its own choices. */
  orient: { kind: of<Orient | (string & {})>(grid.orient) },
  /** How a `treemap` divides its room. */
  tile: { kind: grid.tile, default: 'squarify' },
  /** The circle of `radial`: a length, or a percentage of the shorter side. */
  radius: { kind: grid.radius },
  /** In a nested `treemap` or `pack`, labels the groups and lets the visitor zoom into them. */
  drilldown: { kind: 'flag' },
  /**
   * Where to read the items: the address of a file, perhaps with `#` and a table in it; `#id` of a
   * table, or if empty the first table inside.
   */
  itemsFrom: { kind: 'source' },
  /** Groups the dates of `label-by` or `compare-by` into periods of this length. */
  interval: { kind: ['hour', 'day', 'week', 'month', 'quarter', 'year'] },
  /** Each figure is the sum of `value-by` over the sum of this column. */
  per: { kind: 'text' },
  /** A column of dates. A key figure is that of the latest whole period, with its change from the one before. */
  compareBy: { kind: 'text' },
  /** Which way a change is good, and on which side a `target` is met. */
  better: { kind: ['higher', 'lower'], default: 'higher' },
  /** A number or a column: a line across bars and lines, and met or missed on a key figure. */
  target: { kind: 'text' },
  /** Shows this many of the largest cells, and the rest as one where they can be added. */
  top: { kind: 'count' },
  /** The column that names a cell. */
  labelBy: { kind: 'text' },
  /** The column that sizes a cell. Bars and key figures take several, separated by commas. */
  valueBy: { kind: 'text' },
  /** The columns to group by, outermost first, separated by commas. */
  groupBy: { kind: 'text' },
  /** The column that names a row's parent, by its label or its id. */
  parentBy: { kind: 'text' },
  /** The column that `parent-by` refers to. By default the one whose values it matches. */
  idBy: { kind: 'text' },
  /** Multiplies the values: `1000` for a table in thousands, `-1` where spending is negative. */
  valueScale: { kind: of<number>('position') },
  /** A column of text, numbers or colours. By default the outermost group. */
  colorBy: { kind: 'text' },
  /** A column of addresses, which makes each cell a link. */
  linkBy: { kind: 'text' },
  /**
   * Links the charts that have this name: a cell that is activated in one, or a value that is
   * chosen, filters the others.
   */
  filterGroup: { kind: 'text' },
  /**
   * How the parts of a bar stand. By default several value columns are `grouped`, and so are means.
   * Other members of a group are `stacked`.
   */
  series: { kind: ['grouped', 'stacked', 'percent'] },
  /** How a chart writes values: options of `Intl.NumberFormat`. JSON as an attribute. */
  valueFormat: { kind: of<Intl.NumberFormatOptions>('record') },
  /**
   * With `end`, a layout that flows starts scrolled to its end, and follows new children while the
   * reader is there, as a chat does.
   */
  stickTo: { kind: ['end'] },
  /**
   * The ready-made look: fills, labels, a tooltip and a table. By default on with `items-from`,
   * unless there is a `renderItem`.
   */
  chart: { kind: 'switch' },
  /**
   * Whether a chart names its colours. By default it does wherever no label says what they mean.
   */
  legend: { kind: 'switch' },
} as const satisfies Table;

/** What sets a box layout apart from a grid layout. */
export interface LayoutKind {
  readonly options: Table;
  readonly defaultMode: string;
}

export const boxKind: LayoutKind = {
  options: { ...SHARED_OPTIONS, ...BOX_OPTIONS },
  defaultMode: 'box',
};

export const gridKind: LayoutKind = {
  options: { ...SHARED_OPTIONS, ...GRID_OPTIONS },
  defaultMode: GRID_OPTIONS.mode.default,
};

/** What each kind is parsed to. */
interface Values {
  flag: boolean;
  switch: boolean;
  text: string;
  source: string;
  count: number;
  pixels: number;
  ratio: number;
  length: Length;
  region: Region;
  sizes: RegionSizes;
}

export type ValueOf<Row extends Option> = Row['kind'] extends { holds: infer Value }
  ? Value
  : Row['kind'] extends readonly (infer Keyword)[]
    ? Keyword
    : Values[Row['kind'] & keyof Values];

/** A property for each row. A length may be given as text, and a flag is never unset. */
export type Properties<Rows extends Table> = {
  -readonly [Name in keyof Rows]:
    | (Rows[Name]['kind'] extends 'pixels' | 'ratio' | 'length'
        ? number | string
        : ValueOf<Rows[Name]>)
    | (Rows[Name] extends { kind: 'flag' } | { default: unknown } ? never : undefined);
};
