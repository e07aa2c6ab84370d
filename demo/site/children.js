import airports from '../data/airports.data.js';

/** From amber at 0, through pink, to blue at 1. */
export const sunset = (share) => Math.round(445 - share * 200) % 360;

/** The options that make a chart of `airportChildren`. */
export const airportChart = { chart: '', 'color-by': 'region' };

/** The busiest airports as children, with their departures for a value. */
export const airportChildren = (count) =>
  airports.slice(0, count).map(({ code, departures, region }) => ({
    text: code,
    data: { value: departures, region },
  }));

/** A child for each entry of `data`, called by its name or else A, B, C… */
export const plainChildren = (data) =>
  data.map((fields, i) => ({
    text: fields.name ?? String.fromCharCode(65 + i),
    hue: sunset(i / (data.length - 1)),
    data: fields,
  }));

export const letters = (count) => plainChildren(Array(count).fill({}));

/** Dashboard children, each from `[x, y, width, height]`. */
export const placedChildren = (...rects) =>
  plainChildren(rects.map(([x, y, width, height]) => ({ x, y, width, height })));
