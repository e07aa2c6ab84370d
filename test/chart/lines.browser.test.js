import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { click, itIf } from '../editing/visitor.js';
import { can, mouse, press, touch } from '../support/browser/input.js';
import { expectNoOverlap, insert, mount, painted, record } from '../support/browser/page.js';
import { chartOf, leavesOf, partOf, settled } from './reader.js';

const LONG = `Month,Service,Requests
2024-01,Roads,10
2024-01,Parks,5
2024-02,Roads,20
2024-02,Parks,6
2024-03,Roads,15
2024-03,Parks,14`;
const WIDE = 'Month,Roads,Parks\n2024-01,10,5\n2024-02,20,6\n2024-03,15,14';
const BY_COLOR = 'label-by="Month" color-by="Service" value-by="Requests"';

const all = (host, selector) => [...host.shadowRoot.querySelectorAll(selector)];
const textsIn = (host, part) => all(host, `[part~=${part}]`).map((it) => it.textContent.trim());
const pathOf = (host, name, part = 'line') =>
  host.shadowRoot.querySelector(`[part="${part}"]${name ? `[data-name="${name}"]` : ''}`);
/** The corners of each unbroken stretch of a path. */
const runsOf = (path) =>
  path
    .getAttribute('d')
    .split('M')
    .slice(1)
    .map((run) => run.split('L').map((corner) => corner.split(',').map(parseFloat)));
const tip = (host) =>
  partOf(host, 'tooltip').offsetWidth
    ? [...partOf(host, 'tooltip').children].map((it) => it.textContent.trim())
    : undefined;
const said = (host) => partOf(host, 'cursor').getAttribute('aria-valuetext');

/** A point of the plot, by its parts of the width and of the height. */
function spotIn(host, across, down = 0.5) {
  const { left, top, width, height } = partOf(host, 'cursor').getBoundingClientRect();
  return [left + width * across, top + height * down];
}

describe('a line chart', () => {
  for (const [source, attributes, text] of [
    ['color-by', BY_COLOR, LONG],
    ['group-by', 'label-by="Month" group-by="Service" value-by="Requests"', LONG],
    ['labels under dated groups', 'group-by="Month" label-by="Service" value-by="Requests"', LONG],
    ['value-by', 'label-by="Month" value-by="Roads, Parks"', WIDE],
  ]) {
    it(`has a path for each series from ${source}, named at its end`, async () => {
      const host = await chartOf(`mode="line" ${attributes}`, text);
      expect(all(host, '[part~=line]').length).to.equal(2);
      expect(textsIn(host, 'series-label')).to.eql(['Roads', 'Parks']);
      expect(textsIn(host, 'axis-label')).to.eql(['Jan 2024', 'Feb', 'Mar']);
      expect(said(host)).to.equal('Jan 2024, Roads: 10, Parks: 5');
      expect([partOf(host, 'legend'), leavesOf(host).length]).to.eql([null, 0]);
    });
  }

  it('is drawn in a plain div too', async () => {
    const host = await mount(
      `<div data-grid-layout data-mode="line" data-items-from data-value-by="Roads, Parks" style="width: 600px"><pre>${WIDE}</pre></div>`,
    );
    await settled(host);
    expect(textsIn(host, 'series-label')).to.eql(['Roads', 'Parks']);
  });

  for (const [labels, middle] of [
    [['1', '2', '11'], 0.1],
    [['2024-01-01 10:00', '2024-01-01 10:07', '2024-01-01 10:10'], 0.7],
    [['Low', 'Middle', 'High'], 0.5],
  ]) {
    it(`puts ${labels[1]} at ${middle} of the way from ${labels[0]} to ${labels[2]}`, async () => {
      const rows = labels.map((label, i) => `${label},${i * 7 + 3}`).join('\n');
      const host = await chartOf('mode="line" label-by="At" value-by="Sales"', `At,Sales\n${rows}`);
      const [[a], [b], [c]] = runsOf(pathOf(host)).flat();
      expect((b - a) / (c - a)).to.be.closeTo(middle, 0.01);
    });
  }

  it('runs from the right in right-to-left text, and its arrows follow', async () => {
    const host = await chartOf(`mode="line" dir="rtl" ${BY_COLOR}`, LONG);
    const [[first], [second]] = runsOf(pathOf(host, 'Roads'))[0];
    expect(first).to.be.above(second);
    partOf(host, 'cursor').focus();
    await press('ArrowLeft');
    expect(said(host)).to.match(/^Feb/);
  });

  it('breaks at a missing value and a missing month, and shows a lone point', async () => {
    const text = 'Month,Sales\n2024-01,4\n2024-02,5\n2024-03,\n2024-04,7\n2024-06,2\n2024-07,3';
    const host = await chartOf('mode="line"', text);
    const runs = runsOf(pathOf(host));
    expect(runs.map(({ length }) => length)).to.eql([2, 1, 2]);
    const [[x, y]] = runs[1];
    const near = Object.assign(pathOf(host).ownerSVGElement.createSVGPoint(), {
      x: x + 2,
      y: y + 2,
    });
    expect(pathOf(host).isPointInStroke(near)).to.equal(true);
  });

  it('counts the rows that have no date', async () => {
    const rows = [1, 2, 3, 4, 5, 6].map((i) => `2024-0${i},${i * i}`).join('\n');
    const host = await chartOf('mode="line"', `Month,Sales\n${rows}\nSoon,7`);
    expect(textsIn(host, 'message')).to.eql(['Rows with no Month, which are not shown: 1.']);
  });

  it('keeps the names of close series apart, and has a legend on a phone', async () => {
    const text = 'Year,A,B,C,D\n2021,1,2,3,4\n2022,50,50,50.1,49.9';
    const host = await chartOf('mode="line" label-by="Year" value-by="A, B, C, D"', text);
    const boxes = all(host, '[part~=series-label] bdi').map((it) => it.getBoundingClientRect());
    expect(boxes.length).to.equal(4);
    expectNoOverlap(boxes.map(({ x, y, width }) => ({ x, y, width, height: 13 })));
    host.style.width = '340px';
    await settled(host);
    expect(textsIn(host, 'series-label')).to.eql([]);
    expect(textsIn(host, 'legend-entry')).to.eql(['A', 'B', 'C', 'D']);
  });

  it('shows only the series that are pressed in its legend, in their colours', async () => {
    const host = await chartOf(`mode="line" legend ${BY_COLOR}`, LONG);
    const colour = pathOf(host, 'Parks').getAttribute('stroke');
    await click(all(host, '[part~=legend-entry]')[1]);
    await settled(host);
    expect(all(host, '[part~=line]').map((it) => it.getAttribute('stroke'))).to.eql([colour]);
  });

  it('keeps the peaks of 100,000 points, in as many elements as 100 have', async function () {
    this.timeout(60_000);
    const found = [];
    for (const count of [100, 100_000]) {
      const valueAt = (i) => ({ 37: 1000, 38: -1000 })[i] ?? i % 7;
      const rows = Array.from({ length: count }, (_, i) => `${(i * 1e5) / count},${valueAt(i)}`);
      const text = `At,Sales\n${rows.join('\n')}\n100000,0`;
      const host = await chartOf('mode="line" label-by="At" value-by="Sales"', text);
      const { y, height } = pathOf(host).getBBox();
      expect(height).to.be.closeTo(partOf(host, 'cursor').offsetHeight, 1);
      expect(pathOf(host).getAttribute('d').length).to.be.below(40_000);
      expect(host.items.length).to.equal(1);
      found.push([y, all(host, '*').length, host.querySelectorAll('*').length]);
    }
    expect(found[1]).to.eql(found[0]);
  });

  it('draws markup and items, with groups as series and a labelled target', async () => {
    const host = await mount(`<grid-layout mode="line" chart target="9" style="width: 600px">
      <p data-value="3">T</p><p data-value="-5">W</p><p data-value="4">T</p>
    </grid-layout>`);
    await settled(host);
    expect(textsIn(host, 'axis-label')).to.eql(['T', 'W', 'T']);
    expect(textsIn(host, 'target-label')).to.eql(['Target 9']);
    const [target, line] = [partOf(host, 'target'), pathOf(host)];
    expect(target.getBoundingClientRect().bottom).to.be.below(line.getBoundingClientRect().top);

    host.replaceChildren();
    const years = (...values) => values.map((value, i) => ({ name: `${2021 + i}`, value }));
    host.items = [
      { name: 'North', children: years(1, 2) },
      { name: 'South', children: years(4, 3) },
    ];
    await settled(host);
    expect(textsIn(host, 'series-label')).to.eql(['South', 'North']);
    expect(said(host)).to.equal('2022, North: 2, South: 3, Target: 9');
  });

  it('becomes bars and a line again', async () => {
    const host = await chartOf(`mode="line" ${BY_COLOR}`, LONG);
    await mouse.move(...spotIn(host, 0.5));
    host.mode = 'vertical';
    await settled(host);
    expect([leavesOf(host).length, pathOf(host), tip(host)]).to.eql([6, null, undefined]);
    host.mode = 'line';
    await settled(host);
    expect([leavesOf(host).length, all(host, '[part~=line]').length]).to.eql([0, 2]);
  });

  it('lists its points for the table view', async () => {
    const host = await chartOf(`mode="line" ${BY_COLOR}`, LONG);
    await click(partOf(host, 'table-button'));
    await settled(host);
    const rows = all(host, 'tr').map(({ cells }) => [...cells].map((it) => it.textContent.trim()));
    expect(rows.length).to.equal(4);
    expect([rows[0], rows[2]]).to.eql([
      ['Month', 'Roads', 'Parks'],
      ['Feb 2024', '20', '6'],
    ]);
  });

  it('gives axe nothing to find', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const host = await chartOf(`mode="area" legend ${BY_COLOR}`, LONG);
    const { violations } = await window.axe.run(host.parentElement);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
    expect(partOf(host, 'cursor').getAttribute('aria-label')).to.equal('Requests by Month');
  });
});

describe('a line of a query', () => {
  it('dots the way to an incomplete period, and says so', async () => {
    const days = Array.from({ length: 70 }, (_, i) => new Date(Date.UTC(2024, 0, i + 1)));
    const rows = days.map((day) => `${day.toISOString().slice(0, 10)},1`).join('\n');
    const host = await chartOf(
      'mode="line" interval="month" aggregate="sum"',
      `Date,Sales\n${rows}`,
    );
    const [[whole], [partial]] = [runsOf(pathOf(host)), runsOf(partOf(host, 'partial'))];
    expect([whole.length, partial[0]]).to.eql([2, whole[1]]);
    expect(textsIn(host, 'message')).to.eql(['Incomplete: Mar 2024.']);
    await mouse.move(...spotIn(host, 0.99));
    expect(tip(host)).to.eql(['Mar 2024 (incomplete)', 'Sales 10']);
  });

  it('has one target as a labelled line, and changing ones as a path', async () => {
    const text = 'Year,Sales,Goal\n2021,4,5\n2022,6,8';
    const host = await chartOf('mode="line" value-by="Sales" target="7"', text);
    expect(textsIn(host, 'target-label')).to.eql(['Target 7']);
    host.target = 'Goal';
    await settled(host);
    expect(textsIn(host, 'series-label')).to.eql(['Target', '6']);
    expect([runsOf(partOf(host, 'target'))[0].length, said(host)]).to.eql([
      2,
      '2021, Sales: 4, Target: 5',
    ]);
  });

  it('takes dates for its labels unasked, and its top series with the rest', async () => {
    const text = `${LONG}\n2024-01,Bins,1\n2024-01,Trees,2`;
    const host = await chartOf('mode="area" color-by="Service" aggregate="sum" top="2"', text);
    expect(said(host)).to.equal('Jan 2024, Roads: 10, Other: 3, Parks: 5, Total: 18');
  });

  it('stacks a stock by its groups', async () => {
    const text = LONG.replace('Requests', 'Staff');
    const host = await chartOf('mode="area" label-by="Month" group-by="Service"', text);
    expect(said(host)).to.contain('Total: 15');
  });

  it('joins markup children that are no chart by one path', async () => {
    const host = await mount(`<grid-layout mode="area" style="width: 300px; height: 200px">
      <i data-value="0"></i><i data-value="10"></i><i data-value="5"></i>
    </grid-layout>`);
    expect(partOf(host, 'link').getAttribute('d')).to.equal('M50,185L150,15L250,100');
    expect(partOf(host, 'area').getAttribute('d')).to.match(/V185H50Z$/);
  });
});

describe('an area chart', () => {
  const bottomOf = (host, name) => {
    const { y, height } = pathOf(host, name, 'area').getBBox();
    return y + height;
  };

  it('stacks from zero, and tells the total', async () => {
    const host = await chartOf(`mode="area" ${BY_COLOR}`, LONG);
    const zero = partOf(host, 'zero-line').offsetTop;
    expect(bottomOf(host, 'Roads')).to.be.closeTo(zero, 1);
    const [[top]] = runsOf(pathOf(host, 'Roads', 'area'));
    expect(runsOf(pathOf(host, 'Parks', 'area'))[0].at(-1)).to.eql(top);
    expect(said(host)).to.equal('Jan 2024, Roads: 10, Parks: 5, Total: 15');
  });

  it('stacks shares up to 100%', async () => {
    const host = await chartOf(`mode="area" series="percent" ${BY_COLOR}`, LONG);
    expect(said(host)).to.contain('Roads: 10 (66.7%)');
    expect(partOf(host, 'axis').textContent).to.match(/100%$/);
  });

  it('does not stack means', async () => {
    const host = await chartOf(`mode="area" aggregate="mean" ${BY_COLOR}`, LONG);
    expect(bottomOf(host, 'Parks')).to.be.closeTo(bottomOf(host, 'Roads'), 0.1);
    expect(said(host)).not.to.contain('Total');
  });
});

describe("a line's cursor", () => {
  it('reads every series under the pointer, until Escape', async () => {
    const host = await chartOf(`mode="line" ${BY_COLOR}`, LONG);
    await mouse.move(...spotIn(host, 0.45));
    expect(tip(host)).to.eql(['Feb 2024', 'Roads 20', 'Parks 6']);
    await press('Escape');
    await mouse.move(...spotIn(host, 0.5));
    expect([tip(host), all(host, 'circle').length]).to.eql([undefined, 0]);
    await mouse.move(...spotIn(host, 0.9));
    expect([tip(host)[0], all(host, 'circle').length]).to.eql(['Mar 2024', 2]);
    await mouse.move(700, 500);
    expect(tip(host)).to.equal(undefined);
  });

  itIf(can.touch)('reads at each tap, and under a finger that slides', async () => {
    const host = await chartOf(`mode="line" ${BY_COLOR}`, LONG);
    for (const [across, month] of [
      [0.1, 'Jan 2024'],
      [0.9, 'Mar 2024'],
    ]) {
      await touch.start(...spotIn(host, across));
      await touch.end();
      await painted();
      expect(tip(host)[0]).to.equal(month);
    }
    await touch.start(...spotIn(host, 0.1));
    await touch.move(...spotIn(host, 0.5));
    expect(tip(host)[0]).to.equal('Feb 2024');
    await touch.end();
  });

  it('goes along the labels and among the series by keys, and keeps the focus', async () => {
    const host = await chartOf(`mode="line" ${BY_COLOR}`, LONG);
    const cursor = partOf(host, 'cursor');
    cursor.focus();
    await press('End');
    await press('ArrowLeft');
    await press('ArrowDown');
    expect([said(host), tip(host)[0]]).to.eql(['Feb 2024, Parks: 6, Roads: 20', 'Feb 2024']);
    host.querySelector('pre').textContent = LONG.replace('\n', '\n2023-12,Roads,1\n');
    await settled(host);
    expect([host.shadowRoot.activeElement, tip(host)[0]]).to.eql([cursor, 'Feb 2024']);
  });

  it('picks its label in a linked group, by a click or by Enter', async () => {
    const chart = (attributes) =>
      `<grid-layout items-from="#requests" filter-group="lines" ${attributes} style="width: 600px; height: 250px"></grid-layout>`;
    const [line, bars] = insert(
      `<div><pre id="requests" hidden>${LONG}</pre>${chart(`mode="line" ${BY_COLOR}`)}${chart('mode="horizontal" label-by="Service" value-by="Requests" aggregate="sum"')}</div>`,
    ).querySelectorAll('grid-layout');
    await settled(line, bars);
    const events = record(line, 'layout-click');
    const values = () => layoutOf(bars).items.map(({ value }) => value);
    await mouse.click(...spotIn(line, 0.5, 0.95));
    await settled(line, bars);
    expect(values()).to.eql([20, 6]);
    const { path, item } = events[0].detail;
    expect([path, item.value, item.rows.length]).to.eql([['Parks', '2024-02'], 6, 1]);
    expect([!!partOf(line, 'picked'), said(line)]).to.eql([
      true,
      'Feb 2024, selected, Parks: 6, Roads: 20',
    ]);
    await press('Enter');
    await settled(line, bars);
    expect([values(), partOf(line, 'picked'), events.length]).to.eql([[45, 25], null, 2]);
  });
});
