import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readDataset } from '../../../demo/data/vega-datasets.js';
import { centreOf, click, dragTo, phone, press, rectOf, rectsOf, reload, tap } from '../actions.js';
import { assertAccessible, assertNear } from '../checks.js';

const offered = '#palette > [data-name=longest]';
const added = '#board > [data-name=longest]';

const longestLivesIn = (wanted) =>
  readDataset('gapminder.json')
    .filter(({ year }) => year === wanted)
    .sort((a, b) => b.life_expect - a.life_expect)
    .slice(0, 6)
    .map(({ country }) => country)
    .sort();

const barsIn = (page, tile) =>
  page.$$eval(`${tile} [data-item]`, (bars) => bars.map(({ dataset }) => dataset.name).sort());

export function palette(visit) {
  it('adds a widget that follows the year, and undoes adding and removing it', async (t) => {
    const page = await visit(t, 'dashboard.html');
    const original = await rectsOf(page, '#board > *');
    const corner = { x: original[0].x + 80, y: original[0].y + 30 };
    await dragTo(page, centreOf(await rectOf(page, offered)), corner);
    assertNear((await rectOf(page, added)).x, original[0].x, 1);
    assert.deepEqual(await barsIn(page, added), longestLivesIn(2005));
    await press(page, '[name=Year]', 'Home');
    assert.deepEqual(await barsIn(page, added), longestLivesIn(1955));
    await assertAccessible(page);

    const withWidget = await rectOf(page, added);
    await click(page, `${added} .remove`);
    assert.equal(await page.$(added), null);
    await click(page, '#undo');
    assert.deepEqual(await rectOf(page, added), withWidget);
    assert.deepEqual(await barsIn(page, added), longestLivesIn(1955));
    await click(page, '#undo');
    assert.deepEqual(await rectsOf(page, '#board > *'), original);
  });

  it('adds a widget by keyboard, and keeps it over a reload until it is removed', async (t) => {
    const page = await visit(t, 'dashboard.html');
    const grip = '#palette >>> [part~=move-handle][aria-label*=Longest]';
    await press(page, grip, 'Enter', 'PageDown', 'Enter');
    await reload(page);
    assert.deepEqual(await barsIn(page, added), longestLivesIn(2005));

    await press(page, `${added} .remove`, 'Enter');
    assert.ok(await page.$('#undo:focus'));
    await reload(page);
    assert.equal(await page.$(added), null);
  });

  it('adds a widget on a phone with three taps, and removes it with one', async (t) => {
    const page = await visit(t, 'dashboard.html', { viewport: phone });
    await tap(page, centreOf(await rectOf(page, offered)));
    await tap(page, centreOf(await rectOf(page, '#palette >>> [aria-label="Move Longest lives"]')));
    const first = '#board > [data-name=population]';
    await page.$eval(first, (tile) => tile.scrollIntoView({ block: 'center' }));
    await tap(page, centreOf(await rectOf(page, first)));
    assertNear((await rectOf(page, added)).width, 328, 1);

    await tap(page, centreOf(await rectOf(page, `${added} .remove`)));
    assert.equal(await page.$(added), null);
  });
}
