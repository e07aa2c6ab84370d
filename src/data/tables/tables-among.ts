import { hasAmount, isFilled, isMissing, textOf } from '../cells/cell.js';
import type { Row, Table } from '../types.js';
import { countFilled, withoutGaps, withoutNotes } from './bounds.js';
import { sheetFromTable } from './sheet.js';

/** How many rows of two tables are compared, and how many titles may stand above one. */
const REACH = 50;

const isTitle = (row: Row) => countFilled(row) === 1 || textOf(row[0]).startsWith('# ');
const isLower = (row: Row, column: number) => /^\p{Ll}/u.test(textOf(row[column]));
const namesOf = (row: Row) => row.map(textOf).filter(Boolean).join();

function widthOf(row: Row): number {
  let width = row.length;
  while (width && !isFilled(row[width - 1])) width--;
  return width;
}

/** Whether a line names columns, as the first table's `header` does, and is not a row of text. */
function isHeader(row: Row, header: Row): boolean {
  return (
    !hasAmount(row) &&
    !row.some((cell) => isFilled(cell) && isMissing(cell)) &&
    (countFilled(row) >= Math.min(countFilled(header), 3) || row[0] === header[0]) &&
    (countFilled(row) !== countFilled(header) ||
      !row.some((_, column) => column && isLower(row, column) && !isLower(header, column)))
  );
}

/** Under the same header, new names are the next page of a table, and the same ones another table. */
function repeatsNames(rows: Row[], first: number, second: number): boolean {
  const namesFrom = (start: number, end: number) =>
    rows
      .slice(start + 1, Math.min(end, start + REACH))
      .filter(hasAmount)
      .map(nameOf);
  const nameOf = (row: Row) => namesOf(row.filter((cell) => !hasAmount([cell])));
  const [above, below] = [namesFrom(first, second), namesFrom(second, Infinity)];
  const known = new Set(above);
  const repeats = below.filter((name) => known.has(name)).length;
  return known.size === above.length && repeats * 2 >= Math.min(above.length, below.length);
}

/** Where each table after the first has its titles, and where its header. */
function findStarts(rows: Row[], followsGap: Set<Row>): [titles: number, header: number][] {
  const starts: [number, number][] = [];
  let header = 0;
  /** How many columns the table has used so far. */
  let width = Math.max(...rows.slice(0, 2).map(widthOf));
  for (let at = 2; at < rows.length - 1; at++) {
    const reach = widthOf(rows[at]!);
    // A remark beside a row is seldom written as a name is.
    const isWider =
      reach > width &&
      widthOf(rows[at + 1]!) > width &&
      (!isLower(rows[at]!, width) || isLower(rows[header]!, 0));
    width = Math.max(width, reach);
    if (!isWider && !followsGap.has(rows[at]!)) continue;
    const titles = !followsGap.has(rows[at]!) && isTitle(rows[at - 1]!) ? at - 1 : at;
    while (at < rows.length - 1 && isTitle(rows[at]!)) at++;
    const row = rows[at]!;
    if (!isHeader(row, rows[header]!) || !rows.slice(at + 1, at + 3).some(hasAmount)) continue;
    if (!rows.slice(header, Math.min(titles, header + REACH)).some(hasAmount)) continue;
    if (namesOf(row) === namesOf(rows[header]!) && !repeatsNames(rows, header, at)) continue;
    starts.push([titles, (header = at)]);
    width = widthOf(row);
  }
  return starts;
}

/** The tables among the lines of a file or a sheet. A header starts a new one, if it is wider or follows a gap. */
export function tablesAmong(lines: Row[]): Table[] {
  const [filled, followsGap] = withoutGaps(lines);
  const rows = withoutNotes(filled, followsGap, true);
  const starts = findStarts(rows, followsGap);
  if (!starts.length) return [{ read: () => sheetFromTable(rows) }];
  return [[0, 0] as const, ...starts].map(([, header], index) => ({
    start: rows[header]!.map(textOf).filter(Boolean).join(', '),
    read: () =>
      sheetFromTable(withoutNotes(rows.slice(header, starts[index]?.[0]), followsGap, !index)),
  }));
}
