import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layoutStyles, prerender } from '../../../dist/server.js';
import { engines, pageOf, useEngine } from './compare.js';

const cell = (attributes = '', lines = 1) =>
  `<p title ${attributes}>${'<i></i>'.repeat(lines)}</p>`;
const cells = (...list) => list.map((attributes) => cell(attributes)).join('');
const box = (attributes, inner) => `<box-layout title ${attributes}>${inner}</box-layout>`;
const grid = (attributes, inner) => `<grid-layout title ${attributes}>${inner}</grid-layout>`;
const values = (...list) => cells(...list.map((value) => `data-value="${value}"`));
const image = (width, height) =>
  `<img title width="${width}" height="${height}" alt="" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'/%3E">`;

const TILES = cells('data-width="8" data-height="2"', 'data-width="4"', 'data-width="12"');
const DASHBOARD = grid('mode="dashboard" breakpoints="900px: 6, 500px: 2" gap="8"', TILES);
const GROUPS =
  grid('mode="treemap" data-name="a"', values(5, 3)) + grid('mode="treemap"', values(2, 1));
const WIDTHS = [320, 700, 1300];

const EXACT = {
  'auto boxes at both ends': box(
    'orientation="vertical" gap="8" class="tall"',
    cell('data-size="40px"') +
      cell('data-size="auto"', 2) +
      cells('', 'data-size="2"') +
      cell('data-size="auto" data-min="50px"') +
      cell('data-size="20px"'),
  ),
  'an auto header over regions, with no height': box(
    'preset="holy-grail" gap="4" stack-below="400"',
    cell('data-name="header" data-size="auto"') + cells('data-name="left"', 'data-name="main"'),
  ),
  'an auto box in a row, from right to left': box(
    'dir="rtl" gap="8" stack-below="400"',
    '<div title data-size="auto"><i style="width: 70px"></i></div>' +
      cells('dir="ltr"', 'data-size="2"'),
  ),
  'tabs whose strip the page has sized': box(
    'tabs style="--layout-tab-height: 50px"',
    cell('', 3) + cell(),
  ),
  'a list that scrolls': grid('columns="2" row-height="200" class="tall"', values(1, 1, 1, 1, 1)),
  'a dashboard that scrolls': grid('mode="dashboard" host-height="100"', TILES),
  'a treemap of a stated height': grid(
    'mode="treemap" gap="2" style="height: 300px"',
    values(9, 7, 4, 2, 1),
  ),
  'nested treemaps': grid('mode="treemap" gap="6"', GROUPS),
  'a drilldown': grid('mode="treemap" drilldown', GROUPS),
  'images in rows': grid(
    'mode="justified" gap="4"',
    image(300, 200) + image(200, 300) + image(400, 100),
  ),
  'an empty list of a board': grid('mode="masonry" movable move-group="tasks"', ''),
  'a layout in a card': box('class="tall"', `<div title><i></i>${DASHBOARD}</div>${cell()}`),
  'a layout beside a sidebar': `<div style="display: flex"><nav title style="width: 90px"></nav>${DASHBOARD}</div>`,
  'a layout in a flex item': `<div style="display: flex"><nav title style="width: 90px"></nav><main style="flex: 1">${DASHBOARD}</main></div>`,
  'a layout that is centred in a column': `<div style="display: flex; flex-direction: column; align-items: center">${DASHBOARD}</div>`,
  'a layout that is wider than the window': `<div style="overflow: hidden">${box('style="width: 1500px; height: 50px"', cells('', ''))}</div>`,
  'litter between the children': grid(
    'columns="2" row-height="40" gap="4"',
    `<p></p>${cell()}<br><style></style><dialog>Hi</dialog>${cells('hidden', '', 'style="display: none"', '')}<noscript>Off</noscript>`,
  ),
  'values as people type them': `<div lang="de">${grid('mode=" Vertical " gap="calc(0.5rem + 2px)"', values('1.200 €', '1,5k', 'n/a'))}</div>`,
};

const overlap = (a, b) =>
  Math.min(a[2], b[2]) - Math.max(a[0], b[0]) > 1 &&
  Math.min(a[3], b[3]) - Math.max(a[1], b[1]) > 1;

/** The host and its cells: each has some room, is inside the host, and is over no other. */
function assertSound([, host, ...rects]) {
  rects.forEach((rect, i) => {
    assert.ok(rect[2] - rect[0] > 5 && rect[3] - rect[1] > 5, `${rect} has no room`);
    assert.ok(
      rect[0] > host[0] - 1 && rect[2] < host[2] + 1 && rect[3] < host[3] + 1,
      `${rect} is outside ${host}`,
    );
    assert.deepEqual(
      rects.slice(0, i).filter((other) => overlap(rect, other)),
      [],
    );
  });
}

for (const engine of engines) {
  describe(`prerendered layouts in ${engine}`, () => {
    const { measure, faultsIn } = useEngine(engine);
    const offAndOn = (cases) => {
      const page = prerender(pageOf(cases));
      return measure(
        [
          [page, false],
          [page, true],
        ],
        WIDTHS,
      );
    };

    it('are in place, in all sorts of pages', async () => {
      assert.deepEqual(await faultsIn(Object.values(EXACT), WIDTHS), []);
    });

    it('would not be, without their CSS', async () => {
      assert.equal((await faultsIn([DASHBOARD], [700], { render: (html) => html })).length, 1);
    });

    it('change at the very width of a breakpoint', async () => {
      const cases = [499, 499.5, 500, 899, 900].map(
        (width) => `<div style="width: ${width}px">${DASHBOARD}</div>`,
      );
      assert.deepEqual(await faultsIn(cases, [1000]), []);
    });

    it('are in place as fragments, several to a page', async () => {
      const cases = [DASHBOARD, `<i></i><div>${EXACT['nested treemaps']}</div>`, DASHBOARD];
      const render = () => pageOf(cases.map((fragment) => prerender(fragment)));
      assert.deepEqual(await faultsIn(cases, WIDTHS, { render }), []);
    });

    it('are in place as a fragment that is the whole page', async () => {
      const head = '<!doctype html><title>Sales</title>';
      const render = (page) =>
        head + prerender(page.replace('<!doctype html>', '').replace('<body>', ''));
      assert.deepEqual(await faultsIn([DASHBOARD, DASHBOARD], WIDTHS, { render }), []);
    });

    it('are in place by the CSS of a tree', async () => {
      const markup = box('id="app" gap="8"', cell('data-size="100px"') + DASHBOARD);
      const tiles = [{ width: 8, height: 2 }, { width: 4 }, { width: 12 }];
      const dashboard = {
        mode: 'dashboard',
        breakpoints: '900px: 6, 500px: 2',
        gap: 8,
        children: tiles,
      };
      const css = layoutStyles('#app, #other', {
        mode: 'box',
        gap: 8,
        children: [{ size: '100px' }, dashboard],
      });
      const style = '[title] { scrollbar-width: none }';
      const render = () => pageOf([markup], style + css);
      assert.deepEqual(await faultsIn([markup], WIDTHS, { style, render }), []);
    });

    it('show the group that was zoomed into', async () => {
      const state = JSON.stringify({ version: 1, zoom: 'a' });
      const markup = grid(`mode="treemap" drilldown data-saved='${state}'`, GROUPS);
      assert.deepEqual(
        await faultsIn([markup], WIDTHS, { render: (html) => prerender(html, { state }) }),
        [],
      );
    });

    it("leave the page's own rules for the host and the children, once placed", async () => {
      const style = `
        @layer page { .own { container-type: inline-size } .own::before { content: ''; height: 9px } }
        .own > p { position: relative } .own > p > i { position: absolute; width: 50cqw }`;
      const markup = grid(
        'class="own" columns="2" row-height="50"',
        '<p title><i title></i></p>'.repeat(2),
      );
      const faults = await faultsIn([markup], WIDTHS, { style, tolerance: 10 });
      assert.deepEqual(faults, []);
    });

    it('are sound where only the script can be exact', async () => {
      const lines = [3, 1, 2, 2, 1, 3].map((count) => cell('', count)).join('');
      const many = values(...Array.from({ length: 150 }, (_, i) => 40 + ((i * 37) % 60)));
      const cases = [
        grid('mode="masonry" gap="8"', lines),
        grid('mode="masonry" columns="3"', cell('data-span="2"', 2) + lines),
        grid(
          'mode="dashboard" row-height="40" gap="8"',
          cell('data-width="4" data-height="auto"', 4) + TILES,
        ),
        box('orientation="vertical" class="tall"', cells('', 'data-size="auto"', '')),
        grid('mode="treemap" gap="2" class="tall"', values(9, 7, 4, 2, 1)),
        grid('mode="treemap" gap="1" class="tall"', many),
        grid('mode="justified" gap="2" row-height="60"', many),
      ];
      const [off, on] = await offAndOn(cases);
      WIDTHS.forEach((_, w) =>
        off[w].forEach((rects, i) => {
          assertSound(rects);
          const ratio = rects[0][3] / on[w][i][0][3];
          assert.ok(ratio > 0.6 && ratio < 1.5, `case ${i} holds ${ratio} of its room`);
        }),
      );
    });

    it("show a chart's table, in the room of the chart", async () => {
      const rows = '<tr><td>Roads<td>3<tr><td>Parks<td>2';
      const [off, on] = await offAndOn([
        grid('mode="treemap" items-from', `<table title><tr><th>Item<th>Sum${rows}</table>`),
      ]);
      WIDTHS.forEach((_, w) => {
        assertSound(off[w][0]);
        assert.ok(
          Math.abs(off[w][0][0][3] - on[w][0][0][3]) <= 1,
          `${off[w][0][0]} and ${on[w][0][0]}`,
        );
      });
    });
  });
}
