import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { blocksUnder, withoutScript } from '../frameworks/manual.js';
import { codeBlock } from '../support/code-block.js';
import { painted, rectsOf, SCRIPT } from '../support/site.js';
import { boxOf, drag, dragChild, eventually, shown, useTab } from '../support/page-visitor.js';

/** In a layer, as Tailwind imports it. */
const PREFLIGHT = `<style>@import '/node_modules/tailwindcss/preflight.css' layer(base);</style>`;
const BODY = '<body style="margin: 0; font: 16px/1.5 sans-serif">';

describe("under Tailwind's reset", () => {
  const site = useTab();
  const open = (markup, reset = PREFLIGHT) => site.open(reset + SCRIPT + BODY + markup);

  async function pictureOf(markup, reset) {
    const page = await open(markup, reset);
    await page.$$eval('[items-from]', (all) => Promise.all(all.map((it) => it.layoutComplete)));
    await painted(page);
    return page.screenshot({ encoding: 'base64', fullPage: true, optimizeForSpeed: true });
  }

  const looks = [
    codeBlock('charts.md', 'html'),
    codeBlock('charts.md', 'html').replace('treemap"', 'pack" legend'),
    codeBlock('dashboards.md', 'html'),
    blocksUnder('editing-and-state.md', 'Drill-down').html.replace(/href=/g, 'id='),
    blocksUnder('tabs-and-docking.md', 'Tabs').html.replace('tabs', 'dockable resizable'),
  ];
  it('charts, a dashboard, a drill-down and a dock look the same, pixel for pixel', async () => {
    const markup = looks.map(withoutScript).join('');
    assert.ok((await pictureOf(markup)) === (await pictureOf(markup, '')));
  });

  it('images, buttons, lists and headings fill their cells, in either form', async () => {
    const children = `<img src="/docs/images/chart.png"><button>B</button><ul><li>C</ul><h1>D</h1><p hidden>E</p>`;
    const page = await open(`
      <box-layout host-height="100px">${children}</box-layout>
      <div data-box-layout data-host-height="100px">${children}</div>`);
    const row = (y) => [0, 200, 400, 600].map((x) => `${x},${y},200,100`);
    assert.deepEqual(await rectsOf(page, 'img, button, ul, h1'), [...row(0), ...row(100)]);
  });

  it('images keep their shape in masonry and in justified rows', async () => {
    const image = '<img src="/docs/images/modes/grid.svg" width="160" height="100">';
    const page = await open(`
      <grid-layout mode="justified" row-height="200">${image.repeat(2)}</grid-layout>
      <grid-layout mode="masonry" columns="4"><img src="/docs/images/chart.png"></grid-layout>`);
    const height = await page.$eval(
      '[columns] img',
      (it) => (200 * it.naturalHeight) / it.naturalWidth,
    );
    assert.deepEqual(await rectsOf(page, '[row-height] img'), ['0,0,320,200', '320,0,320,200']);
    const expected = { x: 0, y: 200, width: 200, height: Math.round(height) };
    assert.deepEqual(await boxOf(page, '[columns] img'), expected);
  });

  it('a splitter and a board can be dragged', async () => {
    const { html } = blocksUnder('boards.md', 'Boards');
    const page = await open(withoutScript(html).replace('persist="kanban"', 'resizable'));
    await drag(page, [400, 200], [300, 200]);
    assert.equal((await boxOf(page, '#done')).x, 316);
    await dragChild(page, '#copy', '#done');
    await eventually(page, () => shown(page, '#done article'), ['Write the copy']);
  });
});
