import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import type { Block } from '@wordpress/blocks';
import { Button, CheckboxControl, Modal } from '@wordpress/components';
import { createElement, useEffect, useRef, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Report } from 'layout-elements';
import {
  aligned,
  namesAnyOf,
  plainRows,
  seemsHeaded,
  splitText,
  widthOf,
  type Grid,
} from './pasted-rows.js';
import { headerOf, tableOf, withCells, withRows, type Place } from './table-block.js';

/** A Table block with more rows than this stalls the editor. */
const MOST_ROWS = 1000;

interface Pasted {
  grid: Grid;
  /** The cell of the table that had the caret. */
  place?: Place;
}

/** The cells on the clipboard, if there are several. One line in a cell is somebody typing. */
function gridIn(clipboard: DataTransfer, isInCell: boolean): Grid | undefined {
  const [text, html] = [clipboard.getData('text/plain'), clipboard.getData('text/html')];
  // Other blocks are pasted as ever.
  if (/<!-- wp:(?!table )/.test(html)) return undefined;
  if (text.includes('\t')) return splitText(text).grid;
  const table = new DOMParser().parseFromString(html, 'text/html').querySelector('table');
  if (table)
    return [...table.rows].map(({ cells }) =>
      [...cells].flatMap((cell) => [cell.textContent, ...Array<string>(cell.colSpan - 1).fill('')]),
    );
  const lines = text.trim().split(/\r?\n/);
  if (isInCell && lines.length < 2) return undefined;
  // `1,200` on each line is a column of numbers, and no CSV.
  return isInCell && !/\p{L}/u.test(text) ? lines.map((line) => [line]) : splitText(text).grid;
}

/** Takes the cells that are pasted while a chart or its table is selected, before WordPress does. */
function useCells(block: HTMLElement | null, onCells: (pasted: Pasted) => void): void {
  const latest = useRef(onCells);
  latest.current = onCells;
  useEffect(() => {
    const view = block?.ownerDocument.defaultView;
    if (!view) return undefined;
    function paste(event: ClipboardEvent): void {
      const target = event.target as Element;
      const isInCanvas = block!.contains(target) || target.contains(block);
      // A new chart has the caret in its title, where only a spreadsheet's cells are no text.
      const fields = '.layout-elements-title, .layout-elements-source, figcaption, input';
      const hasTabs = event.clipboardData?.getData('text/plain').trim().includes('\t');
      if (!isInCanvas || (target.closest(fields) && !hasTabs)) return;
      const cell = target.closest<HTMLTableCellElement>('td, th');
      const grid = (event.clipboardData && gridIn(event.clipboardData, !!cell)) ?? [];
      if (widthOf(grid) < 2 && (!cell || grid.length < 2)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      const row = (cell?.parentElement as HTMLTableRowElement | undefined)?.rowIndex ?? 0;
      latest.current({ grid, place: cell ? { row, column: cell.cellIndex } : undefined });
    }
    view.addEventListener('paste', paste, true);
    return () => view.removeEventListener('paste', paste, true);
  }, [block]);
}

interface Props {
  /** The chart's element, while it is selected. */
  block: HTMLElement | null;
  /** The data that it has: a table, a file, or neither. */
  table?: Block;
  url?: string;
  encoding?: string;
  report?: Report;
  /** These take the attributes of a Table block: to change the chart's own, or to give it a new one. */
  onEdit(attributes: Block['attributes']): void;
  onTable(attributes: Block['attributes']): void;
}

/** The header and rows of a chart's file, if a table can take its place. */
async function rowsOfFile({ url, encoding, report }: Props): Promise<Grid | undefined> {
  if (!url || !report?.columns.length || report.rowCount > MOST_ROWS) return undefined;
  // The chart has read it, so a failure here is the network's, and leaves the other choices.
  const response = await fetch(url, { cache: 'no-cache' }).catch(() => undefined);
  if (!response?.ok) return undefined;
  const bytes = new Uint8Array(await response.arrayBuffer());
  const { grid } = splitText(legacyHookDecode(bytes, encoding));
  const columns = report.columns.map(({ name }) => name);
  return plainRows(grid, columns, report.rowCount);
}

interface Question extends Pasted {
  columns: string[];
  file?: Grid;
  hasHeader: boolean;
}

/** Pasting on a chart. It asks before any row is discarded, or taken for a header in doubt. */
export function Paste(props: Props) {
  const { block, table, url, report, onEdit, onTable } = props;
  const [question, setQuestion] = useState<Question>();

  useCells(block, async ({ grid, place }) => {
    const file = await rowsOfFile(props);
    const names = report?.columns.map(({ name }) => name) ?? [];
    const columns = table ? headerOf(table) : (file?.[0] ?? names);
    const hasHeader = grid.length > 1 && seemsHeaded(grid, columns);
    const isPart = widthOf(grid) === 1 || (widthOf(grid) < columns.length && !hasHeader);
    if (table && place && isPart) onEdit(withCells(table, grid, place));
    else if (!table && !url && hasHeader) onTable(tableOf(grid));
    else setQuestion({ grid, place, columns, file, hasHeader });
  });
  if (!question) return null;

  const { grid, place, columns, file, hasHeader } = question;
  const close = () => setQuestion(undefined);
  const answer = (variant: 'primary' | 'secondary', text: string, act: () => void) => (
    <Button variant={variant} onClick={() => (act(), close())}>
      {text}
    </Button>
  );
  function add(): void {
    if (table) return onEdit(withRows(table, grid, hasHeader));
    const { header, rows } = aligned(grid, hasHeader, columns);
    onTable(tableOf([header, ...file!.slice(1), ...rows]));
  }
  function replace(): void {
    if (hasHeader) return onTable(tableOf(grid));
    const numbered = Array.from({ length: widthOf(grid) }, (_, i) =>
      /* translators: %d counts the columns. */
      sprintf(__('Column %d', 'layout-elements'), i + 1),
    );
    onTable(tableOf([columns.length === numbered.length ? columns : numbered, ...grid]));
  }
  const count = grid.length - Number(hasHeader);
  const fits = !hasHeader || namesAnyOf(grid[0]!, columns);
  const canAdd = fits && !!(table ?? file);

  return (
    <Modal
      className="layout-elements-paste"
      title={sprintf(
        /* translators: %d counts the rows. */
        _n('Paste %d row', 'Paste %d rows', count, 'layout-elements'),
        count,
      )}
      onRequestClose={close}
    >
      <div className="layout-elements-fields">
        <CheckboxControl
          __nextHasNoMarginBottom
          label={__('The first row names the columns', 'layout-elements')}
          help={grid[0]!.join(' · ')}
          checked={hasHeader}
          onChange={(hasHeader) => setQuestion({ ...question, hasHeader })}
        />
        {!fits && columns.length > 0 && (
          <p>{__('These are other columns than the chart has now.', 'layout-elements')}</p>
        )}
        {url && (
          <p>
            {file
              ? __(
                  'The chart will have a table in place of its file, which stays as it is.',
                  'layout-elements',
                )
              : __(
                  'Rows cannot be added to this file here. To keep its rows, add the new ones to the file and upload it again.',
                  'layout-elements',
                )}
          </p>
        )}
        <div className="layout-elements-remedies">
          {canAdd && answer('primary', __('Add to the data', 'layout-elements'), add)}
          {answer(
            canAdd ? 'secondary' : 'primary',
            table || url
              ? __('Replace the data', 'layout-elements')
              : __('Make the chart', 'layout-elements'),
            replace,
          )}
          {table &&
            place &&
            answer('secondary', __('Paste over the cells', 'layout-elements'), () =>
              onEdit(withCells(table, grid, place)),
            )}
          <Button variant="tertiary" onClick={close}>
            {__('Cancel', 'layout-elements')}
          </Button>
        </div>
      </div>
    </Modal>
  );
}
