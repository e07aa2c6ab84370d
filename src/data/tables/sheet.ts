import { isFilled, quote, textOf } from '../cells/cell.js';
import { DataError, MAX_COLUMNS, MAX_ROWS, noRows, tooLarge, tooWide } from '../data-error.js';
import type { Doubt, Row, Sheet } from '../types.js';
import { withoutGaps, withoutNotes } from './bounds.js';
import { measureHeader, nameColumns } from './header.js';

/** `Rent,1,200` under two names would read as 1. */
function checkOverflow(header: Row, rows: Row[]): Doubt[] {
  const { length } = header;
  const long = rows.filter((row) => row.length > length && row.slice(length).some(isFilled));
  if (!long[0]) return [];
  const split = long.find((row) =>
    /,[^\w,]{0,2}\d{1,3}(?:,\d{3}(?!\d)|,\d\d?,*$)/.test(row.join()),
  );
  const reason = `has more cells than column names in ${quote((split ?? long[0]).join())}`;
  if (split)
    throw new DataError('format', reason, 'Put quotes around a number that holds a comma.');
  return [{ attribute: 'items-from', reason, fallback: 'the cells from the left' }];
}

/** The places of the columns that hold anything. */
function usedColumns(rows: Row[]): number[] {
  const isUsed: boolean[] = [];
  for (const row of rows) {
    if (row.length > MAX_COLUMNS) throw tooWide();
    for (let column = 0; column < row.length; column++) isUsed[column] ||= isFilled(row[column]);
  }
  return [...isUsed.keys()].filter((column) => isUsed[column]);
}

/** Finds the header of a table, unless the source has `marked` it. */
export function sheetFromTable(table: Row[], marked?: Row[], cells?: Sheet['cells']): Sheet {
  const guess = marked ? undefined : measureHeader(table);
  const headers = marked ?? table.slice(0, guess!.count);
  const header = headers.at(-1) ?? [];
  // A long table repeats its header on each page.
  const isRepeat = (row: Row) =>
    row[0] === header[0] && row.length > 1 && header.every((name, column) => row[column] === name);
  let rows = table.filter((row, index) => index >= (guess?.count ?? 0) && !isRepeat(row));
  if (!rows.length) throw noRows();
  if (rows.length > MAX_ROWS) throw tooLarge();
  const doubts = guess?.count ? checkOverflow(header, rows) : [];

  const used = usedColumns(headers.concat(rows));
  const pick = <T>(row: T[]) => {
    const picked: T[] = [];
    for (const column of used) {
      if (column >= row.length) break;
      picked.push(row[column]!);
    }
    return picked;
  };
  if (used.at(-1) !== used.length - 1) {
    rows = rows.map((row) => {
      const narrow = pick(row);
      cells?.set(narrow, pick(cells.get(row)!));
      return narrow;
    });
  }
  return {
    columns: nameColumns(headers, used),
    headerParts: headers.map((row) => pick(row).map(textOf)),
    rows,
    cells,
    doubts,
    headerDoubt: guess?.doubt,
  };
}

/** The same, for lines that hold one table and perhaps its titles and notes. */
export function sheetFromRows(lines: Row[], marked?: Row[], cells?: Sheet['cells']): Sheet {
  return sheetFromTable(withoutNotes(...withoutGaps(lines), !marked), marked, cells);
}
