import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { painted, SCRIPT, useSite } from '../support/site.js';

async function mountAndRemove(count) {
  const forms = [
    '<box-layout resizable movable><a data-size="auto">a</a><grid-layout mode="tree"><a></a><a></a></grid-layout></box-layout>',
    '<div data-grid-layout data-mode="masonry" data-virtual><a>a</a></div>',
    '<grid-layout mode="dashboard" movable resizable animated persist="key"><a></a></grid-layout>',
    '<grid-layout mode="treemap" drilldown class="items"></grid-layout>',
  ];
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = forms.join('').repeat(count / forms.length);
  for (const host of page.querySelectorAll('.items')) host.items = [{ children: ['a'] }];
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const placed = [...page.querySelectorAll('[data-item]')].filter(
    (item) => item.offsetWidth,
  ).length;
  page.remove();
  return placed;
}

/** Chromium may drop the script object of a live observer, unless it has a property of its own. */
function markObservers() {
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe } = prototype;
    prototype.observe = function (...parameters) {
      this.counted = true;
      observe.apply(this, parameters);
    };
  }
}

/** What is still alive after a garbage collection, by the browser's own count. */
async function census(page) {
  const session = await page.createCDPSession();
  for (let i = 0; i < 3; i++) {
    await painted(page);
    await session.send('HeapProfiler.collectGarbage');
  }
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const counts = { nodes, jsEventListeners };
  for (const type of ['ResizeObserver', 'MutationObserver', 'IntersectionObserver']) {
    const objectGroup = 'census';
    const { result } = await session.send('Runtime.evaluate', {
      expression: `${type}.prototype`,
      objectGroup,
    });
    const { objects } = await session.send('Runtime.queryObjects', {
      prototypeObjectId: result.objectId,
      objectGroup,
    });
    counts[type] = objects.description;
    await session.send('Runtime.releaseObjectGroup', { objectGroup });
  }
  return counts;
}

describe('mounting and removing 1,000 layouts', () => {
  const site = useSite();

  for (const [name, markup] of [
    ['alone', ''],
    ['beside one that stays', '<grid-layout><a></a></grid-layout>'],
  ]) {
    it(`leaves no observer, listener or node behind, ${name}`, async () => {
      const page = await site.open(`<script>(${markObservers})()</script>${SCRIPT}<body>${markup}`);
      // The first use makes what is kept for good, such as the browser's own lazy objects.
      await page.evaluate(mountAndRemove, 4);
      const before = await census(page);
      assert.equal(await page.evaluate(mountAndRemove, 1000), 250);
      assert.deepEqual(await census(page), before);
    });
  }
});
