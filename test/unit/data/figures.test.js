// What holds for any table, whatever is done with its rows.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { read } from './read.js';

const RUNS = { seed: 1, numRuns: 300 };
const COLUMNS = ['Team', 'Item', 'Year', 'About', 'Cost'];

const about = fc.constantFrom(
  '',
  'x',
  'Pays all staff',
  'All items',
  'World',
  'Total',
  'Revenue',
  'Expense',
  '12',
);
const rowOf = (items) =>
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
const tableOf = (items) =>
  fc.array(rowOf(items), { maxLength: 25 }).map((rows) => [first, ...rows]);
const table = tableOf([...'abcd']);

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
  for (const { Team, Item, Year, Cost } of rows) {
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
    const rows = tableOf(['a', 'b', 'c', '', 'Total', 'x total', 'All']);
    const property = fc.property(rows, choices, fc.boolean(), (rows, choices, flat) => {
      const numbered = rows.map((row, index) => ({ ...row, Row: String(index) }));
      const { items, leftOut, skipped } = chart(numbered, { ...choices, flat }, [
        ...COLUMNS,
        'Row',
      ]);
      const shown = (flat ? items.slice(0, 1) : items).flatMap((item) =>
        item.rows.map(({ Row }) => Row),
      );
      assert.equal(new Set(shown).size, shown.length);
      assert.equal(shown.length + leftOut().length, rows.length);
      for (const [why, count] of Object.entries(skipped))
        assert.equal(leftOut().filter(({ reason }) => reason === why).length, count);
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
        const value = ['mean', 'min', 'max'].includes(aggregate)
          ? AGGREGATES[aggregate]([...cells].filter(isOwn).flatMap(([, values]) => values))
          : AGGREGATES.sum(expected.filter(isOwn).map(([, value]) => value));
        expected.push([team, value]);
      }
      const round = (figures) =>
        figures.map(([path, value]) => [path, +value.toFixed(7) + 0]).sort();
      assert.deepEqual(round(figuresOf(chart(rows, choices).items)), round(expected));
    });
    fc.assert(property, { ...RUNS, numRuns: 1500 });
  });

  it('the order of rows and columns, and the text of an unused column, change no figure', () => {
    const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
    const tables = table.chain((rows) =>
      fc.tuple(
        fc.constant(rows),
        shuffled(rows),
        fc.array(about, { minLength: rows.length, maxLength: rows.length }),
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
    fc.assert(property, { ...RUNS, numRuns: 1500 });
  });
});
