import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import budget from '../../size-budget.js';
import { gzipped, jobs, withEsbuild } from '../bench/bundles.js';
import { scriptsOfJobs } from '../bench/first-script.js';

/** A budget that is this many kB above its size would let a rise pass unseen. */
const SLACK = 0.5;

const each = (sources, measure) =>
  Object.fromEntries(
    Object.entries(sources).map(([name, source]) => [name, measure(source, name)]),
  );

const measures = {
  auto: async () => each(await scriptsOfJobs(), ({ first }) => first),
  lean: () =>
    each({ alone: [], ...jobs }, (entries) => gzipped(withEsbuild(['lean', ...entries]).code)),
  scripts: () => each(budget.scripts, (_, name) => gzipped(readFileSync(`dist/${name}`))),
};

for (const [kind, measure] of Object.entries(measures)) {
  it(`keeps to size-budget.js: ${kind}`, async () => {
    const sizes = await measure();
    assert.deepEqual(Object.keys(sizes), Object.keys(budget[kind]));
    const faults = Object.entries(budget[kind]).flatMap(([name, allowed]) => {
      const size = sizes[name] / 1000;
      return size > allowed || size < allowed - SLACK ? `${name}: ${size} kB, not ${allowed}` : [];
    });
    assert.deepEqual(faults, []);
  });
}
