// One tab in each engine, with the little that their drivers have in common.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './chromium.js';
import { firefoxOptions } from './firefox.js';
import { startWebKit } from './webkit-session.js';

async function openWithPuppeteer(options) {
  const browser = await puppeteer.launch(options);
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    back: () => page.goBack(),
    evaluate: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

export const openers = {
  Chromium: () => openWithPuppeteer(chromiumOptions()),
  Firefox: () => openWithPuppeteer(firefoxOptions()),
  async WebKit() {
    const { send, close } = await startWebKit();
    return {
      goto: (url) => send('POST', 'url', { url }),
      reload: () => send('POST', 'refresh', {}),
      back: () => send('POST', 'back', {}),
      evaluate: (expression) =>
        send('POST', 'execute/sync', { script: `return ${expression}`, args: [] }),
      close,
    };
  },
};
