// What a table says: the cells of a chart, the points of a line, or the rows of a listing.
import { isMissing, sampleOf } from '../../../data/cell.js';
import { safeLink } from '../../../data/safe-link.js';
import type { Listing } from '../../../data/shapes/listing.js';
import type { DataItem } from '../../../data/types.js';
import type { Picked, Writing } from '../../../data/values.js';
import type { Layout } from '../../../engine/feature.js';
import type { Child } from '../../../markup/child.js';
import { languageOf } from '../../../markup/language.js';
import { label } from '../../chart-labels.js';
import { eachLeaf, labelOf } from '../../model/hierarchy.js';
import type { Model } from '../../model/model.js';
import type { Tabulation } from '../../model/structure.js';
import { ValueFormat } from '../../model/value-format.js';

export interface TableColumn {
  heading: string;
  isNumber?: boolean;
  /** Its keys are the very figures that it shows, in one unit. */
  amounts?: {
    writing?: Writing;
    /** Series of one thing have their bars on a `shared` scale. */
    bars?: 'own' | 'shared';
  };
  /** Empty, where it has nothing. */
  text(row: number): string;
  /** What it is sorted by. `NaN` and the empty text come last. */
  key(row: number): number | string;
  href?(row: number): string | undefined;
}

export interface Content {
  count: number;
  columns: TableColumn[];
  /** The column that names a row. */
  header: number;
  /** The row that stays at the end in any order: "Other". */
  last?: number;
  picks?(row: number): Picked[];
}

/** More series than this are rows, and not columns. */
const MOST_SERIES = 12;
/** Fractions are filled up with zeros to this many decimals, and larger figures to two. */
const MOST_ALIGNED = 4;

/** A figure as it is written, without its sign and its unit. */
export const DIGITS = /\p{Nd}(?:[\p{P}\s]?\p{Nd})*/u;

const someOf = (count: number) => sampleOf([...Array(count).keys()]);

/** A third has as many digits as a number can hold, and they say nothing. */
const isEndless = (value: number) => Number(value.toPrecision(13)) !== +value.toPrecision(15);

/** A chart's table view has all the digits of a figure, as a listing has, unless they come of a division. */
function areRounded({ options }: Layout, { data, kind }: Model, sample: number[]): boolean {
  if (data?.listing) return !!options.valueFormat;
  const areQuotients = data?.aggregate === 'mean' || !!options.per;
  return (
    !!kind.isTable || areQuotients || sample.some((it) => !Number.isInteger(it) && isEndless(it))
  );
}

/** Writes a column's figures with the same decimals, so that their points are in line. */
function aligned(language: string, write: (value: number) => string, sample: number[]) {
  const [point] = /\P{Nd}/u.exec((0.5).toLocaleString(language))!;
  const decimalsIn = (text: string) => DIGITS.exec(text)?.[0].split(point)[1]?.length ?? 0;
  const most = sample.some((value) => Math.abs(value) >= 1) ? 2 : MOST_ALIGNED;
  const decimals = Math.min(most, Math.max(0, ...sample.map(write).map(decimalsIn)));
  if (!decimals) return write;
  const fixed = new Intl.NumberFormat(language, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return (value: number) => {
    const text = write(value);
    return decimalsIn(text) < decimals ? text.replace(DIGITS, fixed.format(Math.abs(value))) : text;
  };
}

/** A column of figures in one unit. */
function figureColumn(
  layout: Layout,
  model: Model,
  { heading, count, writing }: { heading: string; count: number; writing?: Writing },
  key: (row: number) => number,
): TableColumn {
  const sample = someOf(count).map(key).filter(Number.isFinite);
  const { isTable } = model.kind;
  const format =
    isTable || writing !== model.data?.writing
      ? new ValueFormat(layout, writing, sample, 0)
      : model.wording.format;
  const way = areRounded(layout, model, sample) ? 'full' : 'exact';
  const plain = (value: number) => format[way](value);
  const isAligned = isTable && writing !== 'duration' && !layout.options.valueFormat;
  const write = isAligned ? aligned(languageOf(layout.host), plain, sample) : plain;
  return {
    heading,
    isNumber: true,
    amounts: { writing, bars: 'own' },
    key,
    text: (row) => (Number.isNaN(key(row)) ? '' : write(key(row))),
  };
}

function ofListing(layout: Layout, model: Model, { count, columns, picksOf }: Listing): Content {
  return {
    count,
    header: Math.max(
      0,
      columns.findIndex((it) => !it.holdsFigures),
    ),
    picks: picksOf,
    columns: columns.map(({ name: heading, holdsFigures, amounts, text, key, href }) => {
      const typed = (row: number) => (holdsFigures && isMissing(text(row)) ? '' : text(row));
      const column = { heading, isNumber: holdsFigures, text: typed, key, href };
      if (!amounts) return column;
      const { writing, isBare } = amounts;
      const figures = figureColumn(layout, model, { heading, count, writing }, (row) => +key(row));
      const written = (row: number) => figures.text(row) || typed(row);
      return { ...figures, href, text: isBare || layout.options.valueFormat ? written : typed };
    }),
  };
}

function ofTabulation({ data }: Model, tabulation: Tabulation): Content {
  return {
    count: tabulation.count,
    header: 0,
    picks: tabulation.picks && ((row) => tabulation.picks!(row)),
    columns: tabulation.columns.map((column, i) => {
      const key = (row: number) => tabulation.key(row, i);
      const isFigure = column.isNumber && i > 0;
      return {
        ...column,
        amounts: isFigure
          ? { writing: data?.writing, bars: data?.columns.series ? 'own' : 'shared' }
          : undefined,
        key,
        text: (row) => (isFigure && Number.isNaN(key(row)) ? '' : tabulation.text(row, i)),
      };
    }),
  };
}

/** A cell, or with a column for each series, the group that has one cell of each. */
interface CellRow {
  child: Child;
  groups: readonly Child[];
}

const itemOf = (child: Child | undefined) => child?.item as DataItem | undefined;

/** The columns of a chart's cells. */
class Cells {
  readonly #layout: Layout;
  readonly #model: Model;
  readonly #rows: CellRow[] = [];
  /** The series that have a column each, if any do. */
  readonly #series?: string[];

  constructor(layout: Layout, model: Model) {
    this.#layout = layout;
    this.#model = model;
    const leaves: CellRow[] = [];
    eachLeaf(layout.tree.children, (child, groups) => {
      if (!model.nodeOf(child, groups[0] ?? child).hidden) leaves.push({ child, groups });
    });
    this.#series = this.#seriesIn(leaves);
    if (!this.#series) this.#rows = leaves;
    for (const { groups } of this.#series ? leaves : [])
      if (this.#rows.at(-1)?.child !== groups.at(-1))
        this.#rows.push({ child: groups.at(-1)!, groups: groups.slice(0, -1) });
  }

  /** On a phone, what is further along has to be scrolled to, so a chart's figures come second. */
  get content(): Content {
    const { data, kind } = this.#model;
    const [name, groups] = [this.#nameColumn(), this.#groupColumns()];
    const figures = this.#series?.map((it) => this.#seriesColumn(it)) ?? this.#figureColumns();
    const columns = kind.isTable ? [...groups, name, ...figures] : [name, ...figures, ...groups];
    const itemAt = (row: number) => itemOf(this.#rows[row]!.child);
    return {
      count: this.#rows.length,
      columns: [...columns, ...this.#targetColumn(), ...this.#colourColumn()],
      header: columns.indexOf(name),
      last: data?.other && this.#rows.findIndex(({ child }) => child.item === data.other),
      picks: data && ((row) => (itemAt(row) ? data.picksOf(itemAt(row)!) : [])),
    };
  }

  /** Shares are of one cell each, and a group with two cells of one name has no column for both. */
  #seriesIn(leaves: CellRow[]): string[] | undefined {
    const { data, structure, kind } = this.#model;
    const { series, shareOf } = structure;
    if (!series || shareOf === 'group' || !leaves.length) return undefined;
    const namesIn = (children: readonly Child[]) =>
      new Set(children.map((it) => labelOf(this.#layout, it)));
    const isRegular = ({ child, groups: [group, inner] }: CellRow) =>
      !!group?.children &&
      !inner &&
      (child !== group.children[0] || namesIn(group.children).size === group.children.length);
    const readsBetter =
      data?.columns.series ??
      (kind.isTable && series.length <= MOST_SERIES && leaves.every(isRegular));
    const shown = namesIn(leaves.map(({ child }) => child));
    return readsBetter ? series.filter((name) => shown.has(name)) : undefined;
  }

  #column(heading: string, childOf: (row: CellRow) => Child | undefined): TableColumn {
    const { data, wording } = this.#model;
    const childAt = (row: number) => childOf(this.#rows[row]!);
    const timeOf = (row: number) => {
      const item = itemOf(childAt(row));
      return item && data?.dateOf(item)?.time;
    };
    const text = (row: number) => {
      const child = childAt(row);
      if (!child) return '';
      return data?.other && child.item === data.other
        ? label(this.#layout, 'other')
        : wording.nameOf(child);
    };
    const isDated = someOf(this.#rows.length).some((row) => timeOf(row) !== undefined);
    return { heading, text, key: isDated ? (row) => timeOf(row) ?? NaN : text };
  }

  #nameColumn(): TableColumn {
    const { columns } = this.#model.data ?? {};
    const name = this.#series ? columns?.groups.at(-1) : columns?.label;
    return {
      ...this.#column(name ?? label(this.#layout, 'nameColumn'), ({ child }) => child),
      href: (row) => safeLink(itemOf(this.#rows[row]!.child)?.link, this.#layout.host.baseURI),
    };
  }

  #groupColumns(): TableColumn[] {
    const { data, structure, wording, kind } = this.#model;
    const names = data?.columns.groups.slice(0, this.#series ? -1 : undefined) ?? [];
    const heading = names.join(' › ') || label(this.#layout, 'groupColumn');
    if (structure.parentOf) return [this.#column(heading, (it) => structure.parentOf!(it.child))];
    const depth = this.#rows.reduce((most, { groups }) => Math.max(most, groups.length), 0);
    const isEven = this.#rows.every(({ groups }) => groups.length === names.length);
    if (!depth) return [];
    if (isEven && (kind.isTable || depth === 1))
      return names.map((name, level) => this.#column(name, ({ groups }) => groups[level]));
    const text = (row: number) =>
      this.#rows[row]!.groups.map((it) => wording.nameOf(it)).join(' › ');
    return [{ heading, text, key: text }];
  }

  #figures(heading: string, key: (row: number) => number, writing = this.#model.data?.writing) {
    const count = this.#rows.length;
    return figureColumn(this.#layout, this.#model, { heading, count, writing }, key);
  }

  #seriesColumn(name: string): TableColumn {
    const model = this.#model;
    const cells = this.#rows.map(({ child }) =>
      child.children!.find((it) => labelOf(this.#layout, it) === name),
    );
    const figures = cells.map((cell, row) =>
      cell ? model.figureOf(cell, this.#rows[row]!.child) : NaN,
    );
    const item = itemOf(cells.find(Boolean));
    const writing = item && model.data?.figureOf?.(item).writing;
    const column = this.#figures(name, (row) => figures[row]!, writing);
    if (!model.data?.columns.series) column.amounts!.bars = 'shared';
    return column;
  }

  #figureColumns(): TableColumn[] {
    const [layout, model, rows] = [this.#layout, this.#model, this.#rows];
    const { data, wording, kind } = model;
    if (!model.hasValues) return [];
    const isCounted = data && !data.columns.series;
    const heading = data?.columns.value ?? label(layout, isCounted ? 'countColumn' : 'valueColumn');
    const outermost = (row: number) => rows[row]!.groups[0] ?? rows[row]!.child;
    const key = (row: number) => model.figureOf(rows[row]!.child, outermost(row));
    const values = this.#figures(heading, key);
    const isOwn = (row: number) => {
      const item = itemOf(rows[row]!.child);
      const { text, writing } = (item && data?.figureOf?.(item)) ?? {};
      return !!(text ?? writing);
    };
    // Key figures, and the cells of several columns, each have a unit of their own.
    if (someOf(rows.length).some(isOwn)) {
      const way = areRounded(layout, model, someOf(rows.length).map(key).filter(Number.isFinite));
      const text = (row: number) =>
        wording.valueOf(rows[row]!.child, outermost(row), way ? 'full' : 'exact');
      Object.assign(values, { text, amounts: undefined });
    }
    if (!model.hasShares || kind.isTable) return [values];

    const shareOf = (row: number) => model.shareOf(rows[row]!.child, rows[row]!.groups) ?? NaN;
    const shares: TableColumn = {
      heading: label(layout, 'shareColumn'),
      isNumber: true,
      amounts: { writing: { prefix: '', suffix: '%' } },
      key: (row) => shareOf(row) * 100,
      text: (row) => (Number.isNaN(shareOf(row)) ? '' : wording.format.share(shareOf(row))),
    };
    return [values, shares];
  }

  #targetColumn(): TableColumn[] {
    const { data } = this.#model;
    const key = (row: number) => data?.targetOf?.(itemOf(this.#rows[row]!.child)) ?? NaN;
    if (someOf(this.#rows.length).map(key).every(Number.isNaN)) return [];
    const column = this.#figures(label(this.#layout, 'targetColumn'), key);
    return [{ ...column, amounts: { writing: data?.writing } }];
  }

  #colourColumn(): TableColumn[] {
    const { colouring, data, wording } = this.#model;
    const { title, scale } = colouring;
    const { value, label: name, groups = [] } = data?.columns ?? {};
    const isNews = title && ![value, name, ...groups].includes(title) && !this.#series;
    if (!isNews || !(scale.ramp ?? scale.categories)) return [];
    const keyOf = (row: number) => colouring.keyOf(this.#rows[row]!.child, this.#rows[row]!.child);
    const column: TableColumn = {
      heading: title,
      isNumber: !!scale.ramp,
      amounts: scale.ramp && {},
      text: (row) => colouring.write(keyOf(row), wording.format),
      key: (row) => keyOf(row) ?? (scale.ramp ? NaN : ''),
    };
    return [column];
  }
}

/** It has nothing that the chart lacks. */
export function contentOf(layout: Layout, model: Model): Content {
  const { data, kind } = model;
  if (data?.listing) return ofListing(layout, model, data.listing);
  if (kind.tabulate) return ofTabulation(model, kind.tabulate(model));
  return new Cells(layout, model).content;
}
