import { expect } from '@open-wc/testing';
import {
  click,
  drag,
  focused,
  itIf,
  keys,
  keysOn,
  named,
  pointIn,
  until,
} from '../editing/visitor.js';
import { can, mouse, press, touch } from '../support/browser/input.js';
import { boxOf, insert, mount, painted, record } from '../support/browser/page.js';
import {
  areaOf,
  BUDGET,
  cellOf,
  chartOf,
  fillOf,
  leavesOf,
  partOf,
  textsOf,
  settled,
} from './reader.js';

const GROUPED = 'group-by="Department" value-by="2026"';
const tip = (host) =>
  partOf(host, 'tooltip').offsetWidth
    ? [...partOf(host, 'tooltip').children].map((it) => it.textContent)
    : undefined;

describe('the tooltip', () => {
  it('gives the path, value and share under the pointer, until Escape', async () => {
    const host = await chartOf(GROUPED);
    const [x, y] = pointIn(cellOf(host, 'Repairs'));
    await mouse.move(x, y);
    expect(tip(host)).to.eql(['Roads', 'Repairs', '$3,000', '30% of the total']);
    await press('Escape');
    await mouse.move(x + 2, y);
    expect(tip(host)).to.equal(undefined);
    await mouse.move(...pointIn(cellOf(host, 'Teachers')));
    expect(tip(host)).to.contain('Teachers');
    await mouse.move(700, 500);
    expect(tip(host)).to.equal(undefined);
  });

  it('stays in the window', async () => {
    const host = await chartOf(GROUPED, BUDGET, 'position: fixed; inset: 0 0 -24px');
    await mouse.move(innerWidth - 3, innerHeight - 3);
    const { right, bottom, width } = partOf(host, 'tooltip').getBoundingClientRect();
    expect([width > 0, right <= innerWidth, bottom <= innerHeight]).to.eql([true, true, true]);
  });

  itIf(can.touch)('opens for each bar that is tapped', async () => {
    const host = await chartOf('mode="horizontal" label-by="Item" value-by="2026"');
    for (const name of ['Teachers', 'Repairs', 'Teachers']) {
      await touch.start(...pointIn(cellOf(host, name)));
      await touch.end();
      await until(() => document.activeElement === cellOf(host, name));
      expect(tip(host)).to.contain(name);
    }
  });

  itIf(can.touch)('opens on a tap', async () => {
    const host = await chartOf(GROUPED);
    await touch.start(...pointIn(cellOf(host, 'Teachers')));
    await touch.end();
    await painted();
    expect(tip(host)).to.contain('50% of the total');
  });
});

describe('a chart', () => {
  it('is one tab stop, from which the arrows reach every cell', async () => {
    const before = insert('<button>Before</button>').firstChild;
    const host = await chartOf(GROUPED);
    await keysOn(before, 'Tab');
    expect([focused().dataset.name, tip(host)[1]]).to.eql(['Teachers', 'Teachers']);
    const visited = [];
    for (const key of ['ArrowRight', 'End', 'Home', 'ArrowDown']) {
      await press(key);
      visited.push(focused().dataset.name);
    }
    expect(new Set(visited).size).to.be.at.least(3);
    expect(visited.slice(1, 3)).to.eql(['Lighting', 'Teachers']);
    await press('Tab');
    expect(focused()).to.equal(partOf(host, 'table-button'));
  });

  it('tells of a click, with its item, so that it can filter another', async () => {
    const [host, other] = [
      await chartOf('label-by="Department"', BUDGET, 'width: 600px; height: 200px'),
      await chartOf('label-by="Item"'),
    ];
    const all = other.items;
    const clicks = record(document, 'layout-click');
    host.addEventListener(
      'layout-click',
      ({ detail }) =>
        (other.items = all.filter(({ rows }) => rows[0].Department === detail.item.label)),
    );
    await click(cellOf(host, 'Roads'));
    await other.layoutComplete;
    expect(textsOf(other)).to.eql(['Lighting $3,000', 'Repairs $1,000']);
    await keysOn(cellOf(host, 'Schools'), 'Enter');
    expect(
      clicks.map(({ detail }) => [detail.path, detail.child.dataset.name, detail.item.rows.length]),
    ).to.eql([
      [['Roads'], 'Roads', 2],
      [['Schools'], 'Schools', 2],
    ]);
    other.items = undefined;
    await other.layoutComplete;
    expect(leavesOf(other)).to.have.length(4);
  });

  it('is filtered by its legend, and its cells keep their colours', async () => {
    const host = await chartOf('label-by="Item" color-by="Department"');
    const [fill, entry] = [
      fillOf(cellOf(host, 'Repairs')),
      partOf(host, 'legend').lastElementChild,
    ];
    expect([entry.textContent, fillOf(entry.firstElementChild)]).to.eql(['Roads', fill]);
    await click(entry);
    expect([
      textsOf(host),
      fillOf(cellOf(host, 'Repairs')),
      entry.getAttribute('aria-pressed'),
    ]).to.eql([['Lighting $3,000', 'Repairs $1,000'], fill, 'true']);
    await click(entry);
    expect(leavesOf(host)).to.have.length(4);
    host.legend = false;
    await host.layoutComplete;
    const [, top] = boxOf(cellOf(host, 'Teachers'), host);
    expect([partOf(host, 'legend'), top]).to.eql([null, partOf(host, 'measure').offsetHeight]);
  });

  it('keeps the focus on a legend entry when new data adds another', async () => {
    const host = await chartOf('label-by="Item" color-by="Department"');
    const entry = partOf(host, 'legend-entry');
    entry.focus();
    host.querySelector('pre').append('\nParks,Trees,"$500","$500"');
    await settled(host);
    expect(partOf(host, 'legend').textContent).to.contain('Parks');
    expect(host.shadowRoot.activeElement === entry).to.equal(true);
  });

  it('passes on the keys that are held with Enter, as a click does', async () => {
    const host = await chartOf(GROUPED);
    const held = [];
    host.addEventListener('click', ({ ctrlKey, shiftKey }) => held.push([ctrlKey, shiftKey]));
    cellOf(host, 'Teachers').focus();
    await press('Control+Enter');
    await press('Shift+Enter');
    expect(held).to.eql([
      [true, false],
      [false, true],
    ]);
  });

  it('is not blanked by a legend entry that the group in sight lacks', async () => {
    const host = await chartOf(`${GROUPED} legend drilldown`);
    const entry = (name) =>
      [...partOf(host, 'legend').querySelectorAll('button')].find((it) => it.textContent === name);
    const press = async (button) => {
      button.click();
      await settled(host);
      return leavesOf(host)
        .map(({ dataset }) => dataset.name)
        .sort();
    };
    await press(entry('Schools'));
    await press(entry('Roads'));
    await press(host.shadowRoot.querySelector('[part~=group-label][title=Schools]'));
    expect(await press(entry('Schools'))).to.eql(['Buildings', 'Teachers']);
    expect(entry('Roads').getAttribute('aria-disabled')).to.equal('true');
    expect(await press(entry('Roads'))).to.eql(['Buildings', 'Teachers']);
    await press(partOf(host, 'crumb'));
    expect(await press(entry('Roads'))).to.eql(['Lighting', 'Repairs']);
  });

  it('sums its groups anew under a filter', async () => {
    const host = await chartOf(
      'group-by="Group" color-by="Kind" label-by="Name"',
      'Name,Group,Kind,Size\na,G,x,1\nb,G,y,8\nc,H,x,1',
    );
    await click(partOf(host, 'legend').lastElementChild);
    expect(areaOf(cellOf(host, 'G')) / areaOf(cellOf(host, 'H'))).to.be.closeTo(1, 0.02);
  });

  it('shows its data as a table, and gives axe nothing to find either way', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const host = await chartOf(
      `${GROUPED} legend drilldown link-by="Link"`,
      BUDGET.replace('2026', '2026,Link').replace('"$5,000"', '"$5,000",/teachers'),
    );
    for (const isOpen of [false, true]) {
      if (isOpen) await click(partOf(host, 'table-button'));
      const { violations, passes } = await window.axe.run(host.parentElement);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
      expect(passes.map(({ id }) => id)).to.include('color-contrast');
    }
    const rows = [...partOf(host, 'table').querySelectorAll('tr')].map((row) =>
      [...row.cells].map((it) => it.textContent).join('|'),
    );
    expect(rows.slice(0, 2)).to.eql(['Item|2026|Share|Department', 'Teachers|$5,000|50%|Schools']);
    expect(getComputedStyle(cellOf(host, 'Teachers')).visibility).to.equal('hidden');
  });

  for (const [name, attributes] of Object.entries({
    'two bars': 'mode="horizontal"',
    'a key figure': 'mode="grid" aggregate="sum"',
  })) {
    it(`makes room for the whole table of ${name}, and gives it back`, async () => {
      const host = await chartOf(attributes, 'Name,Amount\nTea,5\nMilk,2\nSalt,', 'width: 300px');
      const height = host.offsetHeight;
      const button = partOf(host, 'table-button');
      await click(button);
      await host.layoutComplete;
      const table = partOf(host, 'table');
      expect(table.scrollHeight).to.equal(table.clientHeight);
      expect(button.getBoundingClientRect().top).to.be.at.least(
        table.getBoundingClientRect().bottom,
      );
      expect(host.scrollHeight).to.equal(host.clientHeight);
      await click(button);
      await host.layoutComplete;
      expect(host.offsetHeight).to.equal(height);
    });
  }

  it('lets a long table of a few bars scroll, and not push the page away', async () => {
    const rows = Array.from({ length: 200 }, (_, i) => `Bar ${i % 2},Row ${i},${i + 1}`).join('\n');
    const host = await chartOf(
      'mode="horizontal" group-by="Bar"',
      `Bar,Name,Amount\n${rows}`,
      'width: 300px',
    );
    await click(partOf(host, 'table-button'));
    await host.layoutComplete;
    const table = partOf(host, 'table');
    expect(table.parentElement.offsetHeight).to.equal(320);
    expect(table.scrollHeight).to.be.above(1000);
  });

  it('drills down by pointer and by keyboard, and unfolds what has room then', async () => {
    const rows = Array.from({ length: 300 }, (_, i) => `Small,Row ${i},1`).join('\n');
    const host = await chartOf(
      'group-by="Group" label-by="Name" drilldown',
      `Group,Name,Size\nLarge,One,5000\n${rows}`,
    );
    expect(leavesOf(host).length).to.be.below(3);
    await click(cellOf(host, 'Small'));
    await host.layoutComplete;
    expect(leavesOf(host)).to.have.length(300);
    await press('Escape');
    await host.layoutComplete;
    await keysOn(cellOf(host, 'One'), 'Enter');
    expect([host.getState().zoom, textsOf(host)]).to.eql(['Large', ['One 5,000']]);
    await keys('Escape');
    expect(host.getState().zoom).to.equal(undefined);
  });

  it('glides to another value-by, in the same elements and colours', async () => {
    const host = await chartOf('label-by="Item" color-by="Department" value-by="2025" animated');
    const cell = cellOf(host, 'Repairs');
    const [area, fill] = [areaOf(cell), fillOf(cell)];
    await Object.assign(host, { valueBy: '2026' }).layoutComplete;
    expect(cell.assignedSlot.getAnimations()).to.have.length(1);
    await until(() => Math.abs(areaOf(cell) / area - 3) < 0.1);
    expect([cell.textContent, fillOf(cell)]).to.eql(['Repairs $3,000', fill]);
  });

  it('fills a tile of a movable dashboard, with its legend and its button', async () => {
    const host =
      await mount(`<grid-layout mode="dashboard" columns="2" row-height="300" movable style="width: 800px">
      <grid-layout data-name="chart" mode="treemap" items-from label-by="Item" color-by="Department"><pre>${BUDGET}</pre></grid-layout></grid-layout>`);
    const chart = host.firstElementChild;
    await drag(named(host, 'Move chart'), 400, 0);
    const bottom = Math.max(
      ...leavesOf(chart)
        .map((cell) => boxOf(cell, host))
        .map(([, y, , height]) => y + height),
    );
    expect([boxOf(chart), bottom, boxOf(partOf(chart, 'table-button'), host)[1]]).to.eql([
      [400, 0, 400, 300],
      276,
      276,
    ]);
    const item = chart.items[0];
    expect(Object.values(chart.rectOf(item))).to.eql(boxOf(cellOf(chart, item.label), chart));
  });
});
