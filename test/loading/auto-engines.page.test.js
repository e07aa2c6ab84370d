import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { modes } from 'layout-elements/core.js';
import { openers } from '../support/engines.js';
import { serve } from '../support/serve.js';
import { AUTO, chunkPath, SCRIPT } from '../support/site.js';

const children = (attributes = () => '') =>
  [3, 1, 2]
    .map((value, i) => `<p data-name="p${i}" data-value="${value}" ${attributes(i)}>Text</p>`)
    .join('');
const grid = (options, content = children()) => `<grid-layout ${options}>${content}</grid-layout>`;
const box = (options) => `<box-layout ${options}>${children()}</box-layout>`;
const picture = (width) => `<img width="${width}" height="100" alt="" src="/dot.svg">`;

/** A page for each mode and each feature, so that none is fetched for the sake of another. */
const MODES = Object.fromEntries(
  modes()
    .filter((mode) => mode !== 'box')
    .map((mode) => [mode, grid(`mode="${mode}"`)]),
);
const FEATURES = {
  gallery: grid('mode="justified"', [100, 300, 50].map(picture).join('')),
  'rows that fit': grid(
    'mode="dashboard"',
    children(() => 'data-height="auto"'),
  ),
  'an editable dashboard': grid('mode="dashboard" movable resizable breakpoints="2000px: 3"'),
  'kept columns': grid('mode="masonry" keep-columns lazy'),
  virtual: grid('virtual columns="1" row-height="900" animated'),
  drilldown: grid('mode="treemap" drilldown', grid('mode="treemap" data-name="in"') + children()),
  'a chart of markup': grid('mode="horizontal" chart'),
  'a chart of a file': grid('mode="vertical" items-from="/data.csv" group-by="Kind"', ''),
  'split panes': box('resizable persist="panes"'),
  tabs: box('tabs'),
  'tabs in a region': box(`layout='{"tabs": ["p0", "p1", "p2"]}'`),
  dockable: box('dockable resizable'),
  lists: grid('movable move-group="cards"') + grid('movable move-group="cards"', ''),
};

/** Where each element is, and what is in each shadow root. */
const REPORT = `<script>
  warnings = [];
  addEventListener('layout-warning', ({ detail }) => warnings.push(detail.message));
  addEventListener('error', ({ message }) => warnings.push(message));
  addEventListener('load', async () => {
    const hosts = [...document.querySelectorAll('box-layout, grid-layout')];
    await Promise.all(hosts.map((host) => host.layoutComplete));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const parts = hosts.flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('[part]')]);
    const describe = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [element.getAttribute('part') ?? element.localName, ...[x, y, width, height].map(Math.round)].join();
    };
    window.report = { warnings, elements: [...document.body.querySelectorAll('*'), ...parts].map(describe) };
  });
</script>`;

for (const [engine, open] of Object.entries(openers)) {
  describe(`auto.js gives what the classic script does, in ${engine}`, () => {
    const routes = {
      '/data.csv': 'Kind,Item,Cost\nHome,Rent,900\nHome,Food,300\nWork,Train,200',
      '/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    };
    let server, tab;
    before(async () => ([server, tab] = await Promise.all([serve(routes), open()])));
    after(() => Promise.all([tab.close(), server.close()]));

    async function until(expression) {
      for (let tries = 0; tries < 400; tries++) {
        const value = await tab.evaluate(expression);
        if (value) return value;
        await new Promise((resolve) => setTimeout(resolve, 25));
      }
      throw new Error(`${expression} never held.`);
    }

    async function reportOf(script, markup) {
      const path = `/${Object.keys(routes).length}`;
      routes[path] = `<!doctype html>${script}${REPORT}<body style="width: 600px">${markup}`;
      await tab.goto(server.url + path);
      return until('window.report');
    }

    for (const [name, markup] of Object.entries({
      ...(engine === 'Chromium' && MODES),
      ...FEATURES,
    })) {
      it(name, async () => {
        assert.deepEqual(await reportOf(AUTO, markup), await reportOf(SCRIPT, markup));
      });
    }

    it('but for a file that fails, which leaves the content in a column, and a note', async () => {
      routes[chunkPath('hierarchies')] = (response) => response.writeHead(503).end();
      // An address that the browser has not cached.
      const other = await serve({
        ...routes,
        '/': `<!doctype html>${AUTO}${REPORT}<body style="width: 600px">${MODES.treemap}`,
      });
      await tab.goto(other.url);
      const { warnings, elements } = await until('window.report').finally(other.close);
      assert.match(warnings.join('|'), /^[^|]*could not fetch modes\/treemap[^|]*$/);
      const widths = elements.map((it) => it.split(',')).map(([name, , , width]) => name + width);
      assert.deepEqual(widths, ['grid-layout600', 'p600', 'p600', 'p600', 'message600']);
    });
  });
}
