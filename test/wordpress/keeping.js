// What must be neither shown nor lost: an Author's rows, and a visitor's arrangement.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { answer, choose, expectTexts, fixture, outline, paste, publish } from './visit.js';
import { cellsIn, openPanel, select, toggle, undo } from './visit.js';

const CELL = '.wp-block-layout-elements-cell';
const MAY = [
  ['Shop', 'Month', 'Sales'],
  ['Quay', 'May', '30'],
  ['Mill', 'May', '20'],
];

/** A Chart block of a table, as 0.3.0 saved it. */
function savedChart(options, text) {
  const attributes = Object.entries(options).map(
    ([name, value]) => ` data-${name}="${value.replaceAll('"', '&quot;')}"`,
  );
  const [head, ...rows] = text.split(' / ').map((row) => row.split(','));
  const row = (tag) => (cells) =>
    `<tr>${cells.map((it) => `<${tag}>${it}</${tag}>`).join('')}</tr>`;
  const table = `<table><thead>${row('th')(head)}</thead><tbody>${rows.map(row('td')).join('')}</tbody></table>`;
  return `<!-- wp:layout-elements/chart {"mode":"horizontal"} --><div class="wp-block-layout-elements-chart"><div class="layout-elements-host" data-grid-layout="" data-mode="horizontal" data-items-from=""${attributes.join('')}><!-- wp:table --><figure class="wp-block-table">${table}</figure><!-- /wp:table --></div></div><!-- /wp:layout-elements/chart -->`;
}

export function keeping(stage) {
  const { newPost, reopen, canvas, contentOf, edited, insert, postOf, visit } = stage;
  const { shows, pasteOnChart, startWith, insertPattern } = stage;

  /** A post as a page, in a feed and from the REST API. */
  const copiesOf = (id) =>
    Promise.all(
      [`p=${id}`, `feed=rss2&p=${id}&withoutcomments=1`, `rest_route=/wp/v2/posts/${id}`].map(
        async (query) => (await fetch(`${stage.site.url}/?${query}`)).text(),
      ),
    );

  async function textWithNoScript(id) {
    const page = await stage.tab();
    await page.setJavaScriptEnabled(false);
    await page.goto(`${stage.site.url}/?p=${id}`);
    return page.$eval('.entry-content', (it) => it.innerText.replace(/\s+/g, ' ').trim());
  }

  const linksIn = (page) =>
    page.$$eval('.entry-content a[href*=".csv"]', (all) => all.map((it) => it.innerText));

  it('links no file unless asked, in posts that are saved already and in the shortcode', async () => {
    const id = postOf(
      `${fixture('wordpress-blocks-1.html')}${fixture('wordpress-blocks-2.html')}[layout_elements_chart src="/rent.csv"]`,
    );
    for (const copy of await copiesOf(id)) assert.doesNotMatch(copy, /href=\\?"[^"]*\.csv/);
    const asked = await visit(postOf('[layout_elements_chart src="/rent.csv" download="yes"]'));
    assert.deepEqual(await linksIn(asked), ['rent.csv']);
  });

  it('says that a file is public, and links it for an Author who asks', async () => {
    await newPost();
    await insert('layout-elements/chart', { url: '/rent.csv' });
    await (await canvas()).waitForSelector('::-p-text(This file is public)');
    assert.doesNotMatch(await edited(), /<a /);
    await toggle(stage.author, 'Link to the file');
    assert.deepEqual(await linksIn(await visit(await publish(stage.author))), ['rent.csv']);
  });

  it('sends no row that a filter removes and no unused column, from a post that is saved already', async () => {
    const named = { 'label-by': 'Case', 'value-by': 'Sum' };
    const rows = 'Case,Stage,Sum,Note / Roof,Final,4,SECRET / SECRET,Draft,90,x / Door,Final,2,x';
    const filters = [
      { include: 'Stage: Final' },
      { include: '{"Stage":["Final"]}' },
      { exclude: 'SECRET' },
      { exclude: '{"Case":["SECRET"],"Stage":["Draft"]}' },
    ];
    const id = postOf(filters.map((it) => savedChart({ ...named, ...it }, rows)).join(''));
    for (const copy of await copiesOf(id)) assert.doesNotMatch(copy, /SECRET|Draft|>90</);
    const page = await visit(id);
    for (const nth of filters.keys()) await expectTexts(page, ['Roof 4', 'Door 2'], nth);
    assert.match(
      await textWithNoScript(id),
      /^Case Stage Sum Roof Final 4 Door Final 2 .* Case Sum Roof 4 Door 2$/,
    );
  });

  it('keeps the rows that a figure depends on, and shows them to nobody', async () => {
    const pivot = 'Area,Item,Sales / North,Tea,5 / ,Milk,6 / South,Tea,2 / ,Soup,3';
    const options = { 'label-by': 'Item', 'group-by': 'Area', 'value-by': 'Sales', exclude: 'Tea' };
    const id = postOf(savedChart(options, pivot));
    const page = await visit(id);
    for (const name of ['North', 'South', 'Milk', 'Soup']) await cellsIn(page, name);
    assert.equal(await page.$('[data-name=Tea]'), null);
    assert.equal(await textWithNoScript(id), 'See this chart on the site');
  });

  it('lets no total become a cell, or tell of a row that is kept back', async () => {
    const { author } = stage;
    await startWith([
      ['Office', 'Cost'],
      ['Ayr', '1,234'],
      ['Ely', '2,345'],
      ['Rye', '3,457'],
      ['SECRET', '4,561'],
      ['Firm', '11,597'],
    ]);
    await openPanel(author, 'Rows');
    await choose(author, 'Filter by', 'Office');
    await choose(author, 'Ticked values are', 'exclude');
    await toggle(author, 'SECRET');
    const cells = ['Ayr 1,234', 'Ely 2,345', 'Rye 3,457'];
    await shows(cells);
    const id = postOf(await edited());
    await expectTexts(await visit(id), cells);
    for (const copy of await copiesOf(id)) assert.doesNotMatch(copy, /SECRET|11,597/);
  });

  it('gives a reader of mean pay no name and no table of salaries, unless the Author says so', async () => {
    const { author } = stage;
    await startWith([
      ['Name', 'Team', 'Pay'],
      ['SECRET Ann', 'Desk', '41'],
      ['SECRET Bo', 'Desk', '43'],
      ['SECRET Cy', 'Yard', '31'],
      ['SECRET Di', 'Yard', '35'],
    ]);
    await choose(author, 'Label', 'Team');
    await openPanel(author, 'Rows');
    await choose(author, 'Add up by', 'mean');
    await shows(['Desk 42', 'Yard 33']);
    const id = postOf(await edited());
    const copies = await copiesOf(id);
    for (const copy of copies) assert.doesNotMatch(copy, /SECRET|<table/);
    assert.doesNotMatch(copies[1], /Desk/);
    await expectTexts(await visit(id), ['Desk 42', 'Yard 33']);
    assert.equal(await textWithNoScript(id), 'See this chart on the site');

    await toggle(author, 'Publish the whole table');
    assert.match(await textWithNoScript(postOf(await edited())), /SECRET Ann Desk 41/);
  });

  it('gives the pattern’s charts an Author’s own columns, in one step of undo, and publishes them', async () => {
    const { author } = stage;
    await insertPattern();
    const towns = [
      ['Town', 'Visitors'],
      ['Ayr', '7'],
      ['Ely', '5'],
    ];
    await pasteOnChart(towns, 1);
    await answer(author, 'Replace the data');
    for (const nth of [0, 1]) await shows(['Ayr 7', 'Ely 5'], nth);
    await choose(author, 'Label', 'Town');
    await undo(author);
    await undo(author);
    await shows(['Coffee 640', 'Tea 480', 'Cocoa 160'], 1);
    assert.match(await edited(), /Sales by Region.*Sales by Product/s);

    await pasteOnChart([
      ['Ward', 'Service', 'Cost', 'Contact'],
      ['East', 'Bins', '5', 'SECRET 1'],
      ['East', 'Parks', '2', 'SECRET 2'],
      ['Isles', 'Bins', '4', 'SECRET 3'],
      ['Isles', 'Bins', '3', 'SECRET 4'],
    ]);
    await answer(author, 'Replace the data');
    await shows(['East 7', 'Isles 7']);
    await shows(['Bins 12', 'Parks 2'], 1);
    const id = await publish(author);
    const page = await visit(id);
    await expectTexts(page, ['Bins 12', 'Parks 2'], 1);
    assert.deepEqual(
      await page.$$eval('.layout-elements-title', (all) => all.map((it) => it.innerText)),
      ['Cost by Ward', 'Cost by Service'],
    );
    await page.click('[data-name=Isles]');
    await expectTexts(page, ['Bins 7'], 1);
    for (const copy of await copiesOf(id)) assert.doesNotMatch(copy, /SECRET/);
  });

  it('asks before new columns lift a filter, and then clears that column alone', async () => {
    const options = { 'label-by': 'Stage name', 'value-by': 'Sum', include: 'Stage: Final' };
    await reopen(
      postOf(savedChart(options, 'Stage name,Stage,Sum / Roof,Final,4 / Claim,Draft,9')),
    );
    await shows(['Roof 4']);
    await pasteOnChart([
      ['Stage name', 'Sum'],
      ['Roof', '5'],
      ['Claim', '9'],
    ]);
    await answer(stage.author, 'Replace the data');
    await (await canvas()).locator('.is-error ::-p-text(Stop using that column)').click();
    await shows(['Roof 5', 'Claim 9']);
    assert.match(await edited(), /data-label-by="Stage name" data-value-by="Sum">/);
  });

  it('asks whether pasted rows are added or replace the table, with or without a header', async () => {
    const { author } = stage;
    await startWith(MAY);
    await openPanel(author, 'Rows');
    await choose(author, 'Add up by', 'sum');
    await pasteOnChart([['Quay', 'June', '5']]);
    await answer(author, 'Cancel');
    await shows(['Quay 30', 'Mill 20']);

    await (await canvas()).click('.wp-block-table tbody td');
    await paste(await canvas(), [
      ['Quay', 'June', '5'],
      ['Mill', 'June', '4'],
    ]);
    await answer(author, 'Add to the data');
    await shows(['Quay 35', 'Mill 24']);
    await pasteOnChart([
      ['Sales', 'Shop', 'Till'],
      ['1', 'Quay', 'Left'],
    ]);
    await answer(author, 'Add to the data');
    await shows(['Quay 36', 'Mill 24']);
    assert.match(await edited(), /<th>Till<\/th>.*<td>Quay<\/td><td><\/td><td>1<\/td><td>Left</s);

    await undo(author);
    await shows(['Quay 35', 'Mill 24']);

    await pasteOnChart([['Dock', 'July', '8']]);
    await answer(author, 'Replace the data');
    await shows(['Dock 8']);
    assert.match(await edited(), /<th>Shop<\/th>/);
    await undo(author);
    await shows(['Quay 35', 'Mill 24']);
  });

  it('takes no row for a header in a new chart', async () => {
    await startWith([
      ['Quay', '30'],
      ['Mill', '20'],
    ]);
    await answer(stage.author, 'Make the chart');
    await shows(['Quay 30', 'Mill 20']);
  });

  it('adds pasted rows to those of a file, and has the file back after one undo', async () => {
    const { author } = stage;
    writeFileSync(join(stage.site.root, 'may.csv'), MAY.map((row) => row.join(';')).join('\r\n'));
    await newPost();
    await insert('layout-elements/chart', { url: '/may.csv', aggregate: 'sum' });
    await shows(['Quay 30', 'Mill 20']);
    await (await canvas()).click('.layout-elements-title');
    await paste(await canvas(), [MAY[0], ['Quay', 'June', '5']]);
    await answer(author, 'Add to the data');
    await shows(['Quay 35', 'Mill 20']);
    await undo(author);
    await shows(['Quay 30', 'Mill 20']);
    assert.equal(await outline(author), 'chart');
    assert.match(await edited(), /data-items-from="\/may.csv"/);
  });

  /** The text and the column of each tile, once they are placed. */
  async function tilesAt(page, id) {
    await page.goto(`${stage.site.url}/?p=${id}`);
    await page.waitForFunction(() =>
      document.querySelector('[data-movable]').shadowRoot?.querySelector('[part~=move-handle]'),
    );
    return page.$$eval(CELL, (cells) => {
      const { left, width } = cells[0].parentNode.getBoundingClientRect();
      const columnOf = (cell) => ((cell.getBoundingClientRect().left - left) / (width + 16)) * 12;
      return cells.map((cell) => `${cell.innerText} ${Math.round(columnOf(cell))}`).join();
    });
  }

  async function moveLastTile(page) {
    await (await page.$$('>>> [part~=move-handle]')).at(-1).focus();
    for (const key of ['Enter', 'ArrowRight', 'ArrowRight', 'Enter'])
      await page.keyboard.press(key);
  }

  /** The dashboard of format 1, whose cells have no names, with two small cells. */
  function board() {
    const [start] = /<!-- wp:layout-elements\/layout .*\n.*?persist="[\w-]+">/.exec(
      fixture('wordpress-blocks-1.html'),
    );
    const cell = (text) =>
      `<!-- wp:layout-elements/cell {"width":2} --><div style="--layout-elements-width:2;--layout-elements-rows:4" data-width="2" data-height="4" data-span="1" class="wp-block-layout-elements-cell"><!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph --></div><!-- /wp:layout-elements/cell -->`;
    return `${start}${cell('One')}${cell('Two')}</div></div><!-- /wp:layout-elements/layout -->`;
  }

  it('keeps an arrangement to its post and its user', async () => {
    const [first, copy] = [postOf(board()), postOf(board())];
    const page = await stage.tab();
    await tilesAt(page, first);
    await moveLastTile(page);
    assert.equal(await tilesAt(page, copy), 'One 0,Two 2');
    const cookies = await stage.author.browserContext().cookies();
    await page.browserContext().setCookie(...cookies);
    assert.equal(await tilesAt(page, first), 'One 0,Two 2');
    await page.browserContext().deleteCookie(...cookies);
    assert.equal(await tilesAt(page, first), 'One 0,Two 4');
  });

  it('keeps an arrangement of 0.3.0, and with its own cells when others come in front', async () => {
    const { author } = stage;
    const id = postOf(board());
    const page = await stage.tab();
    await tilesAt(page, id);
    await moveLastTile(page);
    await page.evaluate(() => {
      const state = JSON.parse(Object.values(localStorage).find((it) => it.includes('"#1"')));
      // 0.3.0 did not count unnamed children.
      delete state.counts;
      localStorage.clear();
      localStorage.setItem('layout-elements-sample', JSON.stringify(state));
    });
    assert.equal(await tilesAt(page, id), 'One 0,Two 4');

    await reopen(id);
    await (await canvas()).waitForSelector(CELL);
    await select(author, 'layout');
    await author.evaluate(async () => {
      const { blocks, data } = window.wp;
      const [{ clientId, innerBlocks }] = data.select('core/block-editor').getBlocks();
      const text = blocks.createBlock('core/paragraph', { content: 'Copy' });
      const copy = blocks.cloneBlock(innerBlocks[1], {}, [text]);
      await data.dispatch('core/block-editor').insertBlock(copy, 0, clientId);
    });
    await author.waitForFunction(() =>
      /"name":"layout-el/.test(window.wp.data.select('core/editor').getEditedPostContent()),
    );
    await author.evaluate(() => window.wp.data.dispatch('core/editor').savePost());
    assert.match(contentOf(id), /"name":"layout-elements-sample-\w+".*"name":"#0".*"name":"#1"/s);
    assert.match(await tilesAt(page, id), /^Copy \d+,One 0,Two 4$/);
  });
}
