// Takes the README's first picture from its first example. Run `npm run build` first.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../test/support/chromium.js';
import { codeBlock } from '../../test/support/code-block.js';
import { serve } from '../../test/support/serve.js';

const image = (name) => fileURLToPath(new URL(`../images/${name}`, import.meta.url));
// A chart takes its page's font, and a page with none of its own has Times.
const PAGE =
  '<!doctype html><html lang="en"><body style="font-family: Inter, system-ui, sans-serif">';

const server = await serve({
  '/example': PAGE + codeBlock('../README.md', 'html'),
  '/budget.csv': { body: readFileSync(image('budget.csv')) },
});
const browser = await launchChromium(['--disable-lcd-text']);
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 200, deviceScaleFactor: 2 });
  await page.goto(`${server.url}/example`);
  await page.waitForSelector('[data-item]');
  const height = await page.$eval('html', (html) => html.scrollHeight);
  await page.setViewport({ width: 1280, height: height + 8, deviceScaleFactor: 2 });
  await page.$eval('grid-layout', async (layout) => {
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    await layout.layoutComplete;
  });
  await page.screenshot({ path: image('chart.png') });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
