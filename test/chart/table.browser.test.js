import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import { press } from '../support/browser/input.js';
import { boxesOf, insert, mount, times, warnings } from '../support/browser/page.js';
import { BUDGET, chartOf, choose, partOf, settled, textsOf } from './reader.js';
import { downloadOf, partsOf, rowsOf, search, sortBy } from './table-reader.js';

const urlOf = (content) => URL.createObjectURL(new Blob([content]));
const isSeen = (element) => element.getClientRects().length > 0;
const statusOf = (host) => host.shadowRoot.querySelector('.table-view > .status').textContent;
const firstsOf = (host) =>
  rowsOf(host)
    .slice(1)
    .map((row) => row.split('|')[0]);
const linesOf = async (host) => (await downloadOf(host)).text.slice(1).trimEnd().split('\r\n');

const CELLS = 'label-by="Name" value-by="Size"';
const ROWS = 'value-by="Name, Size"';
const many = (count) =>
  `Name,Size\n${times(count, (i) => `Row ${i + 1},${1000 + ((i * 7) % count)}\n`)}`;
const tableOf = (attributes, text, style = 'width: 600px') =>
  chartOf(`mode="table" ${attributes}`, text, style);

inBothForms('a table', (markup) => {
  async function table(text, attributes, style = 'width: 600px') {
    const around = document.createElement('div');
    around.innerHTML = markup('grid', `mode="table" items-from="${urlOf(text)}"`, style);
    const prefix = around.firstChild.localName === 'div' ? 'data-' : '';
    for (const [name, value] of Object.entries(attributes))
      around.firstChild.setAttribute(prefix + name, value);
    return mount(around.innerHTML);
  }

  it('has a row for each cell and a column for each value column, and no more controls than it needs', async () => {
    const host = await table(BUDGET, {
      'label-by': 'Department',
      'value-by': '2025, 2026',
      aggregate: 'sum',
    });
    expect(rowsOf(host)).to.eql([
      'Department|2025|2026',
      'Schools|$6,000|$6,000',
      'Roads|$4,000|$4,000',
    ]);
    const controls = ['table-search', 'table-pager', 'table-range', 'table-download'];
    expect(controls.map((name) => isSeen(partOf(host, name)))).to.eql([false, false, false, true]);
    expect([textsOf(host), partOf(host, 'legend'), warnings]).to.eql([[], null, []]);
  });

  it('lists the rows as they are, in the columns that are named', async () => {
    const text =
      'Id,Who,Mail,Year,Fee,Stage\n007,Ann,a@b.c,2023,1200,Open\n008,Ann,a@b.c,2024,,Open\n009,Bob,b@b.c,2024,7.5,Shut\n010,Cy,c@b.c,2024,soon,Open';
    const host = await table(text, { 'value-by': 'Id, Who, Year, Fee', exclude: 'Stage: Shut' });
    expect(rowsOf(host)).to.eql([
      'Id|Who|Year|Fee',
      '007|Ann|2023|1,200',
      '008|Ann|2024|–',
      '010|Cy|2024|soon',
    ]);
  });

  it('writes a mean as the chart does, and a dash where that has one', async () => {
    const text = 'Team,Pay\na,1\na,1\na,2\nb,';
    const attributes = { 'label-by': 'Team', 'value-by': 'Pay', aggregate: 'mean' };
    const host = await table(text, { ...attributes, mode: 'horizontal' });
    expect(textsOf(host)).to.eql(['a 1.33', 'b –']);
    partOf(host, 'table-button').click();
    await settled(host);
    expect(rowsOf(host)).to.eql(['Team|Pay', 'a|1.33', 'b|–']);
    expect(await linesOf(host)).to.eql(['Team,Pay', 'a,1.33', 'b,']);
  });

  it('is as high as its page, or scrolls under its header', async () => {
    const attributes = { 'value-by': 'Name, Size' };
    const free = partOf(await table(many(300), attributes), 'table');
    expect([free.querySelector('tbody').rows.length, free.scrollHeight]).to.eql([
      15,
      free.clientHeight,
    ]);
    const host = await table(many(300), attributes, 'width: 600px; height: 300px');
    const scroller = partOf(host, 'table');
    scroller.scrollTop = 500;
    await settled(host);
    const heading = scroller.querySelector('th');
    expect([host.scrollHeight, scroller.scrollTop]).to.eql([300, 500]);
    expect(heading.getBoundingClientRect().top).to.be.closeTo(
      scroller.getBoundingClientRect().top,
      1,
    );
    expect(getComputedStyle(heading).backgroundColor).to.equal('rgb(255, 255, 255)');
  });

  for (const [name, rows] of Object.entries({
    'in one row': `<tr>${times(20, () => '<td rowspan="60000" colspan="1000">1')}${'<tr>'.repeat(3000)}`,
    'in many bodies': times(
      20,
      () => `<tbody><tr><td rowspan="60000" colspan="1000">1${'<tr>'.repeat(900)}`,
    ),
    'far along': `<tr>${times(20, () => '<td colspan="1000">1')}<td rowspan="60000">1${'<tr>'.repeat(3000)}`,
  })) {
    it(`on the page is refused for vast spans ${name}`, async () => {
      const source = `<table hidden>${rows}</table>`;
      const host = await mount(markup('grid', 'mode="treemap" items-from', 'width: 600px', source));
      expect(partOf(host, 'message').textContent).to.contain('1,000,000 merged cells');
    });
  }
});

describe("a table's columns", () => {
  it('are the series, where those recur, with their bars on one scale', async () => {
    const text =
      'Ward,Kind,Sales\nN,A,10\nN,Much longer,20\nS,A,5\nS,Much longer,40\nW,Much longer,1';
    for (const width of [240, 600]) {
      const attributes = 'label-by="Ward" color-by="Kind" value-by="Sales"';
      const host = await tableOf(attributes, text, `width: ${width}px`);
      expect(rowsOf(host)).to.eql(['Ward|A|Much longer', 'N|10|20', 'S|5|40', 'W|–|1']);
      const [ten, twenty] = partsOf(host, 'table-bar').map((it) => it.getBoundingClientRect());
      expect(twenty.width / ten.width).to.be.closeTo(2, 0.05);
    }
  });

  it('keep their own units, within groups too', async () => {
    const text = 'Ward,Service,Requests,Cost\nN,Bins,1200,$30\nN,Roads,5,$40\nS,Bins,7,$2';
    const host = await tableOf(
      'group-by="Ward" label-by="Service" value-by="Requests, Cost"',
      text,
    );
    expect(rowsOf(host)).to.eql([
      'Ward|Service|Requests|Cost',
      'N|Bins|1,200|$30',
      'N|Roads|5|$40',
      'S|Bins|7|$2',
    ]);
    expect((await linesOf(host))[0]).to.equal('Ward,Service,Requests,Cost ($)');
  });

  it('have the rest of `top` last in any order', async () => {
    const host = await tableOf(
      `${CELLS} top="2" sort="-value" labels='{"other": "Rest"}'`,
      'Name,Size\na,5\nb,6\nc,4\nd,3',
    );
    expect(rowsOf(host).slice(1)).to.eql(['b|6', 'a|5', 'Rest|7']);
  });

  it('start with the groups', async () => {
    const host = await tableOf('group-by="Department" label-by="Item" value-by="2026"');
    expect(rowsOf(host).slice(0, 2)).to.eql(['Department|Item|2026', 'Schools|Teachers|$5,000']);
  });

  it("are a chart's own where the page names none", async () => {
    const host = await tableOf('', 'Team,Mail,Sales\na,x@y.z,1\nb,u@y.z,2');
    expect(rowsOf(host)).to.eql(['Team|Sales', 'a|1', 'b|2']);
  });

  it('have their points in line, and their losses on the other side of zero', async () => {
    const host = await tableOf(CELLS, 'Name,Size\na,$30\nb,-$10\nc,$2.5');
    expect(rowsOf(host).slice(1)).to.eql(['a|$30.00', 'b|-$10.00', 'c|$2.50']);
    const [gain, loss] = partsOf(host, 'table-bar').map((it) => it.getBoundingClientRect());
    expect(loss.right).to.be.closeTo(gain.left, 1);
    expect(gain.width / loss.width).to.be.closeTo(3, 0.05);
  });

  it('scroll sideways on a phone, beside the names, and leave the page as wide as it is', async () => {
    const names = ['Name', ...'ABCDEFGH'];
    const text = `${names}\n${times(3, (i) => `Row ${i}${',1234567'.repeat(8)}\n`)}`;
    const host = await tableOf(`value-by="${names}"`, text, 'width: 320px');
    const scroller = partOf(host, 'table');
    scroller.scrollLeft = 100;
    await settled(host);
    const { left } = scroller.querySelector('tbody th').getBoundingClientRect();
    expect([host.scrollWidth, scroller.scrollLeft]).to.eql([320, 100]);
    expect(left).to.be.closeTo(host.getBoundingClientRect().left, 1);
  });
});

describe('a reader of a table', () => {
  const MIXED = 'Name,When,Size\nÉ 10,3 Feb 2024,5\ne 9,1 Mar 2023,\nZ,20 Jan 2024,40\na,,-1';

  it('sorts by figure, date and name, with gaps last, and back', async () => {
    const host = await tableOf('value-by="Name, When, Size"', MIXED);
    const orders = [];
    for (const heading of ['Size', 'Size', 'Size', 'When', 'Name']) {
      await sortBy(host, heading);
      orders.push(firstsOf(host).join());
    }
    expect(orders).to.eql([
      'Z,É 10,a,e 9',
      'a,É 10,Z,e 9',
      'É 10,e 9,Z,a',
      'e 9,Z,É 10,a',
      'a,e 9,É 10,Z',
    ]);
    expect(host.shadowRoot.querySelector('[aria-sort=ascending]').textContent).to.equal('Name');
    expect(statusOf(host)).to.equal('Sorted by Name, ascending.');
  });

  it('finds it in the order of `sort`', async () => {
    for (const attributes of [`${CELLS} sort="-value"`, `${ROWS} sort="-Size"`])
      expect(firstsOf(await tableOf(attributes, MIXED))).to.eql(['Z', 'É 10', 'a', 'e 9']);
    expect(warnings).to.eql([]);
  });

  it('searches for all words, whatever their case, accents and grouping', async () => {
    const host = await tableOf(ROWS, `${many(40)}Café Noir,12345`);
    for (const words of ['noir CAFE', '12345', '12,345']) {
      await search(host, words);
      expect([firstsOf(host), statusOf(host)]).to.eql([['Café Noir'], '1–1 of 1']);
    }
    await search(host, 'tea');
    expect(partOf(host, 'table').textContent).to.contain('No rows match the search.');
  });

  it('turns its pages by keyboard, in translation, and keeps the focus at the end', async () => {
    const host = await tableOf(
      `${CELLS} labels='{"rowRange": "{first} bis {last} von {count}"}'`,
      many(25),
    );
    const next = partsOf(host, 'table-pager')[1];
    next.focus();
    for (const key of ['Enter', 'Enter']) await press(key);
    await settled(host);
    expect([firstsOf(host)[0], statusOf(host)]).to.eql(['Row 16', '16 bis 25 von 25']);
    expect([host.shadowRoot.activeElement === next, next.getAttribute('aria-disabled')]).to.eql([
      true,
      'true',
    ]);
  });

  it('chooses among its rows', async () => {
    const host = await tableOf(
      `${ROWS} choose-by="Year"`,
      'Name,Year,Size\na,2023,1\na,2024,2\nb,2024,3',
    );
    expect(rowsOf(host).slice(1)).to.eql(['a|2', 'b|3']);
    await choose(host, '2023');
    expect(rowsOf(host).slice(1)).to.eql(['a|1']);
  });

  it('sorts and searches 100,000 rows, of which one page has elements', async function () {
    this.timeout(120_000);
    const host = await chartOf(
      `mode="table" ${ROWS} items-from="${urlOf(many(100_000))}"`,
      '',
      'width: 600px',
    );
    partsOf(host, 'table-heading')[0].click();
    // The page has had its turn before the work is done, and a later press takes over.
    expect(firstsOf(host)[0]).to.equal('Row 1');
    await sortBy(host, 'Size');
    expect(rowsOf(host)[1]).to.equal('Row 42858|100,999');
    await search(host, 'row 100000');
    expect(firstsOf(host)).to.have.length(2).and.include('Row 100000');
    await search(host, '');
    expect(
      host.querySelectorAll('*').length + host.shadowRoot.querySelectorAll('*').length,
    ).to.be.below(250);
  });
});

describe('a linked table', () => {
  async function linked(attributes, text = BUDGET) {
    const shared = `items-from="${urlOf(text)}" filter-group="all"`;
    const page = insert(`<main>
      <grid-layout mode="table" ${attributes} ${shared}></grid-layout>
      <grid-layout mode="table" value-by="Item, 2026" ${shared}></grid-layout></main>`);
    const hosts = [...page.querySelectorAll('grid-layout')];
    await settled(...hosts);
    return hosts;
  }

  it('picks by a press on a row or by keys, and keeps its own rows', async () => {
    const [host, other] = await linked('label-by="Department" value-by="2026" aggregate="sum"');
    partOf(host, 'table-row').cells[1].click();
    await settled(host, other);
    expect([firstsOf(host), firstsOf(other)]).to.eql([
      ['Schools', 'Roads'],
      ['Teachers', 'Buildings'],
    ]);
    partOf(host, 'picked').querySelector('button').focus();
    for (const key of ['ArrowDown', 'Enter']) await press(key);
    await settled(host, other);
    expect(firstsOf(other)).to.eql(['Repairs', 'Lighting']);
    const buttons = [...partOf(host, 'table').querySelectorAll('tbody button')];
    expect(buttons.map((it) => `${it.getAttribute('aria-pressed')} ${it.tabIndex}`)).to.eql([
      'false -1',
      'true 0',
    ]);
    expect(host.shadowRoot.activeElement === buttons[1]).to.equal(true);
  });

  it('picks by the first text of a row that is as it is', async () => {
    const [host, other] = await linked('label-by="Department" value-by="2026" aggregate="sum"');
    partsOf(other, 'table-row')[2].click();
    await settled(host, other);
    expect(rowsOf(host).slice(1)).to.eql(['Roads|$3,000']);
  });

  it("follows a dashboard's chooser, as rows", async () => {
    const page =
      await mount(`<grid-layout mode="dashboard" charts-from="${urlOf(BUDGET)}" choose-by="Department">
      <grid-layout data-width="12" mode="table" value-by="2026, Item"></grid-layout></grid-layout>`);
    const host = page.firstElementChild;
    await settled(page, host);
    expect(firstsOf(host)).to.have.length(4);
    await choose(page, 'Roads');
    expect(rowsOf(host).slice(1)).to.eql(['$3,000|Repairs', '$1,000|Lighting']);
  });

  it('makes safe links, and gives axe nothing to find', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const text = `Item,2026,Link\na,1,/a\nb,,javascript:alert(1)\n${times(30, (i) => `Row ${i},${i},\n`)}`;
    for (const attributes of ['label-by="Item" value-by="2026"', 'value-by="Item, 2026"']) {
      const [host, other] = await linked(`${attributes} link-by="Link"`, text);
      expect(partsOf(host, 'table-link').map(({ pathname }) => pathname)).to.eql(['/a']);
      partOf(host, 'table-row').querySelector('button').click();
      await settled(host, other);
      expect(firstsOf(other)).to.eql(['a']);
      const { violations } = await window.axe.run(host.parentElement);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
      host.parentElement.remove();
    }
  });
});

describe('a download', () => {
  it('has all the pages, as they are searched and sorted', async () => {
    const host = await tableOf(`${CELLS} aria-label="Sizes: 2024/25"`, many(200));
    await search(host, 'row 19');
    await sortBy(host, 'Size');
    const { name, text } = await downloadOf(host);
    const lines = await linesOf(host);
    expect([name, text[0], lines.length - 1]).to.eql([
      'Sizes 2024 25.csv',
      '\ufeff',
      +partOf(host, 'table-range').textContent.split(' ').at(-1),
    ]);
    expect(lines.length).to.be.above(16);
    expect(lines.slice(0, 16)).to.eql(
      rowsOf(host).map((row) => row.replace(',', '').replace('|', ',')),
    );
  });

  for (const [lang, expected] of Object.entries({
    en: ['Name,Size (€)', '"a,b",-1234.5'],
    de: ['Name;Size (€)', '"a,b";-1234,5'],
    sv: ['Name;Size (€)', '"a,b";-1234,5'],
    'de-CH': ['Name;Size (€)', '"a,b";-1234.5'],
    'ar-EG': ['Name,Size (€)', '"a,b",-1234.5'],
  })) {
    it(`has bare numbers for a spreadsheet in ${lang}`, async () => {
      const host = await tableOf(`${CELLS} lang="${lang}"`, 'Name,Size\n"a,b",-€1234.50');
      expect(await linesOf(host)).to.eql(expected);
    });
  }

  it('has no more digits than the page shows', async () => {
    const host = await tableOf(
      `${CELLS} value-format='{"notation": "compact"}'`,
      'Name,Size\na,1234567\nb,999999',
    );
    expect(await linesOf(host)).to.eql(['Name,Size', 'a,1200000', 'b,1000000']);
  });

  it('has no formula, in a heading or a cell', async () => {
    const texts = ['=1+1', '+A1', '-2+3', '@SUM(A1)', '＝1', '=A1\n1', 'x;=1'];
    const file = JSON.stringify(texts.map((text) => ({ '=Name': text, Size: -5 })));
    const host = await chartOf(
      `mode="table" value-by="=Name, Size" items-from="${urlOf(file)}"`,
      '',
    );
    const escaped = texts.slice(0, -1).map((text) => `"'${text}",-5`);
    expect(await linesOf(host)).to.eql([`"'=Name",Size`, ...escaped, '"x;=1",-5']);
  });
});

it('has a tile of its own height, which follows its rows', async () => {
  const page = await mount(`<grid-layout mode="dashboard" row-height="20" style="width: 800px">
    <grid-layout data-width="12" data-height="auto" mode="table" ${ROWS} items-from="${urlOf(many(40))}"></grid-layout>
    <p data-width="12">Below</p></grid-layout>`);
  const [host, below] = page.children;
  const gap = () =>
    below.getBoundingClientRect().top -
    partOf(host, 'table-download').getBoundingClientRect().bottom;
  await settled(page, host);
  expect(partOf(host, 'table').scrollHeight).to.equal(partOf(host, 'table').clientHeight);
  expect(gap()).to.be.within(0, 30);
  await search(host, 'row 40');
  await settled(page);
  expect([gap() < 30, host.offsetHeight < 200]).to.eql([true, true]);
});

it("lays out the page's own children as rows", async () => {
  const host = await mount(
    `<grid-layout mode="table" style="width: 200px; height: 100px">${times(2)}</grid-layout>`,
  );
  expect(boxesOf(host)).to.eql([
    [0, 0, 200, 50],
    [0, 50, 200, 50],
  ]);
});
