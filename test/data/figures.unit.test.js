// What holds for any table, whatever is done with its rows.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { nameKey } from '../../src/data/names.ts';
import { read } from './read.js';

const RUNS = { seed: 1, numRuns: 200 };
const COLUMNS = ['Team', 'Item', 'Year', 'About', 'Cost'];

const about = fc.constantFrom('', 'x', 'Pays all staff', 'All items', 'World', 'Total', '12');
const plain = fc.constantFrom('', 'x', 'Pays all staff', '12');
const rowOf = (items, about) =>
  fc.record({
    Team: fc.constantFrom('x', 'y', 'z'),
    Item: fc.constantFrom(...items),
    Year: fc.constantFrom('2023', '2024'),
    About: about,
    // Few and small, so that they add up by chance.
    Cost: fc.oneof(
      { weight: 6, arbitrary: fc.integer({ min: -3, max: 9 }).map(String) },
      {
        weight: 2,
        arbitrary: fc.integer({ min: -500, max: 900 }).map((cents) => (cents / 100).toFixed(2)),
      },
      fc.constantFrom('', 'n/a', '#REF!'),
    ),
  });
const first = { Team: 'x', Item: 'a', Year: '2024', About: 'x', Cost: '5' };
const tableOf = (items, about) =>
  fc.array(rowOf(items, about), { maxLength: 25 }).map((rows) => [first, ...rows]);
const table = tableOf([...'abcd'], plain);

const AGGREGATES = {
  sum: (values) => values.reduce((a, b) => a + b),
  mean: (values) => AGGREGATES.sum(values) / values.length,
  count: (values) => values.length,
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  last: (values) => values.at(-1),
};
const choicesWith = (aggregates) =>
  fc.record(
    {
      aggregate: fc.constantFrom(...aggregates),
      groupBy: fc.constant('Team'),
      include: fc.constant('Year: 2024'),
      exclude: fc.constant('b'),
      valueScale: fc.constantFrom(1000, -1),
    },
    { requiredKeys: ['aggregate'] },
  );
const choices = choicesWith(Object.keys(AGGREGATES));

/** Records say that no gap means "as above", and that the first row is no title. */
const chart = (rows, choices, columns = COLUMNS) =>
  read(
    JSON.stringify(rows.map((row) => Object.fromEntries(columns.map((name) => [name, row[name]])))),
    {
      labelBy: 'Item',
      valueBy: 'Cost',
      ...choices,
    },
  );

const figuresOf = (items, path = '') =>
  items
    .flatMap(({ label, value, children = [] }) => [
      [path + label, value],
      ...figuresOf(children, `${path}${label}/`),
    ])
    .sort();

/** The figures of the cells, worked out the long way. */
function naiveCells(rows, { aggregate, groupBy, include, exclude, valueScale = 1 }) {
  const cells = new Map();
  for (const { Team, Item, Year, Cost } of [...rows].sort((a, b) => a.Year - b.Year)) {
    const value = parseFloat(Cost) * valueScale;
    if ((include && Year !== '2024') || Item === exclude) continue;
    if (aggregate !== 'count' && Number.isNaN(value)) continue;
    const path = groupBy ? `${Team}/${Item}` : Item;
    cells.set(path, [...(cells.get(path) ?? []), value]);
  }
  return cells;
}

describe('for any table', () => {
  it('the shown and the left-out rows are the rows read', () => {
    const rows = tableOf(['a', 'b', 'c', '', 'Total', 'x total', 'All'], about);
    const property = fc.property(rows, choices, fc.boolean(), (rows, choices, flat) => {
      const numbered = rows.map((row, index) => ({ ...row, Row: String(index) }));
      const { items, leftOut, skipped, question } = chart(numbered, { ...choices, flat }, [
        ...COLUMNS,
        'Row',
      ]);
      const shown = (flat ? items.slice(0, 1) : items).flatMap((item) =>
        item.rows.map(({ Row }) => Number(Row)),
      );
      const all = [...shown, ...leftOut().flatMap(({ rows }) => rows)].sort((a, b) => a - b);
      if (!question) assert.deepEqual(all, [...rows.keys()]);
      for (const [why, count] of Object.entries(skipped))
        assert.equal(leftOut().find(({ reason }) => reason === why)?.count ?? 0, count);
    });
    fc.assert(property, RUNS);
  });

  it('each cell and group has the figure of its rows', () => {
    const property = fc.property(table, choices, (rows, choices) => {
      const { aggregate, groupBy } = choices;
      const cells = naiveCells(rows, choices);
      const expected = [...cells]
        .map(([path, values]) => [path, AGGREGATES[aggregate](values)])
        .filter(([, value]) => value > 1e-9);
      for (const team of groupBy ? new Set(expected.map(([path]) => path[0])) : []) {
        const isOwn = ([path]) => path.startsWith(`${team}/`);
        const own = [...cells].filter(isOwn).map(([, values]) => values);
        const value = ['mean', 'min', 'max'].includes(aggregate)
          ? AGGREGATES[aggregate](own.flat())
          : AGGREGATES.sum(own.map(AGGREGATES[aggregate]));
        expected.push([team, value]);
      }
      const round = (figures) =>
        figures.map(([path, value]) => [path, +value.toFixed(7) + 0]).sort();
      assert.deepEqual(round(figuresOf(chart(rows, choices).items)), round(expected));
    });
    fc.assert(property, { ...RUNS, numRuns: 600 });
  });

  it('the order of rows and columns, and the text of an unused column, change no figure', () => {
    const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
    const tables = table.chain((rows) =>
      fc.tuple(
        fc.constant(rows),
        shuffled(rows),
        fc.array(plain, { minLength: rows.length, maxLength: rows.length }),
      ),
    );
    const unordered = choicesWith(['sum', 'mean', 'count', 'min', 'max']);
    const property = fc.property(
      tables,
      shuffled(COLUMNS),
      unordered,
      ([rows, mixed, abouts], columns, choices) => {
        const reworded = mixed.map((row, index) => ({ ...row, About: abouts[index] }));
        assert.deepEqual(
          figuresOf(chart(reworded, choices, columns).items),
          figuresOf(chart(rows, choices).items),
        );
      },
    );
    fc.assert(property, { ...RUNS, numRuns: 600 });
  });
});

describe('for any cross-table', () => {
  const name = fc.string({ unit: fc.constantFrom(...'bcdfgkzßж語'), minLength: 2, maxLength: 6 });
  const texts = (least, most) =>
    fc.uniqueArray(name, { minLength: least, maxLength: most, selector: nameKey });
  const years = fc.uniqueArray(
    fc
      .integer({ min: 1991, max: 2024 })
      .filter((it) => it !== 2000)
      .map(String),
    { minLength: 2, maxLength: 4 },
  );
  const table = fc.record({
    names: texts(5, 5),
    axes: fc.tuple(
      texts(2, 5),
      fc.array(fc.oneof(texts(2, 3), years), { minLength: 1, maxLength: 3 }),
    ),
    seed: fc.nat(),
  });

  /** A row for each combination, each with a value of its own, in the order that the seed gives. */
  function rowsOf({ axes: [labels, others], seed }) {
    const keys = [labels, ...others].reduce(
      (all, axis) => all.flatMap((key) => axis.map((text) => [...key, text])),
      [[]],
    );
    const values = fc.sample(fc.noBias(fc.integer({ min: 1e6, max: 2e6 })), {
      seed,
      numRuns: keys.length,
    });
    return keys
      .map((key, i) => [...key, values[i] / 100])
      .sort((a, b) => (a.at(-1) % 7) - (b.at(-1) % 7));
  }
  const chartOf = (names, rows, options) =>
    read([names.slice(0, rows[0].length), ...rows].join('\n'), {
      labelBy: names[0],
      valueBy: names[rows[0].length - 1],
      ...options,
    });

  it('each default cell is one row: that of the slice which the choosers name', () => {
    const property = fc.property(table, (table) => {
      const [rows, { names, axes }] = [rowsOf(table), table];
      const { items, offers } = chartOf(names, rows);
      assert.deepEqual(
        [items.length, offers.length],
        axes.map(({ length }) => length),
      );
      const slice = rows.filter((row) =>
        offers.every(({ column, shown }) => row[names.indexOf(column)] === shown),
      );
      assert.deepEqual(figuresOf(items), slice.map((row) => [row[0], row.at(-1)]).sort());
    });
    fc.assert(property, RUNS);
  });

  it('a slice has the same figures in any order of the rows', () => {
    const property = fc.property(table, (table) => {
      const rows = rowsOf(table);
      const { items, offers } = chartOf(table.names, rows);
      const chosen = offers.map(({ column, shown }) => [column, shown]);
      assert.deepEqual(
        figuresOf(chartOf(table.names, rows.reverse(), { chosen }).items),
        figuresOf(items),
      );
    });
    fc.assert(property, RUNS);
  });

  it('a total is never added to its parts, whatever it is called and wherever it is', () => {
    const total = fc.constantFrom('Total', 'T', '0', 'All', 'Qq');
    const property = fc.property(table, total, fc.nat(), (table, total, place) => {
      const rows = rowsOf(table);
      const axis = place % (rows[0].length - 1);
      fc.pre(!/\d/.test(rows[0][axis]));
      const sums = new Map();
      for (const row of rows) {
        const key = row.slice(0, -1).with(axis, total).join();
        sums.set(key, (sums.get(key) ?? 0) + row.at(-1));
      }
      const totals = [...sums].map(([key, sum]) => [...key.split(','), sum.toFixed(2)]);
      const [parts, all] = [rows, [...totals, ...rows]].map((it) =>
        chartOf(table.names, it, { aggregate: 'sum' }),
      );
      assert.deepEqual(figuresOf(all.items), figuresOf(parts.items));
    });
    fc.assert(property, RUNS);
  });
});
