// One site, and one story: each test goes on from the one before.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { launchChromium } from '../support/chromium.js';
import { startWordPress } from './site.js';
import { cellsIn, choose, control, fill, openEditor, outline, publish, select } from './visit.js';
import { tabFor, toggle, transformTo, uploadPlugin } from './visit.js';

const ROWS = [
  ['Department', 'Item', '2025', '2026'],
  ['Schools', 'Teachers', '4,000', '6,000'],
  ['Schools', 'Books', '2,000', '2,000'],
  ['Roads', 'Repairs', '1,000', '3,000'],
];
const ODD = '<img src=x onerror=alert(1)> "&amp;" [gallery]';
const SAMPLE = new URL('../fixtures/wordpress-blocks-1.html', import.meta.url);
const assertNear = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}`);

describe('the WordPress plugin', { timeout: 900_000 }, () => {
  let site, browser, admin, author, post;
  const errors = [];
  const tab = async (user) =>
    (await tabFor(browser, site, user)).on('pageerror', (error) => errors.push(error.message));
  const newPost = () => openEditor(author, `${site.url}/wp-admin/post-new.php`);
  const reopen = (id) => openEditor(author, `${site.url}/wp-admin/post.php?action=edit&post=${id}`);
  const contentOf = (id) => site.php(`echo get_post(${id})->post_content;`);
  const edited = () =>
    author.evaluate(() => window.wp.data.select('core/editor').getEditedPostContent());
  const insert = (name, attributes = {}) =>
    author.evaluate(
      (name, attributes) =>
        window.wp.data
          .dispatch('core/block-editor')
          .insertBlock(window.wp.blocks.createBlock(name, attributes)),
      name,
      attributes,
    );

  /** Posts as the Author, and so through WordPress's filters. */
  const postOf = (content) =>
    Number(
      site.php(`wp_set_current_user(get_user_by('login', 'author')->ID);
      echo wp_insert_post(wp_slash(['post_status' => 'publish', 'post_title' => 'Post', 'post_content' => base64_decode('${Buffer.from(content).toString('base64')}')]));`),
    );

  async function visit(id, width = 1400) {
    const page = await tab();
    await page.setViewport({ width, height: 900 });
    await page.goto(`${site.url}/?p=${id}`);
    return page;
  }

  before(async () => {
    site = await startWordPress();
    browser = await launchChromium(['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']);
    [admin, author] = [await tab('admin'), await tab('author')];
  });
  afterEach(async () => {
    for (const context of browser.browserContexts().slice(3)) await context.close();
    assert.deepEqual(errors.splice(0), []);
  });
  after(async () => {
    await browser?.close();
    await site?.stop();
  });

  it('installs through Upload Plugin', async () => {
    await uploadPlugin(admin, site);
    assert.match(
      await admin.$eval('tr.active[data-plugin^=layout-elements]', (row) => row.textContent),
      /Layout Elements.*Version \d/s,
    );
  });

  it('lets an Author paste a table, make it a chart and back, and pick its columns', async () => {
    await newPost();
    await author.locator('.editor-post-title').fill('Budget');
    await author.keyboard.press('Enter');
    await author.waitForSelector('p.wp-block-paragraph');
    await author.evaluate((rows) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData(
        'text/html',
        `<table>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</table>`,
      );
      clipboardData.setData('text/plain', rows.map((row) => row.join('\t')).join('\n'));
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, ROWS);
    await author.waitForSelector('.wp-block-table');
    for (const [title, expected] of [
      ['Chart', 'chart(table)'],
      ['Table', 'table'],
      ['Chart', 'chart(table)'],
    ]) {
      await select(author, title === 'Table' ? 'chart' : 'table');
      await transformTo(author, title);
      assert.equal(await outline(author), expected);
    }

    await cellsIn(author, 'Teachers');
    const offered = await (
      await control(author, 'Value')
    ).evaluate((list) => [...list.options].map(({ text }) => text));
    assert.deepEqual(offered, ['Automatic (2025)', ...ROWS[0]]);
    await choose(author, 'Value', '2026');
    await choose(author, 'Group', 'Department');
    await cellsIn(author, 'Schools');
    const { Teachers, Books } = await cellsIn(author, 'Teachers');
    assertNear(Teachers / Books, 3, 0.1);
  });

  it('follows an edit to the table, and says in words what is wrong with it', async () => {
    const heading = await author.waitForSelector('.wp-block-table td:nth-child(4)');
    await heading.click();
    await author.keyboard.press('End');
    await author.keyboard.press('Backspace');
    await author.keyboard.type('7');
    const notice = await author.waitForSelector('.components-notice.is-error ::-p-text(2027)');
    assert.match(await notice.evaluate((it) => it.textContent), /has no column "2026".*"2027"/);
    await author.keyboard.press('Backspace');
    await author.keyboard.type('6');
    await cellsIn(author, 'Teachers');
  });

  it('puts the chart in a dashboard, which survives publishing and opens again', async () => {
    await select(author, 'chart');
    await transformTo(author, 'Layout');
    for (const label of ['Can move cells', 'Can resize cells', 'Keep their arrangement'])
      await toggle(author, label);
    await author.locator('::-p-aria(Add cell)').click();
    await author.waitForSelector('.wp-block-layout-elements-cell p');
    await author.click('.wp-block-layout-elements-cell p');
    await author.keyboard.type('Notes on the budget');
    await select(author, 'cell', 1);
    await fill(author, 'Name', ODD);
    await (await control(author, 'Columns, out of 12')).press('ArrowLeft');
    post = await publish(author);
    const saved = await edited();
    assert.equal(contentOf(post), saved);

    await reopen(post);
    assert.equal(await outline(author), 'layout(cell(chart(table)) cell(paragraph))');
    await cellsIn(author, 'Teachers');
    assert.equal(await edited(), saved);
  });

  for (const theme of ['twentytwentythree', 'twentytwentyone']) {
    it(`shows visitors the dashboard under ${theme}, and keeps their arrangement`, async () => {
      site.php(`switch_theme('${theme}');`);
      const page = await visit(post);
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

    it(`does not move the page when its deferred script runs, under ${theme}`, async () => {
      const id = postOf(
        `${readFileSync(SAMPLE, 'utf8').replace(/<!-- wp:layout-elements\/layout \{"kind":"masonry".*/s, '')}[layout_elements_chart src="/none.csv" height="250"]<p id="end">End</p>`,
      );
      for (const width of [1400, 380]) {
        const page = await tab();
        await page.setViewport({ width, height: 900 });
        await page.setRequestInterception(true);
        const script = new Promise((resolve) =>
          page.on('request', (request) =>
            request.url().includes('/view.js') ? resolve(request) : request.continue(),
          ),
        );
        const loaded = page.goto(`${site.url}/?p=${id}`);
        const request = await script;
        await page.waitForSelector('#end');
        await page.waitForFunction(
          () =>
            document.body.offsetHeight &&
            [...document.fonts].every(({ status }) => status !== 'loading'),
        );
        const end = () => page.$eval('#end', (it) => it.getBoundingClientRect().top);
        const before = await end();
        await request.continue();
        await loaded;
        await cellsIn(page, 'Teachers');
        assertNear(await end(), before, 1);
        assert.equal(await page.$eval('script[src*="/view.js"]', (it) => it.defer), true);
      }
    });

    it(`loads no script on a page with no layout, under ${theme}`, async () => {
      assert.equal(
        await (await visit(postOf('<p>Plain</p>'))).$('script[src*=layout-elements]'),
        null,
      );
    });
  }

  it('charts a CSV from the Media Library, and explains an address that fails', async () => {
    const file = join(site.root, 'rent.csv');
    writeFileSync(file, 'Item,Cost\nRent,900\nFood,300\n');
    await newPost();
    await insert('layout-elements/chart');
    await fill(author, 'Address of a CSV file', '/wp-content/missing.csv');
    await author.keyboard.press('Enter');
    await author.waitForSelector('.components-notice.is-error ::-p-text(was not found)');
    await author.locator('.block-editor-block-inspector ::-p-text(Choose a CSV file)').click();
    await (await author.waitForSelector('.moxie-shim input[type=file]')).uploadFile(file);
    await author.locator('.media-button-select:enabled').click();
    await cellsIn(author, 'Rent');
    const page = await visit(await publish(author));
    const { Rent, Food } = await cellsIn(page, 'Rent');
    assertNear(Rent / Food, 3, 0.1);
    assert.equal(await page.$eval('.layout-elements-file', (it) => it.textContent), 'rent.csv');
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

  it('offers a dashboard as a pattern', async () => {
    await newPost();
    await author.locator('.edit-post-header-toolbar__inserter-toggle').click();
    await author.locator('.block-editor-inserter__search input').fill('Dashboard');
    await author
      .locator('.block-editor-block-patterns-list__item-title::-p-text(Dashboard)')
      .click();
    await cellsIn(author, 'North');
    assert.equal(
      await outline(author),
      'layout(cell(paragraph chart(table)) cell(paragraph chart(table)) cell(paragraph paragraph))',
    );
  });

  it('opens the committed sample of saved blocks as valid, and saves it the same', async () => {
    const sample = readFileSync(SAMPLE, 'utf8').trim();
    await reopen(postOf(sample));
    assert.doesNotMatch(await outline(author), /!|missing/);
    assert.equal(
      await author.evaluate(() =>
        window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks()),
      ),
      sample,
    );
  });

  it("works in the site editor's iframe", async () => {
    site.php("switch_theme('twentytwentythree');");
    await openEditor(
      admin,
      `${site.url}/wp-admin/site-editor.php?postType=wp_template&postId=twentytwentythree//blank`,
    );
    const canvas = await (await admin.waitForSelector('iframe[name=editor-canvas]')).contentFrame();
    await canvas.waitForSelector('[data-block]');
    await admin.evaluate(
      (markup) =>
        window.wp.data
          .dispatch('core/block-editor')
          .insertBlocks(window.wp.blocks.parse(markup), 0),
      contentOf(post),
    );
    const { Teachers, Books } = await cellsIn(canvas, 'Teachers');
    assertNear(Teachers / Books, 3, 0.1);
    assert.equal(
      await canvas.$eval('.wp-block-layout-elements-cell', (cell) => cell.offsetHeight),
      304,
    );
    await select(admin, 'chart');
    await admin.evaluate(() =>
      window.wp.data.dispatch('core/edit-site').openGeneralSidebar('edit-site/block-inspector'),
    );
    await choose(admin, 'Label', 'Department');
    await choose(admin, 'Group', '');
    await canvas.waitForSelector('[data-item][data-name=Roads]');
  });

  it('leaves a table and ordinary blocks when it is switched off, and has logged nothing', async () => {
    site.php(
      "require_once ABSPATH . 'wp-admin/includes/plugin.php'; deactivate_plugins('layout-elements/layout-elements.php');",
    );
    const page = await visit(post);
    const [table, notes] = await page.$$eval(
      '.wp-block-layout-elements-cell :is(table, p)',
      (all) => all.map((it) => it.getBoundingClientRect().toJSON()),
    );
    assert.ok(table.height > 80 && notes.top >= table.bottom && notes.height > 10);
    const log = join(site.root, 'wp-content/debug.log');
    assert.doesNotMatch(
      existsSync(log) ? readFileSync(log, 'utf8') : '',
      /plugins\/layout-elements|layout_elements|layout-elements\//,
    );
  });
});
