import { expect } from '@open-wc/testing';
import { click, focused, keysOn } from '../editing/visitor.js';
import { insert, record } from '../support/browser/page.js';
import {
  cellOf,
  chartOf,
  choose,
  dataset,
  fillOf,
  leavesOf,
  partOf,
  settled,
  textsOf,
} from './reader.js';

const SALES = `Year,Region,Product,Sales
2025,North,Tea,40
2025,North,Coffee,25
2025,South,Tea,5
2025,South,Cocoa,30
2024,North,Tea,10
2024,West,Cocoa,7`;

describe('choose-by', () => {
  const BY_YEAR = 'label-by="Region" value-by="Sales" choose-by="Year"';
  const optionsOf = (host) => [...partOf(host, 'chooser').options].map(({ text }) => text);

  it('starts at the latest period, and shows the one that is chosen', async () => {
    const warnings = record(document, 'layout-warning');
    const host = await chartOf(BY_YEAR, SALES);
    expect(optionsOf(host)).to.eql(['All', '2024', '2025']);
    expect(partOf(host, 'chooser').labels[0].firstElementChild.textContent).to.equal('Year');
    expect(textsOf(host)).to.eql(['North 65', 'South 35']);
    await choose(host, '2024');
    expect(textsOf(host)).to.eql(['North 10', 'West 7']);
    expect(warnings).to.eql([]);
  });

  it('starts at All for other values, and offers those that `include` leaves', async () => {
    const by = 'label-by="Region" value-by="Sales" choose-by="Product" include="Year: 2025"';
    const host = await chartOf(`${by} exclude="Product: Coffee"`, SALES);
    expect(optionsOf(host)).to.eql(['All', 'Tea', 'Cocoa']);
    expect(textsOf(host)).to.eql(['North 40', 'South 35']);
    await choose(host, 'Tea');
    expect(textsOf(host)).to.eql(['North 40', 'South 5']);
  });

  it('keeps the choice and the focus when data arrives, or a note does', async () => {
    const host = await chartOf(BY_YEAR, `${SALES}\n2024,East,Tea,`);
    partOf(host, 'chooser').focus();
    await choose(host, '2024');
    expect(partOf(host, 'message').textContent).to.contain('1 with no value');
    expect(focused()).to.equal(partOf(host, 'chooser'));
    host.querySelector('pre').textContent = `${SALES}\n2026,North,Tea,1`;
    await settled(host);
    expect(partOf(host, 'chooser').value).to.equal('2024');
  });

  it('offers several value columns where they cannot all be shown', async () => {
    const host = await chartOf('label-by="Item" value-by="2025, 2026"');
    expect(cellOf(host, 'Teachers').textContent).to.equal('Teachers $5,000');
    await choose(host, '2025');
    expect(cellOf(host, 'Teachers').textContent).to.equal('Teachers $4,000');
    host.mode = 'vertical';
    await settled(host);
    expect(partOf(host, 'chooser')).to.equal(null);
    expect(leavesOf(host)).to.have.length(8);
  });

  it('takes its room from a chart in a tile', async () => {
    const tile = `<grid-layout mode="treemap" items-from ${BY_YEAR}><pre>${SALES}</pre></grid-layout>`;
    const host = insert(`<grid-layout style="height: 300px">${tile}</grid-layout>`).querySelector(
      '[items-from]',
    );
    await settled(host);
    const { bottom } = cellOf(host, 'South').getBoundingClientRect();
    expect(bottom).to.be.closeTo(partOf(host, 'table-button').getBoundingClientRect().top, 0.6);
  });

  it('names a column that is not there', async () => {
    const host = await chartOf('choose-by="Yaer"', SALES);
    expect(partOf(host, 'message').textContent).to.contain('Yaer');
  });
});

describe('a filter-group', () => {
  const CHARTS = {
    regions: 'mode="treemap" label-by="Region"',
    products: 'mode="horizontal" label-by="Product"',
    years: 'mode="vertical" group-by="Year" label-by="Region"',
    total: 'aggregate="sum" choose-by="Year"',
  };
  const markupOf = (charts, from = '#sales', value = 'Sales') =>
    Object.entries(charts).map(
      ([id, own]) =>
        `<grid-layout id="${id}" ${own} items-from="${from}" value-by="${value}" filter-group="shop"></grid-layout>`,
    );
  const all = () => [...document.querySelectorAll('[filter-group]')];

  async function dashboard(charts = CHARTS, ...rest) {
    insert(`<div><script type="text/csv" id="sales">${SALES}</script>
      <grid-layout mode="dashboard" columns="2" row-height="250" gap="10" style="width: 760px; font-family: Liberation Sans">
      ${markupOf(charts, ...rest).join('')}</grid-layout></div>`);
    await settled(...all());
    return Object.fromEntries(all().map((host) => [host.id, host]));
  }
  async function activate(cell) {
    await click(cell);
    await settled(...all());
  }
  const said = (host) => host.shadowRoot.querySelector('.filters [role=status]').textContent;

  it('starts with the chooser’s year in every chart, and no word of years added up', async () => {
    const warnings = record(document, 'layout-warning');
    const { regions, total } = await dashboard();
    expect(textsOf(regions)).to.eql(['North 65', 'South 35']);
    expect(regions.shadowRoot.querySelector('.filters').textContent).to.equal('Year: 2025');
    expect(warnings).to.eql([]);
    await choose(total, '2024');
    expect(textsOf(regions)).to.eql(['North 10', 'West 7']);
    expect(textsOf(total)).to.eql(['Sales 17']);
  });

  it('filters the others by a cell, marks it, and clears it when it is activated again', async () => {
    const { regions, products, total } = await dashboard();
    const before = fillOf(cellOf(regions, 'North'));
    await activate(cellOf(regions, 'South'));
    expect(textsOf(products)).to.eql(['Cocoa 30', 'Tea 5']);
    expect(textsOf(total)).to.eql(['Sales 35']);
    expect(textsOf(regions)).to.eql(['North 65', 'South 35']);
    expect(leavesOf(regions).map((it) => it.getAttribute('aria-pressed'))).to.eql([
      'false',
      'true',
    ]);
    expect(fillOf(cellOf(regions, 'North'))).not.to.equal(before);
    expect(said(regions)).to.equal('The other charts show only Region: South.');

    await activate(cellOf(regions, 'South'));
    expect(textsOf(total)).to.eql(['Sales 100']);
    expect(fillOf(cellOf(regions, 'North'))).to.equal(before);
    expect(said(regions)).to.equal('The filter Region: South is cleared.');
  });

  it('works by keyboard, with a button that clears and hands on the focus', async () => {
    const { regions, products, total } = await dashboard();
    await keysOn(cellOf(products, 'Tea'), 'Enter');
    await settled(...all());
    expect(textsOf(regions)).to.eql(['North 40', 'South 5']);
    expect(focused()).to.equal(cellOf(products, 'Tea'));
    const button = partOf(total, 'filter');
    expect(button.getAttribute('aria-label')).to.equal('Clear the filter Product: Tea');
    await keysOn(button, 'Enter');
    await settled(...all());
    expect(textsOf(regions)).to.eql(['North 65', 'South 35']);
    expect(partOf(total, 'filter')).to.equal(null);
    expect(focused()).to.equal(cellOf(total, 'Sales'));
  });

  it('combines picks, and says where they leave no rows', async () => {
    const { regions, products, total } = await dashboard();
    await activate(cellOf(regions, 'South'));
    await activate(cellOf(products, 'Tea'));
    expect(textsOf(total)).to.eql(['Sales 5']);
    await choose(total, '2024');
    expect(partOf(total, 'message').textContent).to.equal('No rows match the filter.');
    expect(leavesOf(total)).to.eql([]);
    await activate(partOf(total, 'filter'));
    expect(textsOf(total)).to.eql(['Sales 10']);
  });

  it('keeps a bar for every year, which moves the chooser', async () => {
    const { years, total } = await dashboard();
    expect(leavesOf(years)).to.have.length(4);
    await activate(cellOf(years, 'West'));
    expect(partOf(total, 'chooser').value).to.equal('2024');
    expect(textsOf(total)).to.eql(['Sales 7']);
  });

  it('gives a category one colour in all its charts, whatever the filter', async () => {
    const { regions, years, total } = await dashboard({
      ...CHARTS,
      total: `${CHARTS.total} colors="West: #14532d"`,
    });
    const north = fillOf(cellOf(regions, 'North'));
    expect(north).not.to.equal(fillOf(cellOf(regions, 'South')));
    expect(fillOf(cellOf(cellOf(years, '2025'), 'South'))).to.equal(
      fillOf(cellOf(regions, 'South')),
    );
    await choose(total, '2024');
    expect(fillOf(cellOf(regions, 'North'))).to.equal(north);
    expect(fillOf(cellOf(regions, 'West'))).to.equal('rgb(20, 83, 45)');
  });

  it('leaves alone a chart that lacks the column, and forgets the pick of one that goes', async () => {
    const { regions, total } = await dashboard();
    const other = await chartOf('filter-group="shop" label-by="Item" value-by="2026"');
    await activate(cellOf(regions, 'South'));
    expect(leavesOf(other)).to.have.length(4);
    expect(partOf(other, 'filter')).to.equal(null);
    regions.remove();
    await settled(...all());
    expect(textsOf(total)).to.eql(['Sales 100']);
  });

  it('shares the choosers of a cross-table, which filter no chart that lacks them', async () => {
    const from = dataset('gapminder.json');
    const charts = {
      areas: 'mode="treemap" label-by="country"',
      some: 'mode="horizontal" label-by="country" include="Japan, Kenya"',
      years: 'mode="vertical" label-by="year"',
    };
    const { areas, some, years } = await dashboard(charts, from, 'pop');
    expect([leavesOf(years).length, partOf(years, 'chooser').value]).to.eql([11, 'Afghanistan']);
    await choose(areas, '1955');
    expect([partOf(some, 'chooser').value, leavesOf(years).length]).to.eql(['1955', 11]);
    await activate(cellOf(areas, 'China'));
    expect(partOf(years, 'chooser')).to.equal(null);
    expect(cellOf(years, '1955').getAttribute('aria-label')).to.contain(
      cellOf(areas, 'China').getAttribute('aria-label').split(', ')[1],
    );
  });

  it('filters a layout whose items the page renders itself', async () => {
    const { regions, products } = await dashboard();
    products.renderItem = ({ label }) => label;
    await settled(...all());
    await activate(cellOf(regions, 'North'));
    expect(textsOf(products)).to.eql(['Coffee', 'Tea']);
  });

  it('fetches one file once', async () => {
    performance.clearResourceTimings();
    const from = `${dataset('barley.json')}?linked`;
    const charts = { a: 'mode="treemap" label-by="site"', b: 'mode="vertical" label-by="variety"' };
    const { a, b } = await dashboard(charts, from, 'yield');
    const before = textsOf(b);
    await activate(cellOf(a, 'Morris'));
    expect(textsOf(b)).not.to.eql(before);
    expect(performance.getEntriesByName(new URL(from, location).href)).to.have.length(1);
  });
});
