import { isCurrency, openMark, valueOfAmount, type Amount } from '../../core/amount.js';
import { MAX_NUMBER } from '../../core/limits.js';
import { amountOf, textOf } from './cell.js';
import type { ChartData, Doubt, Row, Sheet } from '../types.js';

export interface Numbers {
  /** One for each row, `NaN` where it has none. */
  values: Float64Array;
  unit: ChartData['unit'];
  doubts: Omit<Doubt, 'attribute'>[];
}

/** Whole, or with a point that cannot be a thousands mark. */
const PLAIN = /^-?(?:\d{1,15}|\d+\.(?:\d\d?|\d{4,}))$/;

/** The decimal mark that a number gives away, by having it or by grouping with the other. */
function decimalMark(amount: Amount): string | undefined {
  const marks = amount.digits.match(/[.,]/g);
  if (!marks || openMark(amount)) return undefined;
  const last = marks.at(-1)!;
  if (marks.length === 1 || marks[0] !== last) return last;
  return last === '.' ? ',' : '.';
}

/** What the rest of the sheet says, where a column is silent: `1.250` beside `3,5`. */
function markOfSheet(rows: Row[]): string | undefined {
  const amounts = rows
    .slice(0, 50)
    .flat()
    .flatMap((cell) => (typeof cell === 'string' && amountOf(cell)) || []);
  const marks = new Set(amounts.flatMap((amount) => decimalMark(amount) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

function unitOf({ prefix, suffix }: Amount, text: string): Numbers['unit'] {
  const gap = (isSpaced: RegExp, unit: string) => (unit && isSpaced.test(text) ? ' ' : '');
  return {
    prefix: prefix + gap(/^[^\d\s]+\s/, prefix),
    suffix: gap(/\d[^\d\s]*\s\D*$/, suffix) + suffix,
  };
}

/** Reads a column, which decides as a whole what `1.250` means. */
export function readNumbers(sheet: Sheet, column: number, language: string): Numbers {
  const { rows } = sheet;
  const values = new Float64Array(rows.length).fill(NaN);
  const open: [index: number, amount: Amount][] = [];
  const marks = new Set<string | undefined>();
  const units = new Map<string, Numbers['unit']>();
  const keep = (index: number, value = NaN) => {
    if (Math.abs(value) <= MAX_NUMBER) values[index] = value;
  };

  rows.forEach((row, index) => {
    const cell = row[column];
    if (typeof cell === 'number') return keep(index, cell);
    const text = textOf(cell);
    if (PLAIN.test(text)) {
      if (text.includes('.')) marks.add('.');
      return keep(index, +text);
    }
    const amount = text ? amountOf(text) : undefined;
    const value = amount && valueOfAmount(amount, false);
    if (!amount || value === undefined) return;
    const unit = amount.prefix + amount.suffix;
    if (unit && !units.has(unit)) units.set(unit, unitOf(amount, text));
    if (openMark(amount)) open.push([index, amount]);
    else marks.add(decimalMark(amount));
    keep(index, value);
  });
  marks.delete(undefined);

  const doubts: Numbers['doubts'] = [];
  if (open[0]) {
    const [index, amount] = open[0];
    const [known] = marks.size ? marks : [markOfSheet(rows)];
    const isMoney = [...units.keys()].some(isCurrency) && !amount.power;
    const spoken = (0.5).toLocaleString(language, { numberingSystem: 'latn' })[1];
    // Money has no three decimals, and those who write `1.200 €` group with a point.
    const isContinental = isMoney && openMark(amount) === '.' && !!amount.suffix;
    const decimal = (marks.size < 2 && known) || (isContinental ? ',' : spoken);
    const isGrouped = (amount: Amount) => openMark(amount) !== decimal;
    for (const [index, amount] of open) keep(index, valueOfAmount(amount, isGrouped(amount)));

    const isUsual =
      open.every(([, amount]) => isGrouped(amount)) &&
      (isMoney || (decimal === '.') !== !!sheet.semicolons);
    if (marks.size > 1 || !(known || isUsual)) {
      const reason = `has "${textOf(rows[index]![column])}", whose separator may be for decimals or thousands`;
      doubts.push({ reason, fallback: String(values[index]) });
    }
  }
  if (units.size > 1) {
    const reason = `mixes units (${[...units.keys()].slice(0, 5).join(', ')})`;
    doubts.push({ reason, fallback: 'the numbers as they stand' });
  }
  return {
    values,
    unit: units.size === 1 ? [...units.values()][0]! : { prefix: '', suffix: '' },
    doubts,
  };
}
