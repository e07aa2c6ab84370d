// All that a page's query makes of a table before any reader has a say. It is worked out once.
import { isFilled } from '../cell.js';
import { quote, type Warning } from '../problems.js';
import type { Column } from '../table/column.js';
import { readDates } from '../table/dates.js';
import type { Table } from '../table/table.js';
import type { Form, Query, Reason } from '../types.js';
import { amountsOf, readTarget, type Amounts, type FixedTarget } from './amounts.js';
import type { Nesting } from './cells.js';
import { NEARLY_ALL } from './cross-table.js';
import { Filter } from './filters.js';
import { readOutline, type Outline } from './outline.js';
import { orUnder, readParents } from './parents.js';
import { Partition } from './partition.js';
import { chooseRoles, type Roles } from './roles.js';
import { MOST_DIMENSIONS, Shape } from './shape.js';

/** As many as there are colours. More years than that are a ramp. */
const MOST_YEARS = 8;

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

export class Plan {
  readonly roles: Roles;
  /** The form that was asked for, if the rows suit it. */
  readonly form?: Form;
  readonly nesting: Nesting;
  readonly amounts: Amounts[];
  /** What each figure is divided by. */
  readonly per?: Amounts;
  /** `target`, if it is a number. */
  readonly target?: FixedTarget;
  /** `top`, if there are cells that it can choose among. */
  readonly top?: number;
  /** Each row is the one reading of its date, so a period of several has a sum only if they are a flow. */
  readonly hasReadings: boolean;
  readonly include: Filter;
  readonly exclude: Filter;
  readonly warnings: Warning[];
  /** The rows that `include` and `exclude` leave. */
  readonly rows: number[];
  /** The rows that are no data, or that the table's outline counts twice. */
  readonly outline = new Map<number, Reason>();
  sides: Outline['sides'];
  /** The other columns that may tell rows apart. */
  readonly others: Column[];
  readonly shape: Shape;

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
    const around = (attribute: 'include' | 'exclude') =>
      new Filter(table, roles, attribute, query.around?.[attribute]).tests;
    const musts = [...this.include.tests, ...around('include')];
    const mustNots = [...this.exclude.tests, ...around('exclude')];
    const isIncluded = (row: number) => musts.every((passes) => passes(row));
    const isExcluded = (row: number) => mustNots.some((passes) => passes(row));
    const [parents, faults] = readParents(
      table,
      roles,
      (row) => isIncluded(row) && !isExcluded(row),
    );
    const isGone = parents ? orUnder(parents, isExcluded) : isExcluded;
    const all = table.allRows();
    this.rows =
      musts.length + mustNots.length ? all.filter((row) => isIncluded(row) && !isGone(row)) : all;
    this.warnings = [...this.include.warnings, ...this.exclude.warnings, ...faults];

    const isNested = groups.length > 0 || !!parents;
    this.form = query.form === 'figures' && isNested ? undefined : query.form;
    const hasRoom = query.output === 'table' ? !parents : this.form === 'bars' && !isNested;
    const showsAll = roles.isOverall || hasRoom;
    const shown = showsAll
      ? measures
      : [measures.find(({ name }) => name === column) ?? latestOf(measures, table) ?? []].flat();
    this.amounts =
      query.aggregate === 'count' ? [] : shown.map((it) => amountsOf(it, query.valueScale));
    this.per = roles.per && amountsOf(roles.per);
    const hasIds = !!table.sheet.parents || (!!parents && (roles.id ?? label) !== label);
    const isEachRowANode = query.flat && hasIds;
    this.nesting = { ...this.#levelsWithColor(isNested), parents, isEachRowANode };

    const used = [...roles.levels, this.nesting.categories, roles.parent, roles.id, roles.link];
    const places = new Set(
      [...used, roles.per, roles.target, roles.compared, ...measures].map((it) => it?.place),
    );
    this.others = table.shown.filter((it) => !places.has(it.place)).slice(0, MOST_DIMENSIONS * 4);
    this.#readOutline(all);
    this.shape = this.#readShape();
    this.hasReadings = this.#findReadings();
    this.target = this.#readTarget();
    this.top = this.#readTop();
    this.#warnOfDates();
    this.#warnOfPeriods();
  }

  /** Whether the cells are parts of a whole, and not only figures side by side. */
  get hasParts(): boolean {
    const { isOverall, compared } = this.roles;
    return this.form
      ? isOverall || (this.nesting.levels.length > 1 && !compared)
      : !this.query.flat;
  }

  /** The column along a line is the label's, unless only a group has dates, as bars by year have. */
  get along(): Column | undefined {
    const { label, groups } = this.roles;
    if (label?.dates || label?.holdsFigures) return label;
    return groups.find(({ dates }) => dates) ?? label;
  }

  /** The value columns to choose from, where they cannot all be shown. */
  get alternatives(): Column[] {
    return this.amounts.length === 1 && this.roles.measures.length > 1 ? this.roles.measures : [];
  }

  #levelsWithColor(isNested: boolean): Nesting {
    const { levels, color, measures, compared, isOverall } = this.roles;
    // An overall figure has its totals sought within each period, and any other has periods within it.
    if (compared)
      return { levels: [...new Set(isOverall ? [compared, ...levels] : [...levels, compared])] };
    // Each text of `color-by` is a line, and `top` chooses among those.
    if (this.query.output === 'lines' && color && ![...levels, ...measures].includes(color))
      return {
        levels: this.query.top ? [color, ...levels] : [...levels, color],
      };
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

  /** The cells as they would be with no `interval`. */
  get #ungrouped(): Nesting {
    const { nesting, roles } = this;
    const swap = (it: Column) => (it === roles.grouped?.periods ? roles.grouped.dates : it);
    return {
      ...nesting,
      levels: nesting.levels.map(swap),
      categories: nesting.categories && swap(nesting.categories),
    };
  }

  /** The table has its shape by its own dates, and not by their periods. A ratio asks for sums. */
  #readShape(): Shape {
    const { query, per, form, roles, hasParts } = this;
    return new Shape({
      ...(this as Omit<Plan, 'shape'>),
      query: per ? { ...query, aggregate: 'sum' } : query,
      nesting: this.#ungrouped,
      // Periods share a scale, as bars do.
      form: roles.compared ? 'bars' : form,
      hasParts,
    });
  }

  #findReadings(): boolean {
    const { roles, query, per, shape, amounts, outline } = this;
    if (roles.grouped?.dates === roles.grouped?.periods || query.aggregate || per) return false;
    const apart = [...shape.choosers.map(({ column }) => column), ...shape.totals.keys()];
    const rows = this.rows.filter(
      (row) => !outline.has(row) && amounts.some(({ values }) => !Number.isNaN(values[row])),
    );
    const cellsIn = ({ levels, categories }: Nesting) =>
      Partition.of(rows, [...levels, ...apart, ...(categories ? [categories] : [])]).size;
    const readings = cellsIn(this.#ungrouped);
    return (
      cellsIn(this.nesting) < readings && (shape.isSliced || readings >= rows.length * NEARLY_ALL)
    );
  }

  #readTarget(): FixedTarget | undefined {
    const text = this.query.target?.trim();
    const found = text && !this.roles.target ? readTarget(this.table, text) : undefined;
    if (!found || 'value' in found) return found;
    this.warnings.push(found);
    return undefined;
  }

  #readTop(): number | undefined {
    const { query, roles, nesting } = this;
    if (!query.top || roles.isOverall) return undefined;
    const kept = query.flat
      ? 'nodes of a tree'
      : query.output === 'lines' && nesting.levels[0] === this.along
        ? 'points of a line'
        : nesting.levels[0]?.dates && 'dates';
    if (!kept) return query.top;
    const reason = `leaves out no ${kept}`;
    this.warnings.push({ code: 'top', attribute: 'top', reason, fallback: 'them all' });
    return undefined;
  }

  #warnOfPeriods(): void {
    const { query, roles, amounts, warnings } = this;
    const [attribute, { interval }] = ['interval', query];
    if (interval && !roles.grouped) {
      const reason = 'finds no dates in label-by or compare-by';
      warnings.push({ code: 'no-dates', attribute, reason, fallback: 'no periods' });
    }
    const column = amounts.find(({ isFlow, isRate }) => !isFlow && !isRate)?.column.name;
    if (!this.hasReadings || column === undefined) return;
    warnings.push({
      code: 'stock',
      attribute,
      column,
      reason: `cannot tell whether ${quote(column)} adds up over time`,
      fallback: `the last value of each ${interval}`,
      remedies: [
        { options: { aggregate: 'sum' }, label: `Add up each ${interval}` },
        { options: { aggregate: 'mean' }, label: `Take the average of each ${interval}` },
        { options: { aggregate: 'last' }, label: `Take the last value of each ${interval}` },
      ],
    });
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

  #warnOfDates(): void {
    const ordered = [
      ...(this.roles.isOverall ? [] : this.nesting.levels),
      ...this.shape.choosers.map(({ column }) => column),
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
