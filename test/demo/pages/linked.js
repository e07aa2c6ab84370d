import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readDataset } from '../../../demo/data/vega-datasets.js';
import { click, textOf } from '../actions.js';
import { settle } from '../site.js';

const reports = readDataset('birdstrikes.csv');
const countOf = (year, state) =>
  reports
    .filter((row) => row['Flight Date'].getUTCFullYear() === year)
    .filter((row) => !state || row['Origin State'] === state)
    .length.toLocaleString('en');

export function linked(visit) {
  it('counts the reports of the year that is chosen and the state that is clicked', async (t) => {
    const page = await visit(t, 'linked.html');
    const strikes = () => textOf(page, '#figures [data-name=Strikes]');
    await page.waitForSelector('#figures [data-item]');
    assert.equal(await strikes(), `Strikes ${countOf(2001)}`);
    await click(page, '#states [data-name=Texas]');
    assert.equal(await strikes(), `Strikes ${countOf(2001, 'Texas')}`);
    await page.select('#figures >>> select', '1995');
    await settle(page);
    assert.equal(await strikes(), `Strikes ${countOf(1995, 'Texas')}`);
    await click(page, '#phases >>> [part~=filter]');
    assert.equal(await strikes(), `Strikes ${countOf(1995)}`);
  });
}
