import { rollups, sort, sum } from 'd3';
import { readDataset } from './vega-datasets.js';

/** The census regions of the states that have one of these airports. */
const regions = {
  Northeast: ['MA', 'NJ', 'NY', 'PA'],
  Midwest: ['IL', 'MI', 'MN'],
  South: ['FL', 'GA', 'MD', 'NC', 'TX'],
  West: ['AZ', 'CA', 'CO', 'NV', 'UT', 'WA'],
};

const places = readDataset('airports.csv');
const departures = rollups(
  readDataset('flights-airport.csv'),
  (routes) => sum(routes, ({ count }) => count),
  ({ origin }) => origin,
);

/** The US airports with the most departures in 2008, which are counted in thousands. */
export default sort(departures, ([, count]) => -count)
  .slice(0, 20)
  .map(([code, count]) => {
    const { city, state, longitude, latitude } = places.find(({ iata }) => iata === code);
    const region = Object.keys(regions).find((name) => regions[name].includes(state));
    return { code, city, state, region, longitude, latitude, departures: Math.round(count / 1000) };
  });
