// The built apps, opened in Chromium.
import { join } from 'node:path';
import { after, before } from 'node:test';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';
import { root } from './project.js';

export const WIDTH = 640;
const routes = {};
let browser;
let server;

/** Call at the top of a test file. */
export function useApps() {
  before(async () => {
    server = await serve(routes, join(root, 'dist/client'));
    browser = await launchChromium();
  });
  after(() => Promise.all([browser?.close(), server?.close()]));
}

/** A page that holds `html` from a server, with the warnings and errors that it logs. */
export async function open(html = '') {
  routes['/'] =
    `<!doctype html><body style="margin: 0; width: ${WIDTH}px"><app-root>${html}</app-root>`;
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    const isComplaint =
      /warn|error/.test(message.type()) && !/Lit is in dev mode/.test(message.text());
    if (isComplaint) complaints.push(message.text());
  });
  await page.goto(server.url);
  return { page, complaints };
}

export const define = (page) => page.evaluate(() => import('/define.js').then(() => {}));

export function start(page, framework, component) {
  return page.evaluate(
    async (...paths) => {
      const [start, App] = await Promise.all(
        paths.map(async (path) => (await import(path)).default),
      );
      await start(App, document.querySelector('app-root'));
    },
    `/${framework}/start.js`,
    `/${framework}/${component}.js`,
  );
}
