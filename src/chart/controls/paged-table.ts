import { clipped } from '../../controls/labels.js';
import { create, setText } from '../../dom/elements.js';

export type Column<Row> = [heading: string, textOf: (row: Row) => string, isNumber?: boolean];

/** Rows are added this many at a time. */
const PAGE = 500;

/** A table, and a button that lengthens it. It stays as long when it is filled anew. */
export class PagedTable {
  readonly #holder: HTMLElement;
  #count = PAGE;

  /** `holder` takes the focus when the button goes. */
  constructor(holder: HTMLElement) {
    this.#holder = holder;
  }

  render<Row>(rows: Row[], columns: Column<Row>[], more: string): HTMLElement[] {
    const table = create(this.#holder, 'table');
    const addRow = (section: HTMLTableSectionElement, texts: string[], scope: 'col' | 'row') => {
      const cells = texts.map(clipped).map((textContent, i) => {
        const cell = scope === 'col' || !i ? create(table, 'th', { scope }) : create(table, 'td');
        return Object.assign(cell, { textContent, className: columns[i]![2] ? 'number' : '' });
      });
      section.insertRow().append(...cells);
    };
    const headings = columns.map(([heading]) => heading);
    addRow(table.createTHead(), headings, 'col');

    const body = table.createTBody();
    const button = create(table, 'button', { type: 'button', part: 'table-button' });
    const addRows = () => {
      for (const row of rows.slice(body.rows.length, this.#count)) {
        const texts = columns.map(([, textOf]) => textOf(row));
        addRow(body, texts, 'row');
      }
      button.hidden = rows.length <= this.#count;
    };
    setText(button, more);
    button.onclick = () => {
      this.#count += PAGE;
      addRows();
      if (button.hidden) this.#holder.focus();
    };
    addRows();
    return [table, button];
  }
}
