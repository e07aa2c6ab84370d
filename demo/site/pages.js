/**
 * The site's pages. The first is the front page, and the rest make up the navigation. `docs` names
 * the page of the manual that says more.
 */
export const pages = [
  {
    file: 'index.html',
    title: 'Real HTML, laid out by data',
    summary: 'Two Web Components for charts, dashboards, boards, split panes, galleries and feeds.',
    docs: 'markup',
  },
  {
    file: 'chart.html',
    title: 'Make a chart',
    summary: 'Drop in a spreadsheet, pick its columns, and copy the markup.',
    docs: 'charts',
  },
  {
    file: 'linked.html',
    title: 'Linked charts',
    summary: 'One file, four charts and a chooser, each filtering the others, from markup alone.',
    docs: 'linked-charts',
  },
  {
    file: 'dashboard.html',
    title: 'Dashboard',
    summary: 'Add, move and resize tiles. Reload, and it is as you left it.',
    docs: 'dashboards',
  },
  {
    file: 'board.html',
    title: 'Board',
    summary:
      'Cards that move between columns by pointer, touch or keyboard, with a limit and undo.',
    docs: 'boards',
  },
  {
    file: 'flights.html',
    title: '100,000 items',
    summary: 'A virtual grid and a treemap that make elements only for what can be seen.',
    docs: 'data',
  },
  {
    file: 'gallery.html',
    title: 'Modes',
    summary: 'Every mode and preset, with live options and markup to copy.',
    docs: 'modes',
  },
  {
    file: 'playground.html',
    title: 'Playground',
    summary: 'Edit the markup in a workspace of panels that dock, and see what a mistake does.',
    docs: 'markup',
  },
  {
    file: 'article.html',
    title: 'CMS article',
    summary: 'Charts made of plain divs, for editors that strip unknown tags.',
    docs: 'cms',
  },
  {
    file: 'd3.html',
    title: 'D3',
    summary: 'Drop-in boxes, gridding, component and gridSort, in SVG and on a canvas.',
    docs: 'migrating-from-d3',
  },
];
