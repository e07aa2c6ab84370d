import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { codeBlock } from '../support/code-block.js';
import { painted, SCRIPT, useSite } from '../support/site.js';

describe("the manual's scatter plot from Observable Plot", () => {
  const site = useSite();

  it('follows the filters of a dashboard, and sets them', async () => {
    const contents = codeBlock('linked-charts.md', 'js');
    const stdin = { contents, resolveDir: import.meta.dirname };
    const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
    site.routes['/scatter.js'] = text;
    site.routes['/requests.csv'] =
      'Ward,Requests,Cost\nNorth,31,$3100\nNorth,40,$3900\nSouth,22,$1400';
    const page = await site.open(`${SCRIPT}<script type="module" src="/scatter.js"></script>
      <grid-layout mode="dashboard" charts-from="/requests.csv" choose-by="Ward" aggregate="sum">
        <grid-layout data-width="6" value-by="Requests"></grid-layout>
        <div id="scatter" data-width="6" data-height="3"></div>
      </grid-layout>`);
    const dots = () => page.$$eval('#scatter circle', (all) => all.length);
    await page.waitForSelector('#scatter circle');
    assert.equal(await dots(), 3);

    await page.select('[charts-from] >>> select', 'North');
    await painted(page);
    assert.equal(await dots(), 2);
    await page.select('[charts-from] >>> select', 'All');
    await painted(page);

    const south = (await page.$$('#scatter circle')).at(-1);
    await south.hover();
    await page.waitForFunction(() => document.querySelector('#scatter svg').value);
    await south.click();
    await painted(page);
    const total = await page.$eval('[data-item]', (it) => it.textContent);
    assert.deepEqual([await dots(), total], [1, 'Requests 22']);
  });
});
