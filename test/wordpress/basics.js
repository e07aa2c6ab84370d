// Installing the plugin, and the shortest way from a table to a published dashboard.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import {
  assertNear,
  canvasOf,
  cellsIn,
  choose,
  control,
  expectTexts,
  fill,
  fixture,
  openEditor,
} from './visit.js';
import { normalised, outline, paste, publish, select, toggle, transformTo } from './visit.js';
import { upload, uploadPlugin } from './visit.js';

const ROWS = [
  ['Department', 'Item', '2025', '2026'],
  ['Schools', 'Teachers', '4,000', '6,000'],
  ['Schools', 'Books', '2,000', '2,000'],
  ['Roads', 'Repairs', '1,000', '3,000'],
];
export const ODD = '<img src=x onerror=alert(1)> "&amp;" [gallery]';

export function basics(stage) {
  const { newPost, reopen, canvas, contentOf, edited, insert, postOf, visit } = stage;

  it('installs through Upload Plugin', async () => {
    await uploadPlugin(stage.admin, stage.site);
    assert.match(
      await stage.admin.$eval('tr.active[data-plugin^=layout-elements]', (row) => row.textContent),
      /Layout Elements.*Version \d/s,
    );
  });

  it('lets an Author paste a table, make it a chart and back, and pick its columns', async () => {
    await newPost();
    await (await canvas()).locator('.editor-post-title').fill('Budget');
    await stage.author.keyboard.press('Enter');
    await (await canvas()).waitForSelector('p.wp-block-paragraph');
    await paste(await canvas(), ROWS);
    await (await canvas()).waitForSelector('.wp-block-table');
    for (const [title, expected] of [
      ['Chart', 'chart(table)'],
      ['Table', 'table'],
      ['Chart', 'chart(table)'],
    ]) {
      await select(stage.author, title === 'Table' ? 'chart' : 'table');
      await transformTo(stage.author, title);
      assert.equal(await outline(stage.author), expected);
    }

    await cellsIn(await canvas(), 'Teachers');
    const offered = await (
      await control(stage.author, 'Value')
    ).evaluate((list) => [...list.options].map(({ text }) => text));
    assert.deepEqual(offered, ['Automatic (2025)', ...ROWS[0]]);
    await choose(stage.author, 'Value', '2026');
    await choose(stage.author, 'Group', 'Department');
    await cellsIn(await canvas(), 'Schools');
    const { Teachers, Books } = await cellsIn(await canvas(), 'Teachers');
    assertNear(Teachers / Books, 3, 0.1);
  });

  it('follows an edit to the table, and a column that is renamed', async () => {
    const heading = await (await canvas()).waitForSelector('.wp-block-table td:nth-child(4)');
    await heading.click();
    await stage.author.keyboard.press('End');
    await stage.author.keyboard.press('Backspace');
    await stage.author.keyboard.type('7');
    await (await canvas()).waitForSelector('[data-value-by="2027"] [data-name=Teachers]');
    await stage.author.keyboard.press('Backspace');
    await stage.author.keyboard.type('6');
    await (await canvas()).waitForSelector('[data-value-by="2026"] [data-name=Teachers]');
  });

  it('puts the chart in a dashboard, which survives publishing and opens again', async () => {
    await select(stage.author, 'chart');
    await transformTo(stage.author, 'Layout');
    for (const label of ['Can move cells', 'Can resize cells', 'Keep their arrangement'])
      await toggle(stage.author, label);
    await stage.author.locator('::-p-aria(Add cell)').click();
    await (await canvas()).waitForSelector('.wp-block-layout-elements-cell p');
    await (await canvas()).click('.wp-block-layout-elements-cell p');
    await stage.author.keyboard.type('Notes on the budget');
    await select(stage.author, 'cell', 1);
    await fill(stage.author, 'Name', ODD);
    await (await control(stage.author, 'Columns, out of 12')).press('ArrowLeft');
    stage.post = await publish(stage.author);
    const saved = await edited();
    assert.equal(normalised(contentOf(stage.post)), normalised(saved));

    await reopen(stage.post);
    assert.equal(await outline(stage.author), 'layout(cell(chart(table)) cell(paragraph))');
    await cellsIn(await canvas(), 'Teachers');
    assert.equal(normalised(await edited()), normalised(saved));
  });

  for (const theme of [...stage.themes].reverse()) {
    it(`shows visitors the dashboard under ${theme}, and keeps their arrangement`, async () => {
      stage.site.php(`switch_theme('${theme}');`);
      const page = await visit(stage.post);
      const { Teachers, Books } = await cellsIn(page, 'Teachers');
      assertNear(Teachers / Books, 3, 0.1);
      const tiles = () =>
        page.$$eval('.wp-block-layout-elements-cell', (cells) =>
          cells.map((cell) => cell.getBoundingClientRect().toJSON()),
        );
      const [chart, notes] = await tiles();
      assertNear((chart.width + 16) / (notes.width + 16), 6 / 5, 0.01);
      assert.deepEqual(
        [chart.height, notes.y, await page.$eval('table', (table) => table.offsetHeight)],
        [304, chart.y, 0],
      );
      assert.equal(
        await page.$eval(
          '.wp-block-layout-elements-cell',
          (cell) => cell.scrollHeight <= cell.clientHeight,
        ),
        true,
      );

      const handle = (await page.$$('>>> [part~=move-handle]'))[1];
      assert.deepEqual(
        [await handle.evaluate((it) => it.ariaLabel), await page.$('img[src=x]')],
        [`Move ${ODD}`, null],
      );
      await handle.focus();
      for (const key of ['Enter', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
      await page.reload();
      await cellsIn(page, 'Teachers');
      assert.ok((await tiles())[1].x > notes.x + 20);
    });

    it(`loads no script on a page with no layout, under ${theme}`, async () => {
      assert.equal(
        await (
          await visit(postOf('<p>Plain</p>'))
        ).$('script[src*=layout-elements], link[data-layout-elements]'),
        null,
      );
    });
  }

  it('charts a CSV from the Media Library, and explains an address that fails', async () => {
    const file = join(stage.site.root, 'rent.csv');
    writeFileSync(file, 'Item,Cost\nRent,900\nFood,300\n');
    await newPost();
    await insert('layout-elements/chart');
    await fill(stage.author, 'Address of a CSV file', '/wp-content/missing.csv');
    await stage.author.keyboard.press('Enter');
    await (await canvas()).waitForSelector('.components-notice.is-error ::-p-text(was not found)');
    await stage.author
      .locator('.block-editor-block-inspector ::-p-text(Choose a CSV file)')
      .click();
    await upload(stage.author, file);
    await cellsIn(await canvas(), 'Rent');
    const page = await visit(await publish(stage.author));
    const { Rent, Food } = await cellsIn(page, 'Rent');
    assertNear(Rent / Food, 3, 0.1);
    assert.equal(await page.$('a[href$="rent.csv"]'), null);
  });

  it('has a shortcode, whose settings stay text', async () => {
    const page = await visit(
      postOf(`[layout_elements_chart src="/rent.csv" mode="horizontal" value="Cost" height="200"]
      [layout_elements_chart src="/rent.csv" label='x" onmouseover="alert(1)' height="1;color:red"]
      [layout_elements_chart src="javascript:alert(1)"]`),
    );
    const { Rent, Food } = await cellsIn(page, 'Rent');
    assertNear(Rent / Food, 3, 0.1);
    const hosts = await page.$$eval('.layout-elements-host', (hosts) =>
      hosts.map((it) => [
        it.dataset.labelBy ?? '',
        it.dataset.hostHeight,
        it.hasAttribute('onmouseover'),
      ]),
    );
    assert.deepEqual(hosts, [
      ['', '200px', false],
      ['x" onmouseover="alert(1)', '1px', false],
    ]);
    assert.match(
      await page.$eval('.entry-content', (it) => it.textContent),
      /This chart needs src/,
    );
  });

  it('takes an encoding and a way of adding up in the shortcode', async () => {
    const text = 'Town,Year,People\nK\xf6ln,2024,3\nK\xf6ln,2025,4\nUlm,2024,1\nUlm,2025,2';
    writeFileSync(join(stage.site.root, 'towns.csv'), text, 'latin1');
    const settings = 'label="Town" value="People" aggregate="sum" encoding="windows-1252"';
    const page = await visit(postOf(`[layout_elements_chart src="/towns.csv" ${settings}]`));
    await expectTexts(page, ['Köln 7', 'Ulm 3']);
  });

  for (const format of [1, 2, 3]) {
    it(`opens format ${format} as valid, and saves it whole`, async () => {
      const sample = fixture(`wordpress-blocks-${format}.html`).trim();
      await reopen(postOf(sample));
      assert.doesNotMatch(await outline(stage.author), /!|missing/);
      await cellsIn(await canvas(), format === 1 ? 'Teachers' : 'North');
      const saved = await stage.author.evaluate(() =>
        window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks()),
      );
      // Before format 3 every file was linked, and the editor noted no columns or names.
      const bare = (markup) =>
        format >= 3
          ? markup
          : markup
              .replace(/<p class="layout-elements-file">.*?<\/p>/g, '')
              .replace(/,?"inUse":{.*?}|,?"name":"#\d"/g, '')
              .replaceAll(' {} ', ' ')
              .replaceAll('{,', '{');
      assert.equal(normalised(bare(saved)), normalised(bare(sample)));
      assert.equal(saved.includes('layout-elements-file'), format >= 3);
    });
  }

  it("works in the site editor's iframe", async () => {
    await openEditor(
      stage.admin,
      `${stage.site.url}/wp-admin/site-editor.php?postType=wp_template&postId=${stage.themes[0]}//index&canvas=edit`,
    );
    const canvas = await canvasOf(stage.admin);
    await canvas.waitForSelector('[data-block]');
    await stage.admin.evaluate(
      (markup) =>
        window.wp.data
          .dispatch('core/block-editor')
          .insertBlocks(window.wp.blocks.parse(markup), 0),
      contentOf(stage.post),
    );
    const { Teachers, Books } = await cellsIn(canvas, 'Teachers');
    assertNear(Teachers / Books, 3, 0.1);
    assert.equal(
      await canvas.$eval('.wp-block-layout-elements-cell', (cell) => cell.offsetHeight),
      304,
    );
    await select(stage.admin, 'chart');
    await stage.admin.evaluate(() => {
      const area = window.wp.editor?.PluginSidebar
        ? 'edit-post/block'
        : 'edit-site/block-inspector';
      window.wp.data.dispatch('core/edit-site').openGeneralSidebar(area);
    });
    await choose(stage.admin, 'Label', 'Department');
    await choose(stage.admin, 'Group', '');
    await canvas.waitForSelector('[data-item][data-name=Roads]');
  });
}

export function switchingOff(stage) {
  const { visit } = stage;

  it('leaves a table and ordinary blocks when it is switched off, and has logged nothing', async () => {
    stage.site.php(
      "require_once ABSPATH . 'wp-admin/includes/plugin.php'; deactivate_plugins('layout-elements/layout-elements.php');",
    );
    const page = await visit(stage.post);
    const [table, notes] = await page.$$eval(
      '.wp-block-layout-elements-cell :is(table, p)',
      (all) => all.map((it) => it.getBoundingClientRect().toJSON()),
    );
    assert.ok(table.height > 80 && notes.top >= table.bottom && notes.height > 10);
    const log = join(stage.site.root, 'wp-content/debug.log');
    assert.doesNotMatch(
      existsSync(log) ? readFileSync(log, 'utf8') : '',
      /plugins\/layout-elements|layout_elements|layout-elements\//,
    );
  });
}
