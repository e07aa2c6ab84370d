import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layoutStyles, prerender } from '../../../dist/server.js';
import { engines, pageOf, useEngine } from './compare.js';

const panels = [...'abc']
  .map((name) => `<div title data-name="${name}"><i></i><i></i></div>`)
  .join('');
const box = (options, children = panels) => `<box-layout ${options}>${children}</box-layout>`;
const REGIONS = `layout='{"children": [{"tabs": ["a", "b"]}, "c"]}'`;

const CASES = {
  tabs: box('tabs'),
  'tabs of a fixed height': box('tabs style="height: 100px"'),
  'a plain div': `<div data-box-layout data-tabs>${panels}</div>`,
  'a strip beside a box': box(REGIONS),
  'a dock that merges on a phone': box('dockable stack-below="600"'),
  'tabs in a tile': `<grid-layout mode="dashboard">${box('tabs data-width="6"')}</grid-layout>`,
};

/** Each panel is as high as its content, and below the one before. */
function assertReadable([, ...rects], name) {
  assert.equal(rects.length, 3);
  rects.forEach((rect, i) => {
    assert.ok(rect, `${name}: panel ${i} is hidden`);
    const [left, top, right, bottom] = rect;
    const isWhole = right - left > 100 && bottom - top >= 60;
    assert.ok(isWhole && top >= (rects[i - 1]?.[3] ?? 0), `${name}: panel ${i} is at ${rect}`);
  });
}

for (const engine of engines) {
  describe(`prerendered tabs in ${engine}`, () => {
    const { measure, faultsIn } = useEngine(engine);
    const withoutScripts = async (page) => (await measure([[page, false]], [400, 900]))[0];

    it('show all their panels with JavaScript off', async () => {
      for (const cases of await withoutScripts(prerender(pageOf(Object.values(CASES)))))
        Object.keys(CASES).forEach((name, i) => assertReadable(cases[i], name));
    });

    it('do so by the CSS of a tree', async () => {
      const css = layoutStyles('box-layout', { mode: 'box', tabs: true, children: [{}, {}, {}] });
      for (const [rects] of await withoutScripts(pageOf([CASES.tabs], css)))
        assertReadable(rects, 'a tree');
    });

    it('do not jump when the script comes', async () => {
      assert.deepEqual(await faultsIn(Object.values(CASES), [400, 900]), []);
    });

    it('keep their regions with JavaScript off, if no panel is behind another', async () => {
      const [, [[, a, b]]] = await withoutScripts(prerender(pageOf([box('dockable')])));
      assert.deepEqual([a[1], a[2]], [b[1], b[0]]);
    });
  });
}
