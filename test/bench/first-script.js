import { readFileSync } from 'node:fs';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';
import { gzipped } from './bundles.js';
import { jobPages } from './job-pages.js';

const root = `${import.meta.dirname}/../..`;

const HEAD = `<!doctype html>
  <script>addEventListener('layout-change', ({ target }) => target.children.length && (window.placedAt ??= performance.now()))</script>
  <script type="module" src="/dist/auto/layout-elements.js"></script>`;

async function scriptsOf() {
  await document.querySelector('box-layout, grid-layout').layoutComplete;
  const scripts = performance
    .getEntriesByType('resource')
    .filter(({ name }) => name.endsWith('.js'));
  return scripts.map(({ name, startTime }) => [
    new URL(name).pathname,
    startTime <= window.placedAt,
  ]);
}

/** For each job, the gzipped bytes that `dist/auto/` asks for before the first layout, and in all. */
export async function scriptsOfJobs() {
  const routes = { '/budget.csv': readFileSync(`${root}/docs/images/budget.csv`) };
  const [server, browser] = await Promise.all([serve(routes), launchChromium()]);
  const sizeOf = (list) =>
    list.reduce((sum, [path]) => sum + gzipped(readFileSync(root + path)), 0);
  const sizes = {};
  try {
    for (const [job, markup] of Object.entries(jobPages)) {
      routes['/'] = HEAD + markup;
      const page = await browser.newPage();
      await page.goto(server.url);
      const scripts = await page.evaluate(scriptsOf);
      sizes[job] = {
        first: sizeOf(scripts.filter(([, isFirst]) => isFirst)),
        all: sizeOf(scripts),
      };
      await page.close();
    }
    return sizes;
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
