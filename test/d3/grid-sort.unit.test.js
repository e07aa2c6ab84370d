import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { gridSort } from '../../src/d3.ts';

const accessor = (item) => item.columns;

/** The rules, followed one at a time with no thought for speed. */
function byTheRules(items, columns) {
  const left = [...items];
  const rows = [];
  while (left.length) {
    const row = [];
    for (let room = columns; ;) {
      const fitting = left.filter((item) => !row.length || item.columns <= room);
      if (!fitting.length) break;
      const widest = fitting.reduce((best, item) => (item.columns > best.columns ? item : best));
      row.push(...left.splice(left.indexOf(widest), 1));
      room -= widest.columns;
    }
    if (row.every((item, i) => item.columns === rows.at(-1)?.[i]?.columns)) row.reverse();
    rows.push(row);
  }
  return rows;
}

describe('gridSort', () => {
  const shown = (options) =>
    gridSort(options)
      .map((row) => row.join(''))
      .join(' ');

  it("runs the manual's examples", () => {
    assert.equal(shown({ items: [3, 2, 1, 2, 3, 1, 1, 1] }), '31 13 22 11');
    assert.equal(shown({ items: [1, 1, 1, 2, 3, 3] }), '31 13 21');
    const items = [3, 2, 1, 1, 1].map((columns, i) => ({ id: i + 1, columns }));
    const [a, b, c, d, e] = items;
    assert.deepEqual(gridSort({ items, accessor }), [
      [a, c],
      [b, d, e],
    ]);
  });

  it('compares a row with the one above as it finally stands', () => {
    assert.equal(shown({ items: [3, 1, 2, 2, 1, 1, 3], columns: 5 }), '32 23 111');
    assert.equal(shown({ items: [3, 3, 3, 1, 1, 1] }), '31 13 31');
  });

  it('gives an item wider than the grid a row of its own', () => {
    assert.equal(shown({ items: [1, 9, 3] }), '9 31');
  });

  it('gives no rows when there are no columns', () => {
    for (const columns of [0, -1, '0', null, NaN]) {
      assert.deepEqual(gridSort({ items: [1, 2], columns }), [], `${columns}`);
    }
  });

  it('takes Infinity for the columns or for a span', () => {
    assert.equal(shown({ items: [1, 3, 2, 3], columns: Infinity }), '3321');
    for (const columns of [4, Infinity]) {
      assert.deepEqual(gridSort({ items: [1, Infinity, 3], columns }), [[Infinity], [3, 1]]);
    }
  });

  it('returns spans given as text as they came', () => {
    assert.deepEqual(gridSort({ items: ['1', '3', '1', '3'] }), [
      ['3', '1'],
      ['1', '3'],
    ]);
  });

  it('takes a number as its own span, unless the accessor gives it one', () => {
    for (const accessor of [(d) => d.columns, (d) => d.size.columns, (d) => d.width / 100, false]) {
      assert.equal(shown({ items: [1, 2, 3], accessor }), '31 2');
    }
    const wide = { columns: 3 };
    assert.deepEqual(gridSort({ items: [1, wide, 2], accessor }), [[wide, 1], [2]]);
    assert.equal(shown({ items: [0, 1, 2], accessor: (i) => [1, 3, 2][i] }), '10 2');
    assert.equal(shown({ items: ['a', 'b'], accessor: (id) => ({ a: 1, b: 3 })[id] }), 'ba');
    assert.throws(() => gridSort({ items: [{}], accessor: (d) => d.size.columns }), TypeError);
  });

  it('follows the rules for any iterable, and for numbers held as text', () => {
    const spans = fc.array(fc.integer({ min: 1, max: 14 }), { maxLength: 30, size: 'max' });
    const columns = fc.oneof(fc.integer({ min: 1, max: 16 }), fc.constant(Infinity));
    const spelling = fc.constantFrom(Number, String);
    const holder = fc.constantFrom(
      (list) => new Set(list),
      (list) => list.values(),
    );
    const property = fc.property(spans, columns, spelling, holder, (list, count, spell, hold) => {
      const items = list.map((columns, id) => ({ id, columns }));
      const expected = byTheRules(items, count);
      const options = { columns: spell(count), accessor: (item) => spell(item.columns) };
      assert.deepEqual(gridSort({ items: hold(items), ...options }), expected);
      assert.deepEqual(
        gridSort({ items: list.map(spell).values(), ...options }),
        expected.map((row) => row.map(options.accessor)),
      );
    });
    fc.assert(property, { seed: 20, numRuns: 500 });
  });

  it('follows the rules for any spans, and leaves the items as they were', () => {
    const span = fc.integer({ min: 1, max: 14 }).map((n) => n / 2);
    const spans = fc.array(span, { maxLength: 40, size: 'max' });
    const property = fc.property(spans, fc.integer({ min: 1, max: 8 }), (list, columns) => {
      const items = Object.freeze(list.map((columns, id) => Object.freeze({ id, columns })));
      assert.deepEqual(gridSort({ items, accessor, columns }), byTheRules(items, columns));
    });
    fc.assert(property, { seed: 20, numRuns: 500 });
  });

  it('sorts 100,000 different spans, reading each once', () => {
    const items = Array.from({ length: 100_000 }, (_, i) => 1 + ((i * 7919) % 100_000));
    let reads = 0;
    const rows = gridSort({ items, accessor: (span) => (reads++, span), columns: 150_000 });
    assert.equal(reads, items.length);
    assert.equal(new Set(rows.flat()).size, items.length);
    assert.ok(rows.every((row) => row.reduce((sum, span) => sum + span) <= 150_000));
  });

  it('names the cause of bad input', () => {
    assert.throws(() => gridSort(), /items undefined is not an array/);
    assert.throws(() => gridSort({ items: [1, {}] }), /items\[1\] is an object, so an accessor/);
    assert.throws(() => gridSort({ items: [1], accessor: 'a' }), /accessor "a" is not a function/);
    assert.throws(() => gridSort({ items: [{}], accessor }), /span undefined is not a number/);
    assert.throws(() => gridSort({ items: { length: 1 } }), /items \(object\) is not an array/);
    for (const span of [0, -1, NaN, '0', '2px', '', null, undefined]) {
      assert.throws(() => gridSort({ items: [1, span] }), /gridSort: items\[1\]: span \S+ is /);
    }
  });
});
