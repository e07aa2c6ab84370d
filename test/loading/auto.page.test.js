import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { AUTO, chunkPath, painted, rectsOf, useSite } from '../support/site.js';

const BODY = '<body style="margin: 0; width: 400px">';
const TREEMAP = `<grid-layout mode="treemap" host-height="100"><p data-value="3">One</p><p>Two</p></grid-layout>`;
const CELLS = ['0,0,300,100', '300,0,100,100'];
const board = (options) =>
  `<grid-layout mode="dashboard" columns="2" row-height="50" ${options}><p data-name="a">A</p><p data-name="b">B</p></grid-layout>`;
const SWAPPED = { version: 3, children: { a: { x: 1, y: 0 }, b: { x: 0, y: 0 } } };
const SWAPPED_CELLS = ['200,0,200,50', '0,0,200,50'];
const CSV = 'Country,Year,Tonnes\nAland,2023,5\nAland,2024,7\nBorduria,2023,3\nBorduria,2024,4';

/** Notes where the paragraphs were each time that a layout was placed. */
const PLACINGS = `<script>
  placings = [];
  addEventListener('layout-change', () => placings.push([...document.querySelectorAll('p')].map((it) => {
    const { x, y, width, height } = it.getBoundingClientRect();
    return [x, y, width, height].join();
  })));
</script>`;

const complete = (page) =>
  page.$$eval('box-layout, grid-layout', (hosts) =>
    Promise.all(hosts.map((host) => host.layoutComplete)),
  );
const countOf = (page, part) =>
  page.$eval(
    'box-layout, grid-layout',
    (host, name) => host.shadowRoot.querySelectorAll(`[part~=${name}]`).length,
    part,
  );

describe('auto.js', () => {
  const site = useSite();

  /** Holds back the answer for a path, until `open()` is called. `asked` resolves on its request. */
  function gate(path, body = readFileSync(`.${path}`)) {
    const gate = { count: 0 };
    const opened = new Promise((resolve) => (gate.open = resolve));
    gate.asked = new Promise((resolve) => {
      site.routes[path] = async (response) => {
        gate.count++;
        resolve();
        await opened;
        response.end(body);
      };
    });
    site.cleanUps.push(() => delete site.routes[path]);
    return gate;
  }

  function refuse(path, status = 503) {
    site.routes[path] = (response) => response.writeHead(status).end();
    site.cleanUps.push(() => delete site.routes[path]);
  }

  const open = (markup, waitUntil) => site.open(AUTO + PLACINGS + BODY + markup, waitUntil);
  const fetchedBy = (page) =>
    page
      .evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
      .then((urls) => urls.flatMap((url) => /auto\/(\w+)-[\w-]{8}\.js$/.exec(url)?.[1] ?? []))
      .then((names) => names.filter((name) => !['layout', 'rolldown'].includes(name)))
      .then((names) => names.sort());

  it('fetches nothing more for boxes and a grid', async () => {
    const page = await open(
      '<box-layout host-height="100"><p>A</p><grid-layout><p>A</p></grid-layout></box-layout>',
    );
    await complete(page);
    assert.deepEqual(await rectsOf(page, 'p'), ['0,0,200,100', '200,0,200,100']);
    assert.deepEqual(await fetchedBy(page), []);
  });

  it('is a dozen files, none of which imports itself through another', () => {
    const files = readdirSync('dist/auto').filter((name) => name.endsWith('.js'));
    assert.ok(files.length <= 13, files.join());
    const importsOf = (file) => [
      ...readFileSync(`dist/auto/${file}`, 'utf8').matchAll(/(?:from|import)"\.\/(.*?)"/g),
    ];
    for (const file of files) {
      const reached = new Set(importsOf(file).map(([, name]) => name));
      for (const it of reached) for (const [, name] of importsOf(it)) reached.add(name);
      assert.ok(!reached.has(file), file);
    }
  });

  const JSON_ROWS = '[{"Town":"Plzeň","People":170},{"Town":"Brno","People":400}]';
  const CSV_ROWS = 'Town,People\nPlzeň,170\nBrno,400';
  const namesIn = (page) =>
    page.$$eval('[data-item]', (cells) => cells.map((it) => it.dataset.name).sort());
  const townChart = (options, content = '') =>
    `<grid-layout mode="treemap" lang="cs" ${options}>${content}</grid-layout>`;

  for (const [what, path, body] of [
    ['UTF-8 CSV', '/towns.csv?v=2', CSV_ROWS],
    ['JSON', '/api/towns', JSON_ROWS],
    ['JSON that is named as CSV', '/json.csv', JSON_ROWS],
    ['UTF-16', '/wide.csv', Buffer.from(`\ufeff${CSV_ROWS}`, 'utf16le')],
  ]) {
    it(`fetches what a chart needs, and no code for workbooks or editing: ${what}`, async () => {
      gate(path.split('?')[0], body).open();
      const page = await open(townChart(`items-from="${path}"`));
      await complete(page);
      assert.deepEqual(await namesIn(page), ['Brno', 'Plzeň']);
      assert.deepEqual(await fetchedBy(page), ['chart', 'controls', 'data', 'hierarchies']);
    });
  }

  it('asks for the code for workbooks beside the file, if its address shows the need', async () => {
    const file = gate('/early.xlsx', readFileSync('test/workbooks/council.xlsx'));
    const reader = gate(chunkPath('workbooks'));
    const page = await open(townChart('items-from="/early.xlsx#Budget"'), 'domcontentloaded');
    await Promise.all([reader.asked, file.asked]);
    for (const it of [reader, file]) it.open();
    await complete(page);
    assert.ok((await namesIn(page)).includes('Teachers'));
  });

  it('shows the content as it was until the mode has come, and places it once', async () => {
    const before = await rectsOf(await site.open(BODY + TREEMAP), 'p');
    const treemap = gate(chunkPath('hierarchies'));
    const page = await open(TREEMAP, 'domcontentloaded');
    await treemap.asked;
    const done = complete(page).then(() => rectsOf(page, 'p'));
    assert.deepEqual(await rectsOf(page, 'p'), before);
    treemap.open();
    assert.deepEqual([await done, await page.evaluate('placings')], [CELLS, [CELLS]]);
    assert.deepEqual([await fetchedBy(page), treemap.count], [['hierarchies'], 1]);
  });

  it('asks for the code of nested layouts and for their data before any has come', async () => {
    const gates = [
      ...['modes', 'controls', 'hierarchies', 'chart', 'data'].map((name) => gate(chunkPath(name))),
      gate('/sales.csv', 'Item,Cost\nRent,900\nFood,300'),
    ];
    // Browsers open six connections to one host, so each is let go once it has been asked for.
    const page = await open(
      `<grid-layout mode="cascade"><grid-layout mode="pack" items-from="/sales.csv"></grid-layout></grid-layout>`,
      'domcontentloaded',
    );
    const [outer, ...others] = gates;
    await Promise.all(others.map(({ asked, open }) => asked.then(open)));
    outer.open();
    await complete(page);
    const names = await page.$$eval('[data-item]', (cells) => cells.map((it) => it.dataset.name));
    assert.deepEqual(names, ['Rent', 'Food']);
    assert.deepEqual(new Set(gates.map(({ count }) => count)), new Set([1]));
  });

  it('fetches a file once for charts whose code comes at different times', async () => {
    const [bars, file] = [gate(chunkPath('modes')), gate('/tonnes.csv', CSV)];
    file.open();
    const chart = (mode) =>
      `<grid-layout mode="${mode}" items-from="/tonnes.csv" filter-group="a" aggregate="sum" data-height="3"></grid-layout>`;
    const page = await open(
      `<grid-layout mode="dashboard" columns="2">${chart('treemap')}${chart('vertical')}</grid-layout>`,
      'domcontentloaded',
    );
    await page.waitForSelector('[mode=treemap] [data-item]');
    await painted(page);
    bars.open();
    await complete(page);
    assert.equal((await rectsOf(page, '[data-item]')).length, 4);
    assert.equal(file.count, 1);
  });

  it('places a dashboard while a chart in it still waits', async () => {
    const chart = gate(chunkPath('chart'));
    const page = await open(
      `<grid-layout mode="dashboard" columns="2" row-height="200"><p>A</p><grid-layout mode="treemap" items-from><pre>a,5\nb,3</pre></grid-layout></grid-layout>`,
      'domcontentloaded',
    );
    await page.waitForFunction('placings.length');
    assert.deepEqual(await rectsOf(page, 'p, [items-from]'), ['0,0,200,200', '200,0,200,200']);
    assert.match((await rectsOf(page, 'pre'))[0], /^200,[\d.]+,200,[1-9]/);
    chart.open();
    await complete(page);
    assert.equal((await rectsOf(page, '[data-item]')).length, 2);
  });

  it('fetches what editing needs only after the first layout', async () => {
    const grips = gate(chunkPath('editing'));
    const page = await open(board('movable resizable persist="late"'), 'domcontentloaded');
    await grips.asked;
    assert.deepEqual(await page.evaluate('placings'), [['0,0,200,50', '200,0,200,50']]);
    grips.open();
    await complete(page);
    await page.$eval('grid-layout', (host) =>
      host.shadowRoot.querySelector('[aria-label^=Move]').focus(),
    );
    for (const key of ['Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await painted(page);
    const moved = await rectsOf(page, 'p');
    assert.equal(moved[0], '200,0,200,50');

    await page.reload();
    await complete(page);
    assert.deepEqual(await page.evaluate('placings'), [moved]);
  });

  it('fetches nothing more for a dashboard that nobody can edit', async () => {
    const page = await open(board('breakpoints="500px: 1"'));
    await complete(page);
    assert.deepEqual(await rectsOf(page, 'p'), ['0,0,400,50', '0,50,400,50']);
    assert.deepEqual(await fetchedBy(page), []);
  });

  it('keeps the cells until another mode has come, by attribute or property', async () => {
    const page = await open(TREEMAP.replace('treemap', 'grid'));
    const grid = await rectsOf(page, 'p');
    const treemap = gate(chunkPath('hierarchies'));
    await page.$eval('grid-layout', (host) => host.setAttribute('mode', 'treemap'));
    await treemap.asked;
    await painted(page);
    assert.deepEqual(await rectsOf(page, 'p'), grid);
    treemap.open();
    await complete(page);
    assert.deepEqual(await page.evaluate('placings'), [grid, CELLS]);

    await page.$eval('grid-layout', (host) => Object.assign(host, { movable: true, items: [{}] }));
    await complete(page);
    assert.equal(await countOf(page, 'handle'), 3);
  });

  it('fetches the mode that a group of items has', async () => {
    const page = await open('<grid-layout host-height="100"></grid-layout>');
    await page.$eval('grid-layout', (host) => {
      host.items = [{ mode: 'treemap', children: [{ value: 3 }, { value: 1 }] }];
    });
    await complete(page);
    assert.deepEqual(await rectsOf(page, '[data-item]'), CELLS);
  });

  const hosts = {
    'an element': [(markup) => markup, 'document.body.firstElementChild'],
    'a plain div': [
      (markup) =>
        markup
          .replace(/<(\w+-layout) ([^>]*)>/g, (_, tag, options) => {
            const attributes = options.replace(/(^| )(?=[a-z])(?!data-)/g, ' data-');
            return `<div data-${tag}${attributes}>`;
          })
          .replace(/<\/\w+-layout>/g, '</div>'),
      'layoutOf(document.body.firstElementChild)',
    ],
  };
  for (const [form, [write, host]] of Object.entries(hosts)) {
    /** Runs a script in the task after `auto.js`, with `host`, and gives what it returns. */
    async function withScript(markup, script) {
      const page = await open(`${write(markup)}<script type="module">
        import { layoutOf } from '/dist/auto/layout-elements.js';
        window.result = (async (host) => { ${script} })(${host});
      </script>`);
      return [page, await page.evaluate('result')];
    }

    it(`opens a state that is set before its code has come, in ${form}`, async () => {
      const [page, states] = await withScript(
        board('persist="early"'),
        `const state = ${JSON.stringify(SWAPPED)};
        host.setState({ version: 1, order: ['b'] });
        host.setState(state);
        delete state.children;
        const early = host.getState();
        await host.layoutComplete;
        return [early, host.getState(), JSON.parse(localStorage['layout-elements:early'])];`,
      );
      assert.deepEqual(states, [SWAPPED, SWAPPED, SWAPPED]);
      assert.deepEqual(await page.evaluate('placings'), [SWAPPED_CELLS]);
    });

    it(`tells and resets a stored state before its code has come, in ${form}`, async () => {
      const [page, states] = await withScript(
        `${board('persist="kept"')}<script>localStorage['layout-elements:kept'] = '${JSON.stringify(SWAPPED)}'</script>`,
        `const early = host.getState();
        host.resetState();
        await host.layoutComplete;
        return [early, host.getState(), localStorage.getItem('layout-elements:kept')];`,
      );
      assert.deepEqual(states, [SWAPPED, { version: 3 }, null]);
      assert.deepEqual(await rectsOf(page, 'p'), ['0,0,200,50', '200,0,200,50']);
    });

    it(`maximizes a pane and shows a nested tab when a script asks, in ${form}`, async () => {
      const [page] = await withScript(
        `<box-layout host-height="100" persist="panes"><p data-name="a">A</p><box-layout tabs data-name="right"><p data-name="b">B</p><p data-name="c">C</p></box-layout></box-layout>`,
        `host.show('c'); host.maximize('c'); await host.layoutComplete;`,
      );
      const seen = () =>
        page.$$eval('p', (all) =>
          all
            .filter((it) => it.checkVisibility({ visibilityProperty: true }))
            .map((it) => `${it.dataset.name} ${it.offsetWidth}`),
        );
      assert.deepEqual(await seen(), ['c 400']);
      await page.evaluate('localStorage.clear()');
    });
  }

  it('opens a stored state in which a pane with no tabs is maximized', async () => {
    const page = await open(
      `<script>localStorage.max = '{"version":3,"maximized":"b"}'</script><box-layout host-height="100" persist="max"><p data-name="a">A</p><p data-name="b">B</p></box-layout>`,
    );
    await complete(page);
    const placings = await page.evaluate('placings');
    assert.deepEqual([placings.length, placings[0][1]], [1, '0,0,400,100']);
  });

  it('never shows the sum of a cross-table, not even for a moment', async () => {
    const watch = `<script>seen = new Set(); addEventListener('layout-change', ({ target }) => seen.add([...target.querySelectorAll('[data-item]')].map((it) => it.textContent).join()))</script>`;
    const page = await open(
      `${watch}<grid-layout mode="treemap" items-from><pre>${CSV}</pre></grid-layout>`,
    );
    await complete(page);
    assert.deepEqual((await page.evaluate('[...seen]')).filter(Boolean), ['Aland 7,Borduria 4']);
  });

  for (const path of ['/council.xlsx', '/download']) {
    it(`reads a workbook at ${path}`, async () => {
      site.routes[path] = readFileSync('test/workbooks/council.xlsx');
      const page = await open(
        `<grid-layout mode="treemap" items-from="${path}#Budget"></grid-layout>`,
      );
      await complete(page);
      assert.match(await page.$eval('grid-layout', (host) => host.textContent), /Teachers/);
    });
  }

  const NOTE = 'Part of this did not load. Reload the page to try again.';
  const notesIn = (page) =>
    page.$$eval('grid-layout >>> [part~=message]', (all) => all.map((it) => it.innerText));
  const warnings = () => site.complaints.splice(0).filter((it) => it.startsWith('layout-elements'));
  /** Ten seconds pass when the test says so. */
  const CLOCK = `<script>
    const timer = setTimeout, due = [];
    setTimeout = (then, wait, ...rest) => wait === 10000 ? -due.push(() => then(...rest)) : timer(then, wait, ...rest);
    window.giveUp = () => due.splice(0).forEach((then) => then());
  </script>`;
  const TABLE = '<table><tr><th>Town<th>People<tr><td>Brno<td>400<tr><td>Plzeň<td>170</table>';

  for (const [chunk, status] of [
    ['chart', 503],
    ['data', 503],
    ['controls', 404],
    ['hierarchies', 404],
  ]) {
    it(`leaves a chart's figures to be read, with a note, after a ${status} for ${chunk}`, async () => {
      refuse(chunkPath(chunk), status);
      const page = await open(townChart('items-from', TABLE) + board(''));
      await complete(page);
      assert.deepEqual(await notesIn(page), [NOTE]);
      const seen = await page.$eval('grid-layout', (host) =>
        [...host.querySelectorAll('table, [data-item]')]
          .filter((it) => it.offsetHeight && it.offsetHeight >= it.scrollHeight)
          .map((it) => it.innerText)
          .join(),
      );
      assert.match(seen, /Brno\s+400/);
      assert.deepEqual(
        (await rectsOf(page, 'p')).map((it) => it.slice(-6)),
        ['200,50', '200,50'],
      );
      assert.match(warnings().join('|'), /^[^|]*could not fetch[^|]*$/);
    });
  }

  it('shows no row that the chart would have left out', async () => {
    refuse(chunkPath('data'));
    const page = await open(townChart('items-from include="Town: Brno"', TABLE));
    await complete(page);
    assert.deepEqual([await notesIn(page), warnings().length], [[NOTE], 1]);
    assert.equal(await page.$eval('table', (table) => table.checkVisibility()), false);
  });

  it('holds up no other layout for a file that hangs, and takes it up when it comes', async () => {
    const hanging = gate(chunkPath('hierarchies'));
    const page = await open(CLOCK + TREEMAP + board('movable id="other"'), 'domcontentloaded');
    await hanging.asked;
    await page.$eval('#other', (host) => host.layoutComplete);
    assert.equal((await page.$$('#other >>> [part~=move-handle]')).length, 2);
    assert.deepEqual(await notesIn(page), []);

    await page.evaluate('giveUp()');
    await complete(page);
    assert.deepEqual(await notesIn(page), [NOTE]);
    assert.match(warnings().join(), /could not fetch modes\/treemap.js \(no answer\)/);
    hanging.open();
    await page.waitForFunction(() => document.querySelector('p').offsetWidth === 300);
    assert.deepEqual([(await rectsOf(page, 'p')).slice(0, 2), await notesIn(page)], [CELLS, []]);
    assert.equal(hanging.count, 1);
  });

  it('lays out the layouts within one whose mode has failed', async () => {
    refuse(chunkPath('modes'));
    const page = await open(`<grid-layout mode="masonry">${board('')}</grid-layout>`);
    await complete(page);
    assert.deepEqual(
      (await rectsOf(page, 'p')).map((it) => it.slice(-6)),
      ['200,50', '200,50'],
    );
    assert.equal(warnings().length, 1);
  });

  it('keeps the cells and says so, if what only editing needs fails', async () => {
    refuse(chunkPath('editing'));
    const page = await open(board('movable labels=\'{"notLoaded": "Chyba"}\''));
    await complete(page);
    assert.deepEqual(await rectsOf(page, 'p'), ['0,0,200,50', '200,0,200,50']);
    assert.deepEqual([await notesIn(page), warnings().length], [['Chyba'], 1]);
  });

  it('goes on laying out while a state waits for its code, and then opens it', async () => {
    const state = gate(chunkPath('state'));
    const page = await open(CLOCK + board(''));
    await page.$eval('grid-layout', (host, it) => (host.setState(it), window.giveUp()), SWAPPED);
    await complete(page);
    await page.$eval('body', (body) => (body.style.width = '200px'));
    await painted(page);
    assert.deepEqual(await rectsOf(page, 'p'), ['0,0,100,50', '100,0,100,50']);
    assert.deepEqual(await page.$eval('grid-layout', (host) => host.getState()), SWAPPED);
    state.open();
    await page.waitForFunction(() => document.querySelector('p').getBoundingClientRect().x === 100);
    assert.match(warnings().join(), /could not fetch features\/persist/);
  });

  it('warns of a mode that there is not, and takes one that the page registers', async () => {
    const page = await open(`${TREEMAP.replace('treemap', 'own')}<script type="module">
      import { registerMode } from '/dist/auto/layout-elements.js';
      window.register = () => registerMode('own', (all) => all.map((_, x) => ({ x, y: 0, width: 5, height: 5 })));
    </script>`);
    assert.match(site.complaints.splice(0).join(), /mode="own" is not one of/);
    await page.evaluate('register()');
    await complete(page);
    assert.deepEqual(await rectsOf(page, 'p'), ['0,0,5,5', '1,0,5,5']);
  });

  const others = {
    'a version in its address': AUTO.replace('.js', '.js?v=2'),
    'the classic script after it': `${AUTO}<script defer src="/dist/layout-elements.min.js"></script>`,
    'the classic script before it': `<script src="/dist/layout-elements.min.js"></script>${AUTO}`,
    async: AUTO.replace(' src', ' async src'),
    'a policy that allows only its nonce': `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-abc'">${AUTO.replace(' src', ' nonce="abc" src')}`,
  };
  for (const [name, scripts] of Object.entries(others)) {
    it(`works with ${name}`, async () => {
      const page = await site.open(scripts + BODY + TREEMAP.replace('mode', 'movable mode'));
      await complete(page);
      assert.deepEqual([await rectsOf(page, 'p'), await countOf(page, 'handle')], [CELLS, 2]);
    });
  }
});
