import { amountOf, hasAmount } from '../cells/cell.js';
import { sheetFromRows } from '../tables/sheet.js';
import type { GridCell, Row, Sheet } from '../types.js';

/** A title, a note or a section's name, across the whole table. */
const isBanner = (line: GridCell[]) => line.length > 1 && line.every((cell) => cell === line[0]);

const isHeading = (line: GridCell[]) => line.every(({ header, text }) => header || !text);
const namesOf = (line: GridCell[]) => line.map(({ text }) => text.replace(/\[\w{1,3}\]/g, ''));

export function sheetFromGrid(grid: GridCell[][]): Sheet {
  const headers: Row[] = [];
  const cells = new Map<Row, GridCell[]>();
  const sections: string[] = [];
  let section = '';
  for (const line of grid) {
    if (!line.some(({ text }) => text)) continue;
    if (isBanner(line)) {
      if (headers.length) section = line[0]!.text;
    } else if (!cells.size && isHeading(line) && !(headers.length && hasAmount(namesOf(line)))) {
      headers.push(namesOf(line));
    } else if (!isHeading(line) || !headers.some((row) => row.join() === namesOf(line).join())) {
      // A number across two columns is still one number.
      const isEcho = (cell: GridCell, x: number) => cell === line[x - 1] && amountOf(cell.text);
      cells.set(
        line.map((cell, x) => (isEcho(cell, x) ? '' : cell.text)),
        line,
      );
      sections.push(section);
    }
  }
  const rows = [...cells.keys()];
  if (sections.some(Boolean)) {
    const column = rows.reduce((most, row) => Math.max(most, row.length), headers[0]!.length);
    for (const header of headers) header[column] = 'Section';
    rows.forEach((row, y) => (row[column] = sections[y]));
  }
  return sheetFromRows(rows, headers.length ? headers : undefined, cells);
}
