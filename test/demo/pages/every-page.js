import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeDataset } from '../../../demo/data/vega-datasets.js';
import { pages } from '../../../demo/site/pages.js';
import { phone, textOf } from '../actions.js';
import { assertAccessible } from '../checks.js';
import { settle } from '../site.js';

const airports = ['flights-airport.csv', 'airports.csv'];
const datasets = {
  'index.html': airports,
  'chart.html': ['gapminder.json'],
  'gallery.html': airports,
  'playground.html': airports,
  'dashboard.html': ['gapminder.json'],
  'board.html': [],
  'article.html': ['iowa-electricity.csv'],
  'd3.html': ['unemployment-across-industries.json', 'seattle-weather.csv'],
  'linked.html': ['birdstrikes.csv'],
  'flights.html': ['flights-200k.json'],
};

const addresses = (page, selector) =>
  page.$$eval(selector, (links) => links.map((link) => link.getAttribute('href')));

export function everyPage(visit) {
  for (const { file } of pages) {
    it(`${file} passes axe, links to the rest and the docs, credits its data and fits 360px`, async (t) => {
      const page = await visit(t, file);
      await assertAccessible(page);

      assert.deepEqual(await addresses(page, '.masthead [aria-current=page]'), [`./${file}`]);
      assert.deepEqual(
        await addresses(page, '.masthead [aria-current]'),
        pages.map((other) => `./${other.file}`),
      );
      assert.deepEqual(await addresses(page, '.masthead .actions a'), [
        './docs/index.html',
        '#get-it',
      ]);
      assert.match(
        await textOf(page, '#get-it'),
        /npm install path\/to\/layout-elements-[\d.]+tgz/,
      );
      const credited = await addresses(page, '.credits a');
      for (const { path } of datasets[file].flatMap((name) => describeDataset(name).sources)) {
        assert.ok(credited.includes(path), `${path} is not credited`);
      }

      await page.setViewport({ width: phone.width, height: phone.height });
      await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
      await settle(page);
      const overflow = await page.$eval('html', (html) => html.scrollWidth - html.clientWidth);
      assert.equal(overflow, 0);
    });
  }
}
