import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as builtIn from '../../src/core/modes/index.ts';
import { BUILT_IN_MODES } from '../../src/core/modes/names.ts';
import { RELEASE } from '../../src/core/shared.ts';

test('copies of the library share their internals only within one version', () => {
  assert.equal(RELEASE, JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test('every built-in mode is known by name', () => {
  assert.deepEqual(BUILT_IN_MODES, Object.keys(builtIn));
});
