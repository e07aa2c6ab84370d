import { curveMonotoneX, extent, line, rollups } from 'd3';
import { svg } from 'lit';
import { plot } from './plot.js';
import { view } from './view.js';
import { formats, historyOf, hues, recordsIn, totalsByYear, years } from './world.js';

const totalsByRegion = () => rollups(recordsIn(view), totalsByYear, ({ region }) => region);

function marks(x, y, { width, height }) {
  const path = line(
    ({ year }) => x(year),
    ({ life }) => y(life),
  ).curve(curveMonotoneX);
  const history = historyOf(view);

  function series([region, totals]) {
    const { life } = totals.find(({ year }) => year === view.year);
    return svg`<g class="series" style="--hue: ${hues[region]}">
      <title>${region}: ${formats.life(life)} years in ${view.year}</title>
      <path d=${path(totals)} /><circle cx=${x(view.year)} cy=${y(life)} r="3.5" />
    </g>`;
  }

  const followed = svg`<path class="followed" d=${path(history)} />
    <text class="name" x=${width - 26} y=${height - 28} text-anchor="end">- - ${view.country}</text>`;

  return svg`
    <line class="rule" x1=${x(view.year)} x2=${x(view.year)} y1="4" y2=${height - 20} />
    ${totalsByRegion().map(series)}
    ${history.length ? followed : ''}`;
}

export const showTrend = plot(document.querySelector('#trend'), {
  label: 'Line chart of life expectancy in each region over the years',
  across: extent(years),
  records: () => [...totalsByRegion().flatMap(([, totals]) => totals), ...historyOf(view)],
  marks,
});
