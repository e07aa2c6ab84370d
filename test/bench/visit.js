// A first visit over a slow mobile link, by the clock, from the request for the page.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { prerender } from 'layout-elements/server.js';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';
import { jobs, withEsbuild } from './bundles.js';
import { CHART, dashboard, ROW_HEIGHT, TILE_COUNT, tileContent } from './job-pages.js';
import { ms, table, times } from './report.js';
import { interleave } from './statistics.js';

const root = `${import.meta.dirname}/../..`;
const LINK = { download: 1.6e6 / 8, upload: 0.75e6 / 8, latency: 150 };
const WIDTH = 1200;

const AUTO = '<script type="module" src="/dist/auto/layout-elements.js"></script>';
const CLASSIC = '<script defer src="/dist/layout-elements.min.js"></script>';
const PRERENDERED = 'prerendered, with `auto.js`';
const EDITABLE = dashboard('movable resizable persist="tiles"');
const tiles = (markup) => Array.from({ length: TILE_COUNT }, (_, i) => markup(i)).join('');

const pageOf = (markup) =>
  `<!doctype html><style>html { scrollbar-width: none } body { margin: 0 }</style>${markup}`;

const DASHBOARDS = {
  'CSS grid': `<div style="display: grid; grid: auto-flow ${ROW_HEIGHT}px / repeat(3, 1fr)">${tiles((i) => `<section class="tile">${tileContent(i)}</section>`)}</div>`,
  gridstack: `<link rel="stylesheet" href="/node_modules/gridstack/dist/gridstack.min.css">
    <script defer src="/node_modules/gridstack/dist/gridstack-all.js"></script>
    <div class="grid-stack">${tiles((i) => `<div class="grid-stack-item" gs-w="4"><section class="tile grid-stack-item-content">${tileContent(i)}</section></div>`)}</div>
    <script type="module">GridStack.init({ cellHeight: ${ROW_HEIGHT}, margin: 0, animate: false })</script>`,
  [PRERENDERED]: AUTO + EDITABLE,
  '`auto.js`': AUTO + EDITABLE,
  'a lean bundle': `<script type="module" src="/lean.js"></script>${EDITABLE}`,
  'the classic script': CLASSIC + EDITABLE,
};
const CHARTS = { 'the classic script': CLASSIC + CHART, '`auto.js`': AUTO + CHART };

/** These two run in the page. */
function areTilesPlaced({ count, width, height }) {
  const all = [...document.querySelectorAll('.tile')];
  const isPlaced = (tile, i) => {
    const box = tile.getBoundingClientRect();
    const errors = [box.x - (i % 3) * width, box.y - Math.floor(i / 3) * height, box.width - width];
    return errors.every((error) => Math.abs(error) <= 1);
  };
  return all.length === count && all.every(isPlaced);
}
const isChartDrawn = () => document.querySelector('[data-item]')?.offsetWidth > 0;

/** Sets `shownAt` once a frame that passes the test has been painted. */
const watcher = (test) => `(function look() {
  const given = ${JSON.stringify({ count: TILE_COUNT, width: WIDTH / 3, height: ROW_HEIGHT })};
  requestAnimationFrame(() => (${test})(given) ? setTimeout(() => (window.shownAt = performance.now())) : look());
})()`;

/** Routes that answer with their text, or else the project's file, gzipped beforehand. */
function gzipping(texts) {
  const packed = {};
  const routeTo = (path) => {
    if (path === '/favicon.ico') return undefined;
    packed[path] ??= gzipSync(texts[path] ?? readFileSync(root + path), { level: 9 });
    return { body: packed[path], headers: { 'content-encoding': 'gzip' } };
  };
  return new Proxy({}, { get: (_, path) => routeTo(path) });
}

export async function visit() {
  const texts = {
    '/lean.js': withEsbuild(['lean', ...jobs['a movable, resizable, saved dashboard']]).code,
    '/budget.csv': readFileSync(`${root}/docs/images/budget.csv`),
  };
  const [server, browser] = await Promise.all([serve(gzipping(texts)), launchChromium()]);

  function visitor(html, test) {
    const path = `/${Object.keys(texts).length}`;
    texts[path] = html;
    return async () => {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.setViewport({ width: WIDTH, height: 800 });
      await page.emulateNetworkConditions(LINK);
      await page.evaluateOnNewDocument(watcher(test));
      await page.goto(server.url + path);
      const time = await (
        await page.waitForFunction('window.shownAt', { polling: 200 })
      ).jsonValue();
      await context.close();
      return { time };
    };
  }

  async function compare(title, pages, test, peer) {
    const tasks = Object.entries(pages).map(([name, markup]) => {
      const html = pageOf(markup);
      return [name, visitor(name === PRERENDERED ? prerender(html) : html, test)];
    });
    const results = await interleave(Object.fromEntries(tasks), { rounds: 7, warmUp: 1 });
    table(
      title,
      ['', 'in place after', `of ${peer}`],
      Object.entries(results).map(([name, { time }]) => [
        name,
        ms(time),
        times(time / results[peer].time),
      ]),
    );
  }

  try {
    await compare('A first visit to a dashboard', DASHBOARDS, areTilesPlaced, 'gridstack');
    await compare('A first visit to a chart', CHARTS, isChartDrawn, 'the classic script');
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
