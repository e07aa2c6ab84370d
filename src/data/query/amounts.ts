// A value column as a chart adds it up, and the units that its rows are in.
import { MAX_NUMBER } from '../../core/limits.js';
import { textOf } from '../cell.js';
import { namesFlow, namesRate } from '../names.js';
import { DataError, quote, quoteSome, type Warning } from '../problems.js';
import type { Column } from '../table/column.js';
import type { Table } from '../table/table.js';
import type { Writing } from '../values.js';
import type { Filter } from './filters.js';

export interface Amounts {
  column: Column;
  /** Scaled. */
  values: Float64Array;
  isRate: boolean;
  isFlow: boolean;
}

export function amountsOf(column: Column, scale = 1): Amounts {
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

/** The units of these rows, the commonest first. */
function unitsOf({ column, values }: Amounts, rows: number[]): string[] {
  const { units, writings } = column.numbers;
  if (!units) return [...writings.keys()];
  const counts = new Map<string, number>();
  for (const row of rows)
    if (units[row] && values[row]) counts.set(units[row], (counts.get(units[row]) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
}

/** Why these rows' figures cannot stand on one scale, or be added. */
export function questionOnAmounts(
  amounts: Amounts,
  rows: number[],
  label: Column,
  exclude: Filter,
): DataError | undefined {
  const { name, numbers } = amounts.column;
  const [usual, ...rare] = unitsOf(amounts, rows);
  if (numbers.question || !rare.length) return numbers.question;
  const odd = rows.filter((row) => rare.includes(numbers.units![row]!));
  const labels = [...new Set(odd.map((row) => label.textAt(row)))];
  const texts = [usual!, ...rare].map((unit) =>
    textOf(amounts.column.cells[rows.find((row) => numbers.units![row] === unit)!]),
  );
  const advice = `${quote(name)} has ${quoteSome(texts)}. Write them all in one unit.`;
  const remedy = {
    options: { exclude: exclude.with(label, labels) },
    label: `Leave out ${quoteSome(labels)}`,
  };
  return new DataError(
    'mixed-units',
    'has figures in different units',
    advice,
    labels.length < 50 ? [remedy] : [],
    name,
  );
}

export const writingOf = (amounts: Amounts | undefined, rows: number[]): Writing | undefined =>
  amounts?.column.numbers.writings.get(unitsOf(amounts, rows)[0]!);

export interface FixedTarget {
  value: number;
  unit?: string;
}

/** A number that is typed as a cell of the table would be. */
export function readTarget({ columns }: Table, text: string): FixedTarget | Warning {
  const { values, writings, question } = columns[0]!.with([text]).numbers;
  if (!question && !Number.isNaN(values[0]))
    return { value: values[0]!, unit: [...writings.keys()][0] };
  const fault = question ? 'a number that can be read in two ways' : 'no number and no column';
  const reason = `is ${quote(text)}, which is ${fault}`;
  return { code: 'target', attribute: 'target', reason, fallback: 'no target' };
}
