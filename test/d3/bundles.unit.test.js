import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { JSDOM } from 'jsdom';

const root = fileURLToPath(new URL('../../', import.meta.url));
const NAMES = ['boxes', 'component', 'gridSort', 'gridding'];

/** A bundle's code, and the packages that went into it. */
async function bundle(options) {
  const { metafile, outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    ...options,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  const packages = Object.keys(inputs).flatMap(
    (path) => path.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1] ?? [],
  );
  return { code: outputFiles[0].text, packages: [...new Set(packages)] };
}

describe('the d3 module', () => {
  it('imports with no DOM, and exports four functions', async () => {
    assert.equal(typeof document, 'undefined');
    assert.deepEqual(Object.keys(await import('../../src/d3.ts')), NAMES);
  });

  const needs = {
    boxes: [],
    gridSort: [],
    gridding: ['d3-hierarchy'],
    component: ['d3-selection'],
  };
  for (const [name, expected] of Object.entries(needs)) {
    it(`bundles ${expected[0] ?? 'no package'} with ${name}`, async () => {
      const stdin = { contents: `export { ${name} } from './src/d3.ts'`, resolveDir: root };
      assert.deepEqual((await bundle({ stdin, format: 'esm' })).packages, expected);
    });
  }
});

const classic = await bundle({ entryPoints: ['src/classic-d3.ts'], format: 'iife' });

describe('the classic d3 script', () => {
  function open(t, ...scripts) {
    const { window } = new JSDOM('', { runScripts: 'outside-only', pretendToBeVisual: true });
    t.after(() => window.close());
    for (const script of scripts) window.eval(script);
    return window;
  }

  it('imports with no DOM', async (t) => {
    t.after(() => delete globalThis.d3);
    await import('../../src/classic-d3.ts');
    assert.deepEqual(Object.keys(globalThis.d3).sort(), NAMES);
  });

  it('brings no d3-selection of its own', () => {
    assert.deepEqual(classic.packages, ['d3-hierarchy']);
  });

  it('creates d3 if there is none, and says what component then lacks', (t) => {
    const { d3, document } = open(t, classic.code, classic.code);
    assert.deepEqual(Object.keys(d3).sort(), NAMES);
    assert.equal(d3.boxes('A', null, { width: 3, height: 2 }).A.width, 3);
    assert.throws(() => d3.component('p')(document.body), /d3\.select is missing/);
  });

  const versions = { 4: 'd3-v4/build', 5: 'd3-v5/dist', 6: 'd3-v6/dist', 7: 'd3/dist' };
  for (const [version, folder] of Object.entries(versions)) {
    const library = readFileSync(`${root}node_modules/${folder}/d3.min.js`, 'utf8');

    it(`adds to d3 v${version} and replaces nothing`, (t) => {
      const window = open(t, library);
      const { d3 } = window;
      const before = { ...d3 };
      window.eval(classic.code);
      assert.equal(window.d3, d3);
      assert.deepEqual(
        Object.keys(d3)
          .filter((name) => d3[name] !== before[name])
          .sort(),
        NAMES,
      );
      assert.equal(d3.gridding().mode('treemap').size([8, 6])(d3.range(1))[0].width, 8);
    });

    const orders = { after: [library, classic.code], before: [classic.code, library] };
    for (const [order, scripts] of Object.entries(orders)) {
      it(`hands out selections with transitions when loaded ${order} d3 v${version}`, async (t) => {
        const { d3, document } = open(t, ...scripts);
        const item = d3.component('p', 'item').key((d) => d);
        const ended = new Promise((resolve) => {
          item.destroy((selection) => selection.transition().duration(1).on('end', resolve));
        });
        item.render((selection, d) => selection.text(d));
        assert.ok(item(document.body, ['a', 'b']) instanceof d3.selection);
        d3.select('body').call(item, ['b']);
        assert.equal(document.body.textContent, 'ab');
        await ended;
        assert.equal(document.body.innerHTML, '<p class="item">b</p>');
      });
    }
  }
});
