// The columns that a table is crossed by, and the totals that those columns hold.
import { sampleOf, textOf } from '../cell.js';
import { namesFlow, namesId } from '../names.js';
import { isPeriod, namesQuantity, type Column } from '../table/column.js';
import { chanceOf, isNear, stepOf } from './arithmetic.js';
import { Partition, sumsBy } from './partition.js';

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
  // A sample spares a long column of ids its dictionary.
  const sample = sampleOf(column.cells, 2000);
  const recur = new Set(sample.map(textOf)).size < sample.length;
  return areWhole && recur && (column.texts.length - 1) * 2 <= column.codes.length;
}

/** How well a column reads in a chooser: a short date best, then a name, and last a code. */
function plainness({ name, texts, dates, holdsFigures }: Column): number {
  if (dates) return 200 - texts[1]!.length;
  return (holdsFigures ? 0 : Math.min(100, texts.at(-1)!.length)) - (namesId(name) ? 0.5 : 0);
}

/** A few rows may be there twice. */
export const NEARLY_ALL = 0.95;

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

/** How statistics offices write a total. Alone, these prove nothing. */
export const TOTAL_CODE = /^(?:_?T|TOT|0+|\w*BTSX)$/;

export interface Total {
  codes: Set<number>;
  /** They are the sum of the others. Otherwise the others are only some of the parts, or are rates. */
  isSum: boolean;
}

/** For each cell, the figure under the codes of a total, and those under the column's other codes. */
function talliesOf(cells: Partition, column: Column, totals: Set<number>, values: Float64Array) {
  const pairs = cells.by(column);
  const sums = new Float64Array(pairs.size);
  cells.rows.forEach((row, i) => (sums[pairs.sets[i]!]! += values[row]!));
  const tallies = Array.from({ length: cells.size }, () => ({
    total: 0,
    rest: 0,
    most: -Infinity,
    parts: 0,
  }));
  for (const i of pairs.firsts()) {
    const [tally, sum] = [tallies[cells.sets[i]!]!, sums[pairs.sets[i]!]!];
    if (totals.has(column.codes[cells.rows[i]!]!)) {
      tally.total += sum;
    } else {
      tally.rest += sum;
      tally.most = Math.max(tally.most, sum);
      tally.parts++;
    }
  }
  return tallies;
}

/** The texts of a column, such as `Sex`, that stand in each cell for all its others. */
export function totalIn(
  column: Column,
  cells: Partition,
  values: Float64Array,
  isRate: boolean,
): Total | undefined {
  const { rows, size } = cells;
  const { sums } = sumsBy(column, rows, values);
  const all = sums.reduce((a, b) => a + b, 0);
  const named = [...column.totals].filter((code) => sums[code]);
  const half = sums.findIndex((sum) => isNear(sum * 2, all, 0.1) && sums.every((it) => it <= sum));
  const codes = new Set(named.length ? named : half < 0 ? [] : [half]);
  if (!codes.size) return undefined;

  const tallies = talliesOf(cells, column, codes, values);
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
