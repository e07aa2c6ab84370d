import { settle } from './site.js';

export const phone = { width: 360, height: 740, isMobile: true, hasTouch: true };

export const rectsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((element) => element.getBoundingClientRect().toJSON()));

export const rectOf = async (page, selector) => (await rectsOf(page, selector))[0];

export const textOf = (page, selector) =>
  page.$eval(selector, (element) => element.textContent.replace(/\s+/g, ' ').trim());

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

export async function click(page, selector) {
  await page.click(selector);
  await settle(page);
}

export async function press(page, selector, ...keys) {
  await page.focus(selector);
  for (const key of keys) await page.keyboard.press(key);
  await settle(page);
}

export async function drag(page, { x, y }, dx, dy) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 5 });
  await page.mouse.up();
  await settle(page);
}

export const dragTo = (page, from, to) => drag(page, from, to.x - from.x, to.y - from.y);

/** The selector for one of a layout's tabs. */
export const tabOf = (layout, name) => `${layout} >>> [role=tab][title="${name}"]`;

export async function tap(page, { x, y }) {
  await page.touchscreen.tap(x, y);
  await settle(page);
}

export async function reload(page) {
  await page.reload();
  await settle(page);
}

/** For `prepare`: what the page copies is left in `window.copied`. */
export function keepClipboard() {
  navigator.clipboard.writeText = async (text) => void (window.copied = text);
}
