import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import '../../src/generated/features/drilldown.ts';
import { applyOrder } from '../../src/editing/state/apply-edits.ts';
import { copyEdits, refusalOf, toState } from '../../src/editing/state/edits.ts';
import { decode } from '../../src/editing/state/fields.ts';

const RUNS = { seed: 5, numRuns: 300 };
const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', '#0', 'children'));
const count = fc.integer({ min: 1, max: 100 });
const plain = (value) => JSON.parse(JSON.stringify(value));

const group = (edits) =>
  fc.array(fc.tuple(key, edits), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
const some = (fields) =>
  fc.record(fields, { requiredKeys: [] }).filter((edits) => Object.keys(edits).length > 0);
const own = {
  size: fc.oneof(
    fc.double({ min: 0, max: 1e6, noNaN: true }),
    count.map((n) => `${n}px`),
    fc.constant('auto'),
  ),
  collapsed: fc.constant(true),
  x: fc.nat(100),
  y: fc.nat(100),
  width: count,
  height: count,
};
const inner = (depth) => ({
  order: fc.array(key),
  stackedOrder: fc.array(key),
  zoom: key,
  regions: group(some(own)),
  ...(depth && { children: group(some({ ...own, ...inner(depth - 1) })) }),
});

test('state survives a round trip through its text, whatever the keys are', () => {
  const roundTrip = (edits) => {
    const opened = decode(JSON.stringify(toState(edits)));
    assert.equal(refusalOf(opened), undefined);
    assert.deepEqual(toState(copyEdits(opened, assert.fail)), { version: 3, ...plain(edits) });
  };
  fc.assert(fc.property(some(inner(2)), roundTrip), RUNS);
});

test('whatever JSON is opened, what is kept of it opens again with no fault', () => {
  const field = fc.constantFrom(...Object.keys({ ...own, ...inner(1) }), '__proto__');
  const { junk } = fc.letrec((tie) => ({
    junk: fc.dictionary(
      field,
      fc.oneof({ maxDepth: 4 }, fc.jsonValue({ maxDepth: 1 }), tie('junk')),
      { maxKeys: 4 },
    ),
  }));
  const reopen = (given) => {
    const kept = plain(copyEdits(decode(given)));
    assert.deepEqual(plain(copyEdits(kept, assert.fail)), kept);
  };
  fc.assert(fc.property(junk, reopen), RUNS);
});

test('a saved order loses no child, follows its ranks, and leaves locked and new ones in place', () => {
  const keys = [...'abcdefgh'];
  const indices = [...keys.keys()];
  const check = (visible, order, locked) => {
    const result = applyOrder(visible, keys, order, (i) => locked.includes(i));
    const moves = (i) => order.includes(keys[i]) && !locked.includes(i);
    const ranks = result.filter(moves).map((i) => order.indexOf(keys[i]));
    assert.deepEqual([...result].sort(), [...visible].sort());
    assert.deepEqual(ranks, [...ranks].sort());
    visible.forEach((i, position) => assert.ok(moves(i) || result[position] === i));
  };
  const orders = fc.shuffledSubarray([...keys, 'gone']);
  fc.assert(fc.property(fc.shuffledSubarray(indices), orders, fc.subarray(indices), check), RUNS);
});

test('the committed sample uses every field, and loses none', () => {
  const text = readFileSync(new URL('../fixtures/state-v1.json', import.meta.url), 'utf8');
  for (const field of Object.keys({ ...own, ...inner(1) }))
    assert.ok(text.includes(`"${field}":`), field);
  assert.deepEqual(toState(copyEdits(decode(text), assert.fail)), {
    ...JSON.parse(text),
    version: 3,
  });
});
