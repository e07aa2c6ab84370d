import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { RELEASE } from '../../src/core/shared.ts';

test('copies of the library share their internals only within one version', () => {
  assert.equal(RELEASE, JSON.parse(readFileSync('package.json', 'utf8')).version);
});
