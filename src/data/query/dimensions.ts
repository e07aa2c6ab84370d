// Which columns a chart may not add across, by the shape of the table.
import { isCurrency } from '../../core/amount.js';
import { names, namesFlow, namesId, namesPeriod } from '../names.js';
import { namesQuantity, type Column } from '../table/column.js';
import { chanceOf, isNear, stepOf } from './arithmetic.js';

/** Some rows, sorted into sets by their texts in some columns. */
export class Partition {
  private constructor(
    readonly rows: readonly number[],
    /** The set of each of them. */
    readonly sets: Uint32Array,
    readonly size: number,
  ) {}

  static of(rows: readonly number[], columns: readonly Column[] = []): Partition {
    const whole = new Partition(rows, new Uint32Array(rows.length), Math.min(1, rows.length));
    return columns.reduce((partition, column) => partition.by(column), whole);
  }

  by({ codes, texts }: Column): Partition {
    const { rows } = this;
    const sets = new Uint32Array(rows.length);
    const keys = this.size * texts.length;
    const [table, map] = [new Uint32Array(keys <= 4e6 ? keys : 0), new Map<number, number>()];
    let size = 0;
    for (let i = 0; i < rows.length; i++) {
      const key = this.sets[i]! * texts.length + codes[rows[i]!]!;
      const set = table.length
        ? (table[key] ||= ++size)
        : (map.get(key) ?? map.set(key, ++size).size);
      sets[i] = set - 1;
    }
    return new Partition(rows, sets, size);
  }

  /** Whether the column tells apart rows of one set. */
  isSplitBy(column: Column): boolean {
    return this.size < this.rows.length && this.by(column).size > this.size;
  }
}

/** The codes that these rows have: dates from the earliest, and others as they come. */
export function codesIn(column: Column, rows: readonly number[]): number[] {
  const { codes, texts } = column;
  const isSeen = new Uint8Array(texts.length);
  const found: number[] = [];
  for (const row of rows)
    if (!isSeen[codes[row]!]) isSeen[codes[row]!] = +!!found.push(codes[row]!);
  if (column.dates) return found.sort((a, b) => a - b);
  return isPeriod(column) ? found.sort((a, b) => (+texts[a]! || 0) - (+texts[b]! || 0)) : found;
}

/** Dates, or the numbers of months or weeks. */
export const isPeriod = (column: Column) =>
  !!column.dates || (column.type === 'number' && namesPeriod(column.name));

const isLongPeriod = (column: Column) =>
  isPeriod(column) &&
  (column.grain ? /year|quarter|month/.test(column.grain) : !/day|week/i.test(column.name));

/** Numbers say which, as an age or a code does, only if they are whole and recur. */
export function mayBeDimension(column: Column): boolean {
  if (!column.holdsFigures || isPeriod(column)) return true;
  if (namesFlow(column.name) || namesQuantity(column.name)) return false;
  const some = column.cells.slice(0, 100);
  const areWhole =
    column.type === 'duration' ||
    some.every((it) => typeof it === 'object' || /^\s*\w*\s*$/.test(`${it ?? ''}`));
  return areWhole && (column.texts.length - 1) * 2 <= column.codes.length;
}

/** Kinds that stand against each other, and are never parts of one sum. */
const OPPOSITES: [RegExp, RegExp][] = [
  [
    /expen[sd]|spend|outlay|outflow|costs?$|ausgabe|aufw[aä]nd|dépense|gasto|egreso|despesa|uitgave|расход|支出|歳出/i,
    /revenue|income|receipt|inflow|einnahme|ertr[aä]g|recette|ingreso|receita|inkomst|доход|收入|収入|歳入/i,
  ],
  [/^export|ausfuhr/i, /^import|einfuhr/i],
  [/^actual|^ist$|outturn/i, /budget|^plan|forecast|target|^soll$/i],
  [/^adopted|^enacted|^revised/i, /^proposed|^requested|^original/i],
  [/^assets?$/i, /^liabilit/i],
];

/** For each text, 1 or 2 for its side, if two of them are opposites. */
export function sidesOf(texts: readonly string[]): number[] | undefined {
  return OPPOSITES.map((pair) =>
    texts.map((text) => pair.findIndex((side) => side.test(text)) + 1),
  ).find((sides) => sides.includes(1) && sides.includes(2));
}

const namesIndicator = names(
  /^(?:indi[ck]\w+|measure|metric|variable|statistics?|scenario|series name)\b/,
);
const namesUnit = names(/^(?:units?|uom|unit (?:of )?measure|einheit|unité|unidad)$/);
const namesCurrency = names(/\b(?:currency|ccy|währung|devise|moneda)\b/);
const UNIT =
  /^[a-z]{1,3}$|%|_|\b(?:per|percent\w*|thousands?|millions?|index|number|persons|tonnes|dollars?|euros?)\b/;

/** A column with more texts than this holds names, and not kinds. */
const MOST_KINDS = 8;

function sumsBy({ codes, texts }: Column, rows: readonly number[], values: Float64Array) {
  const [sums, counts] = [new Float64Array(texts.length), new Uint32Array(texts.length)];
  for (const row of rows) {
    sums[codes[row]!]! += values[row] || 0;
    counts[codes[row]!]!++;
  }
  return { sums, counts };
}

/**
 * How a column's rows differ in what they measure. `'always'` cannot share a whole, as revenue and
 * expense cannot. `'in a cell'` only cannot be added, as prices in each country's own money.
 */
export function unlikeness(column: Column, rows: readonly number[], measure: Column) {
  const { name, texts: all } = column;
  const { values, writings } = measure.numbers;
  if (column.type !== 'text' || all.length > 300) return undefined;
  const { sums, counts } = sumsBy(column, rows, values);
  const codes = [...all.keys()].filter((code) => code && counts[code]);
  const texts = codes.map((code) => all[code]!);
  if (texts.length < 2) return undefined;

  if (namesCurrency(name) || texts.every(isCurrency)) {
    const words = measure.name.toUpperCase().split(/[^\p{L}\p{Sc}]+/u);
    const isConverted =
      writings.size === 1 || words.some((it) => isCurrency(it) || /^DOLLAR|^EURO/.test(it));
    return isConverted ? undefined : namesFlow(measure.name) ? 'always' : 'in a cell';
  }
  if (
    namesUnit(name) &&
    texts.some((text) => UNIT.test(text.length > 3 ? text.toLowerCase() : text))
  )
    return 'in a cell';
  if (namesIndicator(name) && texts.length * 2 <= rows.length) return 'in a cell';
  if (texts.length > MOST_KINDS) return undefined;

  const [first, ...others] = codes.map((code) => sums[code]!);
  // Where one side is written as negative, the sum is a balance.
  if (sidesOf(texts)) return codes.every((code) => sums[code]! >= 0) ? 'always' : undefined;
  // One whole told in two ways, by county and by district, or as its income and its spending.
  const areAlike =
    others.every((sum) => isNear(sum, first!, 1e-4)) && codes.every((code) => counts[code]! > 1);
  const step = areAlike ? stepOf(rows.map((row) => values[row]!)) : Infinity;
  const isRepeated = areAlike && !isNear(first!, 100, 0.02) && !isNear(first!, 1, 0.02);
  return isRepeated && others.every((sum) => chanceOf(first!, sum, step) <= 1 / 500)
    ? 'always'
    : undefined;
}

/** How statistics offices write a total. Alone, these prove nothing. */
export const TOTAL_CODE = /^(?:_?T|TOT|0+|\w*BTSX)$/;

export interface Total {
  codes: Set<number>;
  /** They are the sum of the others. Otherwise the others are only some of the parts, or are rates. */
  isSum: boolean;
}

/** The texts of a column, such as `Sex`, that stand in each cell for all its others. */
export function totalIn(
  column: Column,
  cells: Partition,
  values: Float64Array,
  isRate: boolean,
): Total | undefined {
  const { rows, sets, size } = cells;
  const { sums } = sumsBy(column, rows, values);
  const all = sums.reduce((a, b) => a + b, 0);
  const named = [...column.totals].filter((code) => sums[code]);
  const half = sums.findIndex((sum) => isNear(sum * 2, all, 0.1) && sums.every((it) => it <= sum));
  const codes = new Set(named.length ? named : half < 0 ? [] : [half]);
  if (!codes.size) return undefined;

  const pairs = cells.by(column);
  const byPair = new Float64Array(pairs.size);
  rows.forEach((row, i) => (byPair[pairs.sets[i]!]! += values[row]!));
  const tallies = Array.from({ length: size }, () => ({
    total: NaN,
    rest: 0,
    most: -Infinity,
    parts: 0,
  }));
  const isSeen = new Uint8Array(pairs.size);
  rows.forEach((row, i) => {
    const [tally, sum] = [tallies[sets[i]!]!, byPair[pairs.sets[i]!]!];
    if (isSeen[pairs.sets[i]!]!++) return;
    if (codes.has(column.codes[row]!)) tally.total = (tally.total || 0) + sum;
    else
      Object.assign(tally, {
        rest: tally.rest + sum,
        most: Math.max(tally.most, sum),
        parts: tally.parts + 1,
      });
  });
  const both = tallies.filter(({ total, parts }) => parts && total);
  const sumsUp = both.filter(({ total, rest }) => isNear(total, rest, 0.005));
  const isUsual = both.length * 2 > size;
  if (sumsUp.length > both.length * 0.7 && sumsUp.some(({ parts }) => parts > 1 || isUsual)) {
    const step = stepOf(rows.map((row) => values[row]!));
    const chance = sumsUp.reduce(
      (all, it) => all * (it.parts > 1 ? Math.min(1, chanceOf(it.total, it.rest, step)) : 1),
      1,
    );
    const isCoded = TOTAL_CODE.test(column.texts[half] ?? '') && chance < 1;
    if (named.length || (isUsual && (isCoded || chance <= 1e-4))) return { codes, isSum: true };
  }
  const isOver =
    isRate || both.filter(({ total, most }) => total >= most).length > both.length * 0.9;
  return named.length && isUsual && isOver ? { codes, isSum: false } : undefined;
}

/** A few rows may be there twice. */
const NEARLY_ALL = 0.95;

/**
 * The columns of a cross-table: with the label they tell its rows apart, and a slice by them has
 * half of the labels or more. Nothing for a list of records, but the periods of one that repeats
 * the same records in each. `cells` are the `labels` in each slice that is already made.
 */
export function crossingColumns(cells: Partition, candidates: Column[], labels: Partition) {
  const { rows } = cells;
  const areApart = ({ size }: Partition) => size >= rows.length * NEARLY_ALL;
  const crossing: Column[] = [];
  let [told, slices, filled] = [cells, Partition.of(rows), labels];

  /** Takes the column that tells most rows apart, as long as there is one. Of twins, the plainer. */
  function takeAll(
    columns: Column[],
    isTaken: (column: Column) => boolean,
    onTake?: (column: Column) => void,
  ) {
    const plainness = ({ name, texts, dates, holdsFigures }: Column) =>
      (dates ? 200 - texts[1]!.length : holdsFigures ? 0 : Math.min(100, texts.at(-1)!.length)) -
      +namesId(name) / 2;
    while (told.size < rows.length && crossing.length < 8) {
      const [best] = columns
        .map((column) => ({ column, next: told.by(column) }))
        .filter(({ column, next }) => next.size > told.size && isTaken(column))
        .sort((a, b) => b.next.size - a.next.size || plainness(b.column) - plainness(a.column));
      if (!best) return;
      crossing.push(best.column);
      told = best.next;
      onTake?.(best.column);
    }
  }
  function isCrossed(column: Column): boolean {
    const perSlice = filled.by(column).size / slices.by(column).size;
    // A slice of one label would be one record.
    return (
      perSlice >=
      Math.max(1.5, labels.size * (column.holdsFigures && !isPeriod(column) ? 0.9 : 0.5))
    );
  }

  // Years are enough alone, unless each row has a name of its own, as a firm with its founding year has.
  const hasNames = () =>
    candidates.some((it) => it.type === 'text' && areApart(Partition.of(rows, [it])));
  takeAll(candidates.filter(isLongPeriod), (column) => isCrossed(column) || !hasNames());
  takeAll(
    candidates,
    isCrossed,
    (column) => ([slices, filled] = [slices.by(column), filled.by(column)]),
  );
  if (areApart(told)) return crossing;

  const periods = crossing.filter(isPeriod);
  const timeless = crossing.filter((it) => !isPeriod(it)).reduce((all, it) => all.by(it), cells);
  const least = Math.max(1.5, Partition.of(rows, periods).size / 2);
  const isRepeated = (column: Column) =>
    areApart(told.by(column)) && rows.length / timeless.by(column).size >= least;
  return periods.length && candidates.some(isRepeated) ? periods : [];
}
