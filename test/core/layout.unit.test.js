import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layout, modes, registerMode } from '../../src/core.ts';
import { blanks, rects, valued } from './geometry.js';

const size = { width: 400, height: 300 };

describe('layout', () => {
  it("gives results in input order and in the root's coordinates", () => {
    const root = {
      mode: 'box',
      sort: '-value',
      children: [{ value: 1 }, { value: 2, children: blanks(2) }],
    };
    const [first, second] = layout(root, { ...size, x: 10, y: 20 }).children;
    assert.deepEqual(
      [first.x, ...second.children.map(({ x, y }) => [x, y])],
      [210, [10, 20], [110, 20]],
    );
  });

  it('gives a leaf its rect and nothing else, in every mode', () => {
    for (const mode of modes()) {
      for (const stackBelow of [0, 500]) {
        const [leaf] = layout({ mode, stackBelow, children: [{ size: 'auto' }] }, size).children;
        assert.deepEqual(Object.keys(leaf), ['x', 'y', 'width', 'height']);
      }
    }
  });

  it('marks hidden nodes, and gives their room to the rest', () => {
    const [hidden, shown] = layout(
      { children: [{ hidden: true, children: [{}] }, {}] },
      size,
    ).children;
    assert.deepEqual([hidden.hidden, hidden.children[0].hidden, shown.width], [true, true, 400]);
  });

  it('sorts stably: numbers as numbers, then text, then those without the field', () => {
    const children = ['10', 'b', undefined, 9, 'a', 9].map((rank) => ({ rank }));
    const places = (sort) => rects({ rows: 1, sort, children }, 6, 1).map(([x]) => x);
    assert.deepEqual(places('rank'), [2, 4, 5, 0, 3, 1]);
    assert.deepEqual(places('-rank'), [2, 0, 5, 3, 1, 4]);
  });
});

describe('bad input', () => {
  const cyclic = { children: [] };
  cyclic.children.push({ children: [cyclic] });
  const nest = (depth) => (depth ? { children: [nest(depth - 1)] } : {});
  const doubling = (depth) => (depth ? { children: Array(2).fill(doubling(depth - 1)) } : {});

  const cases = [
    [
      { children: [{}, { children: valued(-1) }] },
      RangeError,
      'root.children[1].children[0].value: -1 is negative',
    ],
    [{ children: valued(NaN) }, RangeError, 'root.children[0].value: NaN'],
    [{ children: valued('3') }, TypeError, 'root.children[0].value: "3" is not a number'],
    [{ children: [{ size: '3em' }] }, TypeError, '.size: "3em"'],
    [{ children: [null] }, TypeError, 'root.children[0]: null is not an object'],
    [{ children: 'abc' }, TypeError, 'root.children: "abc" is not an array'],
    [{ mode: 'trimap' }, RangeError, 'root.mode: "trimap" is not one of area, box, brick'],
    [{ orient: 'left' }, RangeError, 'root.orient: "left" is not one of down, up'],
    [{ columns: 10_001 }, RangeError, 'root.columns: 10001'],
    [{ mode: 'box', layout: { children: [7] } }, TypeError, 'root.layout'],
    [
      { mode: 'tree', children: [{}, { name: 'a', parent: 'a' }] },
      RangeError,
      'root.children[1].parent: "a" makes a cycle',
    ],
    [
      { mode: 'tree', children: [{}, { parent: 'z' }] },
      RangeError,
      'root.children[1].parent: "z" names no sibling',
    ],
    [
      { mode: 'dashboard', columns: 1, children: blanks(10_001) },
      RangeError,
      'more than 10000 rows',
    ],
    [
      { mode: 'dashboard', children: [{ y: -1 }] },
      RangeError,
      'root.children[0].y: -1 is negative',
    ],
    [cyclic, RangeError, 'is cyclic'],
    [nest(257), RangeError, 'more than 256 levels'],
    [{ children: new Array(1_000_001) }, RangeError, 'more than 1000000 nodes'],
    [doubling(60), RangeError, 'more than 1000000 nodes'],
  ];
  for (const [root, type, message] of cases) {
    it(`throws ${type.name}: ${message}`, () => {
      assert.throws(
        () => layout(root, size),
        (error) => error instanceof type && error.message.includes(message),
      );
    });
  }

  it('names the field of the box', () => {
    assert.throws(() => layout({}, { width: 1 }), /box\.height: undefined is not a number/);
  });

  it('accepts a tree right at the depth limit', () => {
    let result = layout(nest(256), size);
    while (result.children) [result] = result.children;
    assert.equal(result.width, 400);
  });
});

describe('registerMode', () => {
  it('adds a mode, which gets gaps, sorting and mirroring from the driver', () => {
    registerMode('Strips', (children, { width, height }) =>
      children.map(({ value }, i) => ({
        x: (i * width) / 2,
        y: 0,
        width: width / 2,
        height: height * value,
      })),
    );
    assert.ok(modes().includes('strips'));
    const node = {
      mode: 'strips',
      gap: 20,
      dir: 'rtl',
      sort: 'value',
      children: [{}, { value: 0.5 }],
    };
    assert.deepEqual(rects(node), [
      [0, 0, 190, 300],
      [210, 0, 190, 140],
    ]);
  });

  it("reports a mode's failure as the node's", () => {
    registerMode('short', () => []);
    assert.throws(
      () => rects({ mode: 'short', children: [{}] }),
      /root\.mode: "short" failed .*child 0/,
    );
  });

  it('refuses a built-in name, and anything but a function', () => {
    assert.throws(() => registerMode('grid', () => []), RangeError);
    assert.throws(() => registerMode('x', {}), TypeError);
  });
});
