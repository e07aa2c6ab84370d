import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { createServer } from 'vite';
import { pages } from '../../demo/site/pages.js';
import { freePort } from '../support/free-port.js';
import { browse, root } from './site.js';

/** For each page, something that is there only once its script and the library have run. */
const drawn = {
  'index.html': '#jobs .tile',
  'chart.html': '#preview [data-item]',
  'gallery.html': '#scatter-matrix .tile',
  'playground.html': '#frame iframe',
  'dashboard.html': '#people [data-item]',
  'board.html': '#ideas >>> slot',
  'docs/charts.html': '.manual pre',
  'jobs/chart.html': '[data-item]',
  'article.html': '[data-mode=vertical] >>> slot',
  'd3.html': '#multiples path',
  'linked.html': '#states [data-item]',
  'flights.html': '.flight',
};

// An empty cache is what the first `npm start` has.
const cacheDir = await mkdtemp(join(tmpdir(), 'layout-elements-vite-'));
const server = await createServer({
  root,
  cacheDir,
  logLevel: 'warn',
  server: { host: '127.0.0.1', port: await freePort(), watch: null },
});
await server.listen();
const browser = await browse(server.resolvedUrls.local[0]);

describe('the dev server', () => {
  after(async () => {
    await browser.close();
    await server.close();
    await rm(cacheDir, { recursive: true });
  });

  for (const file of [...pages.map((page) => page.file), 'docs/charts.html', 'jobs/chart.html']) {
    it(`serves ${file}`, async (t) => {
      const page = await browser.visit(t, file);
      const { width, height } = await (await page.waitForSelector(drawn[file])).boundingBox();
      assert.ok(width > 0 && height > 0);
    });
  }
});
