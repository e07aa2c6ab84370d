import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { nameKey } from '../../src/data/names.ts';
import { DataError } from '../../src/data/problems.ts';
import { decode } from '../../src/data/read/decode.ts';
import { read } from './read.js';

const RUNS = { seed: 1, numRuns: 400 };

const ENCODINGS = [
  (text) => [Buffer.from(text)],
  (text) => [Buffer.from(`\ufeff${text}`)],
  (text) => [Buffer.from(text, 'latin1'), 'windows-1252'],
  (text) => [Buffer.from(`\ufeff${text}`, 'utf16le')],
  (text) => [Buffer.from(text, 'utf16le').swap16(), 'utf-16be'],
];

const label = fc
  .string({ unit: fc.constantFrom(...'abcxyz é,;|\t"\n\'<=7'), maxLength: 6 })
  .map((text) => `q${text}q`);
const table = fc.uniqueArray(
  fc.tuple(
    label,
    fc.integer({ min: 1000, max: 1e10 }).map((cents) => cents / 100),
  ),
  {
    minLength: 1,
    selector: ([label]) => nameKey(label),
  },
);
const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  locale: fc.constantFrom('en', 'de', 'en-IN'),
  encode: fc.constantFrom(...ENCODINGS),
  quotesAll: fc.boolean(),
  hasTitle: fc.boolean(),
  hasHeader: fc.boolean(),
  hasTotal: fc.boolean(),
  trails: fc.boolean(),
});

function write(rows, { delimiter, newline, locale, encode, ...style }) {
  const quote = (text) =>
    style.quotesAll || text.includes(delimiter) || /["\n]/.test(text)
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const total = ['Total', rows.reduce((sum, [, value]) => sum + value, 0)];
  const body = (style.hasTotal ? [...rows, total] : rows).map(([label, value]) => [
    label,
    value.toLocaleString(locale, { minimumFractionDigits: 2 }),
  ]);
  const lines = [
    ...(style.hasTitle ? [['Costs'], []] : []),
    ...(style.hasHeader ? [['Item', 'Cost']] : []),
    ...body,
  ];
  const end = (style.trails ? delimiter : '') + newline;
  return encode(lines.map((cells) => cells.map(quote).join(delimiter) + end).join(''));
}

/** Reading either gives sound items or throws a `DataError`. */
function assertSound(getText, flat) {
  let items;
  try {
    ({ items } = read(getText(), { flat }));
  } catch (error) {
    return assert.ok(error instanceof DataError, error);
  }
  (function visit(siblings) {
    assert.equal(new Set(siblings.map(({ name }) => name)).size, siblings.length);
    for (const { value, children } of siblings) {
      assert.ok(Number.isFinite(value) && (flat || children || value > 0));
      if (children) visit(children);
    }
  })(items);
}

describe('the reader', () => {
  it('reads any table back the same, in any dialect and encoding', () => {
    const property = fc.property(table, dialect, (rows, dialect) => {
      const { items } = read(decode(...write(rows, dialect)));
      assert.deepEqual(
        items.map(({ label, value }) => [label, value]),
        rows.map((row) => [...row]),
      );
    });
    fc.assert(property, RUNS);
  });

  it('throws nothing but a DataError', () => {
    const unit = fc.constantFrom(
      ...',,;\t|\n\n\n" -.01a',
      'Total',
      '2024',
      'id',
      'parent',
      '1e999',
    );
    const source = fc.oneof(
      fc.uint8Array().map((bytes) => () => decode(bytes)),
      fc.oneof(fc.string({ unit, size: 'medium' }), fc.json()).map((text) => () => text),
    );
    fc.assert(fc.property(source, fc.boolean(), assertSound), { ...RUNS, numRuns: 1500 });
  });
});
