/** What a visitor may have come to do. A job's page is `jobs/<name>.html`. */
export const jobs = [
  {
    name: 'chart',
    title: 'A chart from a spreadsheet',
    hint: 'A made-up budget. Point at a cell, or show it as a table.',
    docs: 'charts',
    more: { file: 'chart.html', title: 'Use your own file' },
  },
  {
    name: 'linked',
    title: 'Linked charts',
    hint: 'Made-up sales. Choose a year, or click a cell or a bar. A second click clears it.',
    docs: 'linked-charts',
    more: { file: 'linked.html', title: 'With real data' },
  },
  {
    name: 'dashboard',
    title: 'A dashboard',
    hint: 'Drag a tile, or pull its corner. It stays there when you reload.',
    docs: 'dashboards',
    more: { file: 'dashboard.html', title: 'With a palette and undo' },
  },
  {
    name: 'board',
    title: 'A board',
    hint: 'Drag a card to another column, or press Enter on its grip and use the arrows.',
    docs: 'boards',
    more: { file: 'board.html', title: 'With a limit and undo' },
  },
  {
    name: 'panes',
    title: 'Split panes',
    hint: 'Drag a splitter. A double click folds a pane away.',
    docs: 'split-panes',
    more: { file: 'playground.html', title: 'Open the playground' },
  },
  {
    name: 'workspace',
    title: 'A workspace with tabs',
    hint: 'Type, then drag a tab elsewhere: the text stays. On a phone, the panels share one strip.',
    docs: 'tabs-and-docking',
    more: { file: 'playground.html', title: 'With a live preview' },
  },
  {
    name: 'photos',
    title: 'A photo gallery',
    hint: 'Rows fill the width, and nothing is cropped. Photos that you add stay in your browser.',
    docs: 'galleries',
    more: { file: 'gallery.html', title: 'Other arrangements' },
  },
  {
    name: 'feed',
    title: 'A long feed',
    hint: 'Scroll through 100,000 posts. Only those near the viewport have elements.',
    docs: 'long-layouts',
    more: { file: 'flights.html', title: '100,000 real flights' },
  },
];
