import airports from '../data/airports.data.js';
import { letters, placedChildren, plainChildren, sunset } from '../site/children.js';
import { between, modeEntry, oneOf } from './entry.js';

const states = [...Map.groupBy(airports.slice(0, 12), ({ state }) => state)].map(
  ([state, inState], i, { length }) => ({
    text: state,
    list: inState.map(({ city }) => city),
    hue: sunset(i / length),
  }),
);

export const inRows = {
  title: 'In rows and columns',
  about:
    'For cards, photographs and dashboards. With a row-height, a grid grows downwards as a page does.',
  entries: [
    modeEntry('grid', 'Equal cells, row by row.', letters(11), {
      columns: between(1, 6, 4),
      orient: oneOf('down', 'up'),
    }),
    modeEntry('table', 'A row for each child. With items-from, a table to sort.', letters(5)),
    modeEntry('brick', 'A grid with every other row or column shifted.', letters(12), {
      columns: between(2, 6, 4),
      orient: oneOf('left', 'right', 'up', 'down'),
    }),
    modeEntry(
      'dense',
      'Rows filled by data-span, so that no holes are left.',
      plainChildren([3, 1, 2, 2, 1, 1, 3, 2, 1].map((span) => ({ span }))),
      { columns: between(3, 8, 4) },
    ),
    modeEntry('masonry', 'Each child, as high as its content, into the shortest column.', states, {
      columns: between(2, 4, 3),
    }),
    modeEntry(
      'justified',
      'Rows that fill the width, in which each child keeps its shape.',
      plainChildren([6, 3, 5, 4, 8, 6, 4, 3].map((width) => ({ width, height: 4 }))),
      { 'row-height': between(40, 90, 64) },
    ),
    modeEntry(
      'dashboard',
      'Tiles on a grid. Drag one, or pull its corner.',
      placedChildren([0, 0, 4, 2], [4, 0, 2, 1], [4, 1, 2, 3], [0, 2, 2, 2], [2, 2, 2, 2]),
      { 'row-height': between(40, 70, 56) },
      { columns: 6, movable: '', resizable: '' },
    ),
  ],
};
