import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { boxes } from '../../src/d3.ts';

const oracle = createRequire(import.meta.url)('d3-boxes');
const RUNS = { seed: 20, numRuns: 1000 };

const rect = (x, y, width, height) => ({ x, y, width, height });
const row = (...children) => ({ orientation: 'horizontal', children });

/** Trees with a name on every leaf, their `sizes`, and a box. */
function scenes(weight, number) {
  const pixels = fc.nat(120).map((n) => `${n / 4}px`);
  const size = fc.oneof(weight, weight, weight.map(String), pixels);
  const entry = fc.record({ size, hidden: fc.nat(4).map((n) => !n) }, { requiredKeys: ['size'] });
  const leaf = fc.record({ entry: fc.option(entry) });
  const orientation = fc.constantFrom('horizontal', 'vertical');
  const group = (child) =>
    fc.record(
      { orientation, size, children: fc.array(child, { minLength: 1, maxLength: 5 }) },
      { requiredKeys: ['children'] },
    );
  const tree = group(fc.oneof(leaf, group(fc.oneof(leaf, group(leaf)))));
  const box = fc.record(
    { width: number(600, 2000), height: number(600, 2000), x: number(-50, 50), y: number(-50, 50) },
    { requiredKeys: ['width', 'height'] },
  );
  return fc.tuple(tree, box).map(([root, bounds]) => {
    const sizes = {};
    let count = 0;
    function name(node) {
      if (node.children) return { ...node, children: node.children.map(name) };
      if (node.entry) sizes[`n${count}`] = node.entry;
      return `n${count++}`;
    }
    return [name(root), sizes, bounds];
  });
}

const integer = (min, max) => fc.integer({ min, max });
const fraction = (min, max) => integer(min * 101, max * 101).map((n) => n / 101);

/** The oracle's result, unless fixed sizes overflowed and made it negative. */
function expectedOf(scene) {
  const [layout, sizes, box] = structuredClone(scene);
  // As a leaf, each inner node shows a negative size even when its own leaves do not.
  function checkRoom({ children, ...node }, bounds) {
    const leaves = children.map((child, i) => (child.children ? `inner${i}` : child));
    const inner = children.map((child, i) => [`inner${i}`, { size: child.size ?? 1 }]);
    const all = { ...sizes, ...Object.fromEntries(inner) };
    const cells = oracle.boxes({ ...node, children: leaves }, all, { ...bounds });
    fc.pre(Object.values(cells).every(({ width, height }) => width >= 0 && height >= 0));
    children.forEach((child, i) => child.children && checkRoom(child, cells[`inner${i}`]));
  }
  checkRoom(layout, box);
  return oracle.boxes(layout, sizes, box);
}

describe('boxes', () => {
  for (const [kind, number] of Object.entries({ whole: integer, fractional: fraction })) {
    it(`matches d3-boxes on ${kind} numbers`, () => {
      const property = fc.property(scenes(number(1, 6), number), (scene) => {
        // As text, so that key order counts and the oracle's -0 does not.
        assert.equal(JSON.stringify(boxes(...scene)), JSON.stringify(expectedOf(scene)));
      });
      fc.assert(property, RUNS);
    });
  }

  it('rounds edges on half pixels as d3-boxes does', () => {
    for (const names of ['abcdef', 'abcdefghij', 'abcdefghijkl']) {
      for (let width = 100; width < 400; width++) {
        const scene = () => [row(...names), null, { width, height: 1 }];
        assert.deepEqual(boxes(...scene()), oracle.boxes(...scene()));
      }
    }
  });

  it('fills a row with whole pixels and no gaps', () => {
    const weights = fc.array(integer(1, 6), { minLength: 1, maxLength: 12 });
    const number = (min, max) => integer(min * 4, max * 4).map((n) => n / 4);
    const property = fc.property(weights, number(-9, 9), number(0, 999), (list, x, width) => {
      const sizes = Object.fromEntries(list.map((size, i) => [`n${i}`, { size }]));
      let edge = Math.round(x) + 0;
      for (const cell of Object.values(
        boxes(row(...Object.keys(sizes)), sizes, { x, width, height: 1 }),
      )) {
        assert.ok(Object.values(cell).every(Number.isInteger));
        assert.equal(cell.x, edge);
        edge += cell.width;
      }
      assert.equal(edge, Math.round(x + width) + 0);
    });
    fc.assert(property, RUNS);
  });

  it("runs the manual's example", () => {
    const layout = { orientation: 'vertical', children: ['A', { ...row('B', 'C'), size: 2 }, 'D'] };
    const scene = [layout, { A: { size: 2 } }, { width: 960, height: 500 }];
    assert.deepEqual(boxes(...scene), oracle.boxes(...structuredClone(scene)));
  });

  it('changes no argument', () => {
    const property = fc.property(scenes(integer(1, 6), integer), (scene) => {
      const before = JSON.stringify(scene);
      boxes(...scene);
      assert.equal(JSON.stringify(scene), before);
    });
    fc.assert(property, { ...RUNS, numRuns: 50 });
  });

  it('reports named inner nodes, the root among them', () => {
    const layout = { name: 'page', children: ['A', { ...row('B', 'C'), name: 'pair' }] };
    assert.deepEqual(boxes(layout, null, { x: 5, y: 7, width: 100, height: 40 }), {
      page: { ...rect(5, 7, 100, 40), nonleaf: true },
      A: rect(5, 7, 100, 20),
      pair: { ...rect(5, 27, 100, 20), nonleaf: true },
      B: rect(5, 27, 50, 20),
      C: rect(55, 27, 50, 20),
    });
  });

  it('sizes and hides an inner node by its name', () => {
    const layout = row('A', { ...row('B'), name: 'side' });
    const box = { width: 100, height: 10 };
    assert.equal(boxes(layout, { side: { size: '30px' } }, box).B.width, 30);
    assert.deepEqual(boxes(layout, { side: { hidden: true } }, box), { A: rect(0, 0, 100, 10) });
  });

  // d3-boxes 1.0.0 is 0.0.2 with one addition: a named node below the root is in the result.
  it('gives a named inner node the rect that d3-boxes gives a leaf in its place', () => {
    const property = fc.property(scenes(integer(1, 6), integer), (scene) => {
      const [layout, sizes, box] = scene;
      const expected = expectedOf(scene);
      function named(node, bounds, path) {
        const names = node.children.map((child, i) => (child.children ? `${path}.${i}` : child));
        const all = { ...sizes };
        node.children.forEach(
          ({ children, size = 1 }, i) => children && (all[names[i]] = { size }),
        );
        const cells = oracle.boxes({ ...node, children: names }, all, { ...bounds });
        const children = node.children.map((child, i) => {
          if (!child.children) return child;
          expected[names[i]] = { ...cells[names[i]], nonleaf: true };
          return { ...named(child, cells[names[i]], names[i]), name: names[i] };
        });
        return { ...node, children };
      }
      const found = boxes(named(layout, box, 'inner'), sizes, box);
      // Through text, to lose the oracle's -0.
      assert.deepEqual(found, JSON.parse(JSON.stringify(expected)));
    });
    fc.assert(property, RUNS);
  });

  it('leaves to a leaf the entry of a name that an inner node shares', () => {
    const layout = row('A', { ...row('chart', 'legend'), name: 'chart' });
    for (const chart of [{ size: 3 }, { size: '10px' }, { hidden: true }]) {
      const scene = () => [layout, { chart }, { width: 100, height: 10 }];
      const group = { ...rect(50, 0, 50, 10), nonleaf: true };
      assert.deepEqual(boxes(...scene()), { chart: group, ...oracle.boxes(...scene()) });
    }
  });

  it('takes an empty name for none', () => {
    const layout = { ...row({ ...row('A'), name: '' }), name: '' };
    const found = boxes(layout, { '': { hidden: true } }, { width: 4, height: 2 });
    assert.deepEqual(found, { A: rect(0, 0, 4, 2) });
  });

  it('gives a leaf as root the whole box, in whole pixels', () => {
    const found = boxes('A', undefined, { x: 1.4, width: 9.4, height: 5 });
    assert.deepEqual(found, { A: rect(1, 0, 10, 5) });
  });

  it('weighs an entry with no size as 1', () => {
    const box = { width: 90, height: 10 };
    const found = boxes(row('A', 'B'), { A: { hidden: false }, B: { size: 2 } }, box);
    assert.deepEqual(found, { A: rect(0, 0, 30, 10), B: rect(30, 0, 60, 10) });
  });

  it('gives weights 0 when there is no room or no weight', () => {
    const widths = (sizes, width) =>
      Object.values(boxes(row('A', 'B'), sizes, { width, height: 1 })).map((cell) => cell.width);
    assert.deepEqual(widths({ A: { size: '80px' } }, 50), [80, 0]);
    assert.deepEqual(widths({ A: { size: 0 }, B: { size: 0 } }, 50), [0, 0]);
    assert.deepEqual(widths(null, -20), [0, 0]);
  });

  it('takes any name', () => {
    const found = boxes(row('constructor', '__proto__'), {}, { width: 10, height: 1 });
    assert.deepEqual(Object.entries(found), [
      ['constructor', rect(0, 0, 5, 1)],
      ['__proto__', rect(5, 0, 5, 1)],
    ]);
  });

  it('names the cause of bad input', () => {
    const box = { width: 10, height: 10 };
    const cyclic = row();
    cyclic.children.push(cyclic);
    assert.throws(() => boxes(cyclic, null, box), /layout .* is cyclic/);
    assert.throws(() => boxes(row(3), null, box), /neither a name nor an object with children/);
    assert.throws(() => boxes({ ...row(), orientation: 'wide' }, null, box), /an orientation/);
    assert.throws(() => boxes(row('A'), { A: { size: 'big' } }, box), /A: size "big" is not/);
    assert.throws(() => boxes(row('A'), { A: { size: 'auto' } }, box), /A: size "auto" is not/);
    assert.throws(() => boxes(row('A'), { A: { size: -1 } }, box), /A: size -1 is negative/);
    assert.throws(() => boxes(row('A'), { A: 2 }, box), /sizes\.A 2 is not an object/);
    assert.throws(() => boxes('A', 'sizes', box), /sizes "sizes" is not an object/);
    assert.throws(() => boxes('A', null), /box\.width undefined is not a finite number/);
  });
});
