import { amountOf, isYear } from './cell.js';
import { sheetFromRows } from './sheet.js';
import type { Row, Sheet } from './types.js';

/** A cell that spans several places is the same object in each. */
export interface GridCell {
  text: string;
  href?: string;
  /** A `th`, or in the `thead`. */
  header?: boolean;
  /** In the `tfoot`. */
  footer?: boolean;
}

/** A title, a note or a section's name, across the whole table. */
const isBanner = (cells: GridCell[]) =>
  cells.length > 1 && cells.every((cell) => cell === cells[0]);

const isHeading = (cells: GridCell[]) =>
  cells.some(({ header }) => header) && cells.every(({ header, text }) => header || !text);

export function sheetFromGrid(grid: GridCell[][]): Sheet {
  const lines = grid.filter((cells) => cells.some(({ text }) => text) && !cells[0]!.footer);
  const headers: Row[] = [];
  const rows: Row[] = [];
  const links: Sheet['links'] = new Map();
  const sections: string[] = [];
  let section = '';
  for (const cells of lines) {
    const texts = cells.map(({ text }) => text);
    if (isBanner(cells)) {
      if (headers.length || rows.length) section = texts[0]!;
    } else if (
      !rows.length &&
      isHeading(cells) &&
      !(headers.length && texts.some((text) => amountOf(text) && !isYear(text)))
    ) {
      headers.push(texts.map((text) => text.replace(/\[\w{1,3}\]/g, '')));
    } else if (!isHeading(cells) || !headers.some((header) => header.join() === texts.join())) {
      // A number across two columns is one number, and a name across two is not its own group.
      const row = texts.map((text, i) => (cells[i] === cells[i - 1] && amountOf(text) ? '' : text));
      rows.push(row);
      sections.push(section);
      if (cells.some(({ href }) => href))
        links.set(
          row,
          cells.map(({ href }) => href),
        );
    }
  }
  if (headers.length && sections.some(Boolean)) {
    const column = rows.reduce((most, row) => Math.max(most, row.length), headers[0]!.length);
    for (const header of headers) header[column] = 'Section';
    rows.forEach((row, i) => (row[column] = sections[i]));
  }
  return sheetFromRows(rows, headers.length ? headers : undefined, links);
}
