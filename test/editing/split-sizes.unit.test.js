import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { arrange } from '../../src/core/arrange.ts';
import { box } from '../../src/core/modes/box/box.ts';
import { moveSplit, rangeOf } from '../../src/editing/resizable/split-sizes.ts';

const between = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const child = fc.record({
  size: fc.oneof(
    between(0, 8).map((halves) => halves / 2),
    between(0, 300).map((n) => `${n}px`),
    between(0, 30).map((n) => `${n}%`),
  ),
  min: maybe(between(0, 150)),
  max: maybe(between(100, 600)),
});
const kindOf = (size) => (typeof size === 'number' ? 'weight' : size.at(-1));
const isClose = (a, b) => Math.abs(a - b) < 0.01;

test('a splitter keeps to the limits, keeps each kind of size, and moves no other box', () => {
  let moves = 0;
  const drags = fc.array(fc.tuple(fc.nat(20), between(-200, 1400)), { minLength: 1, maxLength: 8 });
  const run = (given, width, gap, drags) => {
    const children = given.map((child) => ({ ...child }));
    const setting = { mode: box, width, height: 100, reject: assert.fail };
    const splitsNow = () => arrange({ gap, children }, setting).splits;
    const lengthsOf = (splits) =>
      [splits[0].before, ...splits.map(({ after }) => after)].map(({ length }) => length);

    for (const [pick, length] of drags) {
      const splits = splitsNow();
      const i = pick % splits.length;
      const { before, after } = splits[i];
      const sizes = moveSplit(splits[i], length);
      if (!sizes) continue;
      assert.deepEqual(sizes.map(kindOf), [before.size, after.size].map(kindOf));
      [children[i].size, children[i + 1].size] = sizes;

      // Where boxes overflow or leave room over, a weight takes up the difference whatever it is.
      const filled = lengthsOf(splits).reduce((sum, length) => sum + length + gap, -gap);
      if (!isClose(filled, width)) continue;
      moves++;
      const joint = before.length + after.length;
      const lowest = Math.max(before.min, joint - after.max);
      const highest = Math.min(before.max, joint - after.min);
      const expected = lengthsOf(splits);
      expected[i] = Math.max(lowest, Math.min(highest, length));
      expected[i + 1] = joint - expected[i];
      const actual = lengthsOf(splitsNow());
      assert.ok(
        actual.every((now, j) => Math.abs(now - expected[j]) < 0.5),
        `${actual} is ${expected}`,
      );
    }
  };
  const children = fc.array(child, { minLength: 2, maxLength: 6 });
  fc.assert(fc.property(children, between(100, 1500), between(0, 12), drags, run), {
    seed: 5,
    numRuns: 3000,
  });
  assert.ok(moves > 1000);
});

test('panes that are both at their minimum cannot be moved either way', () => {
  const pane = { size: 1, length: 150, min: 150, max: Infinity };
  const split = { before: pane, after: pane, extent: 200, unit: 0 };
  assert.deepEqual(rangeOf(split), [150, 150]);
  assert.deepEqual([moveSplit(split, 0), moveSplit(split, 300)], [undefined, undefined]);
});
