import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { openers } from '../support/engines.js';
import { serve } from '../support/serve.js';
import { SCRIPT } from '../support/site.js';

const cards = (style) =>
  Array.from({ length: 600 }, (_, i) => `<p id="café-${i}" style="${style(i)}">Word${i}x</p>`);
const uneven = cards((i) => `height: ${50 + ((i * 7) % 5) * 20}px`).join('');

const routes = { '/elsewhere': '<!doctype html><p>Elsewhere</p>' };
for (const option of ['virtual', 'lazy']) {
  const page = (attributes, children) =>
    // A listener for `unload` keeps the page out of the cache from which Back would take it whole.
    `<!doctype html>${SCRIPT}<body onunload=""><grid-layout ${option} ${attributes}>${children}</grid-layout>`;
  routes[`/${option}-grid`] = page('columns="2" row-height="100"', cards(() => '').join(''));
  routes[`/${option}-masonry`] = page('mode="masonry" columns="1"', uneven);
}

for (const [engine, open] of Object.entries(openers)) {
  describe(`a long layout, in ${engine}`, () => {
    let server, tab;
    before(async () => ([server, tab] = await Promise.all([serve(routes), open()])));
    after(() => Promise.all([server?.close(), tab?.close()]));

    async function expectAt(id, top) {
      const read = `(({ top, height }) => height ? top : null)(document.getElementById('${id}').getBoundingClientRect())`;
      let now;
      for (let waited = 0; waited < 10_000; waited += 100) {
        now = await tab.evaluate(read);
        if (now !== null && Math.abs(now - top) <= 1) return;
        await sleep(100);
      }
      assert.fail(`${id} is at ${now}, and not at ${top}`);
    }

    for (const option of ['virtual', 'lazy']) {
      it(`opens at the child in its address, with ${option}`, async () => {
        await tab.goto(`${server.url}/${option}-grid#caf%C3%A9-400`);
        await expectAt('café-400', 0);
      });

      it(`returns to the same child of ${option} masonry, after a reload and after Back`, async () => {
        await tab.goto(`${server.url}/${option}-masonry`);
        const [id, top] = await tab.evaluate(`(async () => {
          for (let i = 0; i < 40; i++) {
            scrollBy(0, 500);
            await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          }
          const child = document.elementFromPoint(100, 200);
          return [child.id, child.getBoundingClientRect().top];
        })()`);
        assert.match(id, /^café-\d{3}$/);
        await tab.reload();
        await expectAt(id, top);
        await tab.goto(`${server.url}/elsewhere`);
        await tab.back();
        await expectAt(id, top);
      });
    }

    it("lets the browser's search find the text of a far lazy cell", async () => {
      await tab.goto(`${server.url}/lazy-grid`);
      assert.equal(await tab.evaluate(`window.find('Word500x')`), true);
    });
  });
}
