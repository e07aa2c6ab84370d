import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from './project.js';

// The wrong usage in these projects is marked as expected, so it is an error for it to pass.
for (const [command, project, templates] of [
  ['tsc', '.', 'JSX'],
  ['vue-tsc', 'vue', 'Vue templates'],
]) {
  test(`${command} accepts right ${templates} and refuses wrong`, () => {
    assert.deepEqual(compile(command, project), { status: 0, output: '' });
  });
}
