import { readFileSync } from 'node:fs';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';
import { gzipped } from './bundles.js';

const root = `${import.meta.dirname}/../..`;

const HEAD = `<!doctype html>
  <script>addEventListener('layout-change', ({ target }) => target.children.length && (window.placedAt ??= performance.now()))</script>
  <script type="module" src="/dist/auto/layout-elements.js"></script>`;

async function fetchedScripts() {
  await document.querySelector('box-layout, grid-layout').layoutComplete;
  const scripts = performance
    .getEntriesByType('resource')
    .filter(({ name }) => name.endsWith('.js'));
  return scripts.map(({ name, startTime }) => [
    new URL(name).pathname,
    startTime <= window.placedAt,
  ]);
}

const sizeOf = (scripts) =>
  scripts.reduce((sum, [path]) => sum + gzipped(readFileSync(root + path)), 0);

/** The gzipped bytes that `dist/auto/` asks for before the markup's first layout, and in all. */
export async function scriptsOf(markup) {
  const routes = {
    '/': HEAD + markup,
    '/budget.csv': readFileSync(`${root}/docs/images/budget.csv`),
  };
  const [server, browser] = await Promise.all([serve(routes), launchChromium()]);
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const scripts = await page.evaluate(fetchedScripts);
    return { first: sizeOf(scripts.filter(([, isFirst]) => isFirst)), all: sizeOf(scripts) };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
