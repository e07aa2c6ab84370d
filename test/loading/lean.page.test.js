import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { modes as allModes } from 'layout-elements/core.js';
import { FEATURES } from '../../dist/features.js';
import { jobs, withEsbuild, withVite } from '../bench/bundles.js';
import { painted, rectsOf, SCRIPT, useSite } from '../support/site.js';

const featuresIn = (files) =>
  FEATURES.filter(({ folder, name }) =>
    files.some((path) => path.endsWith(`dist/${folder}/${name}.js`)),
  )
    .map(({ name }) => name)
    .sort();

const PANES = ['needed-panels', 'panels', 'splitters', 'state'];
const TABS = ['needed-panels', 'panels', 'state', 'tabs'];

describe('a lean bundle holds only what it imported', () => {
  const cases = [
    [[], [], []],
    [jobs['a treemap from markup'], [], ['treemap']],
    [jobs['a chart from a CSV'], ['chart', 'items', 'items-from'], ['treemap']],
    [['features/movable'], ['handles', 'movable', 'state'], []],
    [['features/splitters'], PANES, []],
    [['features/resizable'], [...PANES, 'handles', 'resizable'], []],
    [['modes/dashboard'], ['auto-rows', 'state'], ['dashboard']],
    [['features/tabs'], TABS, []],
    [['features/dockable'], [...TABS, 'dockable'], []],
    [['features/persist', 'modes/tree'], ['links', 'persist', 'state'], ['tree']],
    [['features/virtual', 'features/animated'], ['animated', 'band', 'virtual'], []],
  ];
  for (const [entries, features, modes] of cases) {
    for (const [bundler, bundle] of Object.entries({ esbuild: withEsbuild, Vite: withVite })) {
      it(`${entries.join(', ') || 'nothing'}, by ${bundler}`, async () => {
        const { files } = await bundle(['lean', ...entries]);
        assert.deepEqual(
          featuresIn(files),
          ['keep-place', 'missing-imports', 'print', ...features].sort(),
        );
        const holds = (mode) =>
          files.some((path) => new RegExp(`core/modes/(\\w+/)?${mode}\\.js`).test(path));
        assert.deepEqual(allModes().filter(holds), ['box', 'grid', ...modes].sort());
        // Only controls and items need Lit's templates.
        if (!features.some((it) => /chart|able|persist|splitters|tabs/.test(it)))
          assert.ok(!files.some((path) => path.includes('lit-html')));
      });
    }
  }
});

describe('a lean page', () => {
  const site = useSite();
  const script = (...entries) => {
    const path = `/${entries.join('-').replaceAll('/', '-')}.js`;
    site.routes[path] = withEsbuild(entries, 'iife').code;
    return path;
  };
  const tag = (...entries) => `<script src="${script(...entries)}"></script>`;
  const MARKUP = `<body style="margin: 0; width: 400px">
    <grid-layout mode="treemap" movable host-height="100"><a data-value="3"></a><a></a></grid-layout>`;
  const TREEMAP = ['0,0,300,100', '300,0,100,100'];
  const handles = (page) =>
    page.$eval('grid-layout', (host) => host.shadowRoot.querySelectorAll('[part~=handle]').length);

  const pages = {
    'lean.js first': tag('lean', 'modes/treemap', 'features/movable'),
    'lean.js last': tag('features/movable', 'modes/treemap', 'lean'),
    'a full entry in the same bundle': tag('lean', 'features/movable', 'grid-layout'),
    'the classic script after it': tag('lean') + SCRIPT,
    'the classic script before it': SCRIPT + tag('lean', 'features/movable'),
  };
  for (const [name, scripts] of Object.entries(pages)) {
    it(`has its mode and its feature with ${name}`, async () => {
      const page = await site.open(scripts + MARKUP);
      assert.deepEqual([await rectsOf(page, 'a'), await handles(page)], [TREEMAP, 2]);
    });
  }

  it('names each import that it lacks once, and takes it up when it comes', async () => {
    const page = await site.open(tag('lean') + MARKUP);
    await page.$eval('grid-layout', (host) => (host.gap = 0));
    await painted(page);
    assert.deepEqual(
      site.complaints.splice(0).map((text) => /import '(.*?)'/.exec(text)?.[1]),
      ['layout-elements/modes/treemap.js', 'layout-elements/features/movable.js'],
    );
    assert.deepEqual(
      [await rectsOf(page, 'a'), await handles(page)],
      [['0,0,200,100', '200,0,200,100'], 0],
    );
    await page.addScriptTag({ url: script('modes/treemap', 'features/movable') });
    assert.deepEqual([await rectsOf(page, 'a'), await handles(page)], [TREEMAP, 2]);
  });

  it("resizes a dashboard's tiles with resizable.js, and names that beside splitters.js", async () => {
    const page = await site.open(
      `${tag('lean', 'modes/dashboard', 'features/splitters')}<grid-layout mode="dashboard" resizable><a></a></grid-layout>`,
    );
    assert.match(site.complaints.splice(0).join(), /needs import .*features\/resizable\.js/);
    await page.addScriptTag({ url: script('features/resizable') });
    assert.equal(await handles(page), 1);
  });

  it('keeps items that are set before their feature comes', async () => {
    const page = await site.open(
      `${tag('lean')}<body style="margin: 0; width: 400px"><box-layout host-height="100"></box-layout>`,
    );
    await page.$eval('box-layout', (host) => (host.items = [{ children: ['a', 'b'] }]));
    await painted(page);
    assert.match(site.complaints.splice(0).join('|'), /^[^|]*features\/items\.js[^|]*$/);
    await page.addScriptTag({ url: script('features/items') });
    assert.deepEqual(await rectsOf(page, '[data-item]'), ['0,0,200,100', '200,0,200,100']);
  });

  it('has an empty state until it has something to edit', async () => {
    const page = await site.open(`${tag('lean')}<box-layout></box-layout>`);
    const state = await page.$eval('box-layout', (host) => (host.setState('{}'), host.getState()));
    assert.deepEqual(state, { version: 3 });
    assert.match(site.complaints.splice(0).join(), /setState needs import .*persist/);
  });
});
