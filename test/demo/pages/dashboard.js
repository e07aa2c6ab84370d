import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readDataset } from '../../../demo/data/vega-datasets.js';
import {
  centreOf,
  click,
  drag,
  phone,
  press,
  rectOf,
  rectsOf,
  reload,
  textOf,
} from '../actions.js';
import { assertAccessible, assertLabelsFit, assertNear } from '../checks.js';
import { settle } from '../site.js';

const gapminder = readDataset('gapminder.json');
const population = (name) =>
  gapminder.find(({ country, year }) => country === name && year === 2005).pop;

const tile = (name) => `#board > [data-name=${name}]`;
const country = (name) => `#people [data-item][data-name="${name}"]`;
const zoomButton = (region) => `#people >>> [part~=group-label][aria-label*="${region}"]`;
const area = ({ width, height }) => width * height;

/** Those with a cell of their own, and those that are folded into an "n more". */
const countriesInChart = (page) =>
  page.$$eval('#people [data-item]', (cells) =>
    cells.reduce((sum, cell) => sum + Number(/(\d+) more/.exec(cell.ariaLabel)?.[1] ?? 1), 0),
  );

export function dashboard(visit) {
  it('sizes countries by population, zooms in and out, and switches mode', async (t) => {
    const page = await visit(t, 'dashboard.html');
    assert.equal(await countriesInChart(page), 62);
    await assertLabelsFit(page, '#people [data-item]', 'bdi');

    await click(page, zoomButton('Americas'));
    const ratio = async () =>
      area(await rectOf(page, country('United States'))) /
      area(await rectOf(page, country('Brazil')));
    const expected = population('United States') / population('Brazil');
    assertNear(await ratio(), expected, 0.05);
    await assertLabelsFit(page, '#people [data-item]', 'bdi');

    await click(page, '#mode [value=pack]');
    const circle = await rectOf(page, country('Brazil'));
    assertNear(circle.width, circle.height, 1);
    assertNear(await ratio(), expected, 0.08);
    await assertLabelsFit(page, '#people [data-item]', 'bdi');
    await assertAccessible(page);

    await click(page, '#people >>> [part~=crumb]');
    assert.ok((await rectOf(page, country('Brazil'))).width < circle.width / 2);
  });

  it('filters every tile by year and region, and follows a country', async (t) => {
    const page = await visit(t, 'dashboard.html');
    await press(page, '[name=Year]', 'Home');
    await click(page, '#regions [value=Europe]');
    const rows = gapminder.filter(({ year, cluster }) => year === 1955 && cluster !== 1);
    const billions = rows.reduce((sum, { pop }) => sum + pop, 0) / 1e9;
    const people = await textOf(page, '[data-measure=population] [data-item]');
    assert.ok(people.endsWith(` ${billions.toFixed(2)}B`), people);
    assert.equal(await countriesInChart(page), rows.length);
    for (const selector of ['.bubble', '#countries button']) {
      assert.equal((await page.$$(selector)).length, rows.length, selector);
    }
    assert.equal((await page.$$('#trend >>> [part~=line]')).length, 5 + 1);
    const highest = Math.max(...rows.map(({ fertility }) => fertility));
    const { country: name } = rows.find(({ fertility }) => fertility === highest);
    const top = await rectOf(page, `#ranking [data-name="${name}"]`);
    assert.equal(
      top.y,
      Math.min(...(await rectsOf(page, '#ranking [data-item]')).map(({ y }) => y)),
    );

    await click(page, '#countries [value=India]');
    assert.match(await textOf(page, '#trend'), /India/);
  });

  it('keeps moved tiles, sizes and the view over a reload, until it is reset', async (t) => {
    const page = await visit(t, 'dashboard.html');
    const picture = async () =>
      (await rectsOf(page, '.panel, #people [data-item], .plot svg'))
        .map(({ x, y, width, height }) => [x, y, width, height].join())
        .sort();
    const original = await picture();

    const sidebar = await rectOf(page, '#sidebar');
    await drag(page, { x: sidebar.right + 7, y: sidebar.y + 300 }, 60, 0);
    assertNear((await rectOf(page, '#sidebar')).width, sidebar.width + 60, 1);

    const scatter = await rectOf(page, tile('scatter'));
    const chart = await rectOf(page, '#scatter svg');
    await drag(page, { x: scatter.right - 10, y: scatter.bottom - 10 }, 0, -124);
    assertNear((await rectOf(page, '#scatter svg')).height, chart.height - 124, 1);

    const [from, to] = [
      await rectOf(page, tile('fertility')),
      await rectOf(page, tile('population')),
    ];
    await drag(page, centreOf(await rectOf(page, `${tile('fertility')} h2`)), to.x - from.x, 0);
    assertNear((await rectOf(page, tile('fertility'))).x, to.x, 1);

    await click(page, zoomButton('Europe'));
    await click(page, '#mode [value=pack]');
    await press(page, '[name=Year]', 'ArrowLeft');
    const edited = await picture();
    await reload(page);
    assert.deepEqual(await picture(), edited);

    await click(page, '#reset');
    assert.deepEqual(await picture(), original);
    await reload(page);
    assert.deepEqual(await picture(), original);
  });

  it('cuts off no tile at 1280px, and has fewer columns as the board narrows', async (t) => {
    const page = await visit(t, 'dashboard.html', { viewport: { width: 1280, height: 800 } });
    const cutOff = await page.$$eval('#board, #board > *', (all) =>
      all
        .filter((it) => it.scrollHeight > it.clientHeight || it.scrollWidth > it.clientWidth)
        .map((it) => it.dataset.label),
    );
    assert.deepEqual(cutOff, []);
    const sparklines = await rectsOf(page, 'world-figure >>> [part~=sparkline]');
    assert.equal(sparklines.filter(({ width }) => width > 80).length, 3);

    for (const [width, inFirstRow] of [
      [1280, 3],
      [700, 2],
      [480, 1],
    ]) {
      await page.setViewport({ width, height: 800 });
      await settle(page);
      const tops = (await rectsOf(page, '#board > *')).map(({ y }) => y);
      assert.equal(tops.filter((y) => y === tops[0]).length, inFirstRow, `at ${width}px`);
    }
  });

  it('starts afresh when the saved view is unusable', async (t) => {
    const prepare = () => localStorage.setItem('world-health-view', '{"year":3000,"hidden":7}');
    const page = await visit(t, 'dashboard.html', { prepare });
    assert.equal(await textOf(page, '#year b'), '2005');
  });

  it('is one column on a phone, where a finger reorders tiles and zooms', async (t) => {
    const page = await visit(t, 'dashboard.html', { viewport: phone });
    for (const { width } of await rectsOf(page, '#workspace .panel')) assertNear(width, 328, 1);
    await assertLabelsFit(page, '#people [data-item]', 'bdi');
    await assertAccessible(page);

    await page.$eval(tile('life'), (element) => element.scrollIntoView({ block: 'center' }));
    const { x, y } = centreOf(
      await rectOf(page, '#board >>> [part~=move-handle][aria-label*=Population]'),
    );
    await page.touchscreen.touchStart(x, y);
    for (const step of [30, 60, 90, 120]) await page.touchscreen.touchMove(x, y + step);
    await page.touchscreen.touchEnd();
    await settle(page);
    assert.ok((await rectOf(page, tile('population'))).y > (await rectOf(page, tile('life'))).y);

    const before = area(await rectOf(page, country('India')));
    await page.tap(country('India'));
    await page.waitForSelector('#people >>> [part~=crumb]:nth-child(2)');
    await settle(page);
    assert.ok(area(await rectOf(page, country('India'))) > 2 * before);
  });
}
