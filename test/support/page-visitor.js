// What a visitor does to a page, and what they then see.
import assert from 'node:assert/strict';
import { before } from 'node:test';
import { painted, useSite } from './site.js';

/** As `useSite`, but every page opens in one tab of 800 by 600, which is quicker than a new one. */
export function useTab() {
  const site = useSite();
  let page;
  before(async () => {
    [page] = await site.browser.pages();
    await page.setViewport({ width: 800, height: 600 });
    await page.evaluateOnNewDocument(() =>
      addEventListener('error', ({ message }) => console.error(message)),
    );
    page.on('console', (message) => {
      // Chromium notes at this level each measuring of a panel that is behind a tab.
      if (message.type() !== 'verbose') site.complaints.push(message.text());
    });
  });
  site.open = async (html) => {
    site.routes['/page'] = `<!doctype html>${html}`;
    await page.goto(`${site.server.url}/page`);
    await painted(page);
    return page;
  };
  return site;
}

/** The box of an element in the viewport, in whole pixels. `>>>` enters a shadow root. */
export function boxOf(page, selector) {
  return page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const box = Object.entries({ x, y, width, height });
    return Object.fromEntries(box.map(([name, length]) => [name, Math.round(length)]));
  });
}

/** The text of the matching elements that are shown, in reading order on screen. */
export function shown(page, selector) {
  return page.$$eval(selector, (elements) =>
    elements
      .filter((element) => getComputedStyle(element).visibility === 'visible')
      .map((element) => [element.getBoundingClientRect(), element.textContent.trim()])
      .filter(([{ width, height }]) => width && height)
      .sort(([a], [b]) => a.y - b.y || a.x - b.x)
      .map(([, text]) => text),
  );
}

/** Waits for `read` to give what is expected, and fails with what it gave last. */
export async function eventually(page, read, expected) {
  for (let frames = 120; ; frames--) {
    await painted(page);
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (!frames) throw error;
    }
  }
}

/** A point in an element, as shares of its width and height. */
export async function pointIn(page, selector, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await boxOf(page, selector);
  return [x + width * across, y + height * down];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await painted(page);
  await page.mouse.up();
  await painted(page);
}

/** Drags a child by the blank part after its text, to a point in another element. */
export async function dragChild(page, child, target, down = 0.5) {
  await drag(page, await pointIn(page, child, 0.7), await pointIn(page, target, 0.7, down));
}
