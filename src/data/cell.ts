import { isCurrency, splitAmount, type Amount } from '../core/amount.js';
import type { Cell, Row } from './types.js';

const MISSING = /^(?:[-–—−.…:?]*|#?n\/?a|n\.[ad]\.|k\. ?a\.|null|none|nan)$/i;
const FOOTNOTES = /(?:\s?(?:\[[^\]]{1,20}\]|[*†‡])){1,4}$|(?<=\d)(?:[¹²³⁰⁴-⁹]+| ?\([a-z]\))$/;

export function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell.trim() : String(cell ?? '');
}

export const isFilled = (cell: Cell) => textOf(cell) !== '';

/** Empty, or one of the ways to say so. */
export const isMissing = (cell: Cell) => MISSING.test(textOf(cell));

export const isYear = (cell: Cell) => /^(?:1[89]|20)\d\d(?:$| ?[*†[(])/.test(textOf(cell));

/** A number with at most a currency before it and one word after it. `Q1` and `1st` are text. */
export function amountOf(cell: Cell): Amount | undefined {
  const text = textOf(cell).replace(/^['~≈]|^="(.*)"$/, '$1');
  const amount = splitAmount(text.replace(FOOTNOTES, ''));
  if (!amount) return undefined;
  const { prefix, suffix, digits } = amount;
  const isUnit = /^(?!st$|nd$|rd$|th$)[\p{L}\p{Sc}%‰°²³/. ]{0,12}$/u.test(suffix);
  const isDate = /^\d\d?\.\d\d?\.\d/.test(digits);
  const isLead = !prefix || prefix === '%' || isCurrency(prefix);
  return isLead && isUnit && !isDate ? amount : undefined;
}

/** Enough rows to judge a column by, from all over the sheet. */
export function sampleOf(rows: Row[], size = 200): Row[] {
  if (rows.length <= size) return rows;
  // Steps of the golden ratio never fall in with a pattern that repeats.
  return Array.from(
    { length: size },
    (_, i) => rows[Math.floor(((i * 0.618034) % 1) * rows.length)]!,
  );
}

/** Whether at least half of what the column holds is numbers, mostly of one unit. */
export function holdsNumbers(sample: Row[], column: number): boolean {
  const cells = sample.map((row) => row[column]).filter((cell) => !isMissing(cell));
  const amounts = cells.flatMap((cell) => amountOf(cell) ?? []);
  const words = new Set(amounts.map(({ suffix }) => suffix).filter((word) => word.length > 2));
  return amounts.length > 0 && amounts.length * 2 >= cells.length && words.size < 3;
}
