import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { read, summary } from './read.js';

describe('JSON', () => {
  const records = [
    { name: 'a', size: 1.234 },
    { name: 'b', size: 7 },
  ];
  const pairs = records.map(Object.values);
  for (const [name, data] of Object.entries({
    records,
    'wrapped records': { count: 2, data: records },
    'records wrapped twice': { result: { records } },
    'records after paging': [{ page: 1 }, records],
    'nested fields': records.map(({ name, size }) => ({ name, stats: { size } })),
    pairs,
    'arrays with a header': { values: [['name', 'size'], ...pairs] },
    'arrays with named columns': { columns: ['name', 'size'], data: pairs },
    'a map': Object.fromEntries(pairs),
    'a map of records': { a: { size: 1.234 }, b: { size: 7 } },
    'columns side by side': { labels: ['a', 'b'], values: [1.234, 7] },
    'a tree': { name: 'root', children: records },
    'ids and parents': [
      { id: 5, name: 'root' },
      ...records.map((record, id) => ({ id, parent: 5, ...record })),
    ],
  })) {
    it(`reads ${name}`, () => {
      assert.equal(summary(read(JSON.stringify(data), { language: 'de' })), 'a=1.234 b=7');
    });
  }

  it('reads a record on each line', () => {
    assert.equal(
      summary(read(records.map((record) => JSON.stringify(record)).join('\r\n'))),
      'a=1.234 b=7',
    );
  });

  it('says which of several lists it took', () => {
    assert.match(summary(read(JSON.stringify({ links: [{}], nodes: records }))), /using "nodes"$/);
  });

  it('reads flare', () => {
    const file = new URL('../../../node_modules/vega-datasets/data/flare.json', import.meta.url);
    const text = readFileSync(file, 'utf8');
    const { items, columns, doubts } = read(text);
    const sum = JSON.parse(text).reduce((sum, { size = 0 }) => sum + size, 0);
    assert.deepEqual([items.length, columns.value, doubts], [10, 'size', []]);
    assert.equal(
      items.reduce((sum, { value }) => sum + value, 0),
      sum,
    );
  });

  for (const [text, reason] of [
    ['[{"name":"a",}]', /broken JSON/],
    ['// exported\n[{"name":"a"}]', /broken JSON/],
    ['{"error":{"code":403}}', /no rows/],
    ['{"message":"Not Found"}', /no rows/],
    ['[]', /no rows/],
    [`${'{"children":['.repeat(300)}${']}'.repeat(300)}`, /levels deep/],
  ]) {
    it(`refuses ${JSON.stringify(text.slice(0, 24))}`, () =>
      assert.throws(() => read(text), { reason }));
  }
});
