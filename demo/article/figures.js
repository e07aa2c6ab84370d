import { markup } from '../build/markup.js';
import { amount } from './generation.js';

const names = { renewable: 'Renewables', nuclear: 'Nuclear', fossil: 'Fossil fuels' };
const kinds = Object.keys(names);

/** A chart with its caption, and below it the same HTML as text. */
export const figure = (title, chart) => markup`<figure class="card">
  <figcaption>${title}</figcaption>
  ${chart}
  <details class="source"><summary>The HTML in the editor</summary><pre>${String(chart)}</pre></details>
</figure>`;

const row = (tag, cells) => markup`
    <tr>${cells.map((cell) => markup`<${tag}>${cell}</${tag}>`)}</tr>`;

/** A table, in a `div` that makes a chart of it. */
function chart(options, header, rows) {
  const attributes = Object.entries(options).map(
    ([name, value]) => markup` data-${name}="${value}"`,
  );
  return markup`<div data-grid-layout data-items-from${attributes}>
  <table>${row('th', header)}${rows.map((cells) => row('td', cells))}
  </table>
</div>`;
}

export const bars = (years) =>
  chart(
    { mode: 'vertical', 'label-by': 'Year', 'host-height': '320px' },
    ['Year', 'TWh'],
    years.map((year) => [year.year, amount(year, 'renewable')]),
  );

export const mixes = (years) =>
  chart(
    {
      mode: 'horizontal',
      'group-by': 'Year',
      'label-by': 'Source',
      'color-by': 'Source',
      legend: 'true',
    },
    ['Year', 'Source', 'TWh'],
    years.flatMap((year) => kinds.map((kind) => [year.year, names[kind], amount(year, kind)])),
  );

export const circles = (year) =>
  chart(
    { mode: 'pack', 'color-by': 'Source', 'host-height': '360px' },
    ['Source', 'Generation'],
    kinds.map((kind) => [names[kind], `${amount(year, kind)} TWh`]),
  );
