import { amountOf, holdsNumbers, isFilled, isMissing, isYear, sampleOf, textOf } from './cell.js';
import type { Cell, Doubt, Row } from './types.js';

/** Text, or a year with a word: `2024 budget`. */
const isName = (cell: Cell) => !amountOf(cell) || /^(?:19|20)\d\d ?\p{L}{4}/u.test(textOf(cell));

/** `Team,1,2,3`: rounds or months. */
const countsUp = (row: Row, columns: number[]) =>
  columns.length > 2 && columns.every((column, place) => textOf(row[column]) === String(place + 1));

/** Whether the first row names the columns, given which of them hold numbers further down. */
function isHeader(first: Row, body: Row[], numeric: number[]): boolean | 'unsure' {
  if (!numeric.length) return first.every(isName) || first.filter(isYear).length > 1;
  const written = numeric.filter((column) => !isMissing(first[column]));
  if (!written.length) return !numeric.some((column) => isFilled(first[column]));
  if (written.some((column) => isName(first[column]))) return true;
  // The corner of a cross table is empty.
  if (!isFilled(first[0]) && body.every((row) => isFilled(row[0]))) return true;
  if (countsUp(first, numeric)) return 'unsure';

  const standsOut = (column: number) =>
    isYear(first[column]) && !body.every((row) => isYear(row[column]));
  if (!written.every(standsOut)) return false;
  const years = written.map((column) => parseInt(textOf(first[column])));
  const areRound = years.every((year) => year % 50 === 0);
  return (new Set(years).size > 1 && !areRound) || 'unsure';
}

/** A heading over several columns leaves gaps above, and a row of units leaves them below. */
function isSecondHeader(first: Row, second: Row, numeric: number[]): boolean {
  const named = numeric.filter((column) => !isMissing(second[column]));
  const years = named.filter((column) => isYear(second[column]));
  if (!named.length || !named.every((column) => years.includes(column) || isName(second[column])))
    return false;
  if (years.length === 1) return false;
  const isUnderGap = second.some((cell, column) => isFilled(cell) && !isFilled(first[column]));
  const isUnderSpan = named.some((column) => first[column] === first[column - 1]);
  const isUnits = !years.length && !numeric.includes(0) && !isFilled(second[0]);
  return isUnderGap || isUnderSpan || isUnits;
}

/** How many rows the header takes. */
export function measureHeader(rows: Row[]): { count: number; doubt?: Doubt } {
  const [first = [], second = []] = rows;
  const body = sampleOf(rows.slice(rows.length > 3 ? 2 : 1), 50);
  const columns = [...(first.length > second.length ? first : second).keys()];
  const numeric = columns.filter((column) => holdsNumbers(body, column));
  const verdict = isHeader(first, body, numeric);
  if (verdict !== 'unsure') {
    const isDouble = verdict && rows.length > 2 && isSecondHeader(first, second, numeric);
    return { count: isDouble ? 2 : Number(verdict) };
  }
  // `Region,2024` and `Rent,2000` have one shape. Amounts are round, and years are recent.
  const numbers = first.map((cell) => parseInt(textOf(cell)));
  const isLikely = countsUp(first, numeric) || numbers.some((year) => year > 2000 && year < 2050);
  const reason = `starts with "${first.join(', ')}", which may be a header or a row`;
  const fallback = isLikely ? 'it as the header' : 'it as a row';
  return { count: Number(isLikely), doubt: { attribute: 'items-from', reason, fallback } };
}

/** Joins the rows of the header, and makes every name unique. */
export function nameColumns(headers: Row[], columns: number[]): string[] {
  const taken = new Set<string>();
  const parts: string[] = [];
  return columns.map((column, place) => {
    headers.forEach((row, level) => {
      const isSpanned = level < headers.length - 1 && isFilled(headers.at(-1)![column]);
      parts[level] = textOf(row[column]).replace(/\s+/g, ' ') || (isSpanned && parts[level]) || '';
    });
    const written = [...new Set(parts)].join(' ').trim() || `Column ${place + 1}`;
    let name = written;
    for (let copy = 2; taken.has(name); copy++) name = `${written} (${copy})`;
    taken.add(name);
    return name;
  });
}
