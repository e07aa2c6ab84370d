import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from './project.js';

/** The blocks of the manual that open with a file's name. */
const manual = readFileSync(join(root, '../../docs/frameworks.md'), 'utf8');
const recipe = Object.fromEntries(
  [...manual.matchAll(/^```js\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, name, code]) => [name, code]),
);

/** Runs Jest in a new project that has these files, and returns its report. */
function runJest(name, files) {
  const cwd = join(root, 'dist', name);
  cpSync(join(root, 'jest'), cwd, { recursive: true });
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
    writeFileSync(join(cwd, file), text);
  }
  const jest = join(root, 'node_modules/.bin/jest');
  const flags = ['--json', '--runInBand', '--no-cache', '--no-watchman'];
  const { stdout, stderr } = spawnSync(jest, flags, { cwd, encoding: 'utf8' });
  assert.ok(stdout, stderr);
  const { success, numPassedTests } = JSON.parse(stdout);
  return { success, passed: numPassedTests, stderr };
}

test("Jest passes with the manual's settings and its example", () => {
  const { success, passed, stderr } = runJest('jest-recipe', recipe);
  assert.deepEqual({ success, passed }, { success: true, passed: 4 }, stderr);
});

for (const [setting, uncompiled] of [
  ['transformIgnorePatterns', /node_modules\/layout-elements\/dist\/index\.js/],
  ['transform', /d3-hierarchy\.mjs/],
]) {
  test(`Jest needs the manual's ${setting}, even in a project that has Babel`, () => {
    const presets = [['@babel/preset-env', { targets: { node: 'current' } }]];
    const { passed, stderr } = runJest(`jest-no-${setting}`, {
      ...recipe,
      'jest.config.cjs': `${recipe['jest.config.cjs']} delete module.exports.${setting};`,
      'babel.config.json': JSON.stringify({ presets }),
    });
    assert.equal(passed, 0);
    assert.match(stderr, uncompiled);
  });
}
