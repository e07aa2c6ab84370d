import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { arrange } from '../../src/core/arrange.ts';
import { dashboard } from '../../src/core/modes/dashboard/dashboard.ts';
import { applyEdits } from '../../src/editing/state/apply-edits.ts';
import { moveTile, placeTile, stepTile } from '../../src/core/modes/dashboard/tile-edits.ts';

const COLUMNS = 6;
const RULES = { columns: COLUMNS };
const RUNS = { seed: 5, numRuns: 500 };
const span = fc.integer({ min: 1, max: 4 });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });

/** Children as an author might write them: overlapping, unplaced and locked. */
const children = fc.array(
  fc.record({
    x: maybe(fc.nat(COLUMNS)),
    y: maybe(fc.nat(8)),
    width: span,
    height: span,
    locked: fc.constantFrom(undefined, undefined, undefined, true),
  }),
  { minLength: 1, maxLength: 12, size: 'max' },
);
const edit = fc.record({
  kind: fc.constantFrom('move', 'step', 'resize'),
  pick: fc.nat(100),
  x: fc.integer({ min: -2, max: COLUMNS + 2 }),
  y: fc.double({ min: -3, max: 20, noNaN: true }),
  direction: fc.constantFrom(-1, 1),
  width: span,
  height: span,
});

function tilesOf(node) {
  const { cells } = arrange(node, { mode: dashboard, width: 600, height: 0, reject: assert.fail });
  return cells.map(({ tile }) => tile);
}

const rectsOf = (tiles) => tiles.map(({ x, y, width, height }) => ({ x, y, width, height }));

function perform(tiles, index, { kind, x, y, direction, width, height }) {
  if (kind === 'move') return moveTile(tiles, index, { x, y }, RULES);
  if (kind === 'step') return stepTile(tiles, index, direction, RULES);
  const tile = tiles[index];
  return placeTile(
    tiles,
    index,
    { ...tile, width: Math.min(width, COLUMNS - tile.x), height },
    RULES,
  );
}

/** Runs random edits on a random dashboard, and calls `check` after each that is allowed. */
function forAllEdits(check) {
  let checked = 0;
  const run = (children, edits) => {
    const node = { mode: 'dashboard', columns: COLUMNS, children };
    let before = tilesOf(node);
    for (const edit of edits) {
      const index = edit.pick % before.length;
      // Frozen, since a gesture goes back to the tiles that it started from.
      const after = !before[index].locked && perform(before.map(Object.freeze), index, edit);
      if (!after) continue;
      check({ node, before, after, index, edit });
      checked++;
      before = after;
    }
  };
  fc.assert(fc.property(children, fc.array(edit, { maxLength: 15, size: 'max' }), run), RUNS);
  assert.ok(checked > 1000);
}

test('no sequence of edits overlaps tiles or puts one outside the columns', () => {
  forAllEdits(({ after }) => {
    const taken = new Set();
    for (const { x, y, width, height } of after) {
      assert.ok(x >= 0 && y >= 0 && x + width <= COLUMNS && [x, y].every(Number.isInteger));
      for (let i = 0; i < width * height; i++) {
        const cell = `${x + (i % width)},${y + Math.floor(i / width)}`;
        assert.ok(!taken.has(cell), `${cell} is taken twice`);
        taken.add(cell);
      }
    }
  });
});

test('no edit loses a tile, moves a locked one, or changes another but for its row', () => {
  forAllEdits(({ before, after, index }) => {
    assert.equal(after.length, before.length);
    before.forEach((tile, i) => {
      if (i !== index) assert.deepEqual(after[i], tile.locked ? tile : { ...tile, y: after[i].y });
    });
  });
});

test('a step goes the way it points, and a move goes to its column', () => {
  forAllEdits(({ before, after, index, edit: { kind, direction, x } }) => {
    const [from, to] = [before[index], after[index]];
    if (kind === 'step') assert.deepEqual([to.x, Math.sign(to.y - from.y)], [from.x, direction]);
    if (kind === 'move') assert.equal(to.x, Math.max(0, Math.min(x, COLUMNS - from.width)));
  });
});

test('the layout shows the edited tiles exactly, once they are laid over the markup', () => {
  forAllEdits(({ node, after }) => {
    // Locked tiles that the author has made overlap have no one right place.
    const isDisplaced = ({ locked, x, y }, i) =>
      locked && (x ?? y) != null && after[i].y !== (y ?? 0);
    if (node.children.some(isDisplaced)) return;
    const keys = after.map((_, i) => `#${i}`);
    const edits = {
      children: Object.fromEntries(rectsOf(after).map((rect, i) => [keys[i], rect])),
    };
    assert.deepEqual(rectsOf(tilesOf(applyEdits(node, keys, edits))), rectsOf(after));
  });
});

test('an edit that would push a tile past the last row is refused', () => {
  const tiles = [
    { x: 0, y: 0, width: 1, height: 1 },
    { x: 1, y: 0, width: 1, height: 10_000 },
  ];
  assert.equal(moveTile(tiles, 0, { x: 1, y: 0 }, RULES), undefined);
});
