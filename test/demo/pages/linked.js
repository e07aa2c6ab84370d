import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readDataset } from '../../../demo/data/vega-datasets.js';
import { click, textOf } from '../actions.js';
import { settle } from '../site.js';

const reports = readDataset('birdstrikes.csv');
const countOf = (year, state, phase) =>
  reports
    .filter((row) => row['Flight Date'].getUTCFullYear() === year)
    .filter((row) => !state || row['Origin State'] === state)
    .filter((row) => !phase || row['Phase of flight'] === phase).length;

export function linked(visit) {
  it('counts the reports of the year that is chosen and the state that is clicked', async (t) => {
    const page = await visit(t, 'linked.html');
    const strikes = () => page.evaluate('window.left');
    await page.waitForSelector('#figures [data-item]');
    await page.evaluate(() =>
      addEventListener('layout-filter', ({ detail }) => (window.left = detail.rows.length)),
    );
    await click(page, '#states [data-name=Texas]');
    assert.equal(await strikes(), countOf(2001, 'Texas'));
    await page.select('[charts-from] >>> select', '1995');
    await settle(page);
    assert.equal(await strikes(), countOf(1995, 'Texas'));
    const phases = () => textOf(page, '#phases');
    const before = await phases();
    const climbs = countOf(1995, 'Texas', 'Climb');
    assert.equal(await textOf(page, '#phases [data-name=Climb]'), `Climb ${climbs}`);

    assert.match(page.url(), /\?filter.Year=1995&filter.State=Texas$/);
    await page.reload();
    await page.waitForSelector('#phases [data-item]');
    await settle(page);
    assert.equal(await phases(), before);
    await click(page, '[charts-from] >>> [part~=clear-filters]');
    assert.doesNotMatch(page.url(), /\?/);
  });
}
