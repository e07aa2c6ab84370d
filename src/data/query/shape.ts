// What may be added in a table, as "Adding up" in the manual has it.
import { isCurrency } from '../../core/amount.js';
import { isPeriod, type Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import { type Query } from '../types.js';
import { GRAINS, type Grain } from '../values.js';
import type { Amounts } from './amounts.js';
import type { Nesting } from './cells.js';
import { crossingColumns, mayBeDimension, totalIn } from './cross-table.js';
import type { Filter } from './filters.js';
import { codesIn, Partition } from './partition.js';
import type { Roles } from './roles.js';
import { unlikeness } from './unlike.js';

/** A column of which one text is shown at a time. */
export interface Chooser {
  column: Column;
  codes: number[];
  /** Those that stand for all the others. */
  totals?: ReadonlySet<number>;
}

/** What a plan has settled before it asks for the shape. */
interface Subject {
  table: Table;
  query: Query;
  roles: Roles;
  nesting: Nesting;
  amounts: Amounts[];
  include: Filter;
  others: Column[];
  rows: number[];
  outline: ReadonlyMap<number, unknown>;
  form?: Query['form'];
  hasParts: boolean;
}

/** How many other columns are looked at. */
export const MOST_DIMENSIONS = 50;

/** A column that the table does not have, of a fact about the cells of another. */
function columnOf(source: Column, texts: string[]): Column {
  return source.with(texts, `${source.name} (${[...new Set(texts)].filter(Boolean).join(', ')})`);
}

/** Years among quarters count them again, so one grain is shown at a time. */
function grainChooser(column: Column, rows: number[], language: string): Chooser | undefined {
  const { dates, codes } = column;
  if (!dates) return undefined;
  const present = codesIn(column, rows).flatMap((code) => dates[code]?.grain ?? []);
  const grains = GRAINS.filter((grain) => present.includes(grain));
  if (grains.length < 2) return undefined;

  const words = new Intl.DisplayNames(language, { type: 'dateTimeField' });
  const fields: Partial<Record<Grain, string>> = { week: 'weekOfYear', time: 'hour' };
  const names = new Map(grains.map((grain) => [grain, words.of(fields[grain] ?? grain)!]));
  const texts = Array.from(codes, (code) => (dates[code] && names.get(dates[code].grain)) ?? '');
  const byGrain = columnOf(column, texts);
  // The longest that has more than a stray total or two comes first.
  const countOf = (grain: Grain) => Math.min(3, present.filter((it) => it === grain).length);
  grains.sort((a, b) => countOf(b) - countOf(a));
  return { column: byGrain, codes: grains.map((grain) => byGrain.codeOf(names.get(grain)!)!) };
}

export class Shape {
  readonly choosers: Chooser[] = [];
  /** The columns in which some texts are the sum of the others. */
  readonly totals = new Map<Column, ReadonlySet<number>>();
  /** The table is a cross-table, of figures that nothing says can be added. */
  isSliced = false;
  /** The members of a group are unlike things, or one stock at several times. */
  hasUnlikeMembers = false;
  readonly #subject: Subject;
  /** The columns that tell cells apart. */
  readonly #identity: Column[];

  constructor(subject: Subject) {
    const { roles, nesting, amounts, query, others } = (this.#subject = subject);
    this.#identity = [...nesting.levels, ...(nesting.categories ? [nesting.categories] : [])];
    if (!amounts[0]) return;

    const rows = this.#withFigures(subject.rows);
    const hasRepeats = this.#cellsOf(rows).size < rows.length;
    const dimensions = others
      .filter((it) => (hasRepeats ? mayBeDimension(it) : it.type === 'text'))
      .slice(0, MOST_DIMENSIONS)
      .map(roles.inUse);
    this.#partGrains(dimensions, rows);
    this.#partUnlike(dimensions, rows, hasRepeats);

    const { column: measure, isRate } = amounts[0];
    const isStock = !query.aggregate && amounts.some(({ isFlow }) => !isFlow);
    // Lines are added at each date, whichever level that is.
    const members =
      query.output === 'lines'
        ? nesting.levels.filter((it) => !isPeriod(it))
        : nesting.levels.slice(1);
    this.hasUnlikeMembers = members.some(
      (level) => unlikeness(level, rows, measure) || (isStock && !isRate && isPeriod(level)),
    );
    if (hasRepeats && !nesting.parents) this.#slice(dimensions, rows, isStock);
  }

  get #chosen(): Column[] {
    return this.choosers.map(({ column }) => column);
  }

  #cellsOf(rows: number[]): Partition {
    return Partition.of(rows, [...this.#identity, ...this.#chosen]);
  }

  #withFigures(rows: number[]): number[] {
    const { outline, amounts } = this.#subject;
    const hasFigure = (row: number) => amounts.some(({ values }) => !Number.isNaN(values[row]));
    return rows.filter((row) => !outline.has(row) && hasFigure(row));
  }

  #offer(column: Column, more?: Partial<Chooser>): void {
    const { rows, outline } = this.#subject;
    const codes = codesIn(
      column,
      rows.filter((row) => !outline.has(row)),
    );
    if (codes.length > 1) this.choosers.push({ column, codes, ...more });
  }

  #partGrains(dimensions: Column[], rows: number[]): void {
    const { form, roles, table } = this.#subject;
    // Key figures share no scale, so one may be a year's and the next a quarter's.
    const own = form === 'figures' && !roles.isOverall ? [] : this.#identity;
    for (const column of [...own, ...dimensions]) {
      const chooser = grainChooser(column, rows, table.locale.language);
      if (chooser) this.choosers.push(chooser);
    }
  }

  /** Gives a chooser to each column that would bring unlike things into one cell, or one whole. */
  #partUnlike(dimensions: Column[], rows: number[], hasRepeats: boolean): void {
    const { roles, nesting, amounts, form, include, hasParts, table } = this.#subject;
    const measure = amounts[0]!.column;
    const identity = this.#identity;
    const outermost = nesting.categories && !roles.groups.length ? identity : identity.slice(0, 1);
    const areMixed = (column: Column, how: string) => {
      const isOneWhole = roles.isOverall || (how === 'always' && !form);
      return Partition.of(rows, [...(isOneWhole ? [] : outermost), ...this.#chosen]).isSplitBy(
        column,
      );
    };

    const { units, writings } = measure.numbers;
    if (units && [...writings.keys()].every(isCurrency) && rows.every((row) => units[row])) {
      const currency = columnOf(
        measure,
        table.allRows().map((row) => units[row] ?? ''),
      );
      if (areMixed(currency, 'always')) this.#offer(currency, { codes: codesIn(currency, rows) });
    }
    if (!hasRepeats && !hasParts) return;
    for (const column of [...(roles.isOverall ? identity : []), ...dimensions]) {
      const how = !include.names(column) && unlikeness(column, rows, measure);
      if (how && areMixed(column, how)) this.#offer(column);
    }
  }

  /** Gives a chooser to each column of a cross-table, and finds the totals in the columns that are added. */
  #slice(dimensions: Column[], rows: number[], isStock: boolean): void {
    const { amounts, table } = this.#subject;
    const { values, isRate } = amounts[0]!;
    const open = dimensions.filter((column) => !this.#chosen.includes(column));
    // One label alone says nothing of the shape, but the rows that were filtered out do.
    const judged =
      Partition.of(rows, this.#identity).size > 1 ? rows : this.#withFigures(table.allRows());
    const crossing = isStock
      ? crossingColumns(this.#cellsOf(judged), open, Partition.of(judged, this.#identity))
      : [];
    const cells = this.#cellsOf(rows);
    for (const column of new Set([...crossing, ...open])) {
      const total = totalIn(column, cells, values, isRate);
      if (crossing.includes(column) || total?.isSum === false)
        this.#offer(column, { totals: total?.codes });
      else if (total) this.totals.set(column, total.codes);
    }
    this.isSliced = crossing.length > 0;
  }
}
