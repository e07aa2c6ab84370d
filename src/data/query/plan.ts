// All that a page's query makes of a table before any reader has a say. It is worked out once.
import { isCurrency } from '../../core/amount.js';
import { MAX_NUMBER } from '../../core/limits.js';
import { isFilled } from '../cell.js';
import { namesFlow, namesRate } from '../names.js';
import { quote, type Warning } from '../problems.js';
import type { Column } from '../table/column.js';
import { GRAINS, readDates } from '../table/dates.js';
import type { Table } from '../table/table.js';
import type { Form, Query, Reason } from '../types.js';
import type { Nesting } from './cells.js';
import { codesIn, crossingColumns, isPeriod, mayBeDimension, Partition } from './dimensions.js';
import { totalIn, unlikeness } from './dimensions.js';
import { Filter } from './filters.js';
import { readOutline, type Outline } from './outline.js';
import { orUnder, readParents } from './parents.js';
import { chooseRoles, type Roles } from './roles.js';

/** A column of which one text is shown at a time. */
export interface Chooser {
  column: Column;
  codes: number[];
  /** Those that stand for all the others. */
  totals?: ReadonlySet<number>;
  isAsked?: boolean;
}

/** A value column, as a chart adds it up. */
export interface Amounts {
  column: Column;
  /** Scaled. */
  values: Float64Array;
  isRate: boolean;
  isFlow: boolean;
}

/** As many as there are colours. More years than that are a ramp. */
const MOST_YEARS = 8;
/** How many other columns are looked at. */
const MOST_DIMENSIONS = 50;

function amountsOf(column: Column, scale = 1): Amounts {
  const { values, writings } = column.numbers;
  // Rounds off what binary arithmetic adds: 1.1 thousands are 1100.
  const scaled = (value: number) =>
    Math.abs(value * scale) <= MAX_NUMBER ? Number((value * scale).toPrecision(15)) : NaN;
  const isRate =
    namesRate(column.name) || (writings.size === 1 && (writings.has('%') || writings.has('‰')));
  return {
    column,
    values: scale === 1 ? values : values.map(scaled),
    isRate,
    isFlow: !isRate && namesFlow(column.name),
  };
}

/** Of columns that are named for periods, the latest, and of others the first. */
function latestOf(columns: Column[], { locale }: Table): Column | undefined {
  const dates = readDates(
    columns.map(({ name }) => name),
    locale.language,
    { isNamed: true },
  );
  const times = columns.map((_, i) => (Array.isArray(dates) && dates[i]?.time) || 0);
  return columns[times.indexOf(Math.max(...times))];
}

/** A column that the table does not have, of a fact about the cells of another. */
function columnOf(source: Column, texts: string[]): Column {
  return source.with(texts, `${source.name} (${[...new Set(texts)].filter(Boolean).join(', ')})`);
}

export class Plan {
  readonly roles: Roles;
  /** The form that was asked for, if the rows suit it. */
  readonly form?: Form;
  readonly nesting: Nesting;
  readonly amounts: Amounts[];
  readonly include: Filter;
  readonly exclude: Filter;
  readonly warnings: Warning[];
  /** The rows that `include` and `exclude` leave. */
  readonly rows: number[];
  /** The rows that are no data, or that the table's outline counts twice. */
  readonly outline = new Map<number, Reason>();
  sides: Outline['sides'];
  readonly choosers: Chooser[] = [];
  /** The columns in which some texts are the sum of the others. */
  readonly totals = new Map<Column, ReadonlySet<number>>();
  /** The other columns that may tell rows apart. */
  readonly others: Column[];
  /** The table is a cross-table, of figures that nothing says can be added. */
  isSliced = false;
  /** The members of a group are unlike things, or one stock at several times. */
  hasUnlikeMembers = false;

  /** `column` is the one value column to show, where there is no room for all. */
  constructor(
    readonly table: Table,
    readonly query: Query,
    column?: string,
  ) {
    const roles = (this.roles = chooseRoles(table, query));
    const { label, groups, measures } = roles;
    this.include = new Filter(table, roles, 'include', query.include);
    this.exclude = new Filter(table, roles, 'exclude', query.exclude);
    const [musts, mustNots] = [this.include.tests, this.exclude.tests];
    const isIncluded = (row: number) => musts.every((passes) => passes(row));
    const isExcluded = (row: number) => mustNots.some((passes) => passes(row));
    const [parents, faults] = readParents(
      table,
      roles,
      (row) => isIncluded(row) && !isExcluded(row),
    );
    const isGone = parents ? orUnder(parents, isExcluded) : isExcluded;
    const all = Array.from({ length: table.length }, (_, row) => row);
    this.rows =
      musts.length + mustNots.length ? all.filter((row) => isIncluded(row) && !isGone(row)) : all;
    this.warnings = [...this.include.warnings, ...this.exclude.warnings, ...faults];

    const isNested = groups.length > 0 || !!parents;
    this.form = query.form === 'figures' && isNested ? undefined : query.form;
    const showsAll = roles.isOverall || (this.form === 'bars' && !isNested);
    const shown = showsAll
      ? measures
      : [measures.find(({ name }) => name === column) ?? latestOf(measures, table) ?? []].flat();
    this.amounts =
      query.aggregate === 'count' ? [] : shown.map((it) => amountsOf(it, query.valueScale));
    const isEachRowANode =
      (query.flat && !!parents && (roles.id ?? label) !== label) ||
      (query.flat && !!table.sheet.parents);
    this.nesting = { ...this.#levelsWithColor(isNested), parents, isEachRowANode };

    const used = new Set(
      [
        ...roles.levels,
        this.nesting.categories,
        roles.parent,
        roles.id,
        roles.link,
        ...measures,
      ].map((it) => it?.place),
    );
    this.others = table.shown.filter(({ place }) => !used.has(place)).slice(0, MOST_DIMENSIONS * 4);
    this.#readOutline(all);
    if (roles.chosen) this.#offer(roles.chosen, { isAsked: true });
    if (this.amounts[0]) this.#readShape(all);
    this.#warnOfDates();
  }

  /** Whether the cells are parts of a whole, and not only figures side by side. */
  get hasParts(): boolean {
    return this.form ? this.roles.isOverall || this.nesting.levels.length > 1 : !this.query.flat;
  }

  /** The value columns to choose from, where they cannot all be shown. */
  get alternatives(): Column[] {
    return this.amounts.length === 1 && this.roles.measures.length > 1 ? this.roles.measures : [];
  }

  #levelsWithColor(isNested: boolean): Nesting {
    const { levels, color, measures } = this.roles;
    const areYears = color?.dates && color.numbers.values.some(Boolean);
    const isRamp =
      color?.holdsFigures ||
      (areYears && (this.form !== 'bars' || color.texts.length > MOST_YEARS + 1));
    if (!color || isRamp || measures.includes(color)) return { levels };
    // Bars of one name side by side are the parts of one bar.
    const labels =
      this.form === 'bars' &&
      !isNested &&
      this.amounts.length < 2 &&
      Partition.of(this.rows, levels);
    const recur = labels && labels.size <= labels.by(color).size * 0.75;
    return { levels: recur ? [...levels, color] : levels, categories: color };
  }

  #readOutline(all: number[]): void {
    const { table, roles, outline, query } = this;
    const { label, groups } = roles;
    const [first] = this.amounts;
    if (this.nesting.parents) return;
    // A row that only names a group, and in a JSON tree that is grouped anew, all but the leaves.
    for (const row of groups.length ? all : []) {
      const parent = table.sheet.parents?.[row];
      if (parent !== undefined) outline.set(parent, 'heading');
      if (first && !query.flat && !label!.codes[row] && !isFilled(first.column.cells[row]))
        outline.set(row, 'heading');
    }
    const isAsked = (row: number) =>
      roles.levels.some((level) => this.include.names(level, level.codes[row]!)) ||
      (this.form === 'figures' && !roles.isOverall && label!.totals.has(label!.codes[row]!));
    const { totals, parts = [], sides } = readOutline(table, roles, first?.values);
    this.sides = sides;
    for (const row of totals) if (!isAsked(row)) outline.set(row, 'total');
    for (const row of parts) if (!isAsked(row)) outline.set(row, 'part');
  }

  #offer(column: Column, more?: Partial<Chooser>): void {
    const rows = more?.isAsked ? this.rows : this.rows.filter((row) => !this.outline.has(row));
    const codes = codesIn(column, rows).filter((code) => code || !more?.isAsked);
    if (codes.length > (more?.isAsked ? 0 : 1)) this.choosers.push({ column, codes, ...more });
  }

  /** Decides what may be added, as "Adding up" in the manual has it. */
  #readShape(all: number[]): void {
    const { roles, nesting, amounts, query, include, choosers } = this;
    const { column: measure, values, isRate } = amounts[0]!;
    const hasFigure = (row: number) =>
      !this.outline.has(row) && amounts.some((it) => !Number.isNaN(it.values[row]));
    const rows = this.rows.filter(hasFigure);
    const chosen = () => choosers.map(({ column }) => column);
    const identity = [...nesting.levels, ...(nesting.categories ? [nesting.categories] : [])];
    const cellsOf = (rows: number[]) => Partition.of(rows, [...identity, ...chosen()]);
    const hasRepeats = cellsOf(rows).size < rows.length;
    const others = this.others
      .filter(
        (it) =>
          it.place !== roles.chosen?.place &&
          (hasRepeats ? mayBeDimension(it) : it.type === 'text'),
      )
      .slice(0, MOST_DIMENSIONS)
      .map(roles.inUse);

    for (const column of [...identity, ...others]) this.#offerGrains(column, rows, identity);
    const outermost = roles.isOverall
      ? []
      : identity.length > nesting.levels.length && !roles.groups.length
        ? identity
        : identity.slice(0, 1);
    const areMixed = (column: Column, how: string) =>
      Partition.of(rows, [
        ...(how === 'always' && !this.form ? [] : outermost),
        ...chosen(),
      ]).isSplitBy(column);
    const { units, writings } = measure.numbers;
    if (units && [...writings.keys()].every(isCurrency) && rows.every((row) => units[row])) {
      const column = columnOf(
        measure,
        all.map((row) => units[row] ?? ''),
      );
      if (areMixed(column, 'always')) this.#offer(column, { codes: codesIn(column, rows) });
    }
    const mayMix = hasRepeats || this.hasParts;
    for (const column of mayMix ? [...(roles.isOverall ? identity : []), ...others] : []) {
      const how = !include.names(column) && unlikeness(column, rows, measure);
      if (how && areMixed(column, how)) this.#offer(column);
    }
    const isStock = !query.aggregate && amounts.some(({ isFlow }) => !isFlow);
    this.hasUnlikeMembers = nesting.levels
      .slice(1)
      .some((level) => unlikeness(level, rows, measure) || (isStock && !isRate && isPeriod(level)));
    if (!hasRepeats || nesting.parents) return;

    // One label alone says nothing of the shape, but the rows that were filtered out do.
    const judged = Partition.of(rows, identity).size > 1 ? rows : all.filter(hasFigure);
    const open = () => others.filter((column) => !chosen().includes(column));
    const crossing = isStock
      ? crossingColumns(cellsOf(judged), open(), Partition.of(judged, identity))
      : [];
    const cells = cellsOf(rows);
    for (const column of [...crossing, ...open().filter((it) => !crossing.includes(it))]) {
      const total = totalIn(column, cells, values, isRate);
      if (crossing.includes(column) || total?.isSum === false)
        this.#offer(column, { totals: total?.codes });
      else if (total) this.totals.set(column, total.codes);
    }
    this.isSliced = crossing.length > 0;
  }

  /** Years among quarters count them again, so one grain is shown at a time. */
  #offerGrains(column: Column, rows: number[], identity: Column[]): void {
    const { dates, codes } = column;
    const grains = new Set(dates && codesIn(column, rows).map((code) => dates[code]?.grain));
    grains.delete(undefined);
    if (
      grains.size < 2 ||
      (this.form === 'figures' && identity.includes(column) && !this.roles.isOverall)
    )
      return;
    const words = new Intl.DisplayNames(this.table.locale.language, { type: 'dateTimeField' });
    const fields = { week: 'weekOfYear', time: 'hour' } as Record<string, string>;
    const names = new Map(GRAINS.map((grain) => [grain, words.of(fields[grain] ?? grain)!]));
    const texts = Array.from(codes, (code) => names.get(dates![code]?.grain as never) ?? '');
    const grainColumn = columnOf(column, texts);
    // The longest that has more than a stray total or two comes first.
    const countOf = (name: string) =>
      Math.min(3, dates!.filter((it) => it && names.get(it.grain) === name).length);
    const order = [...grains].sort(
      (a, b) =>
        countOf(names.get(b!)!) - countOf(names.get(a!)!) ||
        GRAINS.indexOf(a!) - GRAINS.indexOf(b!),
    );
    this.choosers.push({
      column: grainColumn,
      codes: order.map((grain) => grainColumn.codeOf(names.get(grain!)!)!),
    });
  }

  #warnOfDates(): void {
    const ordered = [
      ...(this.roles.isOverall ? [] : this.nesting.levels),
      ...this.choosers.map(({ column }) => column),
    ];
    const { name, texts } = ordered.find(({ isOrderOpen }) => isOrderOpen) ?? {};
    if (name === undefined) return;
    this.warnings.push({
      code: 'date-order',
      attribute: 'items-from',
      column: name,
      reason: `has dates such as ${quote(texts![1]!)} in ${quote(name)}, and nothing says whether the day or the month comes first`,
      fallback: 'them as text',
      remedies: [
        { options: { lang: 'en-GB' }, label: 'Read the day first' },
        { options: { lang: 'en-US' }, label: 'Read the month first' },
      ],
    });
  }
}

/** Charts that ask the same of a table share a plan. A page may ask many things in turn, so few are kept. */
const plans = new WeakMap<Table, Map<string, Plan>>();
const MOST_PLANS = 64;

export function planOf(table: Table, query: Query, column?: string): Plan {
  const known = plans.get(table) ?? new Map<string, Plan>();
  const key = JSON.stringify([query, column]);
  const plan = known.get(key) ?? new Plan(table, query, column);
  // A map keeps its keys in order, so the one used longest ago comes first.
  known.delete(key);
  plans.set(table, known.set(key, plan));
  if (known.size > MOST_PLANS) known.delete(known.keys().next().value!);
  return plan;
}
