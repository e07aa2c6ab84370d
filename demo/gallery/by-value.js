import { airportChart, airportChildren, plainChildren } from '../site/children.js';
import { modeEntry, oneOf } from './entry.js';

const chartEntry = (mode, about, controls) =>
  modeEntry(mode, about, airportChildren(8), controls, airportChart);

const points = plainChildren([2, 5, 4, 8, 6, 9].map((value) => ({ value })));

export const byValue = {
  title: 'Sized by value',
  about:
    'Give each child a data-value. Here it is an airport’s departures in 2008, in thousands. The chart attribute adds the colours, the labels and the legend.',
  entries: [
    chartEntry('treemap', 'Area by value. Nest one in another for a hierarchy.', {
      tile: oneOf('squarify', 'binary', 'slice', 'dice'),
    }),
    chartEntry('pack', 'Circles, with area by value. These nest too.'),
    chartEntry('vertical', 'Upright bars, side by side.', {
      orient: oneOf('up', 'down', 'center'),
    }),
    chartEntry('horizontal', 'Bars, one below another.', {
      orient: oneOf('right', 'left', 'center'),
    }),
    chartEntry('stack', 'Bands from the bottom up, with height by value.', {
      sort: oneOf('-value', 'value'),
    }),
    modeEntry('line', 'Each child as high as its value, and joined to the next.', points),
    modeEntry('area', 'A line, with the space under it filled.', points),
  ],
};
