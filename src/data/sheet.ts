import { amountOf, holdsNumbers, isFilled, isMissing, isYear, sampleOf, textOf } from './cell.js';
import { DataError, MAX_ROWS, noRows, tooLarge } from './data-error.js';
import { findTable } from './find-table.js';
import type { Doubt, Row, Sheet } from './types.js';

/** Whether the first row names the columns, given which of them hold numbers further down. */
function isHeader(first: Row, body: Row[], numeric: number[], doubts: Doubt[]): boolean {
  const cells = numeric.map((column) => first[column]).filter((cell) => !isMissing(cell));
  if (!cells.length)
    return !numeric.length
      ? !first.some(amountOf)
      : !numeric.some((column) => isFilled(first[column]));
  const isName = (cell: Row[number]) => !amountOf(cell) || /^\d{4} ?\p{L}{4}/u.test(textOf(cell));
  if (cells.some(isName)) return true;
  if (!isFilled(first[0]) && body.every((row) => isFilled(row[0]))) return true;

  const years = numeric
    .filter((column) => isYear(first[column]) && !body.every((row) => isYear(row[column])))
    .map((column) => textOf(first[column]));
  if (years.length < cells.length) return false;
  if (new Set(years).size > 1) return true;
  // `Region,2024` and `Rent,2000` have one shape. Amounts are round, and years are recent.
  const isNamed = +years[0]! > 2000 && +years[0]! < 2050;
  doubts.push({
    attribute: 'items-from',
    reason: `starts with "${first.join(', ')}", which may be a header or a row`,
    fallback: isNamed ? 'it as the header' : 'it as a row',
  });
  return isNamed;
}

/** A heading over several columns leaves gaps above, and a row of units leaves them below. */
function isSecondHeader(first: Row, second: Row, numeric: number[]): boolean {
  const isName = (column: number) => isYear(second[column]) || !amountOf(second[column]);
  const named = numeric.filter((column) => !isMissing(second[column]));
  if (!named.length || !named.every(isName)) return false;
  const hasGap = numeric.some((column) => !isFilled(first[column]));
  const isSpanned = (hasGap || !isFilled(first[0])) && named.length > 1;
  return (
    isSpanned ||
    (!numeric.includes(0) &&
      !isFilled(second[0]) &&
      !named.some((column) => isYear(second[column])))
  );
}

function countHeaders(rows: Row[], doubts: Doubt[]): number {
  const [first = [], second = []] = rows;
  const body = sampleOf(rows.slice(rows.length > 3 ? 2 : 1), 50);
  const columns = [...(first.length > second.length ? first : second).keys()];
  const numeric = columns.filter((column) => holdsNumbers(body, column));
  if (!isHeader(first, body, numeric, doubts)) return 0;
  return rows.length > 2 && isSecondHeader(first, second, numeric) ? 2 : 1;
}

function nameColumns(headers: Row[], kept: number[]): string[] {
  const taken = new Set<string>();
  const headings: string[] = [];
  return kept.map((column, place) => {
    const parts = headers.map((row, level) => {
      const text = textOf(row[column]).replace(/\s+/g, ' ');
      const spans = level < headers.length - 1 && isFilled(headers.at(-1)![column]);
      headings[level] = text || (spans && headings[level]) || '';
      return headings[level];
    });
    const written = [...new Set(parts)].join(' ').trim() || `Column ${place + 1}`;
    let name = written;
    for (let copy = 2; taken.has(name); copy++) name = `${written} (${copy})`;
    taken.add(name);
    return name;
  });
}

/** `Rent,1,200` under two names would read as 1. */
function checkOverflow(header: Row, rows: Row[], doubts: Doubt[]): void {
  const long = rows.find(
    (row) => row.length > header.length && row.slice(header.length).some(isFilled),
  );
  if (!long) return;
  const reason = `has more cells than column names in "${long.join(',')}"`;
  if (/,\W{0,2}\d{1,3},\d/.test(long.join(','))) {
    throw new DataError('format', reason, 'Put quotes around a number that holds a comma.');
  }
  doubts.push({ attribute: 'items-from', reason, fallback: 'the cells from the left' });
}

/** Finds the table among the lines, and its header unless the source has `marked` it. */
export function sheetFromRows(lines: Row[], marked?: Row[], links?: Sheet['links']): Sheet {
  const doubts: Doubt[] = [];
  const table = findTable(lines, !marked);
  const headers = marked ?? table.splice(0, countHeaders(table, doubts));
  const header = headers.at(-1);
  // A long table repeats its header on each page.
  const rows = header
    ? table.filter((row) => row[0] !== header[0] || row.length < 2 || row.join() !== header.join())
    : table;
  if (!rows.length) throw noRows();
  if (rows.length > MAX_ROWS) throw tooLarge();
  if (header && !marked) checkOverflow(header, rows, doubts);

  const all = headers.concat(rows);
  const width = all.reduce((most, row) => Math.max(most, row.length), 0);
  if (width > 20_000) throw tooLarge('20,000 columns');
  const kept = [...Array(width).keys()].filter((column) =>
    all.some((row) => isFilled(row[column])),
  );
  const columns = nameColumns(headers, kept);
  if (kept.at(-1) === kept.length - 1) return { columns, rows, doubts, links };

  const pick = <T>(cells: T[]) => kept.map((column) => cells[column]);
  const narrow = rows.map(pick);
  const narrowLinks =
    links && new Map(rows.map((row, i) => [narrow[i]!, pick(links.get(row) ?? [])]));
  return { columns, rows: narrow, doubts, links: narrowLinks };
}
