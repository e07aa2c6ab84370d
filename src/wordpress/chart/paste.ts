import type { Block } from '@wordpress/blocks';
import { useEffect, useRef } from '@wordpress/element';
import { guessDelimiter, splitTabbed } from '../../data/formats/delimited.js';
import { splitRows } from '../../data/formats/split-rows.js';

type Grid = string[][];

interface TableRow {
  cells: { content: unknown; tag: string }[];
}

/** A cell of a Table block, counted from its first row, whatever its section. */
export interface Place {
  row: number;
  column: number;
}

const escaped = (text: string) => text.trim().replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const rowOf = (tag: string, texts: string[], width: number): TableRow => ({
  cells: Array.from({ length: width }, (_, i) => ({ content: escaped(texts[i] ?? ''), tag })),
});

/** The attributes of a Table block whose first row is its header. */
export function tableOf([header = [], ...rows]: Grid) {
  const width = rows.reduce((most, { length }) => Math.max(most, length), header.length);
  return {
    head: [rowOf('th', header, width)],
    body: rows.map((row) => rowOf('td', row, width)),
    foot: [],
  };
}

function gridInText(text: string): Grid {
  if (text.includes('\t')) return splitTabbed(text);
  const delimiter = guessDelimiter(text) ?? ',';
  return splitRows(text, delimiter, Infinity, (row) => row.split(delimiter));
}

/** The cells on the clipboard, if there are several. One line of text is somebody typing. */
function gridIn(clipboard: DataTransfer): Grid | undefined {
  const [text, html] = [clipboard.getData('text/plain'), clipboard.getData('text/html')];
  const table = new DOMParser().parseFromString(html, 'text/html').querySelector('table');
  // Other blocks are pasted as ever.
  if (/<!-- wp:(?!table )/.test(html)) return undefined;
  const hasTabs = text.includes('\t');
  const grid =
    table && !hasTabs
      ? [...table.rows].map(({ cells }) =>
          [...cells].flatMap((cell) => [
            cell.textContent,
            ...Array<string>(cell.colSpan - 1).fill(''),
          ]),
        )
      : gridInText(text.replace(/\r\n?/g, '\n').replace(/\n+$/, ''));
  // `1,200` on each line is a column of numbers, and no CSV.
  const lines = text.trim().split(/\r?\n/);
  const isColumn = !table && !hasTabs && lines.slice(1).every((it) => /^\W*[\d.,]*\W*$/.test(it));
  if (isColumn && !/\p{L}.*[,;]/u.test(lines[0]!))
    return lines[1] ? lines.map((it) => [it]) : undefined;
  return grid.length > 1 || (hasTabs && grid[0]!.length > 1) ? grid : undefined;
}

/**
 * A table's attributes after a paste. Cells with a header of their own replace the table. Others
 * go over it from the cell at `place`, as in a spreadsheet.
 */
export function pastedInto(table: Block | undefined, grid: Grid, place?: Place) {
  const section = (name: string) => (table?.attributes[name] ?? []) as TableRow[];
  const [head, body, foot] = [section('head'), section('body'), section('foot')];
  const rows = [...head, ...body, ...foot];
  const names = new Set(rows[0]?.cells.map(({ content }) => String(content)).filter(Boolean));
  const first = grid[0]!;
  const isHeaded =
    first.some((text) => names.has(escaped(text))) || !first.some((it) => /\d/.test(it));
  const isWhole = first.length > 1 && grid.length > 1 && isHeaded;
  if (!place || isWhole || (!place.row && !place.column && first.length > 1 && grid.length > 1))
    return tableOf(grid);

  const width = grid.reduce(
    (most, it) => Math.max(most, place.column + it.length),
    rows[0]!.cells.length,
  );
  const all = Array.from({ length: Math.max(rows.length, place.row + grid.length) }, (_, row) => ({
    cells: Array.from({ length: width }, (_, column) => {
      const cell = rows[row]?.cells[column] ?? {
        content: '',
        tag: row < head.length ? 'th' : 'td',
      };
      const text = grid[row - place.row]?.[column - place.column];
      return text === undefined ? cell : { ...cell, content: escaped(text) };
    }),
  }));
  const end = all.length > rows.length ? all.length : head.length + body.length;
  return {
    head: all.slice(0, head.length),
    body: all.slice(head.length, end),
    foot: all.slice(end),
  };
}

/** Takes the cells that are pasted while a chart or its table is selected, before WordPress does. */
export function usePaste(
  block: HTMLElement | null,
  isActive: boolean,
  onCells: (grid: Grid, place?: Place) => void,
): void {
  const latest = useRef(onCells);
  latest.current = onCells;
  useEffect(() => {
    const view = isActive && block?.ownerDocument.defaultView;
    if (!view) return undefined;
    function paste(event: ClipboardEvent): void {
      const target = event.target as Element;
      const isInCanvas = block!.contains(target) || target.contains(block);
      if (
        !isInCanvas ||
        target.closest('.layout-elements-title, .layout-elements-source, figcaption')
      )
        return;
      const grid = event.clipboardData && gridIn(event.clipboardData);
      const cell = target.closest<HTMLTableCellElement>('td, th');
      if (!grid || (!cell && (grid.length < 2 || grid[0]!.length < 2))) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      const row = (cell?.parentElement as HTMLTableRowElement | undefined)?.rowIndex ?? 0;
      latest.current(grid, cell ? { row, column: cell.cellIndex } : undefined);
    }
    view.addEventListener('paste', paste, true);
    return () => view.removeEventListener('paste', paste, true);
  }, [block, isActive]);
}
