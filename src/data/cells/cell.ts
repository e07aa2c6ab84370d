import { isCurrency, splitAmount, type Amount } from '../../core/amount.js';
import type { Cell, Row } from '../types.js';

const MISSING = /^(?:[-–—−.…:?]*|: [a-z]{1,3}|#?n\/?a|n\.[ad]\.|k\. ?a\.|null|none|nan)$/i;
/** What a spreadsheet shows where a formula has failed or is not done, in any language. */
const ERROR =
  /^(?:#[\p{Lu}¡¿/0]+[!?]|#N\/?[VD]|#{3,}|Err:\d{3}|(?:Loading|Cargando|Chargement)(?:\.{3}|…))$/u;
/** The letters with which statistics offices mark a figure: a break, an estimate, provisional. */
export const FLAG = /^(?!eur|usd|pcs|sec)[bcdefnprsuz]{1,3}$/;
const FOOTNOTES = /(?:\s?(?:\[[^\]]{1,20}\]|[*†‡])){1,4}$|(?<=\d)(?:[¹²³⁰⁴-⁹]+| ?\([a-z]\))$/;

/** Ledgers write a loss as `40.00-`. `2020-` is a span of years, and `40.-` a price. */
const TRAILING_MINUS = /^(?!(?:19|20)\d\d-)([\d.,]*\d)-$/;

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell.trim() : String(cell ?? '');
}

export const isFilled = (cell: Cell) => textOf(cell) !== '';

/** Empty, or one of the ways to say so. */
export const isMissing = (cell: Cell) => MISSING.test(textOf(cell));

export const isError = (cell: Cell) => ERROR.test(textOf(cell));

export const isYear = (cell: Cell) =>
  /^(?:1[89]|20)\d\d(?:$| ?[*†[(]| ?(?:年度?|년|г\.?)$)/.test(textOf(cell));

/** A number with at most a currency before it and one word after it. `Q1` and `1st` are text. */
export function amountOf(cell: Cell): Amount | undefined {
  const written = textOf(cell);
  if (written.length > 200 || !/\p{Nd}/u.test(written)) return undefined;
  const text = written.replace(/^['~≈]|^="(.*)"$/, '$1').replace(TRAILING_MINUS, '-$1');
  const amount = splitAmount(text.replace(FOOTNOTES, ''));
  if (!amount) return undefined;
  const { prefix, suffix, digits } = amount;
  const isUnit = /^(?!st$|nd$|rd$|th$)[\p{L}\p{Sc}%‰°²³/. ]{0,12}$/u.test(suffix);
  const isDate = /^\d\d?\.\d\d?\.\d/.test(digits);
  const isLead = !prefix || prefix === '%' || isCurrency(prefix);
  return isLead && isUnit && !isDate ? amount : undefined;
}

/** Whether a row has a number that could be a value, or a formula that failed to give one. */
export const hasAmount = (row: Row) =>
  row.some((cell) => (amountOf(cell) && !isYear(cell)) || isError(cell));

/** A text as a warning shows it. */
export const quote = (text: string) => `"${text.length > 80 ? `${text.slice(0, 79)}…` : text}"`;

/** The first few of some texts, as a warning shows them. */
export function quoteSome(texts: readonly string[], most = 3): string {
  const rest = texts.length > most ? ` and ${texts.length - most} more` : '';
  return texts.slice(0, most).map(quote).join(', ') + rest;
}

/** Enough rows to judge a column by, from all over the sheet. */
export function sampleOf<T>(rows: T[], size = 200): T[] {
  if (rows.length <= size) return rows;
  // Steps of the golden ratio never fall in with a pattern that repeats.
  return Array.from(
    { length: size },
    (_, i) => rows[Math.floor(((i * 0.618034) % 1) * rows.length)]!,
  );
}

/** Whether at least half of what the column holds, errors aside, is numbers, mostly of one unit. */
export function holdsNumbers(sample: Row[], column: number): boolean {
  const written = sample.map((row) => row[column]).filter((cell) => !isMissing(cell));
  const cells = written.filter((cell) => !isError(cell));
  const amounts = cells.flatMap((cell) => amountOf(cell) ?? []);
  const units = amounts.map(({ suffix }) => suffix).filter((word) => !FLAG.test(word));
  const words = new Set(units.filter((word) => word.length > 2));
  return written.length > 0 && amounts.length * 2 >= cells.length && words.size < 3;
}
