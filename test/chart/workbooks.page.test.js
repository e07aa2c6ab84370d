import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { SCRIPT, useSite } from '../support/site.js';

const XLSX = '<script src="/dist/layout-elements-xlsx.min.js"></script>';
const MODULE = '<script type="module" src="/dist/generated/features/xlsx.js"></script>';
const chart = (from) =>
  `<grid-layout mode="treemap" items-from="/test/workbooks/${from}" label-by="Item" value-by="2026"></grid-layout>`;
const BUDGET = chart('council.xlsx#Budget');
const CELLS = ['Buildings', 'Repairs', 'Teachers'];

const cellsOf = (page) =>
  page.$eval('grid-layout', async (host) => {
    await host.layoutComplete;
    return [...host.querySelectorAll('[data-item]')].map((cell) => cell.dataset.name).sort();
  });
const noteOf = (page) => page.$eval('grid-layout >>> [part=message]', (note) => note.textContent);

const bundle = (...entries) =>
  buildSync({
    stdin: { contents: entries.map((entry) => `import '${entry}';`).join(''), resolveDir: '.' },
    bundle: true,
    write: false,
  }).outputFiles[0].text;

describe('a chart from a workbook', () => {
  const site = useSite();

  for (const [way, html] of Object.entries({
    'the script before the library': XLSX + SCRIPT + BUDGET,
    'the script at the end of the page': SCRIPT + BUDGET + XLSX,
    'the module, with no bundler': SCRIPT + MODULE + BUDGET,
    'a bundle': `<script src="/bundle.js"></script>${BUDGET}`,
  })) {
    it(`is drawn with ${way}, under a strict policy`, async () => {
      site.routes['/bundle.js'] ??= bundle('layout-elements', 'layout-elements/features/xlsx.js');
      const page = await site.open({
        body: `<!doctype html>${html}`,
        headers: { 'content-security-policy': "default-src 'self'" },
      });
      assert.deepEqual(await cellsOf(page), CELLS);
    });
  }

  it('names the feature that it lacks, and is drawn when that arrives', async () => {
    const page = await site.open(SCRIPT + BUDGET);
    assert.deepEqual(await cellsOf(page), []);
    assert.match(await noteOf(page), /features\/xlsx\.js/);
    assert.match(site.complaints.splice(0).join(), /layout-elements-xlsx\.min\.js/);
    await page.addScriptTag({ url: '/dist/layout-elements-xlsx.min.js' });
    assert.deepEqual(await cellsOf(page), CELLS);
  });

  for (const [from, reason] of [
    ['from-1904.xls', /an Excel workbook \(\.xls\)/],
    ['council.xlsx#Costs', /has no table "#Costs"/],
  ]) {
    it(`says why it cannot show ${from}`, async () => {
      const page = await site.open(SCRIPT + XLSX + chart(from));
      assert.deepEqual(await cellsOf(page), []);
      assert.match(await noteOf(page), reason);
      assert.equal(site.complaints.splice(0).length, 1);
    });
  }

  it('costs the other entries nothing', () => {
    const readsWorkbooks = (entry) => bundle(`layout-elements${entry}`).includes('sharedStrings');
    const entries = ['', '/embed.js', '/features/items-from.js', '/dist/layout-elements.min.js'];
    assert.deepEqual([...entries, '/features/xlsx.js'].filter(readsWorkbooks), [
      '/features/xlsx.js',
    ]);
  });
});
