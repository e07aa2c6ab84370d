import { isCurrency, openMark, valueOfAmount, type Amount } from '../../core/amount.js';
import { MAX_NUMBER } from '../../core/limits.js';
import { amountOf, FLAG, quote, textOf } from '../cells/cell.js';
import { inLanguage } from '../cells/magnitudes.js';
import type { Doubt, Row, Sheet, Unit } from '../types.js';

export interface Numbers {
  /** One for each row, `NaN` where it has none. */
  values: Float64Array;
  unit?: Unit;
  doubts: Doubt[];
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

const markOfLanguage = (language: string) =>
  (0.5).toLocaleString(language, { numberingSystem: 'latn' })[1]!;

function unitOf({ prefix, suffix }: Amount, text: string): Unit {
  const gap = (isSpaced: RegExp, unit: string) => (unit && isSpaced.test(text) ? ' ' : '');
  return {
    prefix: prefix + gap(/^[^\d\s]+\s/, prefix),
    suffix: gap(/\d[^\d\s]*\s\D*$/, suffix) + suffix,
  };
}

const doubt = (reason: string, fallback: string) => ({ attribute: 'value-by', reason, fallback });

/** An amount, with the place of its row and its text. */
type Written = [index: number, amount: Amount, text: string];

/** The one unit of the amounts, or a doubt. `count` includes the numbers that stand bare. */
function readUnit(written: Written[], count: number): [Unit?, Doubt?] {
  const [first] = written;
  const isUniform =
    written.length === count && written.every(([, it]) => it.suffix === first![1].suffix);
  const units = new Map<string, Unit>();
  for (const [, amount, text] of written) {
    // A letter that only some figures have is a remark on them.
    const isFlag = !isUniform && FLAG.test(amount.suffix);
    const unit = amount.prefix + (isFlag ? '' : amount.suffix);
    if (unit && !units.has(unit))
      units.set(unit, unitOf(isFlag ? { ...amount, suffix: '' } : amount, text));
  }
  const names = [...units.keys()];
  // Beside `900k`, the word in `2 mill` is no unit, but a size that we do not know.
  const [, , sized] = written.find(([, it]) => it.power && !it.scientific && !it.suffix) ?? [];
  const hasWord = written.some(
    ([, it]) => !it.power && /^\p{L}{3}/u.test(it.suffix) && !isCurrency(it.suffix),
  );
  if (sized && hasWord) names.push(sized);
  if (names.length < 2) return [...units.values()] as [Unit?];
  return [
    undefined,
    doubt(`mixes units (${names.slice(0, 5).join(', ')})`, 'the numbers as they stand'),
  ];
}

/** `0.25` among percentages is often 25% in a cell that has lost its format. */
function doubtFractions(values: Float64Array, written: Written[]): Doubt[] {
  const signed = written.filter(([, it]) => it.prefix || it.suffix);
  const rows = new Set(signed.map(([index]) => index));
  const bare = values.filter((value, index) => value && !rows.has(index));
  if (!bare.length || bare.some((value) => Math.abs(value) > 1)) return [];
  return [doubt(`has ${bare[0]} among percentages such as ${quote(signed[0]![2])}`, `${bare[0]}%`)];
}

/** The decimal mark for numbers such as `1.250`, and whether it is a close call. */
function chooseMark(
  sheet: Sheet,
  open: Amount[],
  marks: Set<string>,
  language: string,
): [string, boolean] {
  const amount = open[0]!;
  const [known] = marks.size ? marks : [markOfSheet(sheet.rows)];
  const isMoney = open.some((it) => isCurrency(it.prefix + it.suffix)) && !amount.power;
  // Money has no three decimals, and those who write `1.200 €` group with a point.
  const isContinental = isMoney && openMark(amount) === '.' && !!amount.suffix;
  const decimal = (marks.size < 2 && known) || (isContinental ? ',' : markOfLanguage(language));
  const isUsual =
    open.every((it) => openMark(it) !== decimal) &&
    (isMoney || (decimal === '.') !== !!sheet.semicolons);
  return [decimal, marks.size > 1 || !(known || isUsual)];
}

/** Reads a column, which decides as a whole what `1.250` means. */
export function readNumbers(sheet: Sheet, column: number, language: string): Numbers {
  const values = new Float64Array(sheet.rows.length).fill(NaN);
  const written: Written[] = [];
  const marks = new Set<string>();
  let count = 0;
  let foreign: Written | undefined;
  const keep = (index: number, value = NaN) => {
    if (Math.abs(value) <= MAX_NUMBER) values[index] = value;
  };

  sheet.rows.forEach((row, index) => {
    const cell = row[column];
    const text = typeof cell === 'number' ? '' : textOf(cell);
    if (typeof cell === 'number' || PLAIN.test(text)) {
      if (text.includes('.')) marks.add('.');
      count++;
      return keep(index, Number(cell));
    }
    const english = text ? amountOf(text) : undefined;
    const amount = english && inLanguage(english, text, language);
    const value = amount && valueOfAmount(amount, false);
    if (!amount || value === undefined) return;
    count++;
    written.push([index, amount, text]);
    if (english.power && english.power !== amount.power) foreign ??= [index, amount, text];
    const mark = decimalMark(amount);
    if (mark) marks.add(mark);
    keep(index, value);
  });

  const doubts: Doubt[] = [];
  const open = written.filter(([, amount]) => openMark(amount));
  if (open[0]) {
    const amounts = open.map(([, amount]) => amount);
    const [decimal, isClose] = chooseMark(sheet, amounts, marks, language);
    for (const [index, amount] of open)
      keep(index, valueOfAmount(amount, openMark(amount) !== decimal));
    const [index, , text] = open[0];
    const reason = `has ${quote(text)}, whose separator may be for decimals or thousands`;
    if (isClose) doubts.push(doubt(reason, String(values[index])));
  }
  // A column that is written as in English may mean the English word.
  if (foreign && (foreign[1].prefix || marks.has('.')) && markOfLanguage(language) !== '.') {
    const reason = `has ${quote(foreign[2])}, which is another number in English than in "${language}"`;
    doubts.push(doubt(reason, String(values[foreign[0]])));
  }
  const [unit, mixed] = readUnit(written, count);
  if (unit && (unit.prefix + unit.suffix).trim() === '%')
    doubts.push(...doubtFractions(values, written));
  return { values, unit, doubts: mixed ? [...doubts, mixed] : doubts };
}
