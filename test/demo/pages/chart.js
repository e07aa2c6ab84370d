import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { it } from 'node:test';
import { click, keepClipboard, phone, rectOf, textOf } from '../actions.js';
import { assertAccessible, assertLabelsFit, assertNear } from '../checks.js';
import { pasteIntoEmptyPage } from '../empty-page.js';
import { settle } from '../site.js';

const COST = 'Cost "net" <€>';
const costs = { '</pre></script><b>x</b>': 600, 'R&amp;D': 300, 'Café 北京': 100 };
const SHEET = [
  `Item\tStaff\t${COST}`,
  ...Object.entries(costs).map(([item, cost]) => `${item}\t7\t${cost}`),
].join('\r\n');

async function paste(page, text) {
  await page.$eval(
    'textarea',
    (textarea, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      textarea.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    },
    text,
  );
  await settle(page);
}

async function opened(page, name) {
  await page.waitForSelector(`#summary::-p-text(${name})`);
  await settle(page);
}

async function drop(page, name, text) {
  await page.evaluate(
    (name, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    name,
    text,
  );
  await opened(page, name);
}

/** Writes a file with a byte for each letter, and gives its path. */
async function saved(t, name, text) {
  const folder = await mkdtemp(join(tmpdir(), 'layout-elements-upload-'));
  t.after(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, name), text, 'latin1');
  return join(folder, name);
}

async function choose(page, path) {
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#choose')]);
  await chooser.accept([path]);
  await opened(page, basename(path));
}

const remediesOf = (page) =>
  page.$$eval('#doubts button', (all) => all.map((button) => button.innerText));

const remedy = (page, words) => click(page, `#doubts button::-p-text("${words}")`);

async function pick(page, attribute, column) {
  await page.select(`[name=${attribute}]`, column);
  await settle(page);
}

const areasOf = async (page) =>
  Object.fromEntries(
    await page.$$eval('[data-item]', (cells) =>
      cells.map((cell) => [cell.dataset.name, cell.offsetWidth * cell.offsetHeight]),
    ),
  );

/** There is a cell for each value and no other, with its share of the area. */
async function assertShares(page, values) {
  const areas = await areasOf(page);
  assert.deepEqual(Object.keys(areas).sort(), Object.keys(values).sort());
  const share = (all, name) => all[name] / Object.values(all).reduce((a, b) => a + b);
  for (const name in values) assertNear(share(areas, name), share(values, name), 0.01, name);
}

/** The markup gives these shares in an empty page, and no warning. */
async function assertCopy(t, page, values, lang) {
  await click(page, '#copy');
  if (lang)
    await page.evaluate(
      (lang) => (window.copied = `<!doctype html><html lang="${lang}"><body>${window.copied}`),
      lang,
    );
  const empty = await pasteIntoEmptyPage(t, page, '#embed');
  await empty.waitForSelector('[data-item]');
  await assertShares(empty, values);
  await page.bringToFront();
  return empty;
}

const WARNED = { expected: /^layout-elements: /, prepare: keepClipboard };
const UNITS = 'Load,Weight\nSand,600 kg\nSteel,3 t\nLime,200 kg';

export function chart(visit) {
  it('opens with a sample, whose columns and mode can be changed', async (t) => {
    const page = await visit(t, 'chart.html');
    const { China, India } = await areasOf(page);
    assertNear(China / India, 1.13, 0.05);
    await assertLabelsFit(page, '[data-item]', 'bdi');

    await pick(page, 'group-by', '');
    await pick(page, 'label-by', 'Region');
    await pick(page, 'color-by', 'Region');
    await click(page, '[value=pack]');
    assert.equal(Object.keys(await areasOf(page)).length, 6);
    assert.match(
      await textOf(page, '#embed pre'),
      /mode="pack" items-from label-by="Region" value-by="Population" color-by="Region" lang="en">/,
    );
  });

  it('charts pasted cells in place of the sample, offers their columns, and follows edits', async (t) => {
    const page = await visit(t, 'chart.html');
    await paste(page, SHEET);
    assert.deepEqual(
      await page.$$eval('[name=value-by] option', (all) => all.map(({ value }) => value)),
      ['', 'Item', 'Staff', COST],
    );
    await pick(page, 'value-by', COST);
    await assertShares(page, costs);
    assert.equal(await page.$('main b'), null);

    await page.$eval('textarea', (textarea) => textarea.setSelectionRange(1e6, 1e6));
    await page.type('textarea', '0');
    await settle(page);
    await assertShares(page, { ...costs, 'Café 北京': 1000 });
  });

  it('asks whether pasted rows are added or replace the data, and takes either back', async (t) => {
    const page = await visit(t, 'chart.html');
    const answer = (words) => click(page, `#paste button::-p-text(${words})`);
    await drop(page, 'may.csv', 'Shop;Sales\nQuay;30\nMill;20');
    await paste(page, 'Dock\t5\nPier; east\t10');
    await assertAccessible(page);
    await answer('Cancel');
    await assertShares(page, { Quay: 30, Mill: 20 });

    await paste(page, 'Dock\t5\nPier; east\t10');
    await answer('Add');
    await paste(page, 'Sales,Shop\n35,Barn');
    await answer('Add');
    const all = { Quay: 30, Mill: 20, Dock: 5, 'Pier; east': 10, Barn: 35 };
    await assertShares(page, all);

    await paste(page, 'Lane\t1\nYard\t3');
    await answer('Replace');
    await assertShares(page, { Lane: 1, Yard: 3 });
    assert.equal(await textOf(page, '[name=value-by] option'), 'Automatic: Sales');
    await page.keyboard.down('Control');
    await page.keyboard.press('z');
    await page.keyboard.up('Control');
    await settle(page);
    await assertShares(page, all);

    await click(page, '#sample');
    await click(page, '#undo');
    await assertShares(page, all);
  });

  it('reads a picked file once its encoding is chosen', async (t) => {
    const path = await saved(t, 'kosten.csv', 'Posten;Höhe\r\nBüro;1.500,00\r\nStraße;500,00\r\n');
    const page = await visit(t, 'chart.html', WARNED);
    await choose(page, path);
    assert.deepEqual(await areasOf(page), {});
    await assertAccessible(page);
    await remedy(page, 'Read as Western European');
    assert.match(await page.$eval('textarea', ({ value }) => value), /^Posten;Höhe/);
    await assertShares(page, { Büro: 1500, Straße: 500 });
    assert.equal(await textOf(page, '[name=value-by] option'), 'Automatic: Höhe');
  });

  it("shows the library's message for a bad file, with nothing to copy, and recovers", async (t) => {
    const page = await visit(t, 'chart.html', { expected: /^layout-elements: / });
    await drop(page, 'budget.xlsx', 'PK\x03\x04');
    assert.match(await textOf(page, '#doubts'), /^The data is a workbook .* Save it again/);
    assert.deepEqual(await areasOf(page), {});
    assert.ok(await page.$('#copy:disabled'));
    await assertAccessible(page);

    await click(page, '#sample');
    assert.ok((await areasOf(page)).China > 0);
  });

  it('shows each warning above the chart, applies a remedy with a click, and takes it back', async (t) => {
    const page = await visit(t, 'chart.html', { ...WARNED, viewport: phone });
    await drop(page, 'loads.csv', UNITS);
    assert.match(await textOf(page, '#doubts'), /different units.*"3 t"/);
    const [warning, chart] = [await rectOf(page, '#doubts'), await rectOf(page, 'grid-layout')];
    assertNear(chart.top - warning.bottom, 10, 10);
    assert.ok(warning.right <= phone.width);
    await assertAccessible(page);

    assert.deepEqual(await remediesOf(page), ['Leave out "Steel"']);
    await page.focus('#doubts');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await settle(page);
    assert.equal(await textOf(page, '#doubts'), '');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'doubts');
    await assertShares(page, { Sand: 600, Lime: 200 });
    await assertAccessible(page);
    await click(page, '[value="Plain div"]');
    assert.match(await textOf(page, '#embed pre'), /data-exclude=".*Steel.*" lang="en">/);
    await assertCopy(t, page, { Sand: 600, Lime: 200 });

    await click(page, '#applied [aria-label^="Remove exclude"]');
    assert.deepEqual(await areasOf(page), {});
    await remedy(page, 'Leave out');

    await click(page, '#sample');
    assert.equal(await page.$('#applied button, #doubts p'), null);
  });

  for (const tag of ['Element', 'Plain div']) {
    it(`takes a workbook, offers its sheets, and copies markup for one: ${tag}`, async (t) => {
      const page = await visit(t, 'chart.html', WARNED);
      await choose(page, join(import.meta.dirname, '../../workbooks/council.xlsx'));
      assert.deepEqual(
        await remediesOf(page),
        ['Budget', 'Staff & pay:1', 'Staff & pay:2', 'Notes'].map((it) => `Show table ${it}`),
      );
      await remedy(page, 'Staff & pay:2');
      assert.match(
        await page.$eval('textarea', ({ value }) => value),
        /: Junior, Senior\n.*: 30, 50$/,
      );
      await assertShares(page, { Junior: 30, Senior: 50 });
      await click(page, `[value="${tag}"]`);
      await assertCopy(t, page, { Junior: 30, Senior: 50 });
    });
  }

  it('offers the encodings that fit a garbled file, and copies the right letters', async (t) => {
    const page = await visit(t, 'chart.html', WARNED);
    await choose(
      page,
      await saved(t, 'miasta.csv', 'Miasto;Ludno\x9c\xe6\n\xa3\xf3d\x9f;600\nBia\xb3ystok;300'),
    );
    await click(page, '#doubts samp::-p-text(Łódź)');
    const towns = { Łódź: 600, Białystok: 300 };
    await assertShares(page, towns);
    await assertCopy(t, page, towns);
    await click(page, '[value="File name"]');
    assert.match(await textOf(page, '#embed pre'), /encoding="windows-1250"/);
    await assertCopy(t, page, towns);
  });

  for (const tag of ['Element', 'Plain div']) {
    it(`copies markup that has the same figures in a German page: ${tag}`, async (t) => {
      const page = await visit(t, 'chart.html', WARNED);
      await paste(page, 'Item\tCost\nRent\t1,250\nFood\t750');
      await click(page, `[value="${tag}"]`);
      await assertCopy(t, page, { Rent: 1250, Food: 750 }, 'de');

      await drop(page, 'kosten.csv', 'Posten;Kosten\nMiete;1.250\nEssen;750');
      await remedy(page, '1.234,5');
      await assertCopy(t, page, { Miete: 1250, Essen: 750 }, 'en');
    });
  }

  it('selects the whole markup where the clipboard is refused', async (t) => {
    const prepare = () => (navigator.clipboard.writeText = () => Promise.reject(new Error()));
    const page = await visit(t, 'chart.html', { prepare });
    await click(page, '#copy');
    const selected = await page.evaluate(() => String(getSelection()));
    assert.match(selected, /^<!doctype[^]*Venezuela[^]*<\/grid-layout>\s*$/);
  });

  for (const [tag, host] of [
    ['Element', 'grid-layout'],
    ['Plain div', 'div[data-grid-layout]'],
  ]) {
    for (const data of ['Data inline', 'File name']) {
      it(`copies markup that works in an empty page: ${tag}, ${data}`, async (t) => {
        const page = await visit(t, 'chart.html', { prepare: keepClipboard });
        await drop(page, '#1 costs & more?.tsv', SHEET);
        await pick(page, 'value-by', COST);
        await assertShares(page, costs);
        await click(page, `[value="${tag}"]`);
        await click(page, `[value="${data}"]`);

        const empty = await assertCopy(t, page, costs);
        await empty.bringToFront();
        assert.equal(await empty.$('b'), null);
        assert.equal(!!(await empty.$(`${host} pre`)), data === 'Data inline');
        assert.ok(await empty.$(`${host} [data-item]`));
      });
    }
  }
}
