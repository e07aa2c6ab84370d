// The attributes of the Table block that holds a chart's data.
import type { Block } from '@wordpress/blocks';
import { aligned, widthOf, type Grid } from './pasted-rows.js';

interface TableRow {
  cells: { content: unknown; tag: string }[];
}

/** A cell of a Table block, counted from its first row, whatever its section. */
export interface Place {
  row: number;
  column: number;
}

export const escaped = (text: string) =>
  text.trim().replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const textOf = (html: unknown) =>
  new DOMParser().parseFromString(String(html ?? ''), 'text/html').body.textContent;

const sectionsOf = ({ attributes }: Block) =>
  ['head', 'body', 'foot'].map((name) => attributes[name] ?? []) as [
    head: TableRow[],
    body: TableRow[],
    foot: TableRow[],
  ];

/** A row of this width, with `texts` where it has them, and otherwise the cells of `row`. */
const rowOf = (tag: string, width: number, texts: string[], row?: TableRow): TableRow => ({
  cells: Array.from({ length: width }, (_, i) => {
    const cell = row?.cells[i] ?? { content: '', tag };
    return texts[i] === undefined ? cell : { ...cell, content: escaped(texts[i]) };
  }),
});

/** Texts that begin at a later column. */
const from = (column: number, texts: string[] = []) => Array<string>(column).concat(texts);

export const headerOf = (table: Block): string[] =>
  (sectionsOf(table).flat()[0]?.cells ?? []).map(({ content }) => textOf(content));

/** A table whose first row is its header. */
export function tableOf(grid: Grid) {
  const [header = [], ...rows] = grid;
  const width = widthOf(grid);
  return {
    head: [rowOf('th', width, header)],
    body: rows.map((row) => rowOf('td', width, row)),
    foot: [],
  };
}

/** A table with more rows. Its own cells keep their links and their emphasis. */
export function withRows(table: Block, grid: Grid, hasHeader: boolean) {
  const columns = headerOf(table);
  const { header, rows } = aligned(grid, hasHeader, columns);
  const width = widthOf([header, ...rows]);
  const sections = sectionsOf(table);
  const newNames = from(columns.length, header.slice(columns.length));
  const top = sections.flat()[0];
  const [head, body = [], foot] = sections.map((section, i) =>
    section.map((row) =>
      rowOf(i ? 'td' : 'th', Math.max(width, row.cells.length), row === top ? newNames : [], row),
    ),
  );
  return { head, body: [...body, ...rows.map((row) => rowOf('td', width, row))], foot };
}

/** A table with cells pasted over it, as in a spreadsheet. */
export function withCells(table: Block, grid: Grid, place: Place) {
  const [head, body, foot] = sectionsOf(table);
  const rows = [...head, ...body, ...foot];
  const width = Math.max(rows[0]!.cells.length, place.column + widthOf(grid));
  const all = Array.from({ length: Math.max(rows.length, place.row + grid.length) }, (_, i) =>
    rowOf(i < head.length ? 'th' : 'td', width, from(place.column, grid[i - place.row]), rows[i]),
  );
  const end = all.length > rows.length ? all.length : head.length + body.length;
  return {
    head: all.slice(0, head.length),
    body: all.slice(head.length, end),
    foot: all.slice(end),
  };
}
