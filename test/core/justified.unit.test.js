import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { layout } from '../../src/core.ts';

const side = fc.integer({ min: 300, max: 900 });
const photos = fc.array(fc.record({ width: side, height: side }), { minLength: 1, maxLength: 40 });
const near = (a, b, slack) => assert.ok(Math.abs(a - b) <= slack, `${a} is not near ${b}`);

it('justified rows fill the width, keep each shape, and do not blow up the last', () => {
  fc.assert(
    fc.property(photos, fc.integer({ min: 800, max: 2000 }), fc.nat(12), (children, width, gap) => {
      const node = { mode: 'justified', rowHeight: 120, gap, children };
      const cells = layout(node, { width, height: 100 }).children;
      cells.forEach((cell, i) => {
        near(cell.width, (cell.height * children[i].width) / children[i].height, 4);
        assert.ok(cell.height > 80 && cell.height < 180);
        const next = cells[i + 1];
        if (!next) assert.ok(cell.height <= 121);
        else if (next.y === cell.y) near(next.x, cell.x + cell.width + gap, 1);
        else {
          near(cell.x + cell.width, width, 1);
          near(next.y, cell.y + cell.height + gap, 1);
        }
      });
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('makes no child tiny or huge for the sake of its neighbours', () => {
  const shape = fc.record({
    width: fc.integer({ min: 1, max: 40 }),
    height: fc.integer({ min: 1, max: 6 }),
  });
  const widths = fc.integer({ min: 300, max: 1600 });
  fc.assert(
    fc.property(fc.array(shape, { maxLength: 12 }), widths, (children, width) => {
      const node = { mode: 'justified', rowHeight: 150, children };
      layout(node, { width, height: 100 }).children.forEach((cell, i) => {
        const alone = (width * children[i].height) / children[i].width;
        assert.ok(cell.height >= Math.min(100, alone) - 1 && cell.height <= 641, `${cell.height}`);
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});
