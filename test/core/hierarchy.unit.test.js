import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layout } from '../../src/core.ts';
import {
  area,
  assertClose,
  assertPairs,
  blanks,
  check,
  circlesApart,
  sum,
  valued,
} from './geometry.js';

const size = { width: 960, height: 600 };
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({ children: fc.array(tie('node'), { minLength: 1, maxLength: 6 }) }),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ value: fc.integer({ min: 1, max: 1000 }) }),
    tie('tree'),
  ),
}));

const leaves = (node, result) =>
  node.children?.flatMap((child, i) => leaves(child, result.children[i])) ?? [
    { ...result, value: node.value },
  ];

describe('hierarchies', () => {
  for (const mode of ['treemap', 'pack']) {
    it(`${mode} gives every leaf the same area per value, at any depth`, () => {
      check(
        fc.property(tree, (root) => {
          const cells = leaves(root, layout({ ...root, mode }, size));
          const perValue = sum(cells.map(area)) / sum(cells.map(({ value }) => value));
          for (const cell of cells) assertClose(area(cell) / cell.value / perValue, 1);
          if (mode === 'pack') assertPairs(cells, circlesApart);
        }),
      );
    });

    it(`${mode} takes values that are all zero`, () => {
      assert.deepEqual(
        layout({ mode, children: valued(0, 0, 0) }, size).children.map(area),
        [0, 0, 0],
      );
    });
  }

  it('pack keeps circles apart past the count at which it changes method', () => {
    const children = blanks(3000).map((_, i) => ({ value: 1 + ((i * 7919) % 50) }));
    const cells = layout({ mode: 'pack', children }, size).children;
    assertPairs(cells, circlesApart);
    const filled = sum(cells.map(area)) / size.height ** 2;
    assert.ok(filled > 0.7 && filled < 1, `fills ${filled} of its circle`);
  });

  it('treemap takes 100,000 negligible values beside a large one', () => {
    const children = [{ value: 1e20 }, ...blanks(100_000)];
    assertClose(
      area(layout({ mode: 'treemap', tile: 'binary', children }, size).children[0]),
      area(size),
    );
  });

  it("prefers a group's own value to its children's sum, and leaves hidden ones out of that", () => {
    const children = [
      { value: 1, children: valued(50) },
      { children: [{ value: 2 }, { value: 9, hidden: true }] },
    ];
    assert.deepEqual(
      layout({ mode: 'treemap', tile: 'dice', children }, size).children.map(({ width }) => width),
      [320, 640],
    );
  });
});
