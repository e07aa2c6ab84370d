import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { arrange } from '../../src/core/arrange.ts';
import { dropTile, nudgeTile } from '../../src/core/modes/dashboard/collisions.ts';
import { dashboard } from '../../src/core/modes/dashboard/dashboard.ts';
import { narrowTiles } from '../../src/core/modes/dashboard/narrow-tiles.ts';
import { byPosition } from '../../src/core/modes/dashboard/settle-tiles.ts';
import { placeTile } from '../../src/core/modes/dashboard/tile-edits.ts';
import { overlaps } from '../../src/core/rect.ts';
import { applyEdits } from '../../src/editing/state/apply-edits.ts';
import { copyEdits, toState } from '../../src/editing/state/edits.ts';

const COLUMNS = 6;
const RUNS = { seed: 15, numRuns: 300 };
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const span = fc.constantFrom(1, 2, 2, 2, 3);
const children = fc.array(
  fc.record({
    x: maybe(fc.nat(COLUMNS)),
    y: maybe(fc.nat(6)),
    width: span,
    height: span,
    locked: fc.constantFrom(undefined, undefined, undefined, true),
  }),
  { minLength: 1, maxLength: 10, size: 'max' },
);
const arrows = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
];
const edit = fc.record({
  kind: fc.constantFrom('drop', 'nudge', 'resize'),
  pick: fc.nat(100),
  aim: fc.record({
    x: fc.integer({ min: -2, max: 8 }),
    y: fc.double({ min: -2, max: 12, noNaN: true }),
  }),
  arrows: fc.array(fc.constantFrom(...arrows), { minLength: 1, maxLength: 4 }),
  size: fc.record({ width: span, height: span }),
});

const rectsOf = (tiles) => tiles.map(({ x, y, width, height }) => ({ x, y, width, height }));

function tilesOf(node) {
  const { cells } = arrange(node, { mode: dashboard, width: 600, height: 0, reject: assert.fail });
  return cells.map(({ tile }) => Object.freeze(tile));
}

function assertSound(tiles, columns) {
  tiles.forEach((tile, i) => {
    assert.ok(tile.x >= 0 && tile.y >= 0 && tile.x + tile.width <= columns, 'within bounds');
    assert.ok(!tiles.slice(0, i).some((other) => overlaps(tile, other)), 'no overlap');
  });
}

function perform(tiles, index, { kind, aim, arrows, size }, rules) {
  const tile = tiles[index];
  if (kind === 'drop') return dropTile(tiles, index, aim, rules);
  if (kind === 'nudge')
    return arrows.reduce(
      (now, arrow) => nudgeTile(tiles, index, now[index], arrow, rules) ?? now,
      tiles,
    );
  return placeTile(
    tiles,
    index,
    { ...tile, ...size, width: Math.min(size.width, COLUMNS - tile.x) },
    rules,
  );
}

for (const gravity of ['up', 'none']) {
  for (const collision of ['push', 'swap']) {
    test(`random edits keep a dashboard sound, and each state reopens: ${gravity}, ${collision}`, () => {
      const rules = { columns: COLUMNS, gravity, collision };
      const run = (children, edits) => {
        const node = { mode: 'dashboard', columns: COLUMNS, gravity, children };
        const keys = children.map((_, i) => `#${i}`);
        const history = [[{ version: 3 }, tilesOf(node)]];
        for (const edit of edits) {
          const [, before] = history.at(-1);
          const index = edit.pick % before.length;
          // The tiles are frozen, so an edit that is cancelled cannot have changed them.
          const after = !before[index].locked && perform(before, index, edit, rules);
          if (!after) continue;
          assertSound(after, COLUMNS);
          const locked = (tiles) => rectsOf(tiles.filter((_, i) => before[i].locked));
          assert.deepEqual(locked(after), locked(before));
          const placed = Object.fromEntries(rectsOf(after).map((rect, i) => [keys[i], rect]));
          history.push([toState({ children: placed }), after.map(Object.freeze)]);
        }
        for (const [state, tiles] of history)
          assert.deepEqual(
            rectsOf(tilesOf(applyEdits(node, keys, copyEdits(state)))),
            rectsOf(tiles),
          );
      };
      fc.assert(fc.property(children, fc.array(edit, { maxLength: 12, size: 'max' }), run), RUNS);
    });
  }
}

test('without gravity, a tile dropped on a free spot stays there and moves no other', () => {
  const rules = { columns: COLUMNS, gravity: 'none' };
  const run = (children, x, y) => {
    const tiles = tilesOf({ ...rules, children });
    const wanted = { ...tiles[0], x, y };
    fc.pre(!wanted.locked && !tiles.slice(1).some((tile) => overlaps(tile, wanted)));
    assert.deepEqual(
      rectsOf(dropTile(tiles, 0, wanted, rules)),
      rectsOf([wanted, ...tiles.slice(1)]),
    );
  };
  fc.assert(fc.property(children, fc.nat(3), fc.nat(12), run), RUNS);
});

test('a swap moves two tiles and no more', () => {
  const rules = { columns: COLUMNS, collision: 'swap' };
  const run = (children) => {
    const size = { width: 2, height: 1 };
    const [a, b, ...rest] = tilesOf({ ...rules, children: [size, size, ...children] });
    assert.deepEqual(dropTile([a, b, ...rest], 0, b, rules), [b, a, ...rest]);
  };
  fc.assert(fc.property(children, run), RUNS);
});

test('fewer columns keep the reading order, and are at rest', () => {
  const run = (children, columns) => {
    const wide = tilesOf({ columns: COLUMNS, children }).sort(byPosition);
    const narrow = narrowTiles(wide, COLUMNS, columns);
    assertSound(narrow, columns);
    assert.deepEqual([...narrow].sort(byPosition), narrow);
    assert.deepEqual(rectsOf(tilesOf({ columns, children: narrow })), rectsOf(narrow));
    narrow.forEach(({ width }, i) => assert.ok(width >= Math.min(columns, wide[i].width)));
  };
  fc.assert(fc.property(children, fc.integer({ min: 1, max: 5 }), run), RUNS);
});
