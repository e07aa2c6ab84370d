// Whole pages that load the built script, opened in Chromium.
import { readdirSync } from 'node:fs';
import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { launchChromium } from './chromium.js';
import { serve } from './serve.js';

export const SCRIPT = '<script src="/dist/layout-elements.min.js"></script>';
/** The address of one of the files that `auto.js` fetches. */
export const chunkPath = (name) =>
  `/dist/auto/${readdirSync('dist/auto').find((it) => it.startsWith(`${name}-`) && it.endsWith('.js'))}`;

export const AUTO = '<script type="module" src="/dist/auto/layout-elements.js"></script>';

/** Call in a `describe`. A test fails if one of its pages logs or throws anything. */
export function useSite(browserArguments = []) {
  const routes = {};
  const site = { routes, complaints: [], cleanUps: [] };
  before(async () => {
    site.server = await serve(routes);
    site.browser = await launchChromium(browserArguments);
  });
  afterEach(async () => {
    for (const cleanUp of site.cleanUps.splice(0)) cleanUp();
    for (const page of (await site.browser.pages()).slice(1)) await page.close();
    assert.deepEqual(site.complaints.splice(0), []);
  });
  after(() => Promise.all([site.browser.close(), site.server.close()]));

  site.open = async (route, waitUntil = 'load') => {
    routes['/page'] = typeof route === 'string' ? `<!doctype html>${route}` : route;
    const page = await site.browser.newPage();
    page.on('pageerror', (error) => site.complaints.push(error.message));
    page.on('console', (message) => site.complaints.push(message.text()));
    await page.evaluateOnNewDocument(() =>
      addEventListener('error', ({ message }) => console.error(message)),
    );
    const loaded = page.goto(`${site.server.url}/page`, { waitUntil });
    if (typeof route === 'function') return { page, loaded };
    await loaded;
    await painted(page);
    return page;
  };
  return site;
}

export function painted(page) {
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  );
}

/** The rects of the elements that match, in the viewport, as `x,y,width,height`. */
export function rectsOf(page, selector) {
  return page.$$eval(selector, (elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x, y, width, height].join();
    }),
  );
}
