import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { gridding } from '../../src/d3.ts';

const oracle = createRequire(import.meta.url)('d3-gridding');
const RUNS = { seed: 20, numRuns: 400, endOnFailure: true };
const FIELDS = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r'];
const EXTRAS = ['tx', 'ty', 'x0', 'y0', '__p', '__index', 'index'];

const quarters = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((n) => n / 4);
const pair = (min, max) => fc.tuple(quarters(min, max), quarters(min, max));
const side = quarters(0, 12);

const numbers = quarters(0, 50);
const readings = [numbers, numbers, quarters(-20, 50), fc.nat(2), fc.nat(120).map(String)];
const records = fc
  .constantFrom(...readings)
  .chain((value) => {
    const record = fc.record({ a: value, b: value, c: value, link: fc.nat() });
    return fc.array(record, { minLength: 1, maxLength: 30, size: 'max' });
  })
  .map((list) => list.map((datum, index) => ({ ...datum, index })));

const value = fc.constantFrom(
  'a',
  'b',
  (d) => d.c,
  (d) => d.a || 2,
  (d) => `${d.b}px`,
  (d) => +d.c,
  30,
);
const settings = fc.record(
  {
    size: pair(1, 900),
    offset: pair(-50, 50),
    padding: quarters(0, 8),
    margin: fc.oneof(
      side,
      fc.record({ top: side, right: side, bottom: side, left: side }, { requiredKeys: [] }),
    ),
    orient: fc.constantFrom(
      ...['up', 'down', 'left', 'right', 'center', 'none', 'top', 'middle', 'bottom'],
      ...['top left', 'top right', 'bottom left', 'bottom right'],
    ),
    cols: fc.oneof(
      fc.nat(8),
      fc.nat(8).map((n) => `${n + 1}`),
      quarters(1, 4),
    ),
    rows: fc.nat(8),
    cellSize: pair(1, 60),
    radius: quarters(0, 300),
    rotate: quarters(-360, 360),
    shiftX: quarters(-1, 1),
    shiftY: quarters(-1, 1),
    sort: fc.constantFrom(
      (p, q) => p.a - q.a,
      (p, q) => q.b - p.b,
    ),
    valueX: value,
    valueY: value,
    valueWidth: value,
    valueHeight: value,
    prefix: fc.constantFrom('', '_'),
  },
  { requiredKeys: [] },
);

function run(library, mode, options, data, grouped) {
  const layout = library().mode(mode);
  for (const [name, setting] of Object.entries(options)) {
    // The oracle writes to its `size`.
    const own = Array.isArray(setting) ? [...setting] : setting;
    if (grouped && name !== 'prefix') layout.params({ [name]: own });
    else layout[name](own);
  }
  return layout(structuredClone(data));
}

function numbersOf(nodes, prefix = '', fields = FIELDS) {
  const names = [...fields.map((field) => prefix + field), ...EXTRAS];
  return nodes.flatMap((node, i) =>
    names
      .filter((name) => name in node)
      .flatMap((name) => [node[name]].flat(2).map((number) => [`${i}.${name}`, number])),
  );
}

const allFinite = (entries) => entries.every(([, number]) => Number.isFinite(number));

/** The first way in which two lists of named numbers differ, if they do. */
function difference(actual, expected) {
  if (actual.length !== expected.length) return 'the fields differ';
  const at = expected.findIndex(([name, number], i) => {
    const close = Math.abs(actual[i][1] - number) <= 1e-6 * Math.max(1, Math.abs(number));
    return name !== actual[i][0] || !close;
  });
  return at < 0 ? undefined : `found ${actual[at]}, expected ${expected[at]}`;
}

/** Checks that ours is always finite, and equal wherever the oracle is finite too. */
function compare(mode, arbitrary, { data = records, fields, tries = 1 } = {}) {
  let compared = 0;
  const property = fc.property(arbitrary, data, fc.boolean(), (options, list, grouped) => {
    const ours = run(gridding, mode, options, list, grouped);
    assert.ok(allFinite(numbersOf(ours, options.prefix)));
    let fault;
    for (let i = 0; i < tries && (fault || !i); i++) {
      let theirs;
      try {
        theirs = run(oracle.gridding, mode, options, list, grouped);
      } catch {
        return;
      }
      const expected = numbersOf(theirs, options.prefix, fields);
      if (!allFinite(expected)) return;
      fault = difference(numbersOf(ours, options.prefix, fields), expected);
    }
    compared++;
    assert.equal(fault, undefined);
  });
  fc.assert(property, RUNS);
  assert.ok(compared > RUNS.numRuns / 5, `only ${compared} cases could be compared`);
}

const merged = (...arbitraries) => fc.tuple(...arbitraries).map((all) => Object.assign({}, ...all));

describe('gridding, against d3-gridding', () => {
  const special = ['coordinate', 'pack', 'treemap'];
  for (const mode of [...oracle.gridding().modes(), 'identity']) {
    if (special.includes(mode)) continue;
    it(`gives the same ${mode}`, () => compare(mode, settings));
  }

  it('gives the same coordinate, where positions are not left to chance', () => {
    compare('coordinate', merged(settings, fc.record({ valueX: value, valueY: value })));
  });

  it('gives one of the packs that it gives', (t) => {
    // Its packing shuffles, and with padding the shuffle can decide between equally good places.
    let state = RUNS.seed;
    const { random } = Math;
    t.after(() => (Math.random = random));
    Math.random = () => (state = (state * 16807) % 2147483647) / 2147483647;
    compare('pack', settings, { tries: 100 });
  });

  const weights = fc.record({ valueHeight: fc.option(value), sortAsc: fc.boolean() });
  it('gives the same treemap', () => {
    compare('treemap', merged(settings, weights, fc.constant({ sort: null })));
  });

  it('gives the same tiles in a sorted treemap', () => {
    // It takes the centres of sorted tiles from the wrong data, so those are left out.
    const sort = fc.record({ sort: fc.constantFrom(true, (p, q) => p.a - q.a) });
    compare('treemap', merged(settings, weights, sort), { fields: ['x', 'y', 'width', 'height'] });
  });

  it('gives the same tree for any ids, in any order', () => {
    const id = (d) => `n${d.index}`;
    const parentId = (d) => (d.index ? `n${d.link % d.index}` : '');
    const data = records.chain((list) => fc.shuffledSubarray(list, { minLength: list.length }));
    compare('tree', merged(settings, fc.constant({ id, parentId })), { data });
  });

  it('keeps the same fields in identity', () => {
    const fields = Object.fromEntries(FIELDS.map((name) => [name, quarters(-2, 2)]));
    const data = fc.array(fc.record(fields, { requiredKeys: [] }));
    compare('identity', settings, { data });
  });

  it('wraps primitives in the same way', () => {
    const data = fc.oneof(fc.array(fc.oneof(fc.integer(), fc.string())), fc.string());
    compare('grid', fc.record({ size: pair(1, 900) }), { data });
  });

  it('has the same methods, defaults and lists of modes', () => {
    const [ours, theirs] = [gridding(), oracle.gridding()];
    assert.deepEqual(Object.keys(ours).sort(), Object.keys(theirs).sort());
    for (const name of Object.keys(theirs).filter((key) => key !== 'params')) {
      const read = (setting) =>
        typeof setting === 'function' ? [setting(7, 0), setting(7, 3)] : setting;
      assert.deepEqual(read(ours[name]()), read(theirs[name]()), name);
    }
    for (const mode of theirs.modes()) assert.deepEqual(ours.modes(mode), theirs.modes(mode));
  });

  it('reports the same size after laying out by cellSize', () => {
    const [ours, theirs] = [gridding(), oracle.gridding()];
    for (const layout of [ours, theirs]) layout.mode('grid').cellSize([20, 30]).cols(3)('abcde');
    assert.deepEqual(ours.size(), theirs.size());
  });

  it('reports the same size after each run, with data or with none', () => {
    const step = fc.record({
      mode: fc.constantFrom('grid', 'grid', 'grid', 'brick', 'central', 'step', 'identity'),
      cols: fc.oneof(fc.constant(null), fc.nat(5), fc.constant('3')),
      rows: fc.option(fc.nat(5), { freq: 2 }),
      cellSize: fc.option(pair(1, 60)),
      data: fc.constantFrom([], null, undefined, 'a', 'abcde'),
    });
    const property = fc.property(fc.array(step, { minLength: 1 }), (steps) => {
      const [ours, theirs] = [gridding(), oracle.gridding()];
      for (const { data, ...options } of steps) {
        for (const layout of [ours, theirs]) {
          for (const [name, setting] of Object.entries(options)) layout[name](setting);
          layout(data);
        }
        // With no columns and no data, its height is NaN.
        assert.deepEqual(
          ours.size(),
          theirs.size().map((length) => length || 0),
        );
      }
    });
    fc.assert(property, RUNS);
  });
});
