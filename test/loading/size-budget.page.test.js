import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzipped, withEsbuild } from '../bench/bundles.js';
import { scriptsOf } from '../bench/first-script.js';
import { CHART, dashboard } from '../bench/job-pages.js';

async function beforeFirstLayout(markup) {
  const { first } = await scriptsOf(markup);
  assert.ok(first, 'No script was seen before the first layout.');
  return first;
}

// Gzipped. `npm run bench -- size` reports the sizes that have no budget.
const budgets = [
  ['auto.js, for a dashboard', 36, () => beforeFirstLayout(dashboard('movable resizable'))],
  ['auto.js, for a chart from a CSV', 185, () => beforeFirstLayout(CHART)],
  ['lean.js', 30, () => gzipped(withEsbuild(['lean']).code)],
];

for (const [name, most, measure] of budgets) {
  it(`${name}: at most ${most} kB`, async (t) => {
    const size = (await measure()) / 1000;
    t.diagnostic(`${size} kB`);
    assert.ok(size <= most, `It is ${size} kB.`);
  });
}
