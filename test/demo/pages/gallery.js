import assert from 'node:assert/strict';
import { it } from 'node:test';
import { modes } from 'layout-elements/core.js';
import { presets } from '../../../dist/core/modes/box/presets.js';
import { click, phone, press, rectOf, rectsOf, textOf } from '../actions.js';
import { assertLabelsFit } from '../checks.js';

/** Tries every value of every control, and lists the controls that move nothing. */
async function findIdleControls(cards) {
  const idle = [];
  for (const card of cards) {
    const layout = card.querySelector('.preview > *');
    for (const control of card.querySelectorAll('select, input')) {
      const { min, max, value, options } = control;
      const pictures = new Set();
      for (const next of [
        ...(options ? [...options].map(({ text }) => text) : [min, max]),
        value,
      ]) {
        control.value = next;
        control.dispatchEvent(new Event(options ? 'change' : 'input'));
        await layout.layoutComplete;
        pictures.add(JSON.stringify([...layout.children].map((child) => layout.rectOf(child))));
      }
      if (pictures.size < (options?.length ?? 2)) idle.push(`${card.id} ${control.name}`);
    }
  }
  return idle;
}

export function gallery(visit) {
  it('shows every mode and preset, with options that all have an effect', async (t) => {
    const page = await visit(t, 'gallery.html');
    const shown = await page.$$eval('.preview > *', (layouts) =>
      layouts.map((layout) => layout.mode ?? layout.preset ?? 'box'),
    );
    assert.deepEqual(shown.sort(), [...modes(), ...Object.keys(presets)].sort());
    for (const { width, height } of await rectsOf(page, '.preview > * > *')) {
      assert.ok(width > 0 && height > 0);
    }
    await assertLabelsFit(page);
    await assertLabelsFit(page, '#treemap >>> [part~=caption]', 'bdi');
    assert.deepEqual(await page.$$eval('article', findIdleControls), []);
  });

  it('is a few screens long on a phone, where a link brings its card into view', async (t) => {
    const page = await visit(t, 'gallery.html', { viewport: phone });
    assert.ok((await rectOf(page, 'main')).height < 8 * phone.height);
    await page.tap('[href="#scatter-matrix"]');
    await page.waitForSelector('#scatter-matrix:target');
    const { left, right, top } = await rectOf(page, '#scatter-matrix');
    assert.ok(left >= 0 && right <= phone.width && top >= 0 && top < phone.height / 2);
  });

  it('copies the markup as it stands, and takes it to the playground', async (t) => {
    const page = await visit(t, 'gallery.html');
    await page
      .browserContext()
      .overridePermissions(page.url(), ['clipboard-read', 'clipboard-sanitized-write']);
    await press(page, '#grid [name=columns]', 'ArrowLeft');
    assert.equal(new Set((await rectsOf(page, '#grid .tile')).map(({ x }) => x)).size, 3);
    assert.match(await textOf(page, '#grid pre'), /columns="3"/);

    await click(page, '#grid ::-p-text(Copy markup)');
    await page.waitForSelector('#grid ::-p-text(Copied)');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.match(copied, /^<grid-layout mode="grid" columns="3"/m);
    assert.equal(copied.match(/<div>/g).length, 11);

    await Promise.all([page.waitForNavigation(), page.click('#grid a')]);
    await page.waitForSelector('#frame iframe');
    assert.equal(
      await page.$eval('textarea', ({ value }) => value),
      copied.slice(copied.indexOf('<grid-layout')),
    );
  });
}
