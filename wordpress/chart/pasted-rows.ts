// What pasted cells do to the rows that a chart has. The demo's chart maker shares it.
import Papa from 'papaparse';

export type Grid = string[][];

/** The cells of delimited text, and what parts them. */
export function splitText(text: string): { grid: Grid; delimiter: string } {
  const { data, meta } = Papa.parse<string[]>(text, {
    // A spreadsheet's cells come with tabs, whatever commas they hold.
    delimiter: text.includes('\t') ? '\t' : '',
    skipEmptyLines: 'greedy',
  });
  return { grid: data, delimiter: meta.delimiter };
}

export const widthOf = (grid: Grid) => grid.reduce((most, row) => Math.max(most, row.length), 0);

const placeOf = (name: string, names: string[]) =>
  names.findIndex((it) => it.trim().toLowerCase() === name.trim().toLowerCase());

/** Whether a row has the name of one of these columns. */
export const namesAnyOf = (row: string[], columns: string[]) =>
  row.some((text) => text.trim() && placeOf(text, columns) >= 0);

/** What to suggest of the first row. Whoever pasted it has the last word. */
export const seemsHeaded = ([first = []]: Grid, columns: string[]) =>
  namesAnyOf(first, columns) || !first.some((text) => /^\P{L}*\d\P{L}*$/u.test(text));

/**
 * Pasted rows in the order of a table's columns: by their names if they have a header, and else
 * as they come. A column that the table lacks is added to `header`.
 */
export function aligned(grid: Grid, hasHeader: boolean, columns: string[]) {
  if (!hasHeader) return { header: columns, rows: grid };
  const [names = [], ...rows] = grid;
  const header = [...columns];
  const places: number[] = [];
  for (let i = 0; i < widthOf(grid); i++) {
    const name = names[i] ?? '';
    const free = header.map((column, place) => (places.includes(place) ? '\0' : column));
    const place = placeOf(name, free);
    places.push(place < 0 ? header.push(name) - 1 : place);
  }
  return { header, rows: rows.map((row) => header.map((_, at) => row[places.indexOf(at)] ?? '')) };
}

/** The whole of a table's text, or nothing if it has more than these columns and that many rows. */
export function plainRows(grid: Grid, columns: string[], rowCount: number): Grid | undefined {
  const start = grid.findIndex((row) => columns.every((name) => placeOf(name, row) >= 0));
  return start >= 0 && grid.length - start - 1 === rowCount ? grid.slice(start) : undefined;
}
