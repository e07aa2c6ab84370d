import { gridSort } from 'layout-elements/d3.js';
import industries from '../data/industries.data.js';
import { colourKey, fillOf } from '../site/colour-key.js';
import { panel } from './panel.js';

const GAP = 6;
const spanOf = ({ peak }) => Math.ceil(peak / 800);
const hueOf = (span) => 200 + span * 50;
const block = panel();

export const rowsKey = colourKey(
  'Columns wide',
  [1, 2, 3, 4].map((span) => [span, fillOf(hueOf(span))]),
);

export function drawRows(svg, { width, height }, columns, duration) {
  const rows = gridSort({ items: industries, accessor: spanOf, columns });
  const across = (width + GAP) / columns;
  const down = (height + GAP) / rows.length;

  const cells = rows.flatMap((row, r) => {
    let column = 0;
    return row.map((industry) => {
      const span = spanOf(industry);
      column += span;
      return {
        name: industry.name,
        detail: (industry.peak * 1000).toLocaleString('en'),
        hue: hueOf(span),
        x: (column - span) * across,
        y: r * down,
        width: span * across - GAP,
        height: down - GAP,
      };
    });
  });
  block(svg, cells, { duration });
}
