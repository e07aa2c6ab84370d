import { html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
import Papa from 'papaparse';
import {
  aligned,
  namesAnyOf,
  plainRows,
  seemsHeaded,
  splitText,
  widthOf,
} from '../../wordpress/chart/pasted-rows.ts';

/** Whether pasted text brings no names for its columns. */
export const lacksHeader = (text, columns) =>
  !/^\s*[[{]/.test(text) && !seemsHeaded(splitText(text).grid, columns);

/**
 * Asks whether pasted `text` is added to the `present` data or replaces it, and gives `onAnswer`
 * the whole new text, and whether it has the present columns.
 */
export function askAboutPaste(dialog, text, present, onAnswer) {
  const { grid } = splitText(text);
  const old = splitText(present.text);
  const table = plainRows(old.grid, present.columns, present.rowCount);
  const columns = table?.[0] ?? present.columns;
  const write = (rows) => Papa.unparse(rows, { delimiter: old.delimiter, newline: '\n' });

  function draw(hasHeader) {
    const fits = hasHeader ? namesAnyOf(grid[0], columns) : widthOf(grid) === columns.length;
    const canAdd = table && (fits || !hasHeader);
    function add() {
      const { header, rows } = aligned(grid, hasHeader, columns);
      const titles = old.grid.slice(0, -table.length);
      onAnswer(write([...titles, header, ...table.slice(1), ...rows]), true);
    }
    const replace = () => onAnswer(fits && !hasHeader ? write([columns, ...grid]) : text, fits);
    const count = grid.length - hasHeader;
    render(
      html`<form method="dialog">
        <h2 id="paste-title">Paste ${count} ${count === 1 ? 'row' : 'rows'}</h2>
        <label>
          <input
            type="checkbox"
            .checked=${live(hasHeader)}
            @change=${({ target }) => draw(target.checked)}
          />
          The first row names the columns
        </label>
        <p class="note">${grid[0].join(' · ')}</p>
        ${table ? nothing : html`<p>Rows can be added only to a plain table of text.</p>`}
        <div class="actions">
          ${canAdd ? html`<button class="button primary" @click=${add}>Add to the data</button>` : nothing}
          <button class="button" @click=${replace}>Replace the data</button>
          <button class="button">Cancel</button>
        </div>
      </form>`,
      dialog,
    );
  }

  draw(grid.length > 1 && !lacksHeader(text, columns));
  dialog.showModal();
}
