import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import '../../src/generated/features/xlsx.ts';
import { inBothForms } from '../support/browser/forms.js';
import { insert, mount, painted, warnings } from '../support/browser/page.js';
import { areaOf, cellOf, chartOf, leavesOf, partOf, textsOf } from './reader.js';

const TABLE =
  '<table><tr><th>Item<th>Cost<tr><td><a href="/rent">Rent</a><td>900<tr><td>Food<td><span class="key">0003</span>300<tfoot><tr><td>Total<td>1200</table>';
const CSV = 'Item,Cost\nRent,900\nFood,300';
const CELLS = ['Food 300', 'Rent 900'];

inBothForms('items-from', (markup) => {
  const chart = (from, children) =>
    mount(
      markup(
        'grid',
        `mode="treemap" items-from="${from}"`,
        'width: 600px; height: 300px',
        children,
      ),
    );
  const settled = async (host) => (await painted(), layoutOf(host).layoutComplete);
  beforeEach(() => insert('<style>.key { display: none }</style>'));

  const sources = {
    'a table in a figure': `<figure><div>${TABLE}</div></figure>`,
    'a pre with br for line breaks': `<pre><code>${CSV.replaceAll('\n', '<br>')}</code></pre>`,
    'a CSV script': `<script type="text/csv">\n${CSV}\n</script>`,
    'a JSON script':
      '<script type="application/json">[{"Item": "Rent", "Cost": 900}, {"Item": "Food", "Cost": 300}]</script>',
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`reads ${name}, inside the host or by its id`, async () => {
      const host = await chart('', source);
      expect([textsOf(host), host.firstChild.getClientRects().length]).to.eql([CELLS, 0]);
      insert(`<div id="data">${source}</div>`);
      expect([textsOf(await chart('#data')), warnings]).to.eql([CELLS, []]);
    });
  }

  it("reads a file, and keeps a table's links", async () => {
    expect(textsOf(await chart(URL.createObjectURL(new Blob([CSV]))))).to.eql(CELLS);
    expect((await chart('', TABLE)).querySelector('[data-item] a').pathname).to.equal('/rent');
  });

  it('refuses a code page that is not named, whatever the lang, and offers each with a preview', async () => {
    const bytes = Uint8Array.from('Obec;Po\xe8et\nPlze\xf2;170', (byte) => byte.charCodeAt(0));
    const from = `mode="treemap" items-from="${URL.createObjectURL(new Blob([bytes]))}"`;
    const host = await mount(`<div lang="cs">${markup('grid', from, 'height: 300px')}</div>`);
    expect([textsOf(host), /needs an encoding/.test(partOf(host, 'message').textContent)]).to.eql([
      [],
      true,
    ]);
    expect(warnings[0].message).to.contain('encoding="windows-1250"');
    const { attributes } = layoutOf(host).report.warnings[0].remedies.find(({ preview }) =>
      preview.includes('Plzeň'),
    );
    host.setAttribute(...Object.entries(attributes)[0]);
    await settled(host);
    expect(textsOf(host)).to.eql(['Plzeň 170']);
  });

  it('reads the part of a file that follows #, and names the parts if there is no such', async () => {
    const file = URL.createObjectURL(new Blob([`${CSV}\n\nTown,People\nAvon,53\nBray,7`]));
    const host = await chart(`${file}#2`);
    expect([textsOf(host), warnings]).to.eql([['Avon 53', 'Bray 7'], []]);
    expect(textsOf(await chart(`${file}#1`))).to.eql(CELLS);
    expect(textsOf(await chart(`${file}#3`))).to.eql([]);
    expect(warnings[0].message).to.match(/no table "#3".*"#1", "#2"/);
  });

  it('reads the sheets of a workbook, and warns until one is named', async () => {
    const host = await chart('/test/workbooks/council.xlsx');
    expect(textsOf(host).join()).to.match(/^Buildings \$2,000.*Teachers \$4,000/);
    expect(warnings.splice(0)[0].message).to.contain(
      '"#Budget", "#Staff & pay:1", "#Staff & pay:2"',
    );
    const staff = await chart('/test/workbooks/council.xlsx#Staff%20&amp;%20pay:2');
    expect([textsOf(staff), warnings]).to.eql([['Junior 30', 'Senior 50'], []]);
  });

  it('takes no notice of the #gid=0 of an online spreadsheet', async () => {
    const host = await chart(`${URL.createObjectURL(new Blob([CSV]))}#gid=0`);
    expect([textsOf(host), warnings]).to.eql([CELLS, []]);
    const workbook = await chart('/test/workbooks/from-1904.xlsx#gid=0');
    expect([textsOf(workbook), warnings]).to.eql([['29.02.2024 7'], []]);
  });

  const head = (attributes = '') => `<thead ${attributes}><tr><th>Note<th>Item<th>Cost</thead>`;
  const body = (note = '', cost = '') =>
    `<tr><td ${note}>a<td>Rent<td ${cost}>900<tr><td>b<td>Food<td ${cost}>300`;
  const hiddenParts = {
    'a thead that CSS hides': head('class="key"') + body(),
    'a hidden header row': `<tr hidden><th>Note<th>Item<th>Cost${body()}`,
    'a thead for screen readers only': head('class="sr-only"') + body(),
    'a cell with aria-hidden': head() + body('aria-hidden="true"'),
    'one cell that CSS hides': head() + body('class="key"'),
    'values that CSS hides': head() + body('', 'class="key"'),
    'figures with aria-hidden': head() + body().replace(/\d+/g, '<b aria-hidden="true">$&</b>'),
    'column names in each cell': head('hidden') + body().replace(/\d+/g, '<b>Cost:</b> $&'),
    'a hidden cell under a span': `${head()}<tr><td rowspan=2>a<td>Rent<td>900<tr><td hidden>a<td>Food<td>300`,
  };
  for (const [name, rows] of Object.entries(hiddenParts)) {
    it(`gives the same chart of a table with ${name}`, async () => {
      const options = 'mode="treemap" items-from label-by="Item" value-by="Cost"';
      const host = await mount(markup('grid', options, 'height: 300px', `<table>${rows}</table>`));
      expect([textsOf(host), warnings]).to.eql([CELLS, []]);
    });
  }

  it('follows an edit to its source, and a new source', async () => {
    const host = await chart('', `<div>${TABLE}</div>`);
    host.querySelector('td:nth-child(2)').firstChild.data = '700';
    await settled(host);
    expect(textsOf(host)).to.eql(['Food 300', 'Rent 700']);
    host.firstChild.innerHTML = '<pre>Item,Cost\nBooks,5</pre>';
    await settled(host);
    expect(textsOf(host)).to.eql(['Books 5']);
  });

  it('takes up an id that comes later', async () => {
    const host = await chart('#late');
    expect(partOf(host, 'message').textContent).to.contain('#late names no table');
    insert(`<pre id="late">${CSV}</pre>`);
    await settled(host);
    expect([textsOf(host), partOf(host, 'message')]).to.eql([CELLS, null]);
  });

  it('shows the source and a note while it cannot be read, and then the chart again', async () => {
    const host = await chart('', TABLE);
    for (let round = 0; round < 2; round++) {
      host.dataset.valueBy = 'Price';
      await settled(host);
      expect([textsOf(host), host.firstChild.offsetHeight > 50]).to.eql([[], true]);
      expect(partOf(host, 'message').textContent).to.contain('no column "Price"');
      host.dataset.valueBy = ' COST ';
      await settled(host);
      expect([textsOf(host), host.firstChild.offsetHeight]).to.eql([CELLS, 0]);
    }
    expect(warnings.map(({ message }) => message).join()).to.match(
      /^[^;]*"Price".*"Item", "Cost"\.$/,
    );
  });

  it('says how many rows have no cell, and why, in the words of the page', async () => {
    const host = await chart('', `<pre>${CSV}\nA,\nB,n/a\nC,-5</pre>`);
    expect(partOf(host, 'message').textContent).to.equal(
      'Rows not shown: 2 with no value, 1 negative.',
    );
    host.dataset.labels = '{"notShown": "Es fehlen {count} Zeilen."}';
    await settled(host);
    expect([partOf(host, 'message').textContent, textsOf(host)]).to.eql([
      'Es fehlen 3 Zeilen.',
      CELLS,
    ]);
  });

  it('shows each row once in a copy of its HTML', async () => {
    const copy = insert((await chart('', TABLE)).outerHTML).firstChild;
    await settled(copy);
    expect(textsOf(copy)).to.eql(CELLS);
  });
});

describe('a source at its limits', () => {
  const urlOf = (text) => URL.createObjectURL(new Blob([text]));

  it('is drawn 255 levels deep, or in WebKit with one cell for what it could not draw', async () => {
    let tree = [{ name: 'Last', value: 1e5 }];
    for (let level = 254; level; level--)
      tree = [
        { name: `Leaf ${level}`, value: 1 },
        { name: `Group ${level}`, children: tree },
      ];
    const host = await chartOf(`items-from="${urlOf(JSON.stringify(tree))}"`, '');
    const deepest = document.documentElement.dataset.engine === 'webkit' ? 'Group 129' : 'Last';
    const cell = cellOf(host, deepest);
    expect(cell.textContent).to.contain(deepest);
    expect(areaOf(cell)).to.be.above(10_000);
  });

  it('shows, speaks and lists only the start of a very long text', async () => {
    const long = 'word '.repeat(100_000);
    const text = `${long},Team,Kind,Cost\n${long},${long},${long},9\nRent,Home,Fixed,5`;
    const options = 'group-by="Team" color-by="Kind" value-by="Cost" drilldown';
    const host = await chartOf(`items-from="${urlOf(text)}" ${options}`, '');
    partOf(host, 'table-button').click();
    await painted();
    const names = leavesOf(host).map((cell) => cell.getAttribute('aria-label'));
    const all = [host.textContent, host.shadowRoot.textContent, ...names];
    expect(all.map((text) => text.length < 20_000)).to.eql([true, true, true, true]);
    expect(textsOf(host)[1]).to.match(/^word word .*… 9$/);
  });
});

describe('items', () => {
  it('reads back the rows, summed by label', async () => {
    const host = await chartOf('label-by="Item"', `${CSV}\nFood,50.0`);
    const { name, label, value, rows } = host.items[1];
    expect({ name, label, value, rows: rows.map((row) => ({ ...row })) }).to.eql({
      name: 'Food',
      label: 'Food',
      value: 350,
      rows: [
        { Item: 'Food', Cost: '300' },
        { Item: 'Food', Cost: '50.0' },
      ],
    });
  });

  it('can be sorted by a column', async () => {
    const host = await chartOf(
      'mode="horizontal" label-by="Item" value-by="Cost" sort="rank"',
      'Item,Cost,Rank\nRent,900,2\nFood,300,1',
    );
    expect(host.rectOf(host.items[1]).y).to.be.below(host.rectOf(host.items[0]).y);
  });
});
