import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import '../../../src/features/editing/move-group/entry.ts';
import {
  claimsOf,
  idOf,
  nextArrival,
  standing,
} from '../../../src/features/editing/move-group/claims.ts';
import { copyEdits, toState } from '../../../src/features/shared/state/edits.ts';

const LAYOUTS = ['a', 'b', 'c'];
const transfer = fc.record({
  pick: fc.nat(50),
  to: fc.constantFrom(...LAYOUTS),
  isCopy: fc.boolean(),
});

const claimsIn = (states) =>
  LAYOUTS.flatMap((name) => claimsOf(name, copyEdits(states[name]).arrivals));
const holdersIn = (states) =>
  new Map([...standing(claimsIn(states))].map(([id, { holder }]) => [id, holder]));

test('transfers never lose or double a child, and each is undone by the state before it', () => {
  const run = (transfers) => {
    const origins = LAYOUTS.flatMap((from) => ['x', 'y'].map((key) => ({ from, key })));
    const states = Object.fromEntries(LAYOUTS.map((name) => [name, { version: 1 }]));
    const expected = new Map();
    const history = [];
    for (const { pick, to, isCopy } of transfers) {
      history.push({ to, previous: states[to], holders: new Map(expected) });
      const arrival = nextArrival(claimsIn(states), origins[pick % origins.length], isCopy);
      const id = idOf(arrival);
      assert.equal(
        origins.some((origin) => idOf(origin) === id),
        !isCopy,
      );
      if (isCopy) origins.push(arrival);
      states[to] = toState({ arrivals: { ...states[to].arrivals, [id]: arrival } });
      assert.deepEqual(holdersIn(states), expected.set(id, to));
    }
    for (const { to, previous, holders } of history.reverse())
      assert.deepEqual(holdersIn(Object.assign(states, { [to]: previous })), holders);
  };
  fc.assert(fc.property(fc.array(transfer, { maxLength: 30, size: 'max' }), run), {
    seed: 15,
    numRuns: 200,
  });
});
