// Targets, gaps, incomplete periods and "Other" on bars, and lying bars on a phone.
import { expect } from '@open-wc/testing';
import { insert, painted, record } from '../support/browser/page.js';
import { captionsOf, cellOf, chartOf, fillOf, leavesOf, partOf, settled } from './reader.js';

const rectOf = (element) => element.getBoundingClientRect();
const middle = ({ left, right, top, bottom }) => ({ x: (left + right) / 2, y: (top + bottom) / 2 });
const targetsOf = (host) => [...host.shadowRoot.querySelectorAll('[part~=target]')];
const nameOf = (cell) => cell.getAttribute('aria-label');
const isPatterned = (cell) => getComputedStyle(cell).backgroundImage.includes('gradient');
const PHONE = 'width: 343px';
const GREY = 'rgb(180, 184, 189)';
const WARDS = `Ward,Score,Last,Goal
Castle and Riverside,81,78,85
North Harbour,92,83,90
St Mary and Old Town,84,20,80
Eastfield,63,60,75`;

/** Whether the line of a target is painted at a point of the window. */
function isLineAt(host, x, y) {
  for (const line of targetsOf(host)) line.style.pointerEvents = 'auto';
  return targetsOf(host).some((line) => host.shadowRoot.elementsFromPoint(x, y).includes(line));
}

describe('a target', () => {
  for (const [attributes, axis, start, end] of [
    ['mode="vertical"', 'y', 'bottom', 'top'],
    ['mode="vertical" dir="rtl"', 'y', 'bottom', 'top'],
    ['mode="horizontal"', 'x', 'left', 'right'],
    ['mode="horizontal" dir="rtl"', 'x', 'right', 'left'],
  ]) {
    const valueAt = (host, line) => {
      const bar = rectOf(cellOf(host, 'North Harbour'));
      return (92 * (middle(rectOf(line))[axis] - bar[start])) / (bar[end] - bar[start]);
    };

    it(`is a labelled line within the scale, though no bar reaches it: ${attributes}`, async () => {
      const host = await chartOf(`${attributes} value-by="Score" target="150"`, WARDS, PHONE);
      expect(valueAt(host, partOf(host, 'target'))).to.be.closeTo(150, 1.5);
      const label = partOf(host, 'target-label');
      expect(label.textContent).to.match(/^Target\s150$/);
      const [box, frame] = [rectOf(label), rectOf(host)];
      expect([
        box.left >= frame.left - 1,
        box.right <= frame.right + 1,
        box.top >= frame.top - 1,
      ]).to.eql([true, true, true]);
      expect(nameOf(cellOf(host, 'Eastfield'))).to.match(/, Target 150$/);
    });

    it(`of a column is a line for each bar: ${attributes}`, async () => {
      const host = await chartOf(`${attributes} value-by="Score" target="Goal"`, WARDS);
      expect(targetsOf(host)).to.have.length(4);
      targetsOf(host).forEach((line, i) =>
        expect(valueAt(host, line)).to.be.closeTo([85, 90, 80, 75][i], 0.7),
      );
      expect(partOf(host, 'key').textContent).to.equal('Target');
      expect(nameOf(cellOf(host, 'Eastfield'))).to.match(/, Target 75$/);
    });

    for (const [bars, target] of [
      ['value-by="Score"', 85],
      ['value-by="Score, Last"', 85],
      ['value-by="Score, Last" series="stacked"', 42],
    ]) {
      it(`crosses no text: ${attributes} ${bars}`, async () => {
        const host = await chartOf(`${attributes} ${bars} target="${target}"`, WARDS, PHONE);
        const line = middle(rectOf(partOf(host, 'target')));
        const [from, to] = axis === 'x' ? ['left', 'right'] : ['top', 'bottom'];
        const texts = captionsOf(host).flatMap(({ lines }) => lines);
        const inLine = texts.filter((it) => it[from] < line[axis] && line[axis] < it[to]);
        expect(inLine.length || bars.includes('stacked'), 'texts in its way').to.be.ok;
        const crossed = inLine.filter((text) => {
          const { x, y } = { ...middle(text), [axis]: line[axis] };
          return isLineAt(host, x, y);
        });
        expect(crossed).to.eql([]);
        const longest = leavesOf(host)
          .map(rectOf)
          .find((it) => it[from] < line[axis] - 1 && line[axis] + 1 < it[to]);
        const { x, y } = { ...middle(longest), [axis]: line[axis] };
        expect(isLineAt(host, x, y), 'over a bar').to.equal(true);
      });
    }
  }

  it('is the option’s own number for markup and items, in a plain div too', async () => {
    const warnings = record(document, 'layout-warning');
    const [marked, given, wrong] = insert(`<main>
      <div data-grid-layout data-mode="horizontal" data-chart data-target="50%" data-labels='{"targetValue": "Ziel: {value}"}'><p data-value="100%">A</p></div>
      <grid-layout mode="horizontal" chart target="50%" value-format='{"style": "percent"}'></grid-layout>
      <grid-layout mode="horizontal" chart target="soon"><p data-value="1">A</p></grid-layout></main>`).querySelectorAll(
      'main > *',
    );
    given.items = [{ name: 'A', value: 1 }];
    await painted();
    await settled(marked, given, wrong);
    for (const host of [marked, given])
      expect(rectOf(partOf(host, 'target')).left).to.be.closeTo(
        middle(rectOf(host.children[0])).x,
        2,
      );
    expect([marked, given].map((it) => partOf(it, 'target-label').textContent)).to.eql([
      'Ziel: 50',
      'Target 50%',
    ]);
    expect([targetsOf(wrong), warnings.map(({ detail }) => detail.attribute)]).to.eql([
      [],
      ['target'],
    ]);
  });
});

describe('bars of dates', () => {
  /** The place of each bar, counted in the least distance between two. */
  async function placesOf(dates, attributes = 'mode="vertical"') {
    const text = `When,Sales\n${dates.map((date) => `${date},5`).join('\n')}`;
    const host = await chartOf(
      `${attributes} label-by="When" value-by="Sales"`,
      text,
      'width: 760px; height: 500px',
    );
    const axis = attributes.includes('vertical') ? 'x' : 'y';
    const at = leavesOf(host)
      .map((bar) => middle(rectOf(bar))[axis])
      .sort((a, b) => a - b);
    const steps = at.slice(1).map((it, i) => it - at[i]);
    const least = Math.min(...steps);
    host.remove();
    return steps.map((step) => Math.round(step / least)).join('');
  }
  const days = (...list) => list.map((day) => `2024-07-${String(day).padStart(2, '0')}`);
  const hours = (day, ...list) => list.map((hour) => `2024-07-0${day} ${hour}:00`);

  // The 1st of July 2024 was a Monday.
  const cases = {
    'a month with no row': [['2024-01', '2024-02', '2024-05', '2024-06'], '131'],
    'a quarter with no row': [['2023 Q3', '2023 Q4', '2024 Q2'], '12'],
    'a missing census': [[1980, 1990, 2010, 2020], '121'],
    'a weekend': [days(4, 5, 8, 9), '111'],
    'a holiday among working days': [days(1, 2, 3, 5, 8, 9), '11211'],
    'a weekend, where another has rows': [days(5, 6, 7, 8, 9, 10, 11, 12, 15), '11111113'],
    'a week from Sunday to Thursday': [days(7, 8, 9, 10, 11, 14, 15, 16, 17, 18), '111111111'],
    'a missing week': [days(1, 8, 22, 29), '121'],
    nights: [[...hours(1, 10, 11, 12), ...hours(2, 10, 12), ...hours(3, 10, 11, 12)], '1112111'],
    'the ends of months': [['2024-01-31', '2024-02-29', '2024-04-30', '2024-05-31'], '121'],
    'the days of events': [['1969-07-20', '1969-11-19', '1971-02-05', '1972-12-11'], '111'],
  };
  for (const [name, [dates, steps]] of Object.entries(cases))
    it(`are spaced for ${name}`, async () => expect(await placesOf(dates)).to.equal(steps));

  const MONTHS = ['2024-01', '2024-02', '2024-06'];
  it('leave every period of an interval, in either order, and none when sorted by value', async () => {
    expect(
      await placesOf(
        ['2024-01-09', '2024-02-11', '2025-06-01'],
        'mode="vertical" interval="month"',
      ),
    ).to.equal('116');
    expect(await placesOf(MONTHS, 'mode="vertical" sort="-label"')).to.equal('41');
    expect(await placesOf(MONTHS, 'mode="vertical" sort="value"')).to.equal('11');
  });

  it('leave one empty row when they lie', async () => {
    expect(await placesOf(MONTHS, 'mode="horizontal"')).to.equal('12');
  });

  const DAILY = `Day,Kind,Sales\n${Array.from({ length: 140 }, (_, i) => `${new Date(Date.UTC(2024, 0, 1 + (i >> 1))).toISOString().slice(0, 10)},${'ab'[i % 2]},1`).join('\n')}`;
  const MONTHLY = 'lang="en" interval="month" value-by="Sales"';

  it('hatch an incomplete period, and say so', async () => {
    const host = await chartOf(`mode="vertical" label-by="Day" ${MONTHLY}`, DAILY);
    expect(leavesOf(host).map(isPatterned)).to.eql([false, false, true]);
    expect(partOf(host, 'key').textContent).to.equal('Mar 2024 (incomplete)');
    expect(nameOf(leavesOf(host)[2])).to.match(/^Mar 2024 \(incomplete\), 20/);
    const lying = await chartOf(`mode="horizontal" label-by="Day" ${MONTHLY}`, DAILY);
    expect(leavesOf(lying)[2].textContent).to.equal('Mar 2024 (incomplete) 20');
  });

  for (const series of ['stacked', 'grouped']) {
    it(`hatch all its parts, ${series}`, async () => {
      const host = await chartOf(
        `mode="vertical" group-by="Day" label-by="Kind" series="${series}" ${MONTHLY}`,
        DAILY,
      );
      expect(leavesOf(host).map(isPatterned)).to.eql([false, false, false, false, true, true]);
    });
  }
});

describe('"Other"', () => {
  const rows = (count) =>
    `Name,Cost\nBig,30\nNext,20\n${Array.from({ length: count }, (_, i) => `n${i}x,5`).join('\n')}`;
  const otherOf = (host) => leavesOf(host).find((cell) => nameOf(cell).startsWith('Other'));

  for (const mode of ['horizontal', 'vertical', 'treemap', 'stack', 'pack']) {
    it(`is last and grey: ${mode}`, async () => {
      for (const sort of ['', 'sort="-value"', 'sort="-label"']) {
        const host = await chartOf(`mode="${mode}" top="2" ${sort}`, rows(8));
        const slots = [...host.shadowRoot.querySelectorAll('.frame > slot.leaf')];
        expect(slots.indexOf(otherOf(host).assignedSlot)).to.equal(2);
        expect(leavesOf(host).filter((cell) => fillOf(cell) === GREY)).to.eql([otherOf(host)]);
        host.remove();
      }
    });
  }

  it('is to scale, until it dwarfs the rest and is broken off', async () => {
    const near = await chartOf('mode="horizontal" top="2"', rows(9));
    expect(rectOf(otherOf(near)).width / rectOf(cellOf(near, 'Big')).width).to.be.closeTo(
      1.5,
      0.02,
    );
    const far = await chartOf('mode="horizontal" top="2"', rows(200));
    expect(rectOf(cellOf(far, 'Big')).width).to.be.above(400);
    expect([near, far].map((it) => isPatterned(otherOf(it)))).to.eql([false, true]);
    expect(otherOf(far).textContent).to.equal('Other 1,000');
  });
});

describe('lying bars on a phone', () => {
  const labelOf = (host, text) =>
    captionsOf(host).find(({ element }) => element.textContent === text).lines[0];

  for (const [dir, side] of [
    ['ltr', 'left'],
    ['rtl', 'right'],
  ]) {
    it(`have the width, with their labels over them: ${dir}`, async () => {
      const host = await chartOf(`mode="horizontal" value-by="Score" dir="${dir}"`, WARDS, PHONE);
      const [before, bar] = leavesOf(host).map(rectOf);
      const label = labelOf(host, 'North Harbour');
      expect(bar.width).to.be.above(300);
      expect(label.top).to.be.above(before.bottom);
      expect(label.bottom).to.be.below(bar.top);
      expect(label[side]).to.be.closeTo(bar[side], 1.5);
    });
  }

  it('keep labels beside them if those are short, or would make the host scroll', async () => {
    const short = await chartOf('mode="horizontal"', 'Name,Cost\nUK,1', PHONE);
    const low = await chartOf(
      'mode="horizontal" value-by="Score"',
      WARDS,
      `${PHONE}; height: 130px`,
    );
    for (const [host, name] of [
      [short, 'UK'],
      [low, 'Eastfield'],
    ])
      expect(labelOf(host, name).right).to.be.below(rectOf(cellOf(host, name)).left);
    expect(low.scrollHeight).to.equal(low.clientHeight);
  });
});

it('gives axe nothing to find in a key or a target', async () => {
  await import('../../node_modules/axe-core/axe.min.js');
  const host = await chartOf('mode="horizontal" value-by="Score" target="Goal"', WARDS, PHONE);
  const { violations } = await window.axe.run(host.parentElement);
  expect(violations.map(({ id }) => id)).to.eql([]);
});
