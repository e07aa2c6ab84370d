// One cell of a source, before its column has a type.
import { isCurrency, splitAmount, type Amount } from '../core/amount.js';
import type { Dated, Writing } from './values.js';

/** A cell that its source says more about than its text. */
export interface RichCell {
  text: string;
  /** A workbook's own value, which never passes through the text. */
  number?: number;
  writing?: Writing;
  date?: Dated;
  href?: string;
}

/** A number comes from JSON or a workbook, so its point is never a thousands mark. */
export type Cell = string | number | RichCell | undefined;

/** May be shorter than the header. */
export type Row = Cell[];

const MISSING = /^(?:[-–—−.…:?*]*|: [a-z]{1,3}|#?n\/?a|n\.[ad]\.|k\. ?a\.|null|none|nan)$/i;
/** What a spreadsheet shows where a formula has failed or is not done, in any language. */
const ERROR =
  /^(?:#[\p{Lu}¡¿/0]+[!?]|#N\/?[VD]|#{3,}|Err:\d{3}|(?:Loading|Cargando|Chargement)(?:\.{3}|…))$/u;
/** The letters with which statistics offices mark a figure: a break, an estimate, provisional. */
export const FLAG = /^(?!eur|usd|pcs|sec)[bcdefnprsuz]{1,3}$/;
const FOOTNOTES = /(?:\s?(?:\[[^\]]{1,20}\]|[*†‡])){1,4}$|(?<=\d)(?:[¹²³⁰⁴-⁹]+| ?\([a-z]\))$/;
/** Ledgers write a loss as `40.00-`. `2020-` is a span of years, and `40.-` a price. */
const TRAILING_MINUS = /^(?!(?:19|20)\d\d-)([\d.,]*\d)-$/;

/** With any indent. */
export const rawTextOf = (cell: Cell) =>
  typeof cell === 'object' ? cell.text : String(cell ?? '');

export const textOf = (cell: Cell) => (typeof cell === 'string' ? cell : rawTextOf(cell)).trim();

export const isFilled = (cell: Cell) => textOf(cell) !== '';

/** Empty, or one of the ways to say so. */
export const isMissing = (cell: Cell) => MISSING.test(textOf(cell));

export const isError = (cell: Cell) => ERROR.test(textOf(cell));

export const withoutFootnotes = (text: string) => text.replace(FOOTNOTES, '');

export const isYear = (cell: Cell) =>
  /^(?:1[7-9]|20)\d\d(?:$| ?[*†[(]| ?(?:年度?|년|г\.?)$)/.test(textOf(cell));

/** A raised mark is a footnote, unless it belongs to its word as in `1st` or `km²`. */
export const isFootnoteMark = (mark: string, before: string) =>
  !/^(?:st|nd|rd|th|er?|re|[®™]|TM)$/.test(mark) &&
  !(/^[23]$/.test(mark) && /(?:\b[kcm]?m|ft|mi)$/.test(before));

/** A number with at most a currency before it and one word after it. `Q1` and `1st` are text. */
export function amountOf(written: string): Amount | undefined {
  if (written.length > 200 || !/\p{Nd}/u.test(written)) return undefined;
  const text = written.replace(/^['~≈]|^="(.*)"$/, '$1').replace(TRAILING_MINUS, '-$1');
  const amount = splitAmount(withoutFootnotes(text));
  if (!amount) return undefined;
  const { prefix, suffix, digits } = amount;
  const isUnit = /^(?!st$|nd$|rd$|th$)[\p{L}\p{Sc}%‰°²³/. ]{0,12}$/u.test(suffix);
  const isDate = /^\d\d?\.\d\d?\.\d/.test(digits);
  const isLead = !prefix || prefix === '%' || isCurrency(prefix);
  return isLead && isUnit && !isDate ? amount : undefined;
}

/** The seconds in `1:30:00`, or in `1:30`, which a spreadsheet takes for hours and minutes too. */
export function durationOf(text: string): number | undefined {
  const [, sign, hours, minutes, seconds = '0'] =
    /^(-?)(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/.exec(text) ?? [];
  const length = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
  return hours ? (sign ? -length : length) : undefined;
}

export function isNumber(cell: Cell): boolean {
  if (typeof cell === 'number') return true;
  if (typeof cell === 'object' && (cell.date || cell.number !== undefined)) return !cell.date;
  const text = textOf(cell);
  return !!amountOf(text) || durationOf(text) !== undefined;
}

/** Whether a row has a number that could be a value, or a formula that failed to give one. */
export const hasFigure = (row: Row) =>
  row.some((cell) => (isNumber(cell) && !isYear(cell)) || isError(cell));

/** Enough rows to judge a column by, from all over the table. */
export function sampleOf<T>(rows: readonly T[], size = 200): readonly T[] {
  if (rows.length <= size) return rows;
  // Steps of the golden ratio never fall in with a pattern that repeats.
  return Array.from(
    { length: size },
    (_, i) => rows[Math.floor(((i * 0.618034) % 1) * rows.length)]!,
  );
}

/** Whether at least half of these cells, gaps and errors aside, are numbers, mostly of one unit. */
export function areNumbers(sample: readonly Cell[]): boolean {
  const written = sample.filter((cell) => !isMissing(cell));
  const cells = written.filter((cell) => !isError(cell));
  const numbers = cells.filter(isNumber);
  // `5 High Street` has the shape of `12 kg`.
  const words = numbers
    .map((cell) => amountOf(textOf(cell))?.suffix ?? '')
    .filter((word) => word.length > 2 && !FLAG.test(word) && !isCurrency(word));
  return written.length > 0 && numbers.length * 2 >= cells.length && new Set(words).size < 3;
}
