import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import Papa from 'papaparse';
import { splitRows } from '../../../src/data/formats/split-rows.ts';

const RUNS = { seed: 1, numRuns: 3000 };

const delimiters = fc.constantFrom(',', ';', '\t', '|');
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 24 });

function split(text, delimiter = ',', limit = Infinity) {
  const strays = [];
  const rows = splitRows(text, delimiter, limit, (row, index) => {
    strays.push(index);
    return [row];
  });
  return { rows, strays };
}

describe('splitting rows', () => {
  it('reads back whatever Papa Parse writes', () => {
    const cell = textOf(...'ab é,;|\t"\n');
    const grid = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
    const property = fc.property(grid, delimiters, fc.boolean(), (rows, delimiter, quotes) => {
      const text = Papa.unparse(rows, { delimiter, quotes, newline: '\n' });
      assert.deepEqual(split(text, delimiter), { rows, strays: [] });
    });
    fc.assert(property, RUNS);
  });

  it('finds the rows or the first stray quote that Papa Parse finds, in any text', () => {
    const texts = textOf('a', 'a b', '"', '"', '""', ',', ';', '\t', '|', '\n');
    const property = fc.property(texts, delimiters, (start, delimiter) => {
      const text = `${start}\nend`;
      const { data, errors } = Papa.parse(text, { delimiter, newline: '\n' });
      const { rows, strays } = split(text, delimiter);
      assert.equal(strays[0], errors[0]?.row);
      assert.deepEqual(rows.slice(0, strays[0]), data.slice(0, strays[0]));
    });
    fc.assert(property, RUNS);
  });

  it('allows spaces around a quoted cell', () => {
    assert.deepEqual(split('a, "b, c" ,d \n "e" ').rows, [['a', 'b, c', 'd '], ['e']]);
  });

  it('goes on at the line after a stray quote', () => {
    const rows = [['"Net" cost'], ['a', 'b'], ['c,"d'], ['e', 'f']];
    assert.deepEqual(split('"Net" cost\n"a",b\nc,"d\ne,f\n'), { rows, strays: [0, 2] });
  });

  it('stops at its limit', () => {
    assert.deepEqual(split('a\n"b\nc"\nd', ',', 2).rows, [['a'], ['b\nc']]);
  });
});
