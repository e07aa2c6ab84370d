import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { click } from '../editing/visitor.js';
import { inBothForms } from '../support/browser/forms.js';
import { insert, mount, painted, record, warnings } from '../support/browser/page.js';
import {
  areaOf,
  cellOf,
  chartOf,
  choose,
  leavesOf,
  captionsOf,
  partOf,
  settled,
  textsOf,
} from './reader.js';

const EMISSIONS = `Country,Code,Year,Tonnes
Aland,AL,2021,10
Aland,AL,2022,30
Borduria,BO,2021,20
Borduria,BO,2022,10
Carpania,CA,2021,5
Carpania,CA,2022,20`;

const SALES = EMISSIONS.replace('Tonnes', 'Sales');

const PAY = `Team,Role,Site,Pay
Design,Junior,North,10
Design,Junior,North,20
Design,Junior,North,30
Design,Senior,South,100
Sales,Junior,South,40
Sales,Senior,North,80`;

const measureOf = (host) => partOf(host, 'measure')?.textContent;
const prefixOf = (host) => (host.localName === 'div' ? 'data-' : '');
const lines = (text) => text.replaceAll(' / ', '\n');

/** The tables behind "Show as table", each as its rows. */
async function tablesOf(host) {
  await click(partOf(host, 'table-button'));
  return [...partOf(host, 'table').querySelectorAll('table')].map(({ rows }) =>
    [...rows].map(({ cells }) => [...cells].map((cell) => cell.textContent).join('|')),
  );
}

inBothForms("a chart's figures", (markup) => {
  /** The attributes are set once it is in the page, since their values hold spaces. */
  async function chart(text, attributes = {}) {
    const children = `<pre>${lines(text)}</pre>`;
    const around = document.createElement('div');
    around.innerHTML = markup('grid', 'mode="treemap" items-from', 'height: 400px', children);
    const prefix = prefixOf(around.firstChild);
    for (const [name, value] of Object.entries(attributes))
      around.firstChild.setAttribute(prefix + name, value);
    return mount(around.innerHTML);
  }

  /** Pastes the attributes that a warning offers into the tag, as an author would. */
  async function follow(host, { message }, choice = 0) {
    const offer = /Set (.*)\.$/.exec(message)[1].split(', or ')[choice];
    for (const { name, value } of insert(`<i ${offer}></i>`).firstChild.attributes)
      host.setAttribute(name, value);
    await painted();
    await layoutOf(host).layoutComplete;
  }

  const NAMED = { 'label-by': 'Country', 'value-by': 'Tonnes' };
  const choosersOf = (host) =>
    [...host.shadowRoot.querySelectorAll('[part~=chooser]')].map(
      ({ labels, value }) => `${labels[0].firstElementChild.textContent} ${value}`,
    );

  it('shows one year of a cross-table, under a chooser, with no warning', async () => {
    const host = await chart(EMISSIONS, NAMED);
    expect([textsOf(host), choosersOf(host), measureOf(host), warnings]).to.eql([
      ['Aland 30', 'Borduria 10', 'Carpania 20'],
      ['Year 2022'],
      undefined,
      [],
    ]);
    await choose(host, '2021');
    expect(textsOf(host)).to.eql(['Aland 10', 'Borduria 20', 'Carpania 5']);
  });

  it('has a chooser for each further column, and starts the sexes at their total', async () => {
    const rows = ['F', 'M', 'T'].flatMap((sex, i) =>
      [2020, 2021].flatMap((year) => [
        `A,${sex},${year},${year - 1940 + [2, -2, 0][i]}`,
        `B,${sex},${year},${60 + i}`,
      ]),
    );
    const host = await chart(`Land,Sex,Jahr,Alter / ${rows.join(' / ')}`, {
      mode: 'horizontal',
      'label-by': 'Land',
    });
    expect([textsOf(host), choosersOf(host)]).to.eql([
      ['A 81', 'B 62'],
      ['Jahr 2021', 'Sex T'],
    ]);
    expect(cellOf(host, 'A').getAttribute('aria-label')).to.equal('A, 81');
    await choose(host, 'F', 1);
    expect([textsOf(host), choosersOf(host)]).to.eql([
      ['A 83', 'B 60'],
      ['Jahr 2021', 'Sex F'],
    ]);
  });

  it('says above the cells that it has summed the years, unless it was told to', async () => {
    expect(measureOf(await chart(EMISSIONS, { ...NAMED, aggregate: 'sum' }))).to.equal(undefined);
    const host = await chart(SALES, { 'label-by': 'Country' });
    expect([measureOf(host), choosersOf(host), warnings]).to.eql(['Total for 2021–2022', [], []]);
    const line = partOf(host, 'measure').getBoundingClientRect();
    const top = Math.min(...leavesOf(host).map((cell) => cell.getBoundingClientRect().top));
    expect(line.height).to.be.above(12);
    expect(line.top).to.be.at.least(host.getBoundingClientRect().top);
    expect(line.bottom).to.be.at.most(top + 0.5);
  });

  it('leaves out groups among countries, and names them', async () => {
    const host = await chart('Country,People / World,800 / G20,490 / India,140 / Brazil,20');
    expect([textsOf(host), warnings]).to.eql([['Brazil 20', 'India 140'], []]);
    expect(partOf(host, 'message').textContent).to.equal(
      'Left out, so that nothing is counted twice: World, G20.',
    );
    expect(areaOf(cellOf(host, 'India')) / areaOf(cellOf(host, 'Brazil'))).to.be.closeTo(7, 0.2);
  });

  it('draws nothing where rows overlap, until a remedy is pasted as it is written', async () => {
    const host = await chart(
      `Place,N / Total,100 / "North; ""far"", it's",61 / Leeds,20 / South,40`,
    );
    expect([textsOf(host), host.innerText.trim()]).to.eql([[], '']);
    expect(partOf(host, 'message').textContent).to.equal(
      'The chart cannot be shown: its data has rows that may be counted twice.',
    );
    await follow(host, warnings.shift());
    expect([textsOf(host), warnings]).to.eql([['Leeds 20', 'South 40'], []]);
  });

  it('has a report, whose remedies are attributes', async () => {
    const reports = record(document, 'layout-report');
    const host = await chart(
      'Item,Day,Load / a,2024-03-06,3 t / b,2024-03-05,800 kg / c,2024-03-05,1 t / d,2024-03-05,',
    );
    const [{ code, blocks, column, remedies }] = layoutOf(host).report.warnings;
    expect([code, blocks, column, textsOf(host), reports.length]).to.eql([
      'mixed-units',
      true,
      'Load',
      [],
      1,
    ]);
    for (const [name, value] of Object.entries(remedies[0].attributes))
      host.setAttribute(name, value);
    await settled(host);
    await settled(host);
    const { columns, ...report } = layoutOf(host).report;
    expect([textsOf(host), reports.length]).to.eql([['a 3 t', 'c 1 t'], 2]);
    expect(columns[1]).to.eql({
      name: 'Day',
      type: 'date',
      grain: 'day',
      values: ['2024-03-05', '2024-03-06'],
    });
    expect(report).to.eql({
      rowCount: 4,
      labelBy: 'Item',
      valueBy: ['Load'],
      aggregate: undefined,
      choosers: [],
      warnings: [],
      leftOut: [
        { reason: 'filtered', count: 1, rows: [1], labels: ['b'] },
        { reason: 'empty', count: 1, rows: [3], labels: ['d'] },
      ],
    });
  });

  it('reads 19.950 as a thousand times that in Icelandic, or asks where the browser lacks it', async () => {
    const host = await chart('Item;Cost / a;19.950');
    warnings.length = 0;
    host.lang = 'is';
    await painted();
    await settled(host);
    const isKnown = (0.5).toLocaleString('is') === '0,5';
    const codes = layoutOf(host).report.warnings.map(({ code }) => code);
    expect([textsOf(host), codes]).to.eql(isKnown ? [['a 19.950'], []] : [[], ['decimal-mark']]);
  });

  it("lowers a group's heading by a refund on a row of its own", async () => {
    const host = await chart(
      'Dept,Item,Cost / Parks,Lawns,500 / Parks,Ponds,200 / Parks,Refund,-100 / Roads,Tar,300 / Roads,Salt,100',
      { 'group-by': 'Dept' },
    );
    const texts = captionsOf(host).map(({ element }) => element.textContent);
    expect(texts[texts.indexOf('Parks') + 1]).to.equal('600');
    expect(areaOf(cellOf(host, 'Lawns')) / areaOf(cellOf(host, 'Tar'))).to.be.closeTo(5 / 3, 0.1);
  });

  const ordinary = {
    'keeps a row whose description holds "all"': [
      'Dept,About,Cost / Parks,Lawns,30 / Payroll,Pays all staff,30 / Schools,Teaching,90',
      { 'label-by': 'Dept' },
      ['Parks 30', 'Payroll 30', 'Schools 90'],
    ],
    'adds a refund before it looks for negatives': [
      'Dept,Amount / Parks,500 / Parks,-400 / Roads,300',
      {},
      ['Parks 100', 'Roads 300'],
      'Total for each Dept',
    ],
    'keeps namesakes of different categories apart': [
      'Town,State,People / Salem,Oregon,170 / Salem,Ohio,12',
      { 'label-by': 'Town', 'color-by': 'State' },
      ['Salem 12', 'Salem 170'],
    ],
    'passes over a reference, and says what it took': [
      'Post Reference,Name,Pay / 90115,Ann,120 / 90250,Bob,110',
      {},
      ['Ann 120', 'Bob 110'],
      'Pay',
    ],
    'names the year that it took from a wide table': [
      'Source,2013,2014,2015 / Coal,5,4,3 / Wind,1,2,4',
      {},
      ['Coal 5', 'Wind 1'],
      '2013',
    ],
    'says nothing where the column is named': [
      'Source,2013,2014,2015 / Coal,5,4,3 / Wind,1,2,4',
      { 'value-by': '2015' },
      ['Coal 3', 'Wind 4'],
    ],
    'counts answers under a second header row': [
      'Id,Steak? / ,Response / 31,Rare / 32,Medium',
      {},
      ['Medium 1', 'Rare 1'],
      'Number of rows',
    ],
    'matches a header whose apostrophe is curled': [
      'Event,Women’s,Men’s / Sprint,4,6 / Relay,2,3',
      { 'value-by': "Men's" },
      ['Relay 3', 'Sprint 6'],
    ],
    'reads a figure with a statistical flag': [
      'Area,Farms / North,781 b / South,400 / East,300',
      {},
      ['East 300', 'North 781', 'South 400'],
    ],
    'scales a table in thousands': [
      'Dept,Cost / Parks,1.1 / Roads,2',
      { 'value-scale': '1000' },
      ['Parks 1,100', 'Roads 2,000'],
    ],
    'turns spending that is written as negative': [
      'Item,Amount / Rent,-900 / Food,-300',
      { 'value-scale': '-1' },
      ['Food 300', 'Rent 900'],
    ],
    'takes the mean of rates, and says so': [
      'Region,Town,Jobless / North,a,4% / North,b,8% / South,c,5%',
      { 'label-by': 'Region' },
      ['North 6%', 'South 5%'],
      'Average for each Region',
    ],
    'carries down the names of a pivot': [
      'Area,Year,Sales / North,2023,5 / ,2024,6 / South,2023,2 / ,2024,3',
      { 'label-by': 'Area' },
      ['North 11', 'South 5'],
      'Total for 2023–2024',
    ],
    'writes durations as they are typed': [
      'Job,Took / a,1:30:00 / b,0:45:30',
      {},
      ['a 1:30:00', 'b 0:45:30'],
    ],
    'writes a percentage once, in a format of percentages': [
      'Party,Vote / a,45% / b,30%',
      { 'value-format': '{"style": "percent"}' },
      ['a 45%', 'b 30%'],
    ],
    'keeps the rows of one year, less one label': [
      EMISSIONS,
      { include: 'Year: 2022; Code: *', exclude: 'Carpania', 'value-by': 'Tonnes' },
      ['Aland 30', 'Borduria 10'],
    ],
    'takes rules as JSON': [
      EMISSIONS,
      { include: '{"Year": [2021]}', exclude: '{"Code": "AL"}', 'value-by': 'Tonnes' },
      ['Borduria 20', 'Carpania 5'],
    ],
  };
  for (const [name, [text, attributes, cells, measure]] of Object.entries(ordinary)) {
    it(name, async () => {
      const host = await chart(text, attributes);
      expect([textsOf(host), measureOf(host), warnings]).to.eql([cells, measure, []]);
    });
  }

  it("shows the numbers among a spreadsheet's errors, with a note", async () => {
    const host = await chart('Item,Cost / A,#REF! / B,#REF! / C,Loading... / D,4 / E,6');
    expect(textsOf(host)).to.eql(['D 4', 'E 6']);
    expect(partOf(host, 'message').textContent).to.match(/^Rows not shown: .*\d/);
  });

  for (const idBy of [{}, { 'id-by': 'Ref' }]) {
    it(`puts a deputy under the chief, ${idBy['id-by'] ? 'with' : 'without'} id-by`, async () => {
      const attributes = { mode: 'tree', 'parent-by': 'Reports to', ...idBy };
      const host = await chart('Ref,Post,Reports to / 1,Chief, / 2,Deputy,1', attributes);
      const [chief, deputy] = ['Chief', 'Deputy'].map((name) =>
        cellOf(host, name).getBoundingClientRect(),
      );
      expect([textsOf(host).map((it) => it.trim()), warnings]).to.eql([['Chief', 'Deputy'], []]);
      expect(deputy.top).to.be.above(chief.bottom);
    });
  }

  it('reads a file in the encoding that is named, and again when that changes', async () => {
    const bytes = Uint8Array.from('Obec;Po\xe8et\nPlze\xf2;170', (byte) => byte.charCodeAt(0));
    const from = URL.createObjectURL(new Blob([bytes]));
    const host = await chart('', { 'items-from': from, encoding: 'windows-1250' });
    expect([textsOf(host), warnings]).to.eql([['Plzeň 170'], []]);
    host.setAttribute(`${prefixOf(host)}encoding`, 'windows-1252');
    await painted();
    await layoutOf(host).layoutComplete;
    expect(textsOf(host)).to.eql(['Plzeò 170']);
  });

  it('tells the reader and the author when a filter matches nothing', async () => {
    const host = await chart(EMISSIONS, { include: 'Year: 2032' });
    expect(partOf(host, 'message').textContent).to.equal('No rows match the filter.');
    expect([textsOf(host), measureOf(host)]).to.eql([[], undefined]);
    expect(warnings[0].message).to.contain('"2032", which no row has in "Year"');
  });

  it('draws no chart by a filter on a column that is not there', async () => {
    const host = await chart(EMISSIONS, { include: 'Jahr: 2022' });
    expect(textsOf(host)).to.eql([]);
    expect(partOf(host, 'message').textContent).to.contain('has no column "Jahr"');
  });

  for (const [name, value] of [
    ['value-scale', '0'],
    ['value-scale', '10%'],
    ['value-scale', 'thousands'],
    ['aggregate', 'median'],
  ]) {
    it(`warns of ${name}="${value}", and shows the values as they are`, async () => {
      const host = await chart('Item,Cost / Rent,900 / Food,300', { [name]: value });
      expect(textsOf(host)).to.eql(['Food 300', 'Rent 900']);
      expect(warnings.map(({ attribute }) => attribute).join()).to.contain(name);
    });
  }

  it('has exact values in its table, and only counts the rows with no cell', async () => {
    const host = await chart(
      'Item,Cost / A,123456789.125 / B,0.101 / C,0.104 / D,-2 / E, / F,soon / G,0 / H,5',
      { exclude: 'H' },
    );
    const [cells, ...others] = await tablesOf(host);
    expect(cells.map((row) => row.split('|', 2).join('|'))).to.eql([
      'Item|Cost',
      'A|123,456,789.125',
      'B|0.101',
      'C|0.104',
    ]);
    expect([others, partOf(host, 'message').textContent]).to.eql([
      [],
      'Rows not shown: 1 with no value, 1 not a number, 1 negative, 1 zero.',
    ]);
  });
});

it("follows a chart's rules that a script sets as objects", async () => {
  const host = await chartOf('include="Year: 2022" value-by="Tonnes"', EMISSIONS);
  Object.assign(host, { include: { Year: [2021] }, exclude: ['Aland'] });
  await host.layoutComplete;
  expect([textsOf(host), warnings]).to.eql([['Borduria 20', 'Carpania 5'], []]);
  host.colors = { Borduria: 'red' };
  expect([host.include, host.exclude, host.colors]).to.eql([
    { Year: [2021] },
    ['Aland'],
    { Borduria: 'red' },
  ]);
});

describe('a chart of means', () => {
  const MEANS = 'group-by="Team" label-by="Role" value-by="Pay" aggregate="mean"';
  const groupOf = (host, name) => host.querySelector(`[data-group][data-name="${name}"]`);
  const captionOf = (host, name) => {
    const texts = captionsOf(host).map(({ element }) => element.textContent.trim());
    return `${name} ${texts[texts.indexOf(name) + 1]}`;
  };

  it('gives a group the mean of its rows, and each cell an area by its own', async () => {
    const host = await chartOf(`${MEANS} padding="0"`, PAY, 'width: 900px; height: 600px');
    expect([captionOf(host, 'Design'), captionOf(host, 'Sales')]).to.eql(['Design 40', 'Sales 60']);
    const areas = Object.fromEntries(leavesOf(host).map((it) => [it.textContent, areaOf(it)]));
    expect(areas['Senior 100'] / areas['Junior 40']).to.be.closeTo(2.5, 0.2);
    expect([measureOf(host), warnings]).to.eql([undefined, []]);
  });

  it('stands them side by side, each as long as it is', async () => {
    const host = await chartOf(`mode="vertical" ${MEANS}`, PAY);
    const [junior, senior] = ['Junior', 'Senior'].map((name) =>
      cellOf(groupOf(host, 'Sales'), name).getBoundingClientRect(),
    );
    expect(senior.height / junior.height).to.be.closeTo(2, 0.03);
    expect([senior.bottom - junior.bottom, senior.left > junior.left]).to.eql([0, true]);
  });

  it('takes the mean of the rows that the legend lets through', async () => {
    const host = await chartOf(`${MEANS} color-by="Site"`, PAY, 'width: 800px; height: 500px');
    const entries = [...partOf(host, 'legend').children];
    await click(entries.find(({ textContent }) => textContent.includes('North')));
    expect([captionOf(host, 'Design'), captionOf(host, 'Sales')]).to.eql(['Design 20', 'Sales 80']);
  });

  it('folds none, and gives nothing a share', async () => {
    const rows = Array.from({ length: 300 }, (_, i) => `Row ${i},${i % 2 ? 1 : 3}`).join('\n');
    const host = await chartOf('aggregate="mean"', `Name,Size\nLarge,5000\n${rows}`);
    expect(leavesOf(host)).to.have.length(301);
    expect((await tablesOf(host))[0][0]).to.equal('Name|Size');
  });
});

describe('the measure line', () => {
  const NAMED = 'label-by="Country" value-by="Sales"';

  it('is translated by labels', async () => {
    const labels = '{"over": "{aggregate} für {over}", "sum": "Summe"}';
    const host = await chartOf(`${NAMED} labels='${labels}'`, SALES);
    expect(measureOf(host)).to.equal('Summe für 2021–2022');
  });

  it("shows a column's name as text", async () => {
    const host = await chartOf('', 'Item,&lt;b>Cost&lt;/b> {count} $&amp;,Tax\nRent,9,1\nFood,3,1');
    expect(measureOf(host)).to.equal('<b>Cost</b> {count} $&');
  });

  it("goes while a script's own items are shown", async () => {
    const host = await chartOf(NAMED, SALES);
    host.items = [{ name: 'Other', value: 1 }];
    await host.layoutComplete;
    expect(measureOf(host)).to.equal(undefined);
    host.items = undefined;
    await host.layoutComplete;
    expect(measureOf(host)).to.contain('Total for');
  });

  it('wraps on a phone, inside the height of the chart', async () => {
    const name = 'Annual emissions of carbon dioxide from fossil fuels and industry, in tonnes';
    const text = `Country,"${name}",Other\nAland,10,1\nBorduria,30,2`;
    const host = await chartOf('aggregate="sum"', text, 'width: 300px; height: 300px');
    const [line, box] = [partOf(host, 'measure'), host].map((it) => it.getBoundingClientRect());
    expect(line.height).to.be.above(30);
    expect([line.right <= box.right, box.height]).to.eql([true, 300]);
    for (const cell of leavesOf(host))
      expect(cell.getBoundingClientRect().top).to.be.within(line.bottom - 0.5, box.bottom);
  });
});
