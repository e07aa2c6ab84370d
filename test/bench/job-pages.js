// The markup of each common job, as a page would have it.
const times = (count, markup) => Array.from({ length: count }, (_, i) => markup(i)).join('');

export const TILE_COUNT = 12;
export const ROW_HEIGHT = 160;

export const tileContent = (i) =>
  `<h3>Figure ${i}</h3><p>${'A few words about it. '.repeat(3)}</p>`;

/** Three tiles across. */
export const dashboard = (options = '') =>
  `<grid-layout mode="dashboard" row-height="${ROW_HEIGHT}" ${options}>${times(
    TILE_COUNT,
    (i) => `<section class="tile" data-name="t${i}" data-width="4">${tileContent(i)}</section>`,
  )}</grid-layout>`;

export const CHART =
  '<grid-layout mode="treemap" items-from="/budget.csv" group-by="Department" value-by="2026"></grid-layout>';

const stored = `<script>localStorage.saved = '{"version":1,"children":{"t0":{"height":2}}}'</script>`;

export const jobPages = {
  'split panes': '<box-layout resizable><nav>Files</nav><main>Text</main></box-layout>',
  'a treemap from markup': `<grid-layout mode="treemap">${times(9, (i) => `<a data-value="${i + 1}">${i}</a>`)}</grid-layout>`,
  'a gallery': `<grid-layout mode="justified">${times(9, () => '<img alt="" width="4" height="3">')}</grid-layout>`,
  'a dashboard': dashboard('movable resizable'),
  'a dashboard with breakpoints': dashboard('movable resizable breakpoints="900px: 6, 500px: 2"'),
  'a dashboard with `persist`, on a first visit': dashboard('movable resizable persist="unused"'),
  'a dashboard with `persist`, and a saved state':
    stored + dashboard('movable resizable persist="saved"'),
  'a chart from a CSV': CHART,
};
