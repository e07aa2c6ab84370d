import { expect } from '@open-wc/testing';
import { pointIn, until } from '../editing/visitor.js';
import { mouse } from '../support/browser/input.js';
import { insert, painted, record } from '../support/browser/page.js';
import {
  areaOf,
  BUDGET,
  cellOf,
  chartOf,
  dataset,
  expectWithin,
  fillOf,
  leavesOf,
  captionsOf,
  partOf,
  settled,
  textsOf,
} from './reader.js';

const rectOf = (element) => element.getBoundingClientRect();
const GROUPED = 'group-by="Department" value-by="2026"';
const tableOf = async (host) => {
  partOf(host, 'table-button').click();
  await settled(host);
  return [...partOf(host, 'table').querySelectorAll('tr')].map((row) =>
    [...row.children].map((cell) => cell.textContent),
  );
};

describe('key figures', () => {
  const FIGURES = 'What,Figure\nJobless,9.9%\nReceipts,$2.1tn\nGrowth,-0.4%\nRating,AA+';

  for (const width of [320, 900]) {
    it(`are large, as typed, in order and as high as their content, at ${width}px`, async () => {
      const host = await chartOf('mode="grid"', FIGURES, `width: ${width}px`);
      const placed = leavesOf(host).sort(
        (a, b) => rectOf(a).top - rectOf(b).top || rectOf(a).left - rectOf(b).left,
      );
      expect(placed.map((it) => it.getAttribute('aria-label'))).to.eql([
        'Jobless, 9.9%',
        'Receipts, $2.1tn',
        'Growth, -0.4%',
        'Rating, AA+',
      ]);
      for (const cell of placed) {
        const [label, number] = captionsOf(host).filter(({ element }) => cell.contains(element));
        expect(number.size).to.be.above(1.8 * label.size);
        expectWithin([...label.lines, ...number.lines], rectOf(cell), cell.textContent);
        expect(cell.offsetHeight).to.be.below(100);
      }
      expect((await tableOf(host)).slice(0, 2)).to.eql([
        ['What', 'Figure'],
        ['Jobless', '9.9%'],
      ]);
    });
  }

  it('are one for each column, with its own unit, where rows are combined with no label', async () => {
    const rows = 'Shop,Sales,Orders\nNorth,$1200,30\nSouth,$300,12';
    const host = await chartOf('mode="grid" aggregate="sum" value-by="Sales, Orders"', rows);
    expect(leavesOf(host).map((it) => it.textContent)).to.eql(['Sales $1,500', 'Orders 42']);
  });

  it('count the rows', async () => {
    expect(textsOf(await chartOf('mode="grid" aggregate="count"'))).to.eql(['Count 4']);
  });
});

describe('a source’s captions', () => {
  const FIGURE = `<grid-layout mode="treemap" items-from style="width: 500px; height: 300px"><figure>
    <table><caption>CO<sub>2</sub> by <img src="data:," alt="">sector</caption><tr><th>Sector<th>Tonnes<tr><td>Power<td>5<tr><td>Farms<td>3</table>
    <figcaption>Source: <a href="https://example.org/data" onclick="void 0">Agency</a>, <a href="javascript:void 0">more</a></figcaption>
    </figure></grid-layout>`;

  it('stand over and under the chart, with their links and nothing that runs', async () => {
    const host = insert(FIGURE).firstElementChild;
    await settled(host);
    const [title, source] = [partOf(host, 'title'), partOf(host, 'source')];
    expect(title.innerHTML.replace(/<!--.*?-->/g, '')).to.equal('CO<sub>2</sub> by sector');
    expect(source.textContent).to.equal('Source: Agency, more');
    expect([...source.querySelectorAll('[href], [onclick]')].map((it) => it.outerHTML)).to.eql([
      '<a href="https://example.org/data" part="source-link">Agency</a>',
    ]);
    const cell = rectOf(cellOf(host, 'Power'));
    expect(rectOf(title).bottom).to.be.at.most(cell.top);
    expect(rectOf(source).top).to.be.within(cell.bottom, rectOf(host).bottom - 12);
  });

  it('follow an edit', async () => {
    const host = insert(FIGURE).firstElementChild;
    await settled(host);
    host.querySelector('figcaption').textContent = 'Revised';
    await until(() => partOf(host, 'source').textContent === 'Revised');
    host.querySelector('caption').remove();
    await until(() => !partOf(host, 'title'));
  });

  it('credit a file, from a figcaption that is no cell', async () => {
    const host = insert(`<grid-layout mode="treemap" items-from="${dataset('burtin.json')}"
      label-by="Bacteria" value-by="Neomycin"><figcaption>Will Burtin</figcaption></grid-layout>`).firstElementChild;
    await settled(host);
    expect(partOf(host, 'source').textContent).to.equal('Will Burtin');
    expect(host.querySelector('figcaption').offsetWidth).to.equal(0);
  });
});

describe('values', () => {
  const cases = [
    ['0.101', '0.104', '0.101', '0.104'],
    ['1.001', '1.004', '1.001', '1.004'],
    ['1428600000', '1425700000', '1.429B', '1.426B'],
    ['3.14159', '2.71828', '3.14', '2.72'],
    ['-$5', '$0.5', '-$5', '$0.50'],
  ];
  for (const [a, b, ...written] of cases) {
    it(`tell ${a} from ${b}`, async () => {
      const host = await chartOf('mode="horizontal"', `Name,Rate\nA,${a}\nB,${b}`);
      expect(textsOf(host)).to.eql([`A ${written[0]}`, `B ${written[1]}`]);
      const [, first, second] = await tableOf(host);
      expect(first[1]).not.to.equal(second[1]);
    });
  }
});

describe('labels', () => {
  const alone = (label, size) =>
    chartOf('', `Name,Value\n${label},1`, `width: ${size[0]}px; height: ${size[1] + 24}px`);

  it('turn upright in a narrow, tall cell', async () => {
    const host = await alone('Bangladesh', [26, 200]);
    const [{ element, lines }] = captionsOf(host);
    expect(element.textContent).to.equal('Bangladesh');
    expectWithin(lines, rectOf(leavesOf(host)[0]), 'Bangladesh');
  });

  it('are shortened upright rather than left out', async () => {
    const host = await alone('Liechtensteiner', [26, 120]);
    const [{ element, lines }] = captionsOf(host);
    expect(element.textContent).to.match(/^Liecht\w*…$/);
    expectWithin(lines, rectOf(leavesOf(host)[0]), element.textContent);
  });

  it('are left out where less than half would run upright', async () => {
    expect(captionsOf(await alone('Donaudampfschifffahrt', [26, 120]))).to.eql([]);
  });

  const unspaced = [
    'インターナショナルコミュニケーションズ',
    'กระทรวงการพัฒนาสังคมและความมั่นคงของมนุษย์',
  ];
  for (const name of unspaced) {
    it(`wrap without spaces: ${name}`, async () => {
      // How wide it is depends on the fonts that the system has for it.
      const line = insert(`<b style="font-size: 11px; white-space: nowrap">${name}</b>`).firstChild;
      const host = await alone(name, [Math.round(line.offsetWidth / 2.2) + 10, 95]);
      const [{ element, lines }] = captionsOf(host);
      expect(element.textContent).to.equal(name);
      expect(lines.length).to.be.above(1);
      expectWithin(lines, rectOf(leavesOf(host)[0]), name);
    });
  }

  it('name a group of one member once', async () => {
    const host = await chartOf(GROUPED, `${BUDGET}\nDebt,Debt,"$3,000","$4,000"`);
    const texts = captionsOf(host).map(({ element }) => element.textContent);
    expect(texts.filter((text) => text === 'Debt')).to.have.length(1);
    const debt = host.querySelector('[data-item][data-name=Debt]');
    expect(areaOf(debt) / areaOf(cellOf(host, 'Teachers'))).to.be.closeTo(4 / 5, 0.04);
    expect(partOf(host, 'legend')).to.equal(null);
  });

  it('of a pack’s groups are whole and cover no circle, wide, narrow and wide again', async () => {
    const from = `items-from="${dataset('gapminder-health-income.csv')}"`;
    const by = 'group-by="region" label-by="country" value-by="population"';
    const host = await chartOf(`mode="pack" ${from} ${by}`, '', 'width: 900px; height: 600px');
    const counts = [];
    for (const width of [900, 300, 900]) {
      host.style.width = `${width}px`;
      await painted();
      await settled(host);
      const pills = [...host.shadowRoot.querySelectorAll('[part~=caption] > *')];
      counts.push(pills.length);
      for (const pill of pills) {
        expect(pill.textContent.trim()).to.match(/^\w+$/);
        const box = rectOf(pill);
        expectWithin([box], rectOf(host), pill.textContent);
        for (const { x, y, width } of leavesOf(host).map(rectOf)) {
          const [cx, cy] = [x + width / 2, y + width / 2];
          const dx = Math.max(box.left - cx, 0, cx - box.right);
          const dy = Math.max(box.top - cy, 0, cy - box.bottom);
          expect(Math.hypot(dx, dy), pill.textContent).to.be.above(width / 2 - 0.6);
        }
      }
    }
    expect([counts[0], counts[2]]).to.eql([6, 6]);
  });

  it('of a tree say who is under whom', async () => {
    const staff = 'Post,Reports to\nChief,\nFinance,Chief\nPayroll,Finance';
    const host = await chartOf('mode="tree" label-by="Post" parent-by="Reports to"', staff);
    expect(leavesOf(host).map((it) => it.getAttribute('aria-label'))).to.have.members([
      'Chief',
      'Finance, under Chief',
      'Payroll, under Finance',
    ]);
  });
});

describe('the legend', () => {
  it('takes at most a third of the height, and scrolls', async () => {
    const rows = Array.from({ length: 8 }, (_, i) => `Item ${i},Department of long name ${i},5`);
    const text = ['Item,Kind,Cost', ...rows].join('\n');
    const host = await chartOf(
      'label-by="Item" color-by="Kind"',
      text,
      'width: 330px; height: 210px',
    );
    const legend = partOf(host, 'legend');
    expect(legend.offsetHeight).to.be.at.most(70);
    expect(legend.scrollHeight).to.be.above(legend.clientHeight);
    expect(leavesOf(host).reduce((sum, cell) => sum + areaOf(cell), 0)).to.be.above(330 * 100);
  });
});

describe('colors', () => {
  const [GREEN, SILVER] = ['rgb(20, 83, 45)', 'rgb(192, 192, 192)'];
  const fills = (host) =>
    ['Teachers', 'Buildings', 'Repairs'].map((it) => fillOf(cellOf(host, it)));

  const ways = {
    rules: 'colors="schools: #14532d; *: silver"',
    JSON: `colors='{"Schools": "#14532d", "*": "silver"}'`,
    'a custom property': 'colors="Schools: var(--brand); *: var(--none, silver)"',
  };
  for (const [name, attribute] of Object.entries(ways)) {
    it(`pins a category and the rest, by ${name}`, async () => {
      const host = await chartOf(
        `${GROUPED} legend ${attribute}`,
        BUDGET,
        undefined,
        '--brand: #14532d',
      );
      expect(fills(host)).to.eql([GREEN, GREEN, SILVER]);
      expect(partOf(host, 'legend').textContent).to.equal('SchoolsOther');
    });
  }

  it('highlights one label, and follows an object', async () => {
    const host = await chartOf('mode="horizontal" label-by="Item" value-by="2026"');
    host.colors = { Buildings: '#14532d', '*': 'silver' };
    await settled(host);
    expect(fills(host)).to.eql([SILVER, GREEN, SILVER]);
    host.colors = { Repairs: '#14532d', '*': 'silver' };
    await settled(host);
    expect(fills(host)).to.eql([SILVER, SILVER, GREEN]);
  });

  it('names what is no colour and no label, and keeps the other rules', async () => {
    const warnings = record(document, 'layout-warning');
    const host = await chartOf(`${GROUPED} colors="Schools: url(x); Raods: red; Repairs: #14532d"`);
    expect(fills(host)[2]).to.equal(GREEN);
    expect(warnings.map(({ detail }) => detail.message).join()).to.match(
      /"url\(x\)", which is not a colour.*"Raods", which is no label/,
    );
  });
});

describe('the tooltip stays with its cell', () => {
  const tipOf = (host) => partOf(host, 'tooltip');

  it('under CSS zoom', async () => {
    const host = await chartOf(
      GROUPED,
      BUDGET,
      'width: 300px; height: 200px',
      'zoom: 1.5; padding: 40px',
    );
    await mouse.move(300, 220);
    const { left, top } = rectOf(tipOf(host));
    // Safari gives a rect in the zoomed element's own pixels.
    const scale = 450 / rectOf(host).width;
    expect(Math.hypot(left * scale - 300, top * scale - 220)).to.be.below(24);
  });

  it('on new data, and takes no room from a chart in a tile', async () => {
    const host = insert(`<grid-layout style="width: 600px; height: 400px">
      <grid-layout mode="treemap" items-from ${GROUPED}><pre>${BUDGET}</pre></grid-layout>
    </grid-layout>`).querySelector('[items-from]');
    await settled(host);
    await mouse.move(...pointIn(cellOf(host, 'Teachers')));
    host.querySelector('pre').textContent = BUDGET.replace('$5,000', '$5,500');
    await until(() => tipOf(host).textContent.includes('$5,500'));
    await settled(host);
    expect(tipOf(host).offsetWidth).to.be.above(0);
    expect(Math.max(...leavesOf(host).map((it) => rectOf(it).bottom))).to.be.closeTo(376, 1);
  });

  it('after a scroll', async () => {
    const around = 'display: block; height: 300px; padding-bottom: 900px; box-sizing: content-box';
    const host = await chartOf(GROUPED, BUDGET, 'width: 600px; height: 250px', around);
    await mouse.move(...pointIn(cellOf(host, 'Teachers')));
    expect(tipOf(host).offsetWidth).to.be.above(0);
    scrollTo(0, 400);
    await until(() => !tipOf(host).offsetWidth);
    scrollTo(0, 0);
  });
});
