import airports from '../data/airports.data.js';
import { letters, placedChildren, sunset } from '../site/children.js';
import { between, modeEntry, oneOf } from './entry.js';

const states = ['CA', 'TX', 'GA'];
const node = (name, parent) => ({ text: name, data: parent ? { name, parent } : { name } });
const family = [
  node('US'),
  ...states.map((state) => node(state, 'US')),
  ...airports
    .filter(({ state }) => states.includes(state))
    .map(({ code, state }) => node(code, state)),
];

/** These would hide others. */
const CROWDED = ['LAS', 'EWR', 'JFK', 'LGA', 'CLT'];

const map = airports
  .filter(({ code }) => !CROWDED.includes(code))
  .map(({ code, longitude, latitude }) => ({
    text: code,
    hue: sunset(1),
    data: { x: Math.round(longitude), y: -Math.round(latitude), width: '32px', height: '20px' },
  }));

export const byPosition = {
  title: 'Placed one by one',
  about:
    'Each child has a spot of its own: under a parent, at its coordinates, or next along a path.',
  entries: [
    modeEntry(
      'tree',
      'A tidy tree from data-name and data-parent.',
      family,
      {
        orient: oneOf('down', 'up', 'left', 'right'),
      },
      { chart: '' },
    ),
    modeEntry('coordinate', 'Any unit, scaled to fit: here, longitude and latitude.', map),
    modeEntry(
      'identity',
      'Positions and sizes in pixels, exactly as given.',
      placedChildren([0, 0, 150, 120], [170, 30, 100, 90], [40, 140, 190, 70]),
    ),
    modeEntry('radial', 'Evenly round a circle, clockwise from the top.', letters(8), {
      radius: between(50, 90, 85),
    }),
    modeEntry('diagonal', 'A cell each along the diagonal.', letters(5), {
      orient: oneOf('down', 'up'),
    }),
  ],
};
