// All that an Author does to finish a chart.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { ODD } from './basics.js';
import { answer, cellsIn, choose, expectTexts, openPanel, outline, paste } from './visit.js';
import { publish, select, toggle, toggleAtOnce, upload } from './visit.js';

const CHART = '.wp-block-layout-elements-chart';
const YEARS = [
  ['Region', 'Year', 'Sales', 'Costs'],
  ['North', '2024', '30', '21'],
  ['South', '2024', '20', '12'],
  ['North', '2025', '40', '25'],
  ['South', '2025', '55', '31'],
];

export function authoring(stage) {
  const { newPost, reopen, canvas, contentOf, edited, insert, postOf, visit } = stage;
  const { shows, pasteOnChart, startWith, insertPattern } = stage;
  const click = async (selector) => (await canvas()).locator(selector).click();

  it('asks how numbers are written, and reads them so for visitors', async () => {
    writeFileSync(join(stage.site.root, 'marks.csv'), 'Town;Cost\nAyr;1.250\nEly;2.500');
    await newPost();
    await insert('layout-elements/chart', { url: '/marks.csv' });
    await click('.is-error button::-p-text(1.234,5)');
    await shows(['Ayr 1.250', 'Ely 2.500']);
    await choose(stage.author, 'Type', 'horizontal');
    await openPanel(stage.author, 'Look');
    await choose(stage.author, 'Decimals', '1');
    const id = postOf(await edited());
    await expectTexts(await visit(id), ['Ayr 1.250,0', 'Ely 2.500,0']);
    await reopen(id);
    assert.equal(await outline(stage.author), 'chart');
  });

  it('offers the encodings of a file with a preview, also for a chart that shares it', async () => {
    const text = 'Miasto;Ludno\x9c\xe6\n\xa3\xf3d\x9f;600\nBia\xb3ystok;300';
    writeFileSync(join(stage.site.root, 'miasta.csv'), text, 'latin1');
    await newPost();
    await stage.author.evaluate(() => {
      const { createBlock } = window.wp.blocks;
      const cells = [{ url: '/miasta.csv' }, { sharesData: true }].map((it) =>
        createBlock('layout-elements/cell', {}, [createBlock('layout-elements/chart', it)]),
      );
      const layout = createBlock('layout-elements/layout', {}, cells);
      window.wp.data.dispatch('core/block-editor').insertBlock(layout);
    });
    await click('.is-error button samp::-p-text(Łódź)');
    const towns = ['Łódź 600', 'Białystok 300'];
    for (const nth of [0, 1]) await shows(towns, nth);
    await expectTexts(await visit(postOf(await edited())), towns, 1);
  });

  it('adds up a flow over its years, and shows one year of a stock, to visitors too', async () => {
    await startWith([
      ['Region', 'Year', 'People', 'Source'],
      ...YEARS.slice(1).map((row, i) => [...row.slice(0, 3), `SECRET ${i}`]),
    ]);
    await choose(stage.author, 'Label', 'Region');
    await shows(['North 40', 'South 55']);
    const page = await visit(postOf(await edited()));
    await expectTexts(page, ['North 40', 'South 55']);
    assert.doesNotMatch(await page.content(), /SECRET/);
    await startWith(YEARS);
    await shows(['North 70', 'South 75']);
  });

  it('picks rows from a column’s values, or leaves the choice to readers', async () => {
    const { author } = stage;
    await openPanel(author, 'Rows');
    await choose(author, 'Filter by', 'Year');
    await toggle(author, '2025');
    await shows(['North 40', 'South 55']);
    await toggle(author, '2024');
    await choose(author, 'Add up by', 'mean');
    await shows(['North 35', 'South 37.5']);
    await author.locator('.layout-elements-applied button').click();
    await choose(author, 'Add up by', '');
    await choose(author, 'Readers choose by', 'Year');
    await shows(['North 40', 'South 55']);
  });

  it('finishes a chart with a title, a source, series, an order, a format and a theme’s colour', async () => {
    const { author } = stage;
    await choose(author, 'Type', 'horizontal');
    await choose(author, 'Value 2', 'Costs');
    await openPanel(author, 'Look');
    await choose(author, 'Sort', '-value');
    await choose(author, 'Number format', 'currency');
    await choose(author, 'Currency', 'EUR');
    await choose(author, 'Decimals', '0');
    await openPanel(author, 'Colors');
    await choose(author, 'Color of', 'Costs');
    const swatch = (
      await author.$$('.layout-elements-fields .components-circular-option-picker__option')
    )[2];
    await swatch.click();
    const colour = await swatch.evaluate((it) => it.style.backgroundColor);
    for (const [line, text] of Object.entries({
      title: 'Sales and costs',
      source: 'Source: accounts',
    })) {
      await click(`.layout-elements-${line}`);
      await author.keyboard.type(text);
    }
    await shows(['€40', '€25', '€55', '€31']);
    stage.finished = await publish(author);
    assert.equal(contentOf(stage.finished), await edited());
    assert.match(await edited(), /var\(--wp--preset--color--/);

    const page = await visit(stage.finished);
    await expectTexts(page, ['€40', '€25', '€55', '€31']);
    const seen = await page.$eval(CHART, (chart) => {
      const top = (name) => chart.querySelector(`[data-name=${name}]`).getBoundingClientRect().top;
      return {
        lines: [...chart.querySelectorAll('p')].map((it) => it.innerText),
        isSorted: top('South') < top('North'),
        colour: getComputedStyle(chart.querySelector('[data-name=Costs]')).backgroundColor,
        isLow: chart.querySelector('.layout-elements-host').offsetHeight < 240,
      };
    });
    const lines = ['Sales and costs', 'Source: accounts'];
    assert.deepEqual(seen, { lines, isSorted: true, colour, isLow: true });
  });

  it('takes new figures on the chart, in its table or in one column, and keeps its settings', async () => {
    await reopen(stage.finished);
    const next = (sales) => [YEARS[0], ['North', '2026', sales, '2'], ['West', '2026', '9', '3']];
    await pasteOnChart(next('7'));
    await answer(stage.author, 'Replace the data');
    await shows(['€7', '€2', '€9', '€3']);
    assert.equal(await outline(stage.author), 'chart(table)');

    await click('.wp-block-table tbody tr:last-child td:nth-child(2)');
    await paste(await canvas(), next('8'));
    await answer(stage.author, 'Replace the data');
    await shows(['€8', '€2', '€9', '€3']);
    await click('.wp-block-table tbody td:nth-child(3)');
    await paste(await canvas(), [['1,100'], ['1,200']]);
    await shows(['€1,100', '€2', '€1,200', '€3']);
    assert.match(await edited(), /Sales and costs.*data-choose-by="Year"/s);
  });

  it('makes a tree from a parent column', async () => {
    await startWith([
      ['Post', 'Reports to'],
      ['Chief', ''],
      ['Finance', 'Chief'],
      ['Payroll', 'Finance'],
    ]);
    await choose(stage.author, 'Type', 'tree');
    await choose(stage.author, 'Parent', 'Reports to');
    await (await canvas()).waitForSelector('[aria-label="Payroll, under Finance"]');
  });

  it('charts a sheet of a workbook from the Media Library', async () => {
    const { author } = stage;
    const file = join(import.meta.dirname, '../workbooks/council.xlsx');
    await newPost();
    await insert('layout-elements/chart');
    await author.locator('.block-editor-block-inspector ::-p-text(Choose a CSV file)').click();
    await upload(author, file);
    await cellsIn(await canvas(), 'Teachers');
    await click('.is-warning button::-p-text(Staff & pay)');
    await shows(['Café 北京 🌳 12', 'R&D 5']);
    await author.waitForSelector('::-p-text(Choose another sheet)');
    await expectTexts(await visit(await publish(author)), ['Café 北京 🌳 12', 'R&D 5']);
  });

  it('offers a pattern that can be edited as it says, whose charts filter each other', async () => {
    const { author } = stage;
    await insertPattern();
    const cells = 'cell(chart(table)) cell(chart) cell(paragraph)';
    assert.equal(await outline(author), `layout(${cells})`);

    await click(`${CHART} [data-name=Cocoa]`);
    await choose(author, 'Type', 'horizontal');
    await (await canvas()).click(`${CHART} [data-name=Cocoa]`);
    await paste(await canvas(), [
      ['Region', 'Product', 'Sales'],
      ['East', 'Tea', '5'],
      ['East', 'Milk', '2'],
      ['Isles', 'Tea', '4'],
    ]);
    await answer(author, 'Replace the data');
    await shows(['Tea 9', 'Milk 2'], 1);
    await select(author, 'layout');
    await author.locator('::-p-aria(Add cell)').click();
    assert.match(
      await outline(author),
      /^layout\(cell\(chart\(table\)\) cell\(chart\) cell\(paragraph\) cell/,
    );

    stage.dashboard = await publish(author);
    const page = await visit(stage.dashboard);
    await expectTexts(page, ['Tea 9', 'Milk 2'], 1);
    await page.click('[data-name=Isles]');
    await expectTexts(page, ['Tea 4'], 1);
  });

  it('gives a copy of a Layout a key of its own', async () => {
    await newPost();
    await insert('layout-elements/layout', { movable: true, persist: 'layout-elements-first' });
    await (await canvas()).waitForSelector('.wp-block-layout-elements-cell');
    await stage.author.evaluate(() => {
      const ids = window.wp.data.select('core/block-editor').getBlockOrder();
      return window.wp.data.dispatch('core/block-editor').duplicateBlocks(ids);
    });
    await stage.author.waitForFunction(() => {
      const blocks = window.wp.data.select('core/block-editor').getBlocks();
      const [first, copy] = blocks.map(({ attributes }) => attributes.persist);
      return first === 'layout-elements-first' && copy && copy !== first;
    });
  });

  it('keeps hostile names as text, in the editor and for visitors', async () => {
    const { author } = stage;
    const [column, name] = [
      '"><script>window.ran=1</script>',
      'a; b: url(//x) } body { display: none',
    ];
    await startWith([
      [ODD, column],
      [name, '3'],
      ['</style>', '2'],
      ['Plain', '1'],
    ]);
    await choose(author, 'Label', ODD);
    await choose(author, 'Value', column);
    await openPanel(author, 'Rows');
    await choose(author, 'Filter by', ODD);
    await toggleAtOnce(author, [name, '</style>']);
    await openPanel(author, 'Colors');
    await choose(author, 'Color of', name);
    await author.click('.layout-elements-fields .components-circular-option-picker__option');
    await shows([`${name} 3`, '</style> 2']);
    const id = await publish(author);
    await reopen(id);
    assert.equal(await outline(author), 'chart(table)');
    await shows([`${name} 3`, '</style> 2']);

    const page = await visit(id);
    await cellsIn(page, '</style>');
    const harm = () => [
      window.ran,
      document.querySelector('img[src=x]'),
      !document.body.offsetHeight,
    ];
    assert.deepEqual((await page.evaluate(harm)).filter(Boolean), []);
  });
}
