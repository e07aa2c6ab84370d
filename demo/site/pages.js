/** The site's pages. The first is the front page, and the rest make up the navigation. */
export const pages = [
  {
    file: 'index.html',
    title: 'Real HTML, laid out by data',
    summary: 'Two Web Components for treemaps, masonry, splitters and dashboards.',
  },
  {
    file: 'chart.html',
    title: 'Make a chart',
    summary: 'Drop in a spreadsheet, pick its columns, and copy the markup.',
  },
  {
    file: 'gallery.html',
    title: 'Gallery',
    summary: 'Every mode and preset, with live options and markup to copy.',
  },
  {
    file: 'playground.html',
    title: 'Playground',
    summary: 'Edit the markup, drag the frame, and see what a typing mistake does.',
  },
  {
    file: 'dashboard.html',
    title: 'Dashboard',
    summary: 'Move tiles, drag splitters, zoom into a treemap. Reload, and it is as you left it.',
  },
  {
    file: 'article.html',
    title: 'CMS article',
    summary: 'Charts made of plain divs, for editors that strip unknown tags.',
  },
  {
    file: 'd3.html',
    title: 'D3',
    summary: 'Drop-in boxes, gridding, component and gridSort, in SVG and on a canvas.',
  },
  {
    file: 'flights.html',
    title: '100,000 items',
    summary: 'A virtual grid and a treemap that make elements only for what can be seen.',
  },
];
