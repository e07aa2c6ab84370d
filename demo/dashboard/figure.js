import { extent, format, line, scaleLinear } from 'd3';
import { html } from 'lit';
import { view } from './view.js';
import { formats, recordsIn, totalsByYear, years } from './world.js';

/** A measure in the year in view, its change, and a sparkline of all the years. */
export function figure({ measure }) {
  const totals = totalsByYear(recordsIn(view));
  const now = totals.find(({ year }) => year === view.year);
  const change = format('+.0%')(now[measure] / totals[0][measure] - 1);
  const x = scaleLinear(extent(years), [0, 100]);
  const y = scaleLinear(extent(totals.map((total) => total[measure])), [100, 0]);
  const path = line(
    ({ year }) => x(year),
    (total) => y(total[measure]),
  );
  return html`<b>${formats[measure](now[measure])}</b>
    <span class="note">${now === totals[0] ? 'in' : `${change} since`} ${years[0]}</span>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <path class="spark" d=${path(totals)} />
      <path class="spark-now" d=${path([now, now])} />
    </svg>`;
}
