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

  it("lets the browser's search find the text of a far lazy cell", async () => {
    const page = await site.open(pageOf('lazy'));
    assert.equal(await page.evaluate(() => window.find('Word500x')), true);
  });
});
