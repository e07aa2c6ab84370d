import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire, SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { build } from 'esbuild';
import { publint } from 'publint';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';
import { modes } from '../../src/core.ts';
import { entriesOf } from './entries.js';
import { install, packBuilt, run, sources } from './install.js';

const features = [
  'animated',
  'breakpoints',
  'chart',
  'charts-from',
  'dockable',
  'drilldown',
  'items',
  'items-from',
  'lazy',
  'movable',
  'move-group',
  'persist',
  'resizable',
  'splitters',
  'stick-to',
  'tabs',
  'virtual',
  'xlsx',
];
const entries = {
  './auto.js': ['BoxLayout', 'GridLayout', 'layoutOf', 'registerMode'],
  './lean.js': ['BoxLayout', 'GridLayout', 'registerMode'],
  ...Object.fromEntries(modes().map((name) => [`./modes/${name}.js`, []])),
  ...Object.fromEntries(features.map((name) => [`./features/${name}.js`, []])),
  '.': ['BoxLayout', 'GridLayout', 'define', 'registerMode'],
  './box-layout.js': ['BoxLayout'],
  './grid-layout.js': ['GridLayout'],
  './elements.js': ['BoxLayout', 'GridLayout', 'define'],
  './core.js': ['layout', 'modes', 'registerMode'],
  './server.js': ['layoutStyles', 'prerender'],
  './embed.js': ['layoutOf'],
  './d3.js': ['boxes', 'component', 'gridSort', 'gridding'],
  './types/jsx.js': [],
  './types/react.js': [],
  './types/vue.js': [],
};

const classicScripts = ['', '-d3', '-xlsx'].map((name) => `./dist/layout-elements${name}.min.js`);
const forData = ['@exodus/bytes', 'cldr-core', 'iso-3166', 'papaparse'];
const bundled = ['@lit/reactive-element', 'd3-array', 'd3-hierarchy', 'lit-html', ...forData];
const forWorkbooks = ['fflate', 'hucre', 'numfmt'];

function mapOf(script) {
  const [, name] = /^\/\/# sourceMappingURL=(.*)$/m.exec(readFileSync(script, 'utf8')) ?? [];
  assert.ok(name, `${script} names no source map`);
  return JSON.parse(readFileSync(join(dirname(script), name), 'utf8'));
}

function digestsIn(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(
    files.map((path) => [path, hash('sha1', readFileSync(join(folder, path)))]),
  );
}

const page = (script) => `<!doctype html>
  <script src="${script}"></script>
  <body style="margin: 0; width: 400px">
  <box-layout host-height="100"><i data-size="100px"></i><i></i></box-layout>
  <grid-layout mode="treemap" host-height="100"><i data-value="3"></i><i></i></grid-layout>
  <div data-grid-layout data-columns="2" data-host-height="100"><i></i><i></i></div>`;

describe('installed from a tarball', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'layout-elements-'));
  const consumer = join(scratch, 'consumer');
  const installed = join(consumer, 'node_modules/layout-elements');
  const find = (subpath) =>
    createRequire(`${consumer}/`).resolve(`layout-elements${subpath.slice(1)}`);
  const read = (subpath) => readFileSync(find(subpath), 'utf8');

  before(() => install(consumer, sources.tarball(join(scratch, 'source'))));
  after(() => rmSync(scratch, { recursive: true }));

  test('holds the built library, and nothing stale or internal to the build', () => {
    const top = readdirSync(installed).filter((name) => name !== 'README.md');
    assert.deepEqual(top.sort(), [
      'CHANGELOG.md',
      'LICENSE',
      'custom-elements.json',
      'dist',
      'docs',
      'package.json',
    ]);
    const built = readdirSync(join(installed, 'dist'));
    assert.deepEqual(
      built.filter((name) => /^(stale|classic|typings)/.test(name)),
      [],
    );
  });

  test('every module entry imports with no DOM, and exports only the public names', () => {
    const subpaths = entriesOf(installed, JSON.parse(read('./package.json')).exports).map(
      ([subpath]) => subpath,
    );
    // `react.js` needs React, and is imported on a server by the framework tests.
    const modules = subpaths.filter((it) => !/\.(json|min\.js)$|^\.\/react/.test(it));
    const exported = modules.map((subpath) => {
      const script = `import * as entry from 'layout-elements${subpath.slice(1)}';
          console.log(JSON.stringify(Object.keys(entry)))`;
      return [subpath, JSON.parse(run(consumer, 'node', '--input-type=module', '-e', script))];
    });
    assert.deepEqual(Object.fromEntries(exported), entries);
  });

  test("the manifest's modules are entries that export what it says", () => {
    const { modules } = JSON.parse(read('./custom-elements.json'));
    assert.deepEqual(
      modules.map(({ path }) => entries[`./${path}`]),
      modules.map(({ declarations }) => declarations.map(({ name }) => name)),
    );
  });

  test('editors are offered the tags, their keywords and the data attributes', () => {
    const named = (list, wanted) => list.find(({ name }) => name === wanted);
    const { tags, globalAttributes } = JSON.parse(read('./html-data.json'));
    assert.ok(named(named(named(tags, 'grid-layout').attributes, 'mode').values, 'treemap'));
    assert.equal(named(named(tags, 'box-layout').attributes, 'resizable').valueSet, 'v');

    const path = JSON.parse(read('./package.json'))['web-types'];
    assert.equal(readFileSync(join(installed, path), 'utf8'), read('./web-types.json'));
    const { elements, attributes } = JSON.parse(read('./web-types.json')).contributions.html;
    assert.match(named(named(elements, 'grid-layout').attributes, 'mode').value.type, /treemap/);
    assert.ok(named(named(elements, 'box-layout').js.events, 'layout-edit'));

    for (const name of ['data-value', 'data-box-layout', 'data-mode', 'data-host-height']) {
      assert.ok(named(globalAttributes, name) && named(attributes, name), name);
    }
  });

  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
    ['esnext', 'node10'],
  ]) {
    test(`the types check strictly under ${resolution} resolution`, () => {
      const flags = `--noEmit --strict --skipLibCheck false --target es2022
          --module ${module} --moduleResolution ${resolution} --ignoreDeprecations 6.0 usage.ts`;
      const tsc = resolve('node_modules/typescript/bin/tsc');
      assert.equal(run(consumer, 'node', tsc, ...flags.split(/\s+/)), '');
    });
  }

  test('publint has nothing to say', async () => {
    const { messages } = await publint({ pkgDir: installed, pack: false, strict: true });
    assert.deepEqual(messages, []);
  });

  test('the classic scripts and the package carry the licences of what is bundled', () => {
    const textOf = (folder) => {
      const file = readdirSync(folder).find((name) => /^license$/i.test(name));
      return readFileSync(join(folder, file), 'utf8').trim();
    };
    const carried = (file) => {
      const text = readFileSync(join(installed, 'dist', file), 'utf8');
      return [...bundled, ...forWorkbooks].filter(
        (name) => text.includes(`\n${name} `) && text.includes(textOf(`node_modules/${name}`)),
      );
    };
    assert.deepEqual(carried('THIRD-PARTY-LICENSES.txt'), [...bundled, ...forWorkbooks]);
    assert.deepEqual(carried('layout-elements-xlsx.min.js'), forWorkbooks);
    assert.deepEqual(carried('data/read/workbook-libraries.js'), forWorkbooks);
    assert.deepEqual(carried('data/libraries.js'), forData);
    assert.deepEqual(carried('layout-elements.min.js'), bundled);
    assert.deepEqual(carried('layout-elements-d3.min.js'), ['d3-hierarchy']);
    for (const script of classicScripts) assert.ok(read(script).includes(textOf('.')), script);
    assert.match(read('./dist/layout-elements.min.js'), /Google LLC\s.*BSD-3-Clause/s);
  });

  test('every script names a source map that holds its sources', () => {
    const scripts = readdirSync(join(installed, 'dist'), { recursive: true })
      // The modules in `types` and the bundler's own helpers have no source.
      .filter((path) => path.endsWith('.js') && !/^types|rolldown-runtime/.test(path));
    assert.ok(scripts.includes('index.js') && scripts.includes('layout-elements.min.js'));
    for (const script of scripts) {
      const { sources, sourcesContent } = mapOf(join(installed, 'dist', script));
      const own = sources.filter((path) => !path.includes('node_modules/'));
      assert.ok(own.length, script);
      sources.forEach((path, i) => {
        assert.ok(sourcesContent[i], `${script}: ${path}`);
        if (!own.includes(path)) return;
        const original = readFileSync(join('dist', dirname(script), path), 'utf8');
        assert.equal(sourcesContent[i], original, `${script}: ${path}`);
      });
    }
  });

  test('an error is traced to its line of TypeScript', () => {
    const script = `import { gridSort } from 'layout-elements/d3.js';
        import 'layout-elements/dist/layout-elements-d3.min.js';
        for (const sort of [gridSort, d3.gridSort]) {
          try { sort({ items: [{}] }); } catch (error) { console.log(error.stack.split('\\n')[1]); }
        }`;
    const flags = ['--enable-source-maps', '--input-type=module'];
    const frames = run(consumer, 'node', ...flags, '-e', script)
      .trim()
      .split('\n');
    assert.equal(frames.length, 2);
    for (const frame of frames) {
      const [, path, line] = /layout-elements\/(src\/.*\.ts):(\d+)/.exec(frame) ?? [];
      assert.ok(path, frame);
      assert.match(readFileSync(path, 'utf8').split('\n')[line - 1], /an accessor is required/);
    }
  });

  test("the main script's map is not shifted by its licences", () => {
    const file = find('./dist/layout-elements.min.js');
    const map = mapOf(file);
    const lines = readFileSync(file, 'utf8').split('\n');
    const line = lines.findIndex((text) => text.includes('.LayoutElements'));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(
      line,
      lines[line].indexOf('.LayoutElements'),
    );
    assert.equal(originalSource, '../src/classic.ts');
    const source = map.sourcesContent[map.sources.indexOf(originalSource)];
    assert.match(source.split('\n')[originalLine], /\.LayoutElements/);
  });

  test('states the oldest Node that it needs, which these tests have', () => {
    const [, oldest] = /^>=(\d+)$/.exec(JSON.parse(read('./package.json')).engines.node);
    assert.ok(Number(oldest) <= parseInt(process.versions.node));
  });

  test('a bundled page and a classic-script page lay out', async (t) => {
    const outfile = join(consumer, 'bundle.js');
    await build({ entryPoints: [join(consumer, 'page.js')], bundle: true, outfile });
    const pages = {
      '/bundled': page('/bundle.js'),
      '/classic': page('/node_modules/layout-elements/dist/layout-elements.min.js'),
    };
    const server = await serve(pages, consumer);
    t.after(() => server.close());
    const browser = await launchChromium();
    t.after(() => browser.close());
    const tab = await browser.newPage();
    for (const path of Object.keys(pages)) {
      await tab.goto(server.url + path);
      const cells = await tab.$$eval('i', async (children) => {
        await new Promise(requestAnimationFrame);
        const rects = children.map((child) => child.getBoundingClientRect());
        return rects.map(({ x, y, width, height }) => `${x},${y} ${width}×${height}`);
      });
      const expected = [
        ['0,0 100×100', '100,0 300×100'],
        ['0,100 300×100', '300,100 100×100'],
        ['0,200 200×100', '200,200 200×100'],
      ];
      assert.deepEqual(cells, expected.flat(), path);
    }
  });
});

// The tarball above is built beside a link to `node_modules`, whose path gets into its source maps.
test('a git URL installs what is built here, byte for byte', (t) => {
  const scratch = mkdtempSync(join(tmpdir(), 'layout-elements-'));
  t.after(() => rmSync(scratch, { recursive: true }));
  const [fromGit, built] = [sources['git URL'](join(scratch, 'source')), packBuilt(scratch)].map(
    (specifier, i) => {
      const consumer = join(scratch, `consumer-${i}`);
      install(consumer, specifier);
      return digestsIn(join(consumer, 'node_modules/layout-elements'));
    },
  );
  assert.deepEqual(fromGit, built);
});
