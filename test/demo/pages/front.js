import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, phone, rectsOf, textOf } from '../actions.js';
import { assertLabelsFit } from '../checks.js';

/** Puts the page's intervals under the test's control, and counts the animations that start. */
function takeOverTime() {
  const intervals = new Map();
  let last = 0;
  window.setInterval = (callback) => intervals.set(++last, callback) && last;
  window.clearInterval = (id) => intervals.delete(id);
  window.tick = () => [...intervals.values()].forEach((callback) => callback());

  const { animate } = Element.prototype;
  window.glides = 0;
  Element.prototype.animate = function (...given) {
    window.glides++;
    return animate.apply(this, given);
  };
}

const modeAfterTick = (page) =>
  page.$eval('#stage grid-layout', async (layout) => {
    window.tick();
    await layout.layoutComplete;
    return layout.mode;
  });

export function front(visit) {
  it('glides from mode to mode beside its markup, until it is paused', async (t) => {
    const page = await visit(t, 'index.html', { motion: 'no-preference', prepare: takeOverTime });
    assert.equal(await page.evaluate(() => window.glides), 0);
    assert.equal(await modeAfterTick(page), 'pack');
    assert.ok((await page.evaluate(() => window.glides)) >= 16);
    assert.match(await textOf(page, '#markup'), /<grid-layout mode="pack"/);

    await click(page, '#controls ::-p-text(Pause)');
    assert.equal(await modeAfterTick(page), 'pack');
    await click(page, '#controls ::-p-text(Play)');
    assert.equal(await modeAfterTick(page), 'vertical');
  });

  for (const [name, viewport] of Object.entries({ desktop: undefined, phone })) {
    it(`is still under reduced motion, with labels that fit in each mode, on a ${name}`, async (t) => {
      const page = await visit(t, 'index.html', { viewport, prepare: takeOverTime });
      assert.equal(await modeAfterTick(page), 'treemap');

      const modes = await page.$$eval('#controls input', (all) => all.map(({ value }) => value));
      const pictures = new Set();
      for (const mode of modes) {
        await click(page, `#controls [value=${mode}]`);
        // A bar's labels lie beside it, so its bounds are the chart's.
        const isBars = ['vertical', 'horizontal'].includes(mode);
        await assertLabelsFit(
          page,
          isBars ? '#stage grid-layout' : '#stage >>> [part~=caption]',
          'bdi',
        );
        pictures.add(
          (await rectsOf(page, '#stage grid-layout > div'))
            .map(({ x, width }) => [x, width])
            .join(),
        );
      }
      assert.equal(pictures.size, 7);
      assert.equal(await page.evaluate(() => window.glides), 0);
    });
  }
}
