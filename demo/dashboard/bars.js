import { groups, sort } from 'd3';
import { html } from 'lit';
import { fillOf } from '../site/colour-key.js';
import { view } from './view.js';
import { countriesIn, hues, totalsByYear } from './world.js';

const MOST_BARS = 6;

const rows = {
  countries: () => countriesIn(view).map((row) => ({ ...row, name: row.country })),
  regions: () =>
    groups(countriesIn(view), ({ region }) => region).map(([region, countries]) => ({
      ...totalsByYear(countries)[0],
      name: region,
      region,
    })),
};

/** The countries or the regions that have the most of a measure. */
export function bars({ of, measure }) {
  const items = sort(rows[of](), (row) => -row[measure])
    .slice(0, MOST_BARS)
    .map((row) => ({ name: row.name, value: row[measure], color: fillOf(hues[row.region]) }));
  return html`<grid-layout
    mode="horizontal"
    chart
    color-by="color"
    value-format='{"notation": "compact", "maximumSignificantDigits": 3}'
    animated
    .items=${items}
  ></grid-layout>`;
}
