import {
  amountOf,
  holdsNumbers,
  isError,
  quote,
  isFilled,
  isMissing,
  isYear,
  sampleOf,
  textOf,
} from '../cells/cell.js';
import { uniqueName } from '../cells/names.js';
import type { Cell, Doubt, Row } from '../types.js';

/** Text, or a year with a word: `2024 budget`. */
const isName = (cell: Cell) =>
  amountOf(cell) ? /^(?:19|20)\d\d ?\p{L}{4}/u.test(textOf(cell)) : !isError(cell);

/** What a survey tool or a tagging standard writes under a column's name, for programs to read. */
const TAG = /^(?:(?:Open-Ended )?Response$|#[a-z]\w+(?: ?\+\w+)*$|\{"ImportId")/;

/** Such a row has no number, and more tags than not, or a tag and no id. */
function isTags(row: Row, body: Row[]): boolean {
  const isTag = (cell: Cell, column: number) =>
    TAG.test(textOf(cell)) && !body.some((other) => TAG.test(textOf(other[column])));
  const tags = row.filter(isTag).length;
  const lacksId = !isFilled(row[0]) && body.every((other) => isFilled(other[0]));
  return tags > 0 && (lacksId || tags * 2 > row.filter(isFilled).length);
}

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
  const isUnderSpan = named.some(
    (column) => first[column] === first[column - 1] || first[column] === first[column + 1],
  );
  const isUnits = !years.length && !numeric.includes(0) && !isFilled(second[0]);
  return isUnderGap || isUnderSpan || isUnits;
}

/** Each of several columns of figures or dates has a name of its own, which `n/a` in each is not. */
function namesFigures(row: Row, body: Row[]): boolean {
  const isFigure = (cell: Cell) => /^\d/.test(textOf(cell)) || !!amountOf(cell);
  const names = row.filter((_, column) => body.every((other) => isFigure(other[column])));
  const isTitle = (cell: Cell) => /^[\p{Lu}\p{Lo}]\D*$/u.test(textOf(cell)) && !isMissing(cell);
  return names.length > 1 && names.every(isTitle) && new Set(names).size === names.length;
}

/** A survey names its choices under the question, in a row that has no respondent's id. */
function isChoices(first: Row, second: Row, body: Row[], numeric: number[]): boolean {
  const named = [...second.keys()].filter((column) => isFilled(second[column]));
  return (
    numeric.includes(0) &&
    /id\b/i.test(textOf(first[0])) &&
    !named.some((column) => numeric.includes(column)) &&
    body.every((row) => isFilled(row[0])) &&
    named.some((column) => !isFilled(first[column]) || second[column] === second[column + 1])
  );
}

/** How many rows the header takes. */
export function measureHeader(rows: Row[]): { count: number; doubt?: Doubt } {
  const [first = [], second = []] = rows;
  const body = sampleOf(rows.slice(rows.length > 3 ? 2 : 1), 50);
  const columns = [...(first.length > second.length ? first : second).keys()];
  const numeric = columns.filter((column) => holdsNumbers(body, column));
  const verdict = isHeader(first, body, numeric);
  if (verdict !== 'unsure') {
    if (!verdict || rows.length < 3) return { count: Number(verdict) };
    const below = (index: number) => sampleOf(rows.slice(index + 1), 50);
    if (rows.length > 3 && /^\{"ImportId"/.test(textOf(rows[2]![0]))) return { count: 3 };
    const isDouble =
      isSecondHeader(first, second, numeric) ||
      namesFigures(second, below(1)) ||
      isTags(second, below(1)) ||
      isChoices(first, second, below(1), numeric);
    return { count: isDouble ? 2 : 1 };
  }
  // `Region,2024` and `Rent,2000` have one shape. Amounts are round, and years are recent.
  const numbers = first.map((cell) => parseInt(textOf(cell)));
  const isLikely = countsUp(first, numeric) || numbers.some((year) => year > 2000 && year < 2050);
  const reason = `starts with ${quote(first.join(', '))}, which may be a header or a row`;
  const fallback = isLikely ? 'it as the header' : 'it as a row';
  return { count: Number(isLikely), doubt: { attribute: 'items-from', reason, fallback } };
}

/** Joins the rows of the header, and makes every name unique. */
export function nameColumns(headers: Row[], columns: number[]): string[] {
  const copies = new Map<string, number>();
  const parts: string[] = [];
  return columns.map((column, place) => {
    headers.forEach((row, level) => {
      const isSpanned = level < headers.length - 1 && isFilled(headers.at(-1)![column]);
      parts[level] = textOf(row[column]).replace(/\s+/g, ' ') || (isSpanned && parts[level]) || '';
    });
    const words = parts.filter((part, level) => !level || !TAG.test(part));
    return uniqueName([...new Set(words)].join(' ').trim() || `Column ${place + 1}`, copies);
  });
}
