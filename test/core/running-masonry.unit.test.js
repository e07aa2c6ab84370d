import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { arrange } from '../../src/core/arrange.ts';
import { masonry } from '../../src/core/modes/masonry/masonry.ts';
import { RunningMasonry } from '../../src/scroll/virtual/running-masonry.ts';

const setting = { mode: masonry, width: 600, height: 0, reject: assert.fail };
const height = fc.integer({ min: 0, max: 300 });
const child = fc.record({
  span: fc.constantFrom(1, 1, 1, 2, 3),
  hidden: fc.constantFrom(false, false, false, true),
  value: fc.nat(9),
});
const layouts = fc.record({
  columns: fc.integer({ min: 1, max: 5 }),
  gap: fc.constantFrom(0, 8),
  dir: fc.constantFrom('ltr', 'rtl'),
  sort: fc.constantFrom(undefined, '-value'),
  children: fc.array(child, { minLength: 1, maxLength: 60, size: 'max' }),
});
const steps = fc.array(fc.tuple(fc.nat(), height, fc.nat(4000)), { maxLength: 15 });

it('running masonry gives the cells and bands of a fresh packing, whatever is measured', () => {
  const holds = (given, changes) => {
    const node = { ...given, children: given.children.map((it) => ({ ...it })) };
    const running = new RunningMasonry(node, setting, arrange(node, setting));
    for (const [at, contentHeight, top] of changes) {
      const index = at % node.children.length;
      node.children[index].contentHeight = contentHeight;
      running.revise(index);
      const { cells, order } = arrange(node, setting);
      const inBand = [...order.keys()].filter((position) => {
        const { y, height } = cells[order[position]];
        return y <= top + 400 && y + height >= top;
      });
      assert.deepEqual(running.within(top, top + 400), inBand);
      for (const position of inBand)
        assert.deepEqual(running.arrangement.cells[order[position]], cells[order[position]]);
    }
    const fresh = arrange(node, setting);
    for (const index of fresh.order) running.arrangement.catchUp(index);
    assert.deepEqual(running.arrangement.cells, fresh.cells);
    assert.equal(running.arrangement.contentHeight, fresh.contentHeight);
  };
  fc.assert(fc.property(layouts, steps, holds), { seed: 14, numRuns: 300 });
});

it('running masonry leaves the cells far below a measured one alone', () => {
  const node = { columns: 3, children: Array.from({ length: 1000 }, () => ({})) };
  const running = new RunningMasonry(node, setting, arrange(node, setting));
  const before = [...running.arrangement.cells];
  node.children[0].contentHeight = 50;
  running.revise(0);
  running.within(0, 600);
  const remade = running.arrangement.cells.filter((cell, i) => cell !== before[i]);
  assert.ok(remade.length > 0 && remade.length < 20, `${remade.length} cells were made again`);
});
