import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import '../../src/index.ts';
import { click, focused, keysOn, parts, pointIn, until } from '../editing/visitor.js';
import { inBothForms } from '../support/browser/forms.js';
import { touch, can } from '../support/browser/input.js';
import { boxOf, expectNoOverlap, insert, record, warnings } from '../support/browser/page.js';
import { cellOf, chartOf, choose, fillOf, leavesOf, partOf, settled, textsOf } from './reader.js';

const ORDERS = `Year,Ward,Service,Clerk,Orders
2024,North,Roads,Ann,10
2024,South,Parks,Bob,7
2025,North,Roads,Ann,40
2025,North,Parks,Bob,25
2025,South,Roads,Ann,5
2025,West,Waste,Cy,30`;

const CHARTS = {
  total: 'value-by="Orders"',
  wards: 'mode="horizontal" label-by="Ward" value-by="Orders"',
  services: 'mode="treemap" label-by="Service" value-by="Orders"',
};

const hosts = () => [...document.querySelectorAll('grid-layout, [data-grid-layout]')];
const done = () => settled(...hosts());
const optionsOf = (select) => [...select.options].map(({ text }) => text);
const filtersOf = (host) => layoutOf(host).filters;

/** Real input has no keys that can be held during a click in every driver. */
async function press(cell, init) {
  if (init) cell.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, ...init }));
  else await click(cell);
  await done();
}

inBothForms('charts-from', (markup) => {
  async function dashboard(options = '', charts = CHARTS, { data = ORDERS, width = 780 } = {}) {
    const tiles = Object.entries(charts).map(([name, own]) =>
      markup('grid', `data-name="${name}" data-width="4" ${own}`, '', `<h2>${name}</h2>`),
    );
    const own = `mode="dashboard" charts-from="#orders" aggregate="sum" ${options}`;
    insert(`<main><script type="text/csv" id="orders">${data}</script>
      ${markup('grid', own, `width: ${width}px`, tiles.join(''))}</main>`);
    await Promise.resolve();
    await done();
    const [host, ...rest] = hosts();
    return {
      host,
      ...Object.fromEntries(rest.slice(0, tiles.length).map((it) => [it.dataset.name, it])),
    };
  }

  const start = location.href;
  afterEach(() => history.replaceState(null, '', start));

  it('makes charts of the layouts within it, with their headings as titles and heights that suit', async () => {
    const { total, wards, services } = await dashboard();
    expect([textsOf(total), textsOf(services), warnings]).to.eql([
      ['Orders 117'],
      ['Parks 32', 'Roads 55', 'Waste 30'],
      [],
    ]);
    const title = services.querySelector('h2').getBoundingClientRect();
    expect(title.height).to.be.above(10);
    for (const cell of leavesOf(services))
      expect(cell.getBoundingClientRect().top).to.be.at.least(title.bottom);
    expect([boxOf(services)[3], boxOf(wards)[3]]).to.eql([368, 368]);
    expect(boxOf(total)[3]).to.be.below(170);
  });

  it('keeps bars in the order of the table under a filter', async () => {
    const data = 'Ward,Service,Orders\nNorth,Roads,1\nSouth,Parks,2\nNorth,Parks,3';
    const { wards, services } = await dashboard('', CHARTS, { data });
    await press(cellOf(services, 'Parks'));
    const topOf = (name) => cellOf(wards, name).getBoundingClientRect().top;
    expect(topOf('North')).to.be.below(topOf('South'));
  });

  it('gives each chart the whole width of a phone', async () => {
    const { host } = await dashboard('', CHARTS, { width: 360 });
    const boxes = [...host.children].map((it) => boxOf(it));
    expect(boxes.map(([, , width]) => width)).to.eql([360, 360, 360]);
    expectNoOverlap(boxes);
  });

  it('has one bar of choosers: a period starts at the latest, and any other at All', async () => {
    const { host, total, wards } = await dashboard('choose-by="Year,Ward"');
    expect(parts(host, 'chooser').map(optionsOf)).to.eql([
      ['All', '2024', '2025'],
      ['All', 'North', 'South', 'West'],
    ]);
    expect([textsOf(total), filtersOf(host), partOf(total, 'chooser')]).to.eql([
      ['Orders 100'],
      { Year: ['2025'] },
      null,
    ]);
    await choose(host, 'All');
    await choose(host, 'South', 1);
    expect([textsOf(total), filtersOf(host)]).to.eql([
      ['Orders 12'],
      { Year: [], Ward: ['South'] },
    ]);
    expect(leavesOf(wards).map((it) => it.getAttribute('aria-pressed'))).to.eql([
      'false',
      'true',
      'false',
    ]);
  });

  it('offers no All where a chart may not add across the column', async () => {
    const data = 'Land,Year,Age\nA,2020,80\nA,2021,81\nB,2020,60\nB,2021,62';
    const charts = { ages: 'mode="horizontal" label-by="Land" value-by="Age"' };
    const { host, ages } = await dashboard('choose-by="Year"', charts, { data });
    for (const name of ['aggregate', 'data-aggregate']) host.removeAttribute(name);
    await done();
    expect([optionsOf(partOf(host, 'chooser')), partOf(ages, 'chooser')]).to.eql([
      ['2020', '2021'],
      null,
    ]);
    expect(textsOf(ages)).to.eql(['A 81', 'B 62']);
  });

  it('names what clicks have picked once, and clears all with one button', async () => {
    const { host, total, wards, services } = await dashboard('choose-by="Year"');
    expect(partOf(host, 'clear-filters')).to.equal(null);
    await press(cellOf(services, 'Roads'));
    await press(cellOf(wards, 'North'));
    expect(textsOf(total)).to.eql(['Orders 40']);
    expect(parts(host, 'filter').map((it) => it.textContent)).to.eql([
      'Service: Roads',
      'Ward: North',
    ]);
    expect([total, wards, services].flatMap((it) => parts(it, 'filter'))).to.eql([]);
    await keysOn(partOf(host, 'clear-filters'), 'Enter');
    await done();
    expect([textsOf(total), parts(host, 'filter')]).to.eql([['Orders 100'], []]);
    expect(focused()).to.equal(partOf(host, 'chooser'));
    expect(host.shadowRoot.querySelector('[role=status]').textContent).to.equal(
      'The filters are cleared.',
    );
  });

  for (const key of ['ctrlKey', 'metaKey', 'shiftKey']) {
    it(`picks several cells with ${key}, and takes one out again`, async () => {
      const { host, total, wards } = await dashboard('choose-by="Ward"');
      await press(cellOf(wards, 'North'));
      await press(cellOf(wards, 'West'), { [key]: true });
      expect([textsOf(total), partOf(host, 'chooser').value]).to.eql([
        ['Orders 105'],
        'North, West',
      ]);
      await press(cellOf(wards, 'North'), { [key]: true });
      expect([textsOf(total), filtersOf(host)]).to.eql([['Orders 30'], { Ward: ['West'] }]);
      await press(cellOf(wards, 'West'));
      expect(partOf(host, 'chooser').value).to.equal('All');
    });
  }

  (can.touch ? it : it.skip)('filters by a tap', async () => {
    const { total, services } = await dashboard();
    await touch.start(...pointIn(cellOf(services, 'Waste')));
    await touch.end();
    await until(() => textsOf(total)[0] !== 'Orders 117');
    await done();
    expect(textsOf(total)).to.eql(['Orders 30']);
  });

  it('picks one series in one year, and then in the next', async () => {
    const years = 'mode="vertical" group-by="Year" label-by="Service" value-by="Orders"';
    const { total, ...all } = await dashboard('choose-by="Year"', { ...CHARTS, years });
    await press(cellOf(cellOf(all.years, '2024'), 'Roads'));
    expect(textsOf(total)).to.eql(['Orders 10']);
    await press(cellOf(cellOf(all.years, '2025'), 'Roads'));
    expect(textsOf(total)).to.eql(['Orders 45']);
  });

  it('picks all that "n more" stands for', async () => {
    const small = Array.from({ length: 600 }, (_, i) => `2025,East,Small ${i},Ann,${1 + (i % 2)}`);
    const data = `${ORDERS}\n2025,East,Large,Ann,30000\n${small.join('\n')}`;
    const { total, services, host } = await dashboard('', CHARTS, { data });
    const more = leavesOf(services).find((it) =>
      /more/.test(it.ariaLabel ?? it.getAttribute('aria-label')),
    );
    await press(more, {});
    const picked = filtersOf(host).Service;
    expect(picked).to.include('Small 7').and.not.include('Large');
    const rows = data
      .split('\n')
      .map((line) => line.split(','))
      .filter(([, , it]) => picked.includes(it));
    expect(textsOf(total)).to.eql([
      `Orders ${rows.reduce((sum, row) => sum + +row[4], 0).toLocaleString('en')}`,
    ]);
    expect(more.getAttribute('aria-pressed')).to.equal('true');
  });

  it('takes filters from a script, each time, and tells of them with the rows that are left', async () => {
    const events = record(document, 'layout-filter');
    const { host, total, wards } = await dashboard('exclude="Service:Waste"');
    expect(events.map(({ target, detail }) => [target, detail.rows.length])).to.eql([[host, 5]]);
    const wanted = { Ward: 'South', Year: [2025] };
    for (let time = 0; time < 2; time++) {
      layoutOf(host).filters = wanted;
      expect(filtersOf(host)).to.eql({ Ward: ['South'], Year: ['2025'] });
      await done();
      expect(textsOf(total)).to.eql(['Orders 5']);
      expect(events.at(-1).detail).to.eql({
        filters: { Ward: ['South'], Year: ['2025'] },
        rows: [
          {
            Year: new Date('2025-01-01'),
            Ward: 'South',
            Service: 'Roads',
            Clerk: 'Ann',
            Orders: 5,
          },
        ],
      });
      await press(cellOf(wards, 'North'));
    }
    expect(events).to.have.length(5);
  });

  it("keeps the dashboard's exclude beside a chart's own, and follows a change of it", async () => {
    const charts = { total: `${CHARTS.total} exclude="Ward:West"` };
    const { host, total } = await dashboard('exclude="Service:Parks"', charts);
    expect(textsOf(total)).to.eql(['Orders 55']);
    host.setAttribute(host.hasAttribute('exclude') ? 'exclude' : 'data-exclude', 'Service: Roads');
    await done();
    expect(textsOf(total)).to.eql(['Orders 32']);
  });

  it("keeps its filters in the address, beside the page's own, and brings the view back", async () => {
    history.replaceState({ own: 1 }, '', `${location.search}&q=a%20b#top`);
    const [own, length] = [location.search, history.length];
    const first = await dashboard('choose-by="Year" filters-in-url');
    expect(location.search).to.equal(own);
    await choose(first.host, 'All');
    await press(cellOf(first.services, 'Roads'));
    expect([location.search, location.hash, history.state, history.length]).to.eql([
      `${own}&filter.Year=*&filter.Service=Roads`,
      '#top',
      { own: 1 },
      length,
    ]);
    const seen = (all) =>
      Object.values(all)
        .slice(1)
        .map((it) =>
          leavesOf(it)
            .map((cell) => cell.textContent + fillOf(cell))
            .sort(),
        );
    const before = seen(first);
    first.host.parentElement.remove();
    const second = await dashboard('choose-by="Year" filters-in-url');
    expect(seen(second)).to.eql(before);
    await press(partOf(second.host, 'clear-filters'));
    expect(location.search).to.equal(own);
  });

  it('takes from the address no filter that a reader could not have clicked', async () => {
    history.replaceState(null, '', `${location.search}&filter.Clerk=Cy&filter.__proto__=x`);
    const { host, total } = await dashboard('filters-in-url');
    expect([textsOf(total), filtersOf(host)]).to.eql([['Orders 117'], {}]);
  });

  it('keeps the focus in a chooser that new data adds to, and reuses the colours of what has gone', async () => {
    const areas = 'mode="treemap" group-by="Ward" label-by="Service" value-by="Orders"';
    const { host, services } = await dashboard('choose-by="Year"', { services: areas });
    const colours = () => leavesOf(services).map(fillOf);
    const first = new Set(colours());
    partOf(host, 'chooser').focus();
    for (let version = 1; version < 5; version++) {
      const data = ORDERS.replace(/North|South|West/g, `$& ${version}`);
      document.querySelector('#orders').textContent =
        `${data}\n${2010 + version},North ${version},Roads,Ann,1`;
      await done();
      expect(optionsOf(partOf(host, 'chooser'))).to.include(`${2010 + version}`);
      expect(new Set(colours())).to.eql(first);
    }
    expect(focused()).to.equal(partOf(host, 'chooser'));
  });

  it('gives axe nothing to find', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const { host, services } = await dashboard('choose-by="Year,Ward"');
    await press(cellOf(services, 'Roads'));
    const { violations, passes } = await window.axe.run(host.parentElement);
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).to.eql([]);
    expect(passes.map(({ id }) => id)).to.include('select-name');
  });
});

describe('charts-from', () => {
  it('reaches a chart deep in a tile of a box layout, from a table inside', async () => {
    const host = insert(`<box-layout charts-from choose-by="Year" style="height: 300px">
      <pre>${ORDERS}</pre><section><grid-layout ${CHARTS.services}></grid-layout></section></box-layout>`).firstElementChild;
    const chart = host.querySelector('grid-layout');
    await settled(host, chart);
    expect([textsOf(chart), host.querySelector('pre').offsetWidth]).to.eql([
      ['Parks 25', 'Roads 45', 'Waste 30'],
      0,
    ]);
    host.include = { Ward: 'North' };
    await settled(host, chart);
    expect(textsOf(chart)).to.eql(['Parks 25', 'Roads 40']);
  });

  it('names a chart that has no heading by its columns', async () => {
    const host = insert(`<grid-layout charts-from><pre>${ORDERS}</pre>
      <grid-layout ${CHARTS.wards}></grid-layout></grid-layout>`).firstElementChild;
    await settled(host);
    expect(partOf(host.lastElementChild, 'title').textContent).to.equal('Orders by Ward');
  });

  it('warns of a chooser whose column is not there', async () => {
    const host = insert(
      `<grid-layout charts-from choose-by="Yaer"><pre>${ORDERS}</pre></grid-layout>`,
    ).firstElementChild;
    await settled(host);
    expect(warnings.map(({ message }) => message).join()).to.contain('has no column "Yaer"');
  });
});

describe('linked charts', () => {
  const STACKS = ['Ward', 'Year'].map(
    (by) =>
      `mode="vertical" group-by="${by}" label-by="Service" value-by="Orders" filter-group="a" include="${by === 'Ward' ? 'Ward: *' : 'Year: 2024'}"`,
  );

  it('have the same colours, whichever comes first', async () => {
    const fills = [];
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const holders = [insert('<div></div>'), insert('<div></div>')];
      for (const i of order)
        (holders[i].append((await chartOf(STACKS[i], ORDERS)).parentElement), await done());
      fills.push(holders.map((it) => ['Roads', 'Parks'].map((name) => fillOf(cellOf(it, name)))));
      for (const holder of holders) holder.remove();
    }
    expect(fills[1]).to.eql(fills[0]);
    expect(fills[0][1]).to.eql(fills[0][0]);
  });

  it('has several choosers on a chart by itself', async () => {
    const host = await chartOf(
      'label-by="Service" value-by="Orders" choose-by="Year, Ward"',
      ORDERS,
    );
    await choose(host, 'North', 1);
    expect([textsOf(host), host.filters]).to.eql([
      ['Parks 25', 'Roads 40'],
      { Year: ['2025'], Ward: ['North'] },
    ]);
    expect(host.report.choosers).to.eql([
      { column: 'Year', value: '2025' },
      { column: 'Ward', value: 'North' },
    ]);
  });
});
