import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/core/formula.ts';

test('a formula is solved as CSS would', () => {
  const formulas = {
    'calc(50% - 10px)': 90,
    'calc(-10px + 2 * (5% + 1px) / 4)': -4.5,
    'clamp(80px, 30%, 400px)': 80,
    'clamp(300px, 30%, 100px)': 300,
    'max(10%, min(100px, 25% - 1px))': 49,
  };
  for (const [formula, pixels] of Object.entries(formulas))
    assert.equal(solve(formula, 200), pixels, formula);
});

test('anything else is NaN', () => {
  for (const text of [
    'calc()',
    'calc(1em)',
    'url(1)',
    'calc(1px +)',
    'calc(1px 2px)',
    '(1px',
    'min(1px);x',
  ])
    assert.equal(solve(text, 200), NaN, text);
});
