import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { layout } from '../../dist/core.js';
import { scenes } from './scenes.ts';
import { define, open, start, useApps, WIDTH } from './site.js';

useApps();

/** The cells as the next frame shows them. Nothing prompts the layout, as nothing would in an app. */
function measure(page) {
  return page.$$eval('grid-layout > :not(style)', async (children) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return children.map((child) => {
      const { x, y, width, height } = child.getBoundingClientRect();
      return { name: child.textContent.trim(), x, y, width, height };
    });
  });
}

async function assertShows(page, { rows, mode = 'grid', columns, sizes, height }) {
  const children = rows.map(({ value, display }) => ({ value, hidden: display === 'none' }));
  const tree = {
    mode: 'box',
    sizes,
    children: [{ name: 'side' }, { size: 3, gap: 4, mode, columns, children }],
  };
  const expected = layout(tree, { width: WIDTH, height }).children[1].children;
  const cells = await measure(page);
  assert.deepEqual(
    cells.map(({ name }) => name),
    rows.map(({ name }) => name),
  );
  cells.forEach((cell, i) => {
    for (const field of expected[i].hidden ? ['width', 'height'] : ['x', 'y', 'width', 'height']) {
      const message = `${cell.name}.${field} is ${cell[field]}, not ${expected[i][field]}`;
      // On screen, edges are rounded to whole pixels.
      assert.ok(Math.abs(cell[field] - expected[i][field]) < 1, message);
    }
  });
}

/** Takes an app through every scene. `launch` starts it and defines the elements, in either order. */
function itWorks(launch, render = () => '') {
  let page;
  let complaints;
  let first;
  before(async () => {
    ({ page, complaints } = await open(await render()));
    first = await page.$('#a');
    await launch(page);
    await page.waitForSelector('[data-step="0"]');
    first ??= await page.$('#a');
  });
  after(() => page?.close());

  scenes.forEach((scene, step) => {
    test(scene.title, async () => {
      if (step) await page.click('button');
      await page.waitForSelector(`[data-step="${step}"]`);
      await assertShows(page, scene);
      const wasEmptied = scenes.slice(0, step + 1).some(({ rows }) => !rows.length);
      assert.equal(await first.evaluate((child) => child.isConnected), !wasEmptied);
      assert.deepEqual(complaints.splice(0), []);
    });
  });

  test('hears an event', async () => {
    const before = await measure(page);
    await page.focus('box-layout >>> [part~=splitter]');
    await page.keyboard.press('ArrowRight');
    assert.ok((await measure(page))[0].x > before[0].x);
    await page.waitForSelector('output::-p-text(resize)');
    assert.deepEqual(complaints, []);
  });
}

test('react hydrates without objects and listeners, which an effect can set', async () => {
  const html = await (await import('./dist/server/react.js')).renderItems();
  const { page, complaints } = await open(html);
  await define(page);
  await start(page, 'react', 'items');
  await page.waitForSelector('[data-item]');
  await page.$eval('#props', (host) => host.dispatchEvent(new CustomEvent('layout-edit')));
  assert.equal(await page.$eval('#props', ({ items }) => items), undefined);
  assert.equal(await page.title(), '');
  assert.deepEqual(await measure(page), [{ name: 'EMEA', x: 0, y: 360, width: 640, height: 360 }]);
  assert.deepEqual(complaints, []);
  await page.close();
});

for (const framework of ['react', 'vue', 'svelte', 'angular']) {
  const defineFirst = (page) => define(page).then(() => start(page, framework, 'app'));
  const defineLast = async (page) => {
    await start(page, framework, 'app');
    await page.waitForSelector('[data-step="0"]');
    await define(page);
  };

  describe(framework, () => itWorks(defineFirst));
  describe(`${framework}, with the elements defined late`, () => itWorks(defineLast));

  if (['react', 'vue'].includes(framework)) {
    const render = async () => {
      const html = await (await import(`./dist/server/${framework}.js`)).default();
      assert.match(html, /<grid-layout[^>]* mode="treemap".*id="a"/);
      return html;
    };
    describe(`${framework}, hydrated after the elements are defined`, () =>
      itWorks(defineFirst, render));
    describe(`${framework}, hydrated before the elements are defined`, () =>
      itWorks(defineLast, render));

    test(`${framework} would report a mismatch`, async () => {
      const { page, complaints } = await open((await render()).replace('id="a"', 'id="z"'));
      await defineLast(page);
      await measure(page);
      assert.match(complaints.join(), /hydrat/i);
      await page.close();
    });
  }

  test(`the manual's example for ${framework} lays out`, async () => {
    const { page, complaints } = await open();
    await start(page, framework, 'example');
    await page.waitForSelector('grid-layout');
    assert.deepEqual(await measure(page), [
      { name: 'EMEA', x: 0, y: 0, width: 480, height: 360 },
      { name: 'APAC', x: 480, y: 0, width: 160, height: 360 },
    ]);
    assert.deepEqual(complaints, []);
    await page.close();
  });
}
