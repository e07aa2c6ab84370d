import assert from 'node:assert/strict';
import axe from 'axe-core';
import { prefer, settle } from './site.js';

export function assertNear(actual, expected, tolerance, what = 'value') {
  const message = `${what} is ${actual}, not ${expected} ± ${tolerance}`;
  assert.ok(Math.abs(actual - expected) <= tolerance, message);
}

/** Runs axe on a page as it stands, in light and in dark. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  for (const scheme of ['light', 'dark']) {
    await prefer(page, { scheme });
    await settle(page);
    const violations = await page.evaluate(async () => {
      const options = { resultTypes: ['violations'], iframes: false, preload: false };
      const { violations } = await window.axe.run(options);
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
      );
    });
    assert.deepEqual(violations, [], `axe, in ${scheme}`);
  }
}

/** Every label that is shown lies inside its cell, and some are shown. */
export async function assertLabelsFit(page, cells = '.tile', labels = 'b, small') {
  const { shown, spilling } = await page.$$eval(
    cells,
    (cells, labels) => {
      const range = document.createRange();
      const result = { shown: 0, spilling: [] };
      for (const cell of cells) {
        const outer = (cell.querySelector('rect') ?? cell).getBoundingClientRect();
        for (const label of (cell.shadowRoot ?? cell).querySelectorAll(labels)) {
          range.selectNodeContents(label);
          const { left, top, right, bottom, width } = range.getBoundingClientRect();
          if (!width || !label.checkVisibility({ opacityProperty: true })) continue;
          result.shown++;
          const spill = [
            outer.left - left,
            outer.top - top,
            right - outer.right,
            bottom - outer.bottom,
          ];
          if (Math.max(...spill) > 1) result.spilling.push(label.textContent);
        }
      }
      return result;
    },
    labels,
  );
  assert.ok(shown > 0, 'no label is shown');
  assert.deepEqual(spilling, []);
}
