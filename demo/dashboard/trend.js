import { csvFormat, groups } from 'd3';
import { view } from './view.js';
import { historyOf, hues, recordsIn, totalsByYear } from './world.js';

const chart = document.querySelector('#trend');
const pins = Object.entries(hues).map(([region, hue]) => [region, `oklch(0.62 0.14 ${hue})`]);

/** A line for each region in view, and one for the country that is followed. */
export function showTrend() {
  const regions = groups(recordsIn(view), ({ region }) => region);
  const series = [
    ...regions.map(([region, records]) => [region, totalsByYear(records)]),
    [view.country, historyOf(view)],
  ];
  const rows = series.flatMap(([Place, totals]) =>
    totals.map(({ year, life }) => ({ Year: year, Place, Years: life.toFixed(1) })),
  );
  chart.querySelector('pre').textContent = csvFormat(rows);
  const shown = pins.filter(([region]) => !view.hidden.includes(region));
  chart.colors = Object.fromEntries(
    historyOf(view).length ? [...shown, [view.country, 'gray']] : shown,
  );
}
