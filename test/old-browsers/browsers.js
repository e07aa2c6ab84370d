import puppeteer from 'puppeteer-core';
import { launchChromium } from '../support/chromium.js';
import { firefoxOptions } from '../support/firefox.js';
import { startWebKit } from '../support/webkit-session.js';
import { launchOldChromium, oldVersions } from './old-chromium.js';

/** Puppeteer and Playwright agree on this much. */
async function tabOf(launching) {
  const browser = await launching;
  return {
    async visit(url, expression) {
      const page = await browser.newPage();
      await page.goto(url);
      return page.evaluate(expression);
    },
    close: () => browser.close(),
  };
}

async function webkitTab() {
  const { send, close } = await startWebKit();
  return {
    async visit(url, expression) {
      await send('POST', 'url', { url });
      return send('POST', 'execute/sync', { script: `return ${expression}`, args: [] });
    },
    close,
  };
}

/** Starts each browser. `visit` opens a page, and gives the value of an expression there. */
export const browsers = {
  ...Object.fromEntries(
    oldVersions.map((version) => [`Chromium ${version}`, () => tabOf(launchOldChromium(version))]),
  ),
  'the installed Chromium': () => tabOf(launchChromium()),
  'the installed Firefox': () => tabOf(puppeteer.launch(firefoxOptions())),
  'the installed WebKit': webkitTab,
};
