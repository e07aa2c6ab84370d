// The cells of an HTML table as a sheet.
import { hasFigure, isNumber, isYear, type Cell, type Row } from '../cell.js';
import { Lines } from './bounds.js';
import { sheetOf, type Sheet } from './sheet.js';
import { partOf, tablesOfLines, type Tables } from './tables.js';

/** A cell that spans several places is the same object in each. */
export interface GridCell {
  text: string;
  href?: string;
  /** A `th`, or in the `thead`. */
  header?: boolean;
  /** Its own markup hides it, on every screen. */
  isHidden?: boolean;
}

/** A title, a note or a section's name, across the whole table. */
const isBanner = (line: GridCell[]) => line.length > 1 && line.every((cell) => cell === line[0]);

const isHeading = (line: GridCell[]) => line.every(({ header, text }) => header || !text);
const namesOf = (line: GridCell[]) => line.map(({ text }) => text.replace(/\[\w{1,3}\]/g, ''));

export function tablesOfGrid(grid: GridCell[][]): Tables {
  const headers: Row[] = [];
  const body: GridCell[][] = [];
  const sections: string[] = [];
  let section = '';
  for (const line of grid.filter((line) => line.some(({ text }) => text))) {
    if (isBanner(line)) {
      if (headers.length) section = line[0]!.text;
    } else if (!body.length && isHeading(line) && !(headers.length && hasFigure(namesOf(line)))) {
      headers.push(namesOf(line));
    } else if (!isHeading(line) || !headers.some((row) => row.join() === namesOf(line).join())) {
      body.push(line);
      sections.push(section);
    }
  }

  const width = grid.reduce((most, line) => Math.max(most, line.length), 0);
  const hidden = Array.from({ length: width }, (_, x) => body.every((line) => line[x]?.isHidden));
  const rows = body.map((line, y) =>
    line.map((cell, x): Cell => {
      const { text, href, isHidden } = cell;
      // A figure across several places is still one figure.
      const isEcho = cell === line[x - 1] || (cell === body[y - 1]?.[x] && !isYear(text));
      if ((isEcho && isNumber(text)) || (isHidden && !hidden[x])) return '';
      return href ? { text, href } : text;
    }),
  );
  if (sections.some(Boolean)) {
    for (const header of headers) header[width] = 'Section';
    rows.forEach((row, y) => (row[width] = sections[y]));
  }

  function hide(sheet: Sheet): Sheet {
    for (const heading of sheet.headings) heading.isHidden = hidden[heading.place];
    return sheet;
  }
  if (!headers.length) return tablesOfLines(rows, hide);
  const lines = new Lines(rows);
  const parts = [partOf(() => hide(sheetOf(lines.withoutNotes(0, lines.rows.length), headers)))];
  return { parts: () => parts };
}
