import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { buildClassicScript } from '../../build/classic-script.js';
import { bundledLicences } from '../../build/licences.js';

/** The files of a package in `folder`. */
function packageIn(folder, code, licences) {
  const name = folder.split('node_modules/').at(-1);
  const files = {
    'package.json': JSON.stringify({ name, version: '1.0.0', license: 'MIT', sideEffects: false }),
    'index.js': code,
    ...licences,
  };
  return Object.entries(files).map(([file, text]) => [join(folder, file), text]);
}

async function bundle(t, code, ...packages) {
  const root = mkdtempSync(join(tmpdir(), 'layout-elements-'));
  t.after(() => rmSync(root, { recursive: true }));
  for (const [path, text] of [packageIn('.', code, { LICENSE: 'Our terms' }), ...packages].flat()) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const metafile = await buildClassicScript('index.js', 'out.js', root);
  return {
    script: readFileSync(join(root, 'out.js'), 'utf8'),
    names: bundledLicences([metafile], root).map(({ name }) => name),
  };
}

test('a script carries the licences of what it holds, and of nothing else', async (t) => {
  const { script, names } = await bundle(
    t,
    `import { a } from '@scope/outer'; import { b } from 'unused'; globalThis.found = a();`,
    packageIn('node_modules/@scope/outer', `import c from 'inner'; export const a = () => c();`, {
      'LICENSE.md': 'Outer terms',
      NOTICE: 'Outer notice',
    }),
    packageIn('node_modules/@scope/outer/node_modules/inner', 'export default () => 7;', {
      licence: 'Inner terms\r\nin two lines',
    }),
    packageIn('node_modules/unused', 'export const b = 1;', { LICENSE: 'Unused terms' }),
  );
  assert.deepEqual(names, ['@scope/outer', 'inner']);
  for (const text of ['Our terms', 'Outer terms', 'Outer notice', 'Inner terms\nin two lines']) {
    assert.ok(script.includes(text), text);
  }
  assert.doesNotMatch(script, /Unused/);
});

test('packages with one text share a copy, which cannot end the comment', async (t) => {
  const terms = { LICENSE: 'Covers src/*/index.js' };
  const { script } = await bundle(
    t,
    `import a from 'one'; import b from 'two'; globalThis.found = a() + b();`,
    packageIn('node_modules/one', 'export default () => 1;', terms),
    packageIn('node_modules/two', 'export default () => 2;', terms),
  );
  assert.match(script, /one 1\.0\.0 \(MIT\)\ntwo 1\.0\.0 \(MIT\)\n\nCovers/);
  const page = {};
  runInNewContext(script, page);
  assert.equal(page.found, 3);
});

test('a bundled package with no licence file stops the build', async (t) => {
  const bare = packageIn('node_modules/bare', 'export default () => 1;');
  await assert.rejects(bundle(t, `import a from 'bare'; alert(a);`, bare), /bare has no licence/);
});
