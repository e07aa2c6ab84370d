import { expect } from '@open-wc/testing';
import { insert, painted, record } from '../support/browser/page.js';
import {
  cellOf,
  chartOf,
  dataset,
  fillOf,
  leavesOf,
  captionsOf,
  partOf,
  settled,
} from './reader.js';

const rectOf = (element) => element.getBoundingClientRect();
const middle = ({ left, right, top, bottom }) => ({ x: (left + right) / 2, y: (top + bottom) / 2 });
const csv = (header, count, rowAt) =>
  [header, ...Array.from({ length: count }, (_, i) => rowAt(i))].join('\n');
const legendOf = (host) =>
  [...host.shadowRoot.querySelectorAll('[part~=legend-entry]')].map((it) => it.textContent);
const partsOf = (host, bar) => [...cellOf(host, bar).querySelectorAll('[data-item]')];
const labelsOf = (host) =>
  captionsOf(host).filter(({ element }) => !element.previousElementSibling);

const SIGNED = 'Year,Change\n2022,4\n2023,0\n2024,-3\n2025,';
const ENERGY = `Year,Source,Output
2022,Coal,50
2022,Wind,10
2022,Solar,5
2023,Solar,20
2023,Coal,30
2023,Wind,40
2024,Wind,60
2024,Coal,10`;
const STACKED = 'group-by="Year" label-by="Source" value-by="Output"';
const WIDE = 'Item,2023,2024,"Plan, revised"\nSchools,40,45,50\nRoads,12,,-9';

describe('bars with a sign', () => {
  const ways = [
    ['mode="vertical"', 'top'],
    ['mode="vertical" orient="down"', 'bottom'],
    ['mode="horizontal"', 'right'],
    ['mode="horizontal" orient="left"', 'left'],
    ['mode="horizontal" dir="rtl"', 'left'],
  ];
  for (const [attributes, end] of ways) {
    it(`go both ways from a zero line, and keep a place for none: ${attributes}`, async () => {
      const host = await chartOf(`${attributes} label-by="Year"`, SIGNED);
      const [axis, length, start] = {
        top: ['y', 'height', 'bottom'],
        bottom: ['y', 'height', 'top'],
        right: ['x', 'width', 'left'],
        left: ['x', 'width', 'right'],
      }[end];
      expect(leavesOf(host).map((bar) => bar.textContent)).to.eql([
        '2022 4',
        '2023 0',
        '2024 -3',
        '2025 –',
      ]);
      const zero = middle(rectOf(partOf(host, 'zero-line')))[axis];
      const [gain, , loss] = leavesOf(host).map(rectOf);
      expect(gain[start]).to.be.closeTo(zero, 1.5);
      expect(loss[end]).to.be.closeTo(zero, 1.5);
      expect(gain[length] / loss[length]).to.be.closeTo(4 / 3, 0.02);
      expect(fillOf(cellOf(host, '2023'))).to.equal('rgba(0, 0, 0, 0)');
      expect(cellOf(host, '2024').getAttribute('aria-label')).to.equal('2024, -3');
      expect(partOf(host, 'axis')).to.equal(null);
    });
  }

  it('sort by their signed values, with the missing ones last', async () => {
    const host = await chartOf('mode="horizontal" label-by="Year" sort="value"', SIGNED);
    const order = leavesOf(host).sort((a, b) => rectOf(a).top - rectOf(b).top);
    expect(order.map(({ dataset }) => dataset.name)).to.eql(['2024', '2023', '2022', '2025']);
  });

  it('take them from markup and from items too, with no warning', async () => {
    const warnings = record(document, 'layout-warning');
    const [marked, given] = insert(`<div>
      <grid-layout mode="vertical" chart><p data-value="6">Up</p><p data-value="-2">Down</p></grid-layout>
      <grid-layout mode="vertical" chart></grid-layout></div>`).querySelectorAll('grid-layout');
    given.items = [6, -2, null].map((value, i) => ({ name: `Bar ${i}`, value }));
    await settled(marked, given);
    for (const [up, down] of [marked.children, given.children].map((it) => [...it].map(rectOf))) {
      expect(down.top).to.be.closeTo(up.bottom, 1);
      expect(up.height / down.height).to.be.closeTo(3, 0.05);
    }
    expect(cellOf(given, 'Bar 2').textContent).to.equal('Bar 2 –');
    expect(warnings).to.eql([]);
  });

  it('are the chart’s alone: without it, a negative value is refused', async () => {
    const warnings = record(document, 'layout-warning');
    const host = insert(
      '<grid-layout mode="vertical"><p data-value="6">Up</p><p data-value="-2">Down</p></grid-layout>',
    ).firstElementChild;
    await settled(host);
    expect(rectOf(host.lastChild).height).to.equal(0);
    expect(warnings).to.have.length(1);
  });
});

describe('series', () => {
  it('take their names from the last row of a header, and give footnotes no place', async () => {
    const text = `,Share of women in:,
Country,Health,Physics
Japan,24,11
Chile,43,23
Notes,,
Papers,Indexed in Scopus,`;
    const host = await chartOf('mode="horizontal" value-by="Health, Physics"', text);
    expect(legendOf(host)).to.eql(['Health', 'Physics']);
    expect([...host.querySelectorAll('[data-group]')].map(({ dataset }) => dataset.name)).to.eql([
      'Japan',
      'Chile',
    ]);
  });

  it('have one order and one colour in every stack, and a legend', async () => {
    const host = await chartOf(`mode="vertical" ${STACKED}`, ENERGY);
    const upwards = (bar) => partsOf(host, bar).sort((a, b) => rectOf(b).top - rectOf(a).top);
    const names = (bar) => upwards(bar).map(({ dataset }) => dataset.name);
    expect(['2022', '2023', '2024'].map(names)).to.eql([
      ['Coal', 'Wind', 'Solar'],
      ['Coal', 'Wind', 'Solar'],
      ['Coal', 'Wind'],
    ]);
    const fills = upwards('2022').map(fillOf);
    expect(new Set(fills).size).to.equal(3);
    expect(upwards('2023').map(fillOf)).to.eql(fills);
    expect(legendOf(host)).to.eql(['Coal', 'Wind', 'Solar']);
    const [coal, wind] = [upwards('2022')[0], upwards('2023')[1]].map(rectOf);
    expect(coal.height / wind.height).to.be.closeTo(50 / 40, 0.03);
  });

  it('keep their order and their colours when the rows come in another order', async () => {
    const host = await chartOf(`mode="vertical" ${STACKED}`, ENERGY);
    const wind = fillOf(cellOf(host, 'Wind'));
    const [header, ...rows] = ENERGY.split('\n');
    host.querySelector('pre').textContent = [header, ...rows.reverse()].join('\n');
    await settled(host);
    expect(legendOf(host)).to.eql(['Coal', 'Wind', 'Solar']);
    expect(fillOf(cellOf(host, 'Wind'))).to.equal(wind);
  });

  it('leave only those that the legend picks, on a scale of their own', async () => {
    const host = await chartOf(`mode="horizontal" ${STACKED}`, ENERGY);
    host.shadowRoot.querySelectorAll('[part~=legend-entry]')[1].click();
    await settled(host);
    expect(leavesOf(host).map(({ dataset }) => dataset.name)).to.eql(['Wind', 'Wind', 'Wind']);
    const [first, , last] = leavesOf(host).map(rectOf);
    expect(last.width / first.width).to.be.closeTo(6, 0.1);
    expect(first.left).to.be.closeTo(last.left, 1);
  });

  it('stand side by side for several columns, one of which has a comma in its name', async () => {
    const host = await chartOf('mode="vertical" value-by="2023, 2024, Plan, revised"', WIDE);
    expect(legendOf(host)).to.eql(['2023', '2024', 'Plan, revised']);
    const roads = partsOf(host, 'Roads');
    expect(roads.map((bar) => bar.textContent.trim())).to.eql(['12', '–', '-9']);
    const [[schools], [gain, , loss]] = [partsOf(host, 'Schools'), roads].map((it) =>
      it.map(rectOf),
    );
    expect(schools.height / gain.height).to.be.closeTo(40 / 12, 0.1);
    expect(gain.bottom).to.be.closeTo(schools.bottom, 1);
    expect(loss.top).to.be.closeTo(gain.bottom, 1.5);
    expect(loss.left).to.be.above(gain.right + gain.width);
    expect(roads[0].getAttribute('aria-label')).to.equal('Roads › 2023, 12');
  });

  it('stack gains one way and losses the other', async () => {
    const attributes = 'mode="horizontal" series="stacked" value-by="2023, Plan, revised"';
    const host = await chartOf(attributes, WIDE);
    const zero = rectOf(partOf(host, 'zero-line')).left;
    const [gain, loss] = ['2023', 'Plan, revised'].map((name) =>
      rectOf(cellOf(cellOf(host, 'Roads'), name)),
    );
    expect(gain.left).to.be.closeTo(zero, 2);
    expect(loss.right).to.be.closeTo(zero, 2);
    expect(gain.width / loss.width).to.be.closeTo(12 / 9, 0.05);
  });

  it('fill each bar with `percent`, and say their share of it', async () => {
    const host = await chartOf(`mode="horizontal" series="percent" ${STACKED}`, ENERGY);
    const widths = ['2022', '2023', '2024'].map((bar) => rectOf(cellOf(host, bar)).width);
    expect(new Set(widths).size).to.equal(1);
    const wind = cellOf(cellOf(host, '2024'), 'Wind');
    expect(rectOf(wind).width / widths[0]).to.be.closeTo(6 / 7, 0.01);
    expect(wind.textContent.trim()).to.equal('86%');
    expect(wind.getAttribute('aria-label')).to.equal('2024 › Wind, 60, 85.7% of 2024');
    expect(partOf(host, 'axis').textContent).to.match(/^0%.*100%$/);
  });

  it('write years in a ramp’s legend as years', async () => {
    const host = await chartOf(
      'value-by="Output" color-by="Year"',
      'Plant,Year,Output\nOld,2022,5\nNew,2024,9',
    );
    expect(partOf(host, 'legend').textContent).to.equal('Year20222024');
  });
});

describe('many bars', () => {
  const JOBS = `mode="vertical" items-from="${dataset('us-employment.csv')}" label-by="month" value-by="nonfarm_change"`;
  const STATES = csv('State,People', 52, (i) => `State number ${i},${1000 + ((i * 37) % 52) * 90}`);

  for (const width of [375, 1280]) {
    it(`have a scale that they can be read against, at ${width}px`, async () => {
      const host = await chartOf(JOBS, '', `width: ${width}px; height: 360px`);
      expect(leavesOf(host)).to.have.length(120);
      const steps = [...partOf(host, 'axis').children].filter((it) => it.textContent);
      const [low, high] = [steps[0], steps.at(-1)].map((step) => ({
        value: Number(step.textContent.replace(',', '')),
        y: middle(rectOf(step.previousElementSibling)).y,
      }));
      const valueAt = (y) =>
        low.value + ((y - low.y) / (high.y - low.y)) * (high.value - low.value);
      expect(valueAt(rectOf(cellOf(host, '2009-03-01')).bottom)).to.be.closeTo(-802, 8);
      expect(valueAt(rectOf(cellOf(host, '2010-05-01')).top)).to.be.closeTo(522, 8);
    });
  }

  it('write dates for the language, thinned to round ones', async () => {
    const months = csv('Month,Jobs', 24, (i) => {
      return `${2023 + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, '0')},${i + 1}`;
    });
    const host = await chartOf(
      'mode="vertical" lang="de" label-by="Month"',
      months,
      undefined,
      'font-family: Liberation Sans',
    );
    const texts = labelsOf(host).map(({ element }) => element.textContent);
    expect(texts.join('|')).to.match(
      /^Jan\.? 2023\|Mär\w?\|Mai\|Jul\w?\|Sep\w?\.?\|Nov\.?\|Jan\.? 2024\|/,
    );
    expect(cellOf(host, '2023-03').getAttribute('aria-label')).to.match(/^März 2023, 3,/);
  });

  const crowds = {
    names: ['mode="vertical"', STATES],
    dates: [JOBS, ''],
  };
  for (const [name, [attributes, text]] of Object.entries(crowds)) {
    it(`have each of their ${name} over its own bar, with a tick, and clear of the next`, async () => {
      const host = await chartOf(attributes, text, 'width: 375px; height: 400px');
      const ticks = [...host.shadowRoot.querySelectorAll('.tick')].map((it) => middle(rectOf(it)));
      const labels = labelsOf(host);
      expect(labels.length).to.be.within(4, 26);
      labels.forEach(({ element, lines: [line] }, i) => {
        const bar = middle(rectOf(element.closest('[data-item]')));
        expect(middle(line).x).to.be.closeTo(bar.x, 1.6);
        expect(ticks[i].x).to.be.closeTo(bar.x, 1.1);
        if (i) expect(line.left).to.be.above(labels[i - 1].lines[0].right);
      });
    });
  }

  it('all have their labels when they lie in a low host, which scrolls until it is higher', async () => {
    const host = await chartOf('mode="horizontal"', STATES);
    expect(labelsOf(host)).to.have.length(52);
    expect(host.scrollHeight).to.be.above(host.clientHeight + 300);
    const edge = rectOf(host).bottom;
    const isCut = ({ top, bottom }) => top < edge - 2 && bottom > edge + 2;
    expect(leavesOf(host).map(rectOf).some(isCut), 'half a bar shows').to.equal(true);

    host.style.height = '900px';
    await painted();
    await settled(host);
    expect(host.scrollHeight).to.equal(host.clientHeight);
    expect(labelsOf(host)).to.have.length(52);
  });

  const dayAt = (i) => new Date(Date.UTC(2020, 0, 1 + i));
  for (const [count, write] of [
    [365, (i) => dayAt(i).toLocaleDateString('de', { timeZone: 'UTC', dateStyle: 'medium' })],
    [2500, (i) => dayAt(i).toISOString().slice(0, 10)],
  ]) {
    it(`show each of ${count} days such as ${write(30)}, in order, with the newest typed first`, async () => {
      const days = csv('Day,Cases', count, (i) => `${write(count - 1 - i)},${1 + (i % 40)}`);
      const host = await chartOf('mode="vertical" label-by="Day"', days);
      const lefts = new Map(leavesOf(host).map((bar) => [bar.dataset.name, rectOf(bar).left]));
      const inOrder = Array.from({ length: count }, (_, i) => lefts.get(write(i)));
      expect([lefts.size, inOrder]).to.eql([count, [...inOrder].sort((a, b) => a - b)]);
    });
  }

  it('sort dates by time, and thin hours to whole labels', async () => {
    const hours = csv(
      'At,Load',
      48,
      (i) => `2024-03-0${5 + Math.floor(i / 24)} ${i % 24}:00,${i + 1}`,
    );
    const host = await chartOf('mode="vertical" lang="en-GB" sort="label"', hours);
    const lefts = leavesOf(host).map((bar) => rectOf(bar).left);
    expect(lefts).to.eql([...lefts].sort((a, b) => a - b));
    expect(
      labelsOf(host)
        .map(({ element }) => element.textContent)
        .join('|'),
    ).to.match(/^5 Mar 2024\|0?6:00\|12:00\|18:00\|6 Mar\|/);
  });

  it('keep months in order where the first series lacks one, and another calendar as typed', async () => {
    const text = 'Shop,Month,Sales\na,Oct-25,1\na,Jan-26,2\nb,Oct-25,3\nb,Nov-25,4\nb,Jan-26,5';
    const host = await chartOf('mode="vertical" group-by="Month" label-by="Shop"', text);
    const namesOn = (chart) => labelsOf(chart).map(({ element }) => element.textContent);
    expect(namesOn(host).filter((name) => name.includes('-'))).to.eql([
      'Oct-25',
      'Nov-25',
      'Jan-26',
    ]);
    const persian = await chartOf(
      'mode="horizontal" lang="fa"',
      'Day,N\n1402/05/01,1\n1402/05/02,2',
    );
    expect(namesOn(persian)).to.eql(['1402/05/01', '1402/05/02']);
  });

  it('keep the largest of many that tie, and the rest set no scale', async () => {
    const host = await chartOf(
      'mode="horizontal"',
      csv('Name,Cost', 500, (i) => `n${i}x,${1 + (i % 3)}`),
    );
    const texts = leavesOf(host).map((bar) => bar.textContent);
    expect([texts.length, texts.filter((it) => it.endsWith(' 3')).length, texts.at(-1)]).to.eql([
      300,
      166,
      '201 more 235',
    ]);
    expect(rectOf(cellOf(host, 'n2x')).width).to.be.above(400);
  });

  it('keep the largest of a treemap of like rows', async () => {
    const host = await chartOf(
      '',
      csv('Name,Cost', 5000, (i) => `n${i}x,7`),
    );
    expect([leavesOf(host).length, leavesOf(host).at(-1).textContent]).to.eql([
      101,
      '4,900 more 34,300',
    ]);
  });
});

describe('the parts of a stack', () => {
  it('are written as their totals are', async () => {
    const rows = 'Year,Coal,Wind\n2023,35400,8853\n2024,29300,21900';
    const host = await chartOf('mode="vertical" value-by="Coal, Wind" series="stacked"', rows);
    const texts = captionsOf(host).map(({ element }) => element.textContent);
    expect(texts).to.include.members(['44,253', '35,400', '8,853']);
  });

  it('all have their values or none has, however narrow the bars', async () => {
    const rows = 'Year,Coal,Wind\n2022,35400,21300\n2023,36000,21900\n2024,29300,22000';
    const host = await chartOf('mode="vertical" value-by="Coal, Wind" series="stacked"', rows);
    const counts = new Set();
    for (let width = 260; width > 120; width -= 7) {
      host.style.width = `${width}px`;
      await painted();
      counts.add(leavesOf(host).filter((part) => part.textContent.trim()).length);
    }
    expect([...counts]).to.eql([6, 0]);
  });
});
