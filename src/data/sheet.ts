import { isFilled, textOf } from './cell.js';
import { DataError, MAX_COLUMNS, MAX_ROWS, noRows, tooLarge, tooWide } from './data-error.js';
import { findTable } from './find-table.js';
import { measureHeader, nameColumns } from './header.js';
import type { Doubt, Row, Sheet } from './types.js';

/** `Rent,1,200` under two names would read as 1. */
function checkOverflow(header: Row, rows: Row[]): Doubt[] {
  const { length } = header;
  const long = rows.filter((row) => row.length > length && row.slice(length).some(isFilled));
  if (!long[0]) return [];
  const split = long.find((row) =>
    /,[^\w,]{0,2}\d{1,3}(?:,\d{3}(?!\d)|,\d\d?,*$)/.test(row.join()),
  );
  const reason = `has more cells than column names in "${(split ?? long[0]).join().slice(0, 80)}"`;
  if (split)
    throw new DataError('format', reason, 'Put quotes around a number that holds a comma.');
  return [{ attribute: 'items-from', reason, fallback: 'the cells from the left' }];
}

/** Finds the table among the lines, and its header unless the source has `marked` it. */
export function sheetFromRows(lines: Row[], marked?: Row[], cells?: Sheet['cells']): Sheet {
  const [table, doubts] = findTable(lines, !marked);
  const guess = marked ? undefined : measureHeader(table);
  const headers = marked ?? table.splice(0, guess!.count);
  const header = headers.at(-1) ?? [];
  // A long table repeats its header on each page.
  const isRepeat = (row: Row) =>
    row[0] === header[0] && row.length > 1 && row.join() === header.join();
  let rows = table.filter((row) => !isRepeat(row));
  if (!rows.length) throw noRows();
  if (rows.length > MAX_ROWS) throw tooLarge();
  if (guess?.count) doubts.push(...checkOverflow(header, rows));

  const all = headers.concat(rows);
  const width = all.reduce((most, row) => Math.max(most, row.length), 0);
  if (width > MAX_COLUMNS) throw tooWide();
  const used = [...Array(width).keys()].filter((column) =>
    all.some((row) => isFilled(row[column])),
  );
  const pick = <T>(row: T[]) => used.map((column) => row[column]);
  if (used.at(-1) !== used.length - 1) {
    rows = rows.map((row) => {
      const narrow = pick(row);
      cells?.set(narrow, pick(cells.get(row)!));
      return narrow;
    });
  }
  const shortNames = pick(header).map(textOf);
  return {
    columns: nameColumns(headers, used),
    shortNames,
    rows,
    cells,
    doubts,
    headerDoubt: guess?.doubt,
  };
}
