import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { modes } from 'layout-elements/core.js';
import { painted, SCRIPT, useSite } from '../support/site.js';

const root = new URL('../../', import.meta.url);
const pages = [
  'README.md',
  ...readdirSync(new URL('docs', root))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(new URL(page, root), 'utf8');

/** Their scripts are parts of an app's setup, which other tests build for real. */
const MARKUP_ONLY = ['docs/frameworks.md', 'docs/loading.md'];

/** Each block of markup, and each script with the markup that last came before it. */
function examplesIn(page) {
  let html = '';
  return [...read(page).matchAll(/^```(html|js)\n(.*?)^```/gms)].flatMap(([, language, code]) => {
    if (language === 'html') return { html: (html = code) };
    return MARKUP_ONLY.includes(page) ? [] : { html, script: code };
  });
}

/** A line that ends in `// → value` becomes a comparison. */
function bundle(script) {
  const compared = script.replace(/^(.*); \/\/ → (.*)$/gm, 'window.compared.push([$1, $2]);');
  const stdin = { contents: compared, resolveDir: root.pathname };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

const HOSTS = 'box-layout, grid-layout, [data-box-layout], [data-grid-layout]';

async function layoutsComplete(hosts) {
  await Promise.all(hosts.map((host) => host.layoutComplete));
}

function unplacedChildren(hosts) {
  return hosts
    .flatMap((host) => [
      ...host.querySelectorAll(':scope > :not([hidden], table, pre, figcaption)'),
    ])
    .filter((child) => !child.assignedSlot || !(child.offsetWidth * child.offsetHeight))
    .map((child) => child.outerHTML);
}

describe('the docs', () => {
  const site = useSite();
  const file = (path) => readFileSync(new URL(path, root));
  for (const name of ['', '-d3', '-xlsx'].map((end) => `layout-elements${end}.min.js`)) {
    for (const folder of ['', '/layout-elements/dist', '/node_modules/layout-elements/dist']) {
      site.routes[`${folder}/${name}`] = { body: file(`dist/${name}`) };
    }
  }
  // The page is at the root, so this serves the relative address too.
  site.routes['/budget.csv'] = {
    body: file('docs/images/budget.csv'),
    headers: { 'content-type': 'text/csv' },
  };
  for (const name of ['harbour', 'tower', 'pier']) {
    site.routes[`/photos/${name}.jpg`] = { body: file('docs/images/chart.png') };
  }
  site.routes['/accounts.xlsx'] = { body: file('test/workbooks/council.xlsx') };
  site.routes['/obce.csv'] = Buffer.from('Obec;Po\xe8et\nPlze\xf2;170\nBrno;380', 'latin1');
  site.routes['/requests.csv'] =
    'Date,Service,Requests,Cost\n2024-01-31,Roads,40,900\n2024-02-29,Roads,31,700\n2024-02-29,Parks,9,80';
  site.routes['/live.json'] = '{ "Buses": 40, "Trams": 25 }';
  site.routes['/layout'] = '{ "version": 1 }';
  site.routes['/d3.min.js'] = { body: file('node_modules/d3/dist/d3.min.js') };

  for (const page of pages) {
    examplesIn(page).forEach(({ html, script }, i) => {
      it(`${page}: example ${i + 1} runs, with no warning`, async () => {
        // Markup that loads the library itself must work with that alone.
        const library = /<script [^>]*src=/.test(html) ? '' : SCRIPT;
        const tab = await site.open(`<body>${library}${html}`);
        await tab.$$eval(HOSTS, layoutsComplete);
        if (!script) return assert.deepEqual(await tab.$$eval(HOSTS, unplacedChildren), []);
        site.routes['/example.js'] = bundle(script);
        await tab.evaluate('window.compared = []; import("/example.js").then(() => {})');
        await tab.$$eval(HOSTS, layoutsComplete);
        await painted(tab);
        const compared = await tab.evaluate('compared');
        assert.equal(compared.length, script.split('// →').length - 1);
        for (const [actual, expected] of compared) assert.deepEqual(actual, expected);
      });
    });

    it(`${page}: its links lead somewhere`, () => {
      const anchorsOf = (url) =>
        [...readFileSync(url, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
      const broken = [...read(page).matchAll(/\]\((?!https:)([^)]+)\)/g)]
        .map(([, link]) => new URL(link, new URL(page, root)))
        .filter(
          (url) => !existsSync(url) || (url.hash && !anchorsOf(url).includes(url.hash.slice(1))),
        );
      assert.deepEqual(broken.map(String), []);
    });
  }

  it("chart every row of the README's file, which begins as the README says", async () => {
    const budget = read('docs/images/budget.csv');
    assert.ok(budget.startsWith(/^```csv\n(.*?)^```/ms.exec(read('README.md'))[1]));
    const tab = await site.open(`<body>${examplesIn('README.md')[0].html}`);
    await tab.$$eval(HOSTS, layoutsComplete);
    const names = await tab.$$eval('[data-item]', (all) => all.map(({ dataset }) => dataset.name));
    const rows = budget.trim().split('\n').slice(1);
    assert.deepEqual(names.sort(), rows.map((row) => row.split(',')[1]).sort());
  });

  it('show every mode', () => {
    assert.deepEqual(
      modes().filter((mode) => !read('docs/modes.md').includes(`images/modes/${mode}.svg`)),
      [],
    );
  });
});
