import { csvFormat } from 'd3';
import gapminder from './gapminder.data.js';

const latest = Math.max(...gapminder.map(({ year }) => year));

/** One year of the data, as the file that a spreadsheet would save. */
export default {
  name: `countries-${latest}.csv`,
  text: csvFormat(
    gapminder
      .filter(({ year }) => year === latest)
      .map((row) => ({
        Country: row.country,
        Region: row.region,
        Population: row.population,
        'Life expectancy': row.life,
        Fertility: row.fertility,
      })),
  ),
};
