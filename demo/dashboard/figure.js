import { csvFormat } from 'd3';
import { html } from 'lit';
import { view } from './view.js';
import { recordsIn, totalsByYear } from './world.js';

const COLUMNS = { population: 'People', life: 'Years', fertility: 'Births' };
const FORMATS = {
  population: { notation: 'compact', minimumSignificantDigits: 3, maximumSignificantDigits: 3 },
  life: { maximumFractionDigits: 1 },
  fertility: { maximumFractionDigits: 2 },
};

/** A measure in the year in view, with its change and a line of the years so far. */
export function figure({ measure }) {
  const column = COLUMNS[measure];
  const rows = totalsByYear(recordsIn(view))
    .filter(({ year }) => year <= view.year)
    .map((total) => ({ Year: total.year, [column]: total[measure].toFixed(4) }));
  return html`<grid-layout
    items-from
    lang="en"
    value-by=${column}
    compare-by="Year"
    .valueFormat=${FORMATS[measure]}
  >
    <pre .textContent=${csvFormat(rows)}></pre>
  </grid-layout>`;
}
