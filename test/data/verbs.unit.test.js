// `interval`, `per`, `compare-by`, `top` and `target`, each beside the long way to work it out.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { check, outline, read, readLines, refusalOf } from './read.js';

const DAY = 86_400_000;
const INTERVALS = ['hour', 'day', 'week', 'month', 'quarter', 'year'];
const ZONES = ['UTC', 'America/Sao_Paulo', 'Pacific/Auckland', 'Asia/Kathmandu'];

const iso = (time) => new Date(time).toISOString();
const dayOf = (time) => iso(time).slice(0, 10);
const sum = (rows, column) => rows.reduce((all, row) => all + row[column], 0);
const round = (value) => (Number.isFinite(value) ? +value.toFixed(8) + 0 : null);
const figuresOf = (items) => items.map(({ label, value }) => [label, round(value)]);

function groupBy(rows, keyOf) {
  const groups = new Map();
  for (const row of rows) groups.set(keyOf(row), [...(groups.get(keyOf(row)) ?? []), row]);
  return [...groups];
}

/** Walks to the week's Thursday, and counts the Thursdays of that year. */
function weekOf(day) {
  let time = Date.parse(day);
  while (new Date(time).getUTCDay() !== 1) time -= DAY;
  const year = iso((time += 3 * DAY)).slice(0, 4);
  let count = 0;
  for (; iso(time).startsWith(year); time -= 7 * DAY) count++;
  return `${year}-W${String(count).padStart(2, '0')}`;
}

const periodOf = (text, interval) =>
  ({
    hour: `${text.slice(0, 13)}h`,
    day: text.slice(0, 10),
    week: weekOf(text.slice(0, 10)),
    month: text.slice(0, 7),
    quarter: `${text.slice(0, 4)}-Q${Math.ceil(text.slice(5, 7) / 3)}`,
    year: text.slice(0, 4),
  })[interval];

const orEmpty = (numbers) => fc.oneof({ weight: 9, arbitrary: numbers }, fc.constant(''));
const row = fc.record({
  // Over two new years, one of them after a week 53, and the changes of summer time.
  Date: fc.integer({ min: 0, max: 400 * 24 }).map((hours) =>
    iso(Date.UTC(2020, 11, 20, hours, 30))
      .slice(0, 16)
      .replace('T', ' '),
  ),
  Ward: fc.constantFrom(...'abcdefg'),
  Service: fc.constantFrom('p', 'q'),
  Done: orEmpty(fc.integer({ min: 0, max: 9 })),
  Due: orEmpty(fc.integer({ min: 10, max: 20 })),
});
const first = { Date: '2021-01-01 10:30', Ward: 'a', Service: 'p', Done: 3, Due: 11 };
const rows = fc
  .array(row, { minLength: 4, maxLength: 40, size: 'max' })
  .map((it) => [first, ...it]);
const filters = fc.record({
  service: fc.constantFrom(undefined, 'p', 'q'),
  ward: fc.constantFrom(undefined, 'b'),
});

/** The chart, and the rows that the filters leave. */
function chartOf(all, { service, ward }, options) {
  const picks = service ? [['Service', service]] : [];
  const exclude = ward && `Ward: ${ward}`;
  const query = { valueBy: 'Done', form: 'bars', aggregate: 'sum', picks, exclude, ...options };
  const left = all.filter((it) => (!service || it.Service === service) && it.Ward !== ward);
  return [read(JSON.stringify(all), query), left];
}

const having = (some, ...columns) => some.filter((it) => columns.every((name) => it[name] !== ''));
const totalOf = (some) => (having(some, 'Done').length ? sum(having(some, 'Done'), 'Done') : NaN);
function ratioOf(some) {
  const both = having(some, 'Done', 'Due');
  return (100 * sum(both, 'Done')) / sum(both, 'Due');
}

for (const [seed, zone] of ZONES.entries()) {
  describe(`the verbs, in ${zone}`, () => {
    const { TZ } = process.env;
    after(() => (TZ ? (process.env.TZ = TZ) : delete process.env.TZ));
    function holds(...parts) {
      process.env.TZ = zone;
      fc.assert(fc.property(...parts), { seed, numRuns: 40 });
    }
    const interval = fc.constantFrom(...INTERVALS);

    it('interval gives each period the sum of its rows, in the order of time', () => {
      holds(rows, filters, interval, (all, filter, interval) => {
        const [data, left] = chartOf(all, filter, { labelBy: 'Date', interval });
        const expected = groupBy(left, (it) => periodOf(it.Date, interval)).map(
          ([period, some]) => [period, round(totalOf(some))],
        );
        assert.deepEqual(figuresOf(data.items), expected.sort());
      });
    });

    it("a period's pick names the dates that are in it, and no others", () => {
      holds(rows, interval, (all, interval) => {
        const [data] = chartOf(all, {}, { labelBy: 'Date', interval });
        for (const item of data.items) {
          const [[name, text]] = data.picksOf(item);
          const column = data.table.find(name);
          const codes = column.codesOf(text);
          assert.deepEqual(
            all.filter((_, i) => codes.has(column.codes[i])),
            all.filter((it) => periodOf(it.Date, interval) === item.label),
          );
        }
      });
    });

    it('per is the sum over the sum, for cells, groups and any cells together', () => {
      holds(rows, filters, (all, filter) => {
        const options = { groupBy: 'Ward', labelBy: 'Service', per: 'Due', aggregate: undefined };
        const [data, left] = chartOf(all, filter, options);
        assert.equal(data.items.length, groupBy(left, (it) => it.Ward).length);
        for (const { label, value, children } of data.items) {
          const own = left.filter((it) => it.Ward === label);
          assert.equal(round(value), round(ratioOf(own)));
          for (const cell of children)
            assert.equal(
              round(cell.value),
              round(ratioOf(own.filter((it) => it.Service === cell.label))),
            );
        }
        const pressed = data.items.flatMap((it) => it.children).filter((it) => it.label === 'p');
        assert.equal(
          round(data.combine(pressed)),
          round(ratioOf(left.filter((it) => it.Service === 'p'))),
        );
        assert.deepEqual([data.isAdditive, data.writing.suffix], [false, '%']);
      });
    });

    it('top keeps the largest and splits no tie, and Other is the figure of the rest', () => {
      holds(
        rows,
        filters,
        fc.integer({ min: 1, max: 5 }),
        fc.boolean(),
        (all, filter, top, isRatio) => {
          const [data, left] = chartOf(all, filter, {
            labelBy: 'Ward',
            top,
            per: isRatio ? 'Due' : undefined,
          });
          const figureOf = isRatio ? ratioOf : totalOf;
          const wards = new Map(
            groupBy(left, (it) => it.Ward).map(([ward, some]) => [ward, round(figureOf(some))]),
          );
          const kept = data.items.filter((it) => it !== data.other);
          const rest = [...wards.keys()].filter(
            (ward) => !kept.some(({ label }) => label === ward),
          );
          for (const [label, value] of figuresOf(kept)) {
            assert.equal(value, wards.get(label));
            assert.ok(rest.every((ward) => (wards.get(ward) ?? -1) < value));
          }
          const values = [...wards.values()].filter((it) => it !== null);
          if (new Set(values).size === wards.size)
            assert.equal(kept.length, Math.min(top, wards.size));
          assert.equal(data.other, rest.length ? data.items.at(-1) : undefined);
          if (!rest.length) return;
          assert.equal(
            round(data.other.value),
            round(figureOf(left.filter((it) => rest.includes(it.Ward)))),
          );
          assert.deepEqual(
            data.picksOf(data.other).sort(),
            rest.sort().map((ward) => ['Ward', ward]),
          );
        },
      );
    });

    it('compare-by takes the latest period that daily rows fill, whatever the filter', () => {
      const days = fc.tuple(
        fc.integer({ min: 0, max: 400 }),
        fc.array(row, { minLength: 15, maxLength: 120, size: 'max' }),
      );
      const intervals = fc.constantFrom('week', 'month', 'quarter');
      holds(days, filters, intervals, fc.boolean(), ([start, some], filter, interval, isRatio) => {
        const dayAt = (i) => dayOf(Date.UTC(2020, 11, 1 + start + i));
        const all = some.map((it, i) => ({
          ...it,
          Date: dayAt(i),
          Done: it.Done || 0,
          Due: it.Due || 10,
        }));
        const options = {
          form: 'figures',
          compareBy: 'Date',
          interval,
          per: isRatio ? 'Due' : undefined,
        };
        const [data, left] = chartOf(all, filter, options);
        if (!left.length) return assert.deepEqual(data.items, []);
        const unfilled = [dayAt(-1), dayAt(all.length)].map((day) => periodOf(day, interval));
        const periods = groupBy(left, (it) => periodOf(it.Date, interval)).map(([label, own]) => [
          label,
          round((isRatio ? ratioOf : totalOf)(own)),
        ]);
        const whole = periods.filter(([label]) => !unfilled.includes(label));
        const { points, shown, before } = data.trendOf(data.items[0]);
        assert.deepEqual(figuresOf(points), periods);
        assert.deepEqual(figuresOf(points.filter(({ date }) => !date.isPartial)), whole);
        const latest = whole.at(-1) ?? periods.at(-1);
        assert.deepEqual(
          [shown?.label, round(data.items[0].value), before?.label],
          [latest?.[0], latest?.[1] ?? null, whole.at(-2)?.[0]],
        );
      });
    });

    it('a column of targets is added up over the rows of the figure', () => {
      holds(rows, filters, (all, filter) => {
        const [data, left] = chartOf(all, filter, { labelBy: 'Ward', target: 'Due' });
        for (const item of data.items.filter(({ value }) => value !== null)) {
          const own = having(left, 'Done', 'Due').filter((it) => it.Ward === item.label);
          assert.equal(data.targetOf(item), own.length ? sum(own, 'Due') : undefined);
        }
      });
    });
  });
}

describe('a partial period', () => {
  function datesFrom(from, to, step = DAY, isKept = () => true) {
    const times = [];
    for (let time = Date.parse(from); time <= Date.parse(to); time += step) times.push(time);
    return times
      .filter((time) => isKept(new Date(time)))
      .map((time) => (step < DAY ? iso(time) : dayOf(time)));
  }
  const weekdays = (to) => datesFrom('2025-02-03', to, DAY, (it) => it.getUTCDay() % 6);
  const hours = (to) => datesFrom('2025-03-01T00:00Z', to, DAY / 24);
  const monthEnds = (count) =>
    Array.from({ length: count }, (_, i) => dayOf(Date.UTC(2024, i + 1, 0)));
  const months = (count) => monthEnds(count).map((day) => day.slice(0, 7));
  const cases = {
    'weekdays up to the last Friday': [weekdays('2025-05-30'), 'month', []],
    'weekdays up to the Thursday before': [weekdays('2025-05-29'), 'month', ['2025-05']],
    'weeks with no weekends': [weekdays('2025-05-30'), 'week', []],
    'months up to December': [months(12), 'year', []],
    'months up to November': [months(11), 'quarter', ['2024-Q4']],
    'months by their last days': [monthEnds(14), 'month', []],
    'months by their last days, in years': [monthEnds(14), 'year', ['2025']],
    quarters: [
      ['2024-Q2', '2024-Q3', '2024-Q4', '2025-Q1', '2025-Q2', '2025-Q3', '2025-Q4'],
      'year',
      ['2024'],
    ],
    'Mondays up to the last of a month': [
      datesFrom('2025-01-06', '2025-04-28', 7 * DAY),
      'month',
      [],
    ],
    'Mondays up to the last but one': [
      datesFrom('2025-01-06', '2025-03-24', 7 * DAY),
      'month',
      ['2025-03'],
    ],
    'hours up to noon': [hours('2025-03-03T12:00Z'), 'day', ['2025-03-03']],
    'hours up to midnight': [hours('2025-03-03T23:00Z'), 'day', []],
  };
  const partialIn = (lines, interval) => {
    const data = read(`Date,Sales\n${lines.join('\n')}`, {
      labelBy: 'Date',
      interval,
      form: 'bars',
    });
    return data.items.filter((it) => data.dateOf(it).isPartial).map(({ label }) => label);
  };
  for (const [name, [dates, interval, expected]] of Object.entries(cases))
    it(`of ${name}`, () =>
      assert.deepEqual(
        partialIn(
          dates.map((date) => `${date},5`),
          interval,
        ),
        expected,
      ));

  it('is not filled by rows that wait for their figures', () => {
    const lines = months(12).map((month, i) => `${month},${i < 8 ? 5 : ''}`);
    assert.deepEqual(partialIn(lines, 'quarter'), ['2024-Q3']);
  });
});

describe('interval', () => {
  const series = (name) =>
    `Date,${name} / 2025-01-10,10 / 2025-01-20,30 / 2025-02-10,70 / 2025-02-20,50`;
  const monthly = { interval: 'month', form: 'bars' };
  const places = 'Date,Town,People / 2024-01,a,10 / 2024-01,b,1 / 2024-02,a,12 / 2024-02,b,2';
  const grains = 'Date,Sales / 2024-Q1,1 / 2024-Q2,2 / 2024-Q3,3 / 2024-Q4,4 / 2024,10';
  check([
    ['sums a flow', series('Sales'), '2025-01=40 2025-02=120', monthly],
    ['takes the mean of a rate', series('Rate'), '2025-01=20 2025-02=60', monthly],
    [
      'takes the last of what may be a stock',
      series('Staff'),
      /^2025-01=30 2025-02=50 \/ interval cannot tell/,
      monthly,
    ],
    [
      'sums that when asked',
      series('Staff'),
      '2025-01=40 2025-02=120',
      { ...monthly, aggregate: 'sum' },
    ],
    [
      'finds the latest row in any order',
      'Date,N / 2025-01-20,3 / 2025-01-10,1',
      '2025-01=3',
      { ...monthly, aggregate: 'last' },
    ],
    [
      'keeps the chooser of a cross-table',
      places,
      /^2024=12 \/ Town: a \//,
      { ...monthly, interval: 'year' },
    ],
    ['never adds a year to its quarters', grains, /^2024=10 /, { ...monthly, interval: 'year' }],
    ['leaves dates that are longer', 'Year,Staff / 2023,1 / 2024,2', '2023=1 2024=2', monthly],
    ['warns where there are no dates', 'Town,N / a,1', /^a=1 \/ interval finds no dates/, monthly],
    [
      'goes with a period in include',
      series('Sales'),
      '2025-02=120',
      { ...monthly, include: 'Date: Feb 2025' },
    ],
  ]);
});

describe('per', () => {
  const written = (text, options) => {
    const { items, writing } = readLines(text, {
      valueBy: 'A',
      per: 'B',
      form: 'bars',
      ...options,
    });
    return `${writing?.prefix ?? ''}${items[0].value}${writing?.suffix ?? ''}`;
  };
  it('is a percentage of one unit, and otherwise has the unit of the value', () => {
    assert.equal(written('N,A,B / a,3,4'), '75%');
    assert.equal(written('N,A,B / a,$30,$10'), '300%');
    assert.equal(written('N,A,B / a,$3,4'), '$0.75');
    assert.equal(written('N,A,B / a,300,4'), '75');
    assert.equal(written('N,A,B / a,3,400', { valueScale: 1000 }), '7.5');
  });

  it('has no figure over zero, though the whole has those rows', () => {
    const text = 'N,A,B / a,1,0 / b,1,4';
    assert.equal(
      outline(readLines(text, { labelBy: 'N', per: 'B', form: 'bars' }).items),
      'a=null b=25',
    );
    assert.equal(outline(readLines(text, { per: 'B', form: 'figures' }).items), 'A=50');
  });
});

describe('top', () => {
  const top = { top: 2, form: 'bars', labelBy: 'N' };
  check([
    ['keeps a tie whole', 'N,V / a,9 / b,5 / c,5 / d,1 / e,2', 'a=9 b=5 c=5 Other=3', top],
    ['leaves a long tie out whole', 'N,V / a,9 / b,1 / c,1 / d,1 / e,1', 'a=9 Other=4', top],
    ["takes in the table's own Other", 'N,V / Other,19 / a,5 / b,7 / c,1', 'b=7 a=5 Other=20', top],
    [
      'takes no dates',
      'N,V / 2021-01,1 / 2021-02,7 / 2021-03,3',
      /^2021-01=1 2021-02=7 2021-03=3 \/ top leaves out no dates/,
      top,
    ],
    [
      'keeps the series of a stack',
      'N,S,Cost / a,p,9 / a,q,8 / b,p,1 / b,q,2 / c,p,3 / c,q,4',
      'a(p=9 q=8) Other(p=4 q=6)',
      { ...top, top: 1, colorBy: 'S' },
    ],
  ]);

  it('only counts the means that it leaves out', () => {
    const data = readLines('N,V / a,1 / b,7 / c,3 / d,2', { ...top, aggregate: 'mean' });
    assert.deepEqual([outline(data.items), data.other, data.beyondTop], ['b=7 c=3', undefined, 2]);
  });
});

describe('compare-by', () => {
  const text =
    'Year,Town,People / 2022,a,10 / 2022,b,1 / 2023,a,12 / 2023,b,2 / 2024,a,15 / 2024,b,4';
  const compared = { form: 'figures', compareBy: 'Year' };
  check([
    ['adds up no stock unasked', text, 'People=15 / Town: a', compared],
    ['adds it up when asked', text, 'People=19', { ...compared, aggregate: 'sum' }],
    [
      'counts a total once',
      `${text} / 2024,Total,19`,
      'People=19',
      { ...compared, aggregate: 'sum' },
    ],
    ['gives each label a figure', text, 'a=15 b=4', { ...compared, labelBy: 'Town' }],
  ]);

  it('shows a picked period, with the one before', () => {
    const data = readLines(text, { ...compared, labelBy: 'Town', picks: [['Year', '2023']] });
    const [item] = data.items;
    assert.deepEqual(
      [item.value, data.trendOf(item).before.value, data.picksOf(item)],
      [12, 10, [['Town', 'a']]],
    );
  });

  it('refuses a column with no dates', () => {
    assert.equal(
      refusalOf(() => readLines(text, { ...compared, compareBy: 'Town' })).code,
      'no-dates',
    );
  });
});

describe('target', () => {
  const targetOf = (text, target, options) =>
    readLines(text, { target, form: 'bars', ...options }).targetOf?.();
  it('is read as people type it, in the unit of the figures', () => {
    assert.equal(targetOf('N,V / a,900', '1.2k'), 1200);
    assert.equal(targetOf('N,V / a,900', '1,200'), 1200);
    assert.equal(targetOf('N,V / a,81%', '85%'), 85);
    assert.equal(targetOf('N,V / a,0.81', '85%'), 0.85);
    assert.equal(targetOf('N,V / a,1:10', '1:30'), 5400);
    assert.equal(targetOf('N,V / a,$5', '85%'), undefined);
    assert.equal(targetOf('N,V,B / a,3,4', '85%', { per: 'B' }), 85);
  });

  it('weighs a column of rates by the divisor', () => {
    assert.equal(
      targetOf('N,V,B,Aim / a,1,10,60% / a,2,30,80%', 'Aim', { per: 'B', labelBy: 'N' }),
      75,
    );
  });

  it('warns of one that is neither a number nor a column', () => {
    const { targetOf, warnings } = readLines('N,V / a,1', { target: 'soon' });
    assert.deepEqual([targetOf, warnings.map(({ code }) => code)], [undefined, ['target']]);
  });
});

describe('100,000 rows', () => {
  const text = `Name,V\n${Array.from({ length: 100_000 }, (_, i) => `n${i},${i + 7}`).join('\n')}`;
  it('are refused as key figures and as a tree, unless top chooses among them', () => {
    assert.match(read(text, { form: 'figures' }).question.reason, /5,000 key figures/);
    assert.match(read(text, { flat: true }).question.reason, /5,000 nodes/);
    assert.equal(read(text, { form: 'figures', top: 3 }).items.length, 4);
  });
});
