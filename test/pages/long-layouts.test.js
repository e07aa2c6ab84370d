import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { SCRIPT, useSite } from './site.js';

const cards = Array.from({ length: 600 }, (_, i) => `<p id="card-${i}">Word${i}x</p>`).join('');
const pageOf = (option) =>
  `${SCRIPT}<body><grid-layout ${option} columns="2" row-height="100">${cards}</grid-layout>`;

describe('a long layout', () => {
  const site = useSite();

  for (const option of ['virtual', 'lazy']) {
    it(`opens at the child in its address, with ${option}`, async () => {
      const page = await site.open(pageOf(option));
      await page.goto('about:blank');
      await page.goto(`${site.server.url}/page#card-400`);
      await page.waitForFunction(
        () => {
          const { top, height } = document.getElementById('card-400').getBoundingClientRect();
          return height === 100 && Math.abs(top) < 1;
        },
        { timeout: 10_000 },
      );
    });
  }

  for (const option of ['virtual', 'lazy']) {
    it(`returns to the same child of ${option} masonry, after a reload and after Back`, async () => {
      const uneven = cards.replace(
        /id="card-(\d+)"/g,
        (id, i) => `${id} style="height: ${50 + ((i * 7) % 5) * 20}px"`,
      );
      // A listener for `unload` keeps the page out of the cache from which Back would take it whole.
      const page = await site.open(
        `${SCRIPT}<body onunload=""><grid-layout ${option} mode="masonry" columns="1">${uneven}</grid-layout>`,
      );
      await page.evaluate(async () => {
        for (let i = 0; i < 40; i++) {
          scrollBy(0, 500);
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        }
      });
      const [id, top] = await page.evaluate(() => {
        const child = document.elementFromPoint(100, 200);
        return [child.id, child.getBoundingClientRect().top];
      });
      assert.match(id, /^card-\d{3}$/);
      const isBack = (id, top) =>
        Math.abs(document.getElementById(id).getBoundingClientRect().top - top) <= 1;
      await page.reload();
      await page.waitForFunction(isBack, { timeout: 10_000 }, id, top);
      await page.goto('about:blank');
      await page.goBack();
      await page.waitForFunction(isBack, { timeout: 10_000 }, id, top);
    });
  }

  it("lets the browser's search find the text of a far lazy cell", async () => {
    const page = await site.open(pageOf('lazy'));
    assert.equal(await page.evaluate(() => window.find('Word500x')), true);
  });
});
