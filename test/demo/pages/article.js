import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readDataset } from '../../../demo/data/vega-datasets.js';
import { click, phone, rectsOf, textOf } from '../actions.js';
import { assertLabelsFit, assertNear } from '../checks.js';

const renewables = readDataset('iowa-electricity.csv')
  .filter(({ source }) => source === 'Renewables')
  .map((row) => row.net_generation);

const latest = '[data-mode=horizontal] [data-name="2017"]';

export function article(visit) {
  for (const [name, viewport] of Object.entries({ desktop: undefined, phone })) {
    it(`draws its charts to scale from plain divs, on a ${name}`, async (t) => {
      const page = await visit(t, 'article.html', { viewport });
      assert.equal(await page.$('box-layout, grid-layout'), null);
      const served = await (await fetch(page.url())).text();
      assert.doesNotMatch(served, / style=/);

      await page.waitForSelector('[data-mode=pack] [data-item]');
      const bars = await rectsOf(page, '[data-mode=vertical] [data-item]');
      assert.equal(bars.length, renewables.length);
      bars
        .sort((a, b) => a.x - b.x)
        .forEach(({ height }, i, all) => {
          assertNear(
            height,
            (all.at(-1).height * renewables[i]) / renewables.at(-1),
            1,
            `bar ${i}`,
          );
        });
      assert.ok(bars.at(-1).height > 200);
      const [whole, part] = await rectsOf(page, `${latest}, ${latest} [data-name=Renewables]`);
      assertNear(part.width / whole.width, 0.39, 0.01);
      await assertLabelsFit(page, '[data-mode=pack] [data-item]', 'bdi');

      await click(page, 'summary');
      assert.match(
        await textOf(page, '[open] pre'),
        /^<div data-grid-layout data-items-from data-mode="vertical"/,
      );
    });
  }
}
