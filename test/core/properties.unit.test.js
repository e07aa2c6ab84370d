import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layout, modes } from '../../src/core.ts';
import {
  area,
  assertClose,
  assertPairs,
  blanks,
  check,
  circlesApart,
  deepFreeze,
  EPSILON,
  rectsApart,
  sum,
} from './geometry.js';

const ORIENTS = {
  grid: ['down', 'up'],
  brick: ['left', 'right', 'up', 'down'],
  vertical: ['up', 'down', 'center'],
  horizontal: ['right', 'left', 'center'],
  tree: ['down', 'up', 'left', 'right'],
  diagonal: ['down', 'up'],
  pyramid: ['center', 'up', 'down'],
  corner: ['top-left', 'top-right', 'bottom-left', 'bottom-right'],
};
const OVERLAPPING = ['central', 'cascade', 'pyramid', 'step', 'corner', 'coordinate', 'identity'];
const BY_VALUE = ['treemap', 'pack', 'stack', 'vertical', 'horizontal'];
const TILING = ['box', 'treemap', 'stack'];

const optional = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const whole = (min, max) => fc.integer({ min, max });
const value = fc.oneof(
  whole(0, 100),
  whole(-10, 10).map((power) => 10 ** power),
);
const length = fc.oneof(
  whole(0, 2000),
  whole(0, 200_000).map((n) => n / 100),
);
const box = fc.record({ width: length, height: length });
const child = optional({
  value,
  size: value,
  span: whole(1, 6),
  x: whole(0, 14),
  y: whole(0, 14),
  width: whole(0, 14),
  height: whole(0, 6),
  hidden: fc.boolean(),
  locked: fc.boolean(),
});

const options = (mode) =>
  optional({
    gap: whole(0, 30),
    dir: fc.constant('rtl'),
    sort: fc.constantFrom('value', '-value', 'span'),
    orientation: fc.constant('vertical'),
    columns: whole(1, 12),
    rows: whole(1, 6),
    minColumnWidth: whole(1, 300),
    rowHeight: whole(1, 100),
    radius: whole(1, 900),
    tile: fc.constantFrom('squarify', 'binary', 'slice', 'dice'),
    ...(ORIENTS[mode] && { orient: fc.constantFrom(...ORIENTS[mode]) }),
  }).map((chosen) => ({ ...chosen, mode }));

const group = (mode, member = child) =>
  fc
    .tuple(options(mode), fc.array(member, { maxLength: 40, size: 'max' }))
    .map(([node, children]) => ({ ...node, children }));

function assertSound(node, result) {
  const bottom = result.y + (result.contentHeight ?? result.height);
  assert.equal(result.children?.length, node.children?.length);
  result.children?.forEach((cell, i) => {
    const { x, y, width, height } = cell;
    assert.ok(
      [x, y, width, height].every(Number.isFinite) && width >= 0 && height >= 0,
      JSON.stringify(cell),
    );
    const across = x >= result.x - EPSILON && x + width <= result.x + result.width + EPSILON;
    const down = y >= result.y - EPSILON && y + height <= bottom + EPSILON;
    assert.ok(node.mode === 'identity' || (across && down), `outside: ${JSON.stringify(cell)}`);
    assertSound(node.children[i], cell);
  });
}

for (const mode of modes()) {
  describe(mode, () => {
    it('gives finite cells inside the host, the same each time, from frozen input', () => {
      check(
        fc.property(group(mode), box, (node, size) => {
          const result = layout(deepFreeze(node), deepFreeze(size));
          assertSound(node, result);
          assert.deepEqual(layout(structuredClone(node), size), result);
        }),
      );
    });

    if (mode !== 'identity') {
      it('gives every child some area by default', () => {
        check(
          fc.property(whole(1, 300), whole(300, 2000), whole(1, 2000), (count, width, height) => {
            const { children } = layout({ mode, children: blanks(count) }, { width, height });
            assert.ok(children.every((cell) => area(cell) > 0));
          }),
          40,
        );
      });
    }

    if (!OVERLAPPING.includes(mode)) {
      it('keeps cells apart', () => {
        check(
          fc.property(group(mode), box, (node, size) => {
            // A box's edges are rounded, which its far edge can take out of the last gap.
            const gap = Math.max(0, (node.gap ?? 0) - (mode === 'box' ? 1 : 0));
            // What the gap would swallow keeps a sliver, which can only lie in the gap.
            const isSliver = ({ width, height }) =>
              BY_VALUE.includes(mode) && Math.min(width, height) <= 1;
            assertPairs(
              layout(node, size).children,
              mode === 'pack'
                ? circlesApart
                : (a, b) => rectsApart(a, b, [a, b].some(isSliver) ? 0 : gap),
            );
          }),
        );
      });
    }

    if (BY_VALUE.includes(mode)) {
      it('keeps some area for every positive value, whatever the gap, and none for 0', () => {
        const values = fc.array(fc.oneof(whole(0, 3), whole(0, 100_000)), {
          maxLength: 60,
          size: 'max',
        });
        check(
          fc.property(
            values,
            whole(0, 30),
            whole(40, 900),
            whole(40, 900),
            (list, gap, width, height) => {
              const children = list.map((value) => ({ value }));
              const cells = layout({ mode, gap, children }, { width, height }).children;
              assert.deepEqual(
                cells.map((cell) => area(cell) > 1e-12),
                list.map(Boolean),
              );
            },
          ),
        );
      });
    }

    if (TILING.includes(mode)) {
      it('leaves no seam', () => {
        check(
          fc.property(group(mode), box, (node, size) => {
            const children = [...node.children, {}];
            const cells = layout({ ...node, children, gap: 0 }, size).children;
            assertClose(sum(cells.map(area)), area(size), 1e-3);
          }),
        );
      });
    }
  });
}

describe('all modes', () => {
  it('leave no seam in full rows of grid, dense and dashboard', () => {
    check(
      fc.property(
        fc.constantFrom('grid', 'dense', 'dashboard'),
        whole(1, 9),
        whole(1, 9),
        box,
        (mode, columns, rows, size) => {
          const result = layout({ mode, columns, children: blanks(columns * rows) }, size);
          assertClose(
            sum(result.children.map(area)),
            size.width * (result.contentHeight ?? size.height),
            1e-3,
          );
        },
      ),
    );
  });

  it('nest in one another', () => {
    const anyGroup = (member) => fc.constantFrom(...modes()).chain((mode) => group(mode, member));
    const inner = fc.oneof(
      { arbitrary: child, weight: 5 },
      { arbitrary: anyGroup(child), weight: 1 },
    );
    check(fc.property(anyGroup(inner), box, (node, size) => assertSound(node, layout(node, size))));
  });

  it('stack in one column when narrow', () => {
    check(
      fc.property(
        fc.constantFrom(...modes()).chain((mode) => group(mode)),
        (node) => {
          const cells = layout(
            { ...node, stackBelow: 500 },
            { width: 499, height: 300 },
          ).children.filter((cell) => !cell.hidden);
          assert.ok(cells.every(({ x, width }) => x === 0 && width === 499));
          assertPairs(cells, rectsApart);
        },
      ),
    );
  });
});
