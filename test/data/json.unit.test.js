import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { read, sheetIn, summary, tablesOf } from './read.js';

const sheetFromText = (text, part) => sheetIn(tablesOf(text), part);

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
    'a map in a wrapper': { base: 'EUR', rates: Object.fromEntries(pairs) },
    'a map among more numbers about it': {
      code: 200,
      took: 12,
      total: 2,
      sizes: Object.fromEntries(pairs),
    },
    'records beside an empty list of errors': { errors: [], towns: records },
    'records beside a list of warnings': { warnings: [{ code: 1 }], towns: records },
    'arrays whose columns are named further off': {
      meta: { view: { columns: [{ name: 'name' }, { name: 'size' }] } },
      data: pairs,
    },
    'arrays in a series': { results: [{ series: [{ columns: ['name', 'size'], values: pairs }] }] },
    'columns keyed by row': { name: { 0: 'a', 4: 'b' }, size: { 0: 1.234, 4: 7 } },
    'records keyed by year': { a: { 2024: 1.234, 2025: 2 }, b: { 2024: 7, 2025: 3 } },
    'labels beside series': { labels: ['a', 'b'], datasets: [{ label: 'Size', data: [1.234, 7] }] },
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
    const lines = records.map((record) => JSON.stringify(record));
    for (const end of ['\n', '\r\n', '\r'])
      assert.equal(summary(read(lines.join(end))), 'a=1.234 b=7');
  });

  it('names columns from the list beside the rows', () => {
    const text = JSON.stringify({ dataset: { column_names: ['Town', '2024'], data: pairs } });
    assert.deepEqual(sheetFromText(text).columns, ['Town', '2024']);
  });

  it('reads what a path leads to, and lists the paths for one that leads nowhere', () => {
    const text = JSON.stringify({ results: [{ data: [['x', 1]] }, { data: pairs }] });
    assert.deepEqual(sheetFromText(text, 'results.1.data').rows, pairs);
    assert.throws(() => sheetFromText(text, 'results.2'), { advice: /"#results\.1\.data"/ });
  });

  it('says which of several lists it took', () => {
    assert.match(summary(read(JSON.stringify({ links: [{}], nodes: records }))), /using "#nodes"$/);
  });

  it('reads flare', () => {
    const file = new URL('../../node_modules/vega-datasets/data/flare.json', import.meta.url);
    const text = readFileSync(file, 'utf8');
    const { items, columns, warnings } = read(text);
    const sum = JSON.parse(text).reduce((sum, { size = 0 }) => sum + size, 0);
    assert.deepEqual([items.length, columns.value, warnings], [10, 'size', []]);
    assert.equal(
      items.reduce((sum, { value }) => sum + value, 0),
      sum,
    );
  });

  for (const [text, reason] of [
    ['[{"name":"a",}]', /broken JSON/],
    ['{"a":1}\n\n{"a":NaN}', /broken JSON in line 3/],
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
