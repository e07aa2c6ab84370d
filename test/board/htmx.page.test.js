import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rectsOf, SCRIPT } from '../support/site.js';
import {
  boxOf,
  drag,
  dragChild,
  eventually,
  pointIn,
  shown,
  useTab,
} from '../support/page-visitor.js';

const cards = (...names) =>
  names.map((name) => `<div id="${name}" class="card" style="height: 50px">${name}</div>`).join('');
const column = (id, ...names) =>
  `<grid-layout id="${id}" mode="masonry" columns="1" movable move-group="cards">${cards(...names)}</grid-layout>`;
const board = (attributes = '') =>
  `<box-layout ${attributes} style="height: 300px">${column('todo', 'a', 'b')}${column('done', 'c')}</box-layout>`;
const panel = (name, text = name) => `<section id="${name}" data-label="${name}">${text}</section>`;
const button = (target, swap, more = '') =>
  `<button id="swap" hx-get="/fragment" hx-target="${target}" hx-swap="${swap}" ${more}>Swap</button>`;

// On Back, version 2 restores a copy of the page's HTML, and version 4 asks the server again.
for (const [version, folder] of Object.entries({ 2: 'htmx-v2', 4: 'htmx.org' })) {
  describe(`with htmx ${version}`, () => {
    const site = useTab();
    function open(markup, fragment) {
      const htmx = `<script src="/node_modules/${folder}/dist/htmx.min.js"></script>`;
      const key = `persist="${crypto.randomUUID()}"`;
      site.routes['/fragment'] = fragment.replace('persist', key);
      const body = `<body style="margin: 0">${markup.replace('persist', key)}</body>`;
      return site.open(`<html><head>${SCRIPT}${htmx}</head>${body}</html>`);
    }
    async function swap(page) {
      await page.$eval('body', (body) => {
        window.settled = new Promise((resolve) => {
          for (const type of ['htmx:afterSettle', 'htmx:after:settle'])
            body.ownerDocument.addEventListener(type, () => resolve());
        });
      });
      await page.click('#swap');
      await page.evaluate('settled');
    }
    const columns = async (page) => [
      await shown(page, '#todo .card'),
      await shown(page, '#done .card'),
    ];

    it("new children of a layout are laid out, in the visitor's order", async () => {
      const host = `<grid-layout id="host" mode="masonry" columns="2" movable>${cards('a', 'b')}</grid-layout>`;
      const page = await open(host + button('#host', 'innerHTML'), cards('a', 'b', 'c'));
      await dragChild(page, '#a', '#b');
      await swap(page);
      await eventually(page, () => rectsOf(page, '.card'), [
        '400,0,400,50',
        '0,0,400,50',
        '0,50,400,50',
      ]);
    });

    it('a new plain div is laid out, in the saved order', async () => {
      const host = (text) =>
        `<div data-grid-layout id="host" data-mode="masonry" data-columns="2" data-movable data-persist>${cards('a', 'b').replace('>a<', `>${text}<`)}</div>`;
      const page = await open(host('old') + button('#host', 'outerHTML'), host('new'));
      await dragChild(page, '#a', '#b');
      await swap(page);
      await eventually(page, () => rectsOf(page, '.card'), ['400,0,400,50', '0,0,400,50']);
      assert.deepEqual(await shown(page, '.card'), ['b', 'new']);
    });

    for (const how of ['innerHTML', 'outerHTML']) {
      const fragment = (id, ...names) =>
        how === 'innerHTML' ? cards(...names) : column(id, ...names);
      const cases = {
        'source, which still has it': [
          'todo',
          ['a', 'b', 'd'],
          [
            ['b', 'd'],
            ['c', 'a'],
          ],
        ],
        'target, which has it too': ['done', ['c', 'a', 'd'], [['b'], ['c', 'a', 'd']]],
      };
      for (const [name, [id, names, expected]] of Object.entries(cases)) {
        it(`a moved card shows once, after a swap of the ${how} of its ${name}`, async () => {
          const page = await open(board() + button(`#${id}`, how), fragment(id, ...names));
          await dragChild(page, '#a', '#done', 0.8);
          assert.deepEqual(await columns(page), [['b'], ['c', 'a']]);
          await swap(page);
          await eventually(page, () => columns(page), expected);
          await dragChild(page, '#a', '#todo', 0.8);
          const back = [[...expected[0], 'a'], expected[1].filter((it) => it !== 'a')];
          await eventually(page, () => columns(page), back);
        });
      }

      it(`a docked panel keeps its place and its tab through a swap of its ${how}`, async () => {
        const panels = ['a', 'b', 'c'].map((name) => panel(name)).join('');
        const page = await open(
          `<box-layout tabs dockable style="height: 300px">${panels}</box-layout>${button('#b', how)}`,
          how === 'innerHTML' ? 'new' : panel('b', 'new'),
        );
        await swap(page);
        await eventually(page, () => shown(page, 'section'), ['a']);
        await drag(page, await pointIn(page, 'box-layout >>> [title=b]'), [740, 170]);
        const docked = await boxOf(page, '#b');
        assert.ok(docked.x >= 400);
        await swap(page);
        await eventually(page, () => shown(page, 'section'), ['a', 'new']);
        assert.deepEqual(await boxOf(page, '#b'), docked);
      });
    }

    async function leaveAndReturn(markup, prepare) {
      const link = button('main', 'innerHTML', 'hx-push-url="true"');
      const page = await open(`<main>${markup}</main>${link}`, '<p>Elsewhere</p>');
      await prepare(page);
      await swap(page);
      assert.deepEqual(await shown(page, 'main'), ['Elsewhere']);
      await page.evaluate('history.back()');
      return page;
    }

    it('Back restores a saved board, which can be edited again', async () => {
      const page = await leaveAndReturn(board('persist'), (page) =>
        dragChild(page, '#a', '#done', 0.8),
      );
      await eventually(page, () => columns(page), [['b'], ['c', 'a']]);
      await dragChild(page, '#a', '#todo', 0.8);
      await eventually(page, () => columns(page), [['b', 'a'], ['c']]);
      await page.reload();
      await eventually(page, () => columns(page), [['b', 'a'], ['c']]);
    });

    it("Back restores a palette's saved copy once", async () => {
      const markup = `
        <grid-layout id="todo" palette move-group="g" columns="1" row-height="50"><div data-name="a" class="card">a</div></grid-layout>
        <grid-layout id="done" mode="dashboard" columns="1" movable move-group="g" persist></grid-layout>`;
      const page = await leaveAndReturn(markup, async (page) => {
        await dragChild(page, '.card', '#done');
        assert.deepEqual(await columns(page), [['a'], ['a']]);
      });
      await eventually(page, () => columns(page), [['a'], ['a']]);
    });

    it('Back restores charts of a file and of text, with each cell once', async () => {
      const markup = `
        <grid-layout mode="treemap" items-from="/docs/images/budget.csv" group-by="Department" value-by="2026"></grid-layout>
        <div data-grid-layout data-mode="treemap" data-items-from><pre>Item,Cost\nRent,900\nFood,300</pre></div>`;
      let cells;
      const seen = async (page) => {
        await page.evaluate('scrollTo(0, 0)');
        return [await rectsOf(page, '[data-item]'), await shown(page, '[data-item]')];
      };
      const page = await leaveAndReturn(markup, async (page) => {
        await page.waitForSelector('grid-layout [data-item] bdi');
        cells = await seen(page);
      });
      await eventually(page, () => seen(page), cells);
    });
  });
}
