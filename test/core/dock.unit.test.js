import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { layout } from '../../src/core.ts';
import { arrange } from '../../src/core/arrange.ts';
import { boxesFor } from '../../src/core/dock/dock-boxes.ts';
import { groupOf, groupsOf, isGroup, toDock } from '../../src/core/dock/dock-tree.ts';
import { dockPanel } from '../../src/core/dock/docking.ts';
import { adopt, close, select, shownOf, treeOf } from '../../src/core/dock/workspace.ts';
import { box } from '../../src/core/modes/box/box.ts';
import { overlaps } from '../../src/core/rect.ts';
import '../../src/generated/features/tabs.ts';
import { moveSplit } from '../../src/editing/resizable/split-sizes.ts';
import { copyEdits, toState } from '../../src/editing/state/edits.ts';

const KEYS = [...'abcdefg'];
const MINS = { a: 150, d: 120 };
const ROOM = { width: 1600, height: 1200 };
const STRIP = 30;
const PAGE = toDock(
  {
    children: [
      { tabs: ['a', 'b'], size: '240px' },
      { orientation: 'vertical', children: [{ tabs: ['c', 'd', 'e'], size: 3 }, 'f'] },
    ],
  },
  (key) => ({ tabs: [key] }),
);

const step = fc.record({
  kind: fc.constantFrom('dock', 'dock', 'close', 'show', 'resize'),
  key: fc.constantFrom(...KEYS),
  pick: fc.nat(50),
  side: fc.constantFrom(undefined, 'start', 'end', 'top', 'bottom'),
  isAtHost: fc.boolean(),
  length: fc.integer({ min: -100, max: 2000 }),
});

function sceneOf(workspace) {
  const tree = treeOf(PAGE, KEYS, workspace);
  const shown = shownOf(tree, KEYS, workspace);
  const node = { gap: 4, children: KEYS.map((key) => ({ min: MINS[key] })) };
  const boxes = shown && boxesFor(shown, { node, keys: KEYS, strip: STRIP, room: ROOM });
  return { tree, shown, ...(boxes && arrange(boxes, { mode: box, ...ROOM, reject: assert.fail })) };
}

function take(workspace, { kind, key, pick, side, isAtHost, length }) {
  const { tree, shown, splits = [] } = sceneOf(workspace);
  if (kind === 'show' || !shown || !groupOf(shown, key)) return select(workspace, key);
  if (kind === 'close') return close(workspace, shown, key);
  if (kind === 'resize') {
    const split = splits[pick % splits.length];
    const [first, second] = (split && moveSplit(split, length)) ?? [];
    if (first === undefined) return {};
    return {
      regions: {
        ...workspace.regions,
        [split.before.id]: { size: first },
        [split.after.id]: { size: second },
      },
    };
  }
  const group = groupsOf(tree)[pick % groupsOf(tree).length];
  const target = side
    ? { group: isAtHost ? undefined : group, side }
    : { group, before: group.tabs[pick % 3] };
  return { ...adopt(dockPanel(tree, key, target)), ...select(workspace, key) };
}

/** Calls `check` after each of some random steps, with the panels that should then be open. */
function afterEachStep(check) {
  const run = (steps) => {
    let workspace = {};
    const open = new Set(KEYS);
    for (const step of steps) {
      if (step.kind === 'close' && open.has(step.key)) open.delete(step.key);
      else open.add(step.key);
      workspace = { ...workspace, ...take(Object.freeze(workspace), step) };
      check({ workspace, open, step, ...sceneOf(workspace) });
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 25, size: 'max' }), run), {
    seed: 16,
    numRuns: 120,
  });
}

const partsOf = (dock) => [dock, ...(isGroup(dock) ? [] : dock.children.flatMap(partsOf))];

test('every open panel appears exactly once, and one that is docked or shown is active', () => {
  afterEachStep(({ shown, open, step: { kind, key } }) => {
    assert.deepEqual(
      shown
        ? groupsOf(shown)
            .flatMap(({ tabs }) => tabs)
            .sort()
        : [],
      [...open].sort(),
    );
    if (kind === 'dock' || kind === 'show') assert.equal(groupOf(shown, key).active, key);
  });
});

test('no region is empty or has one child, in the tree or on screen', () => {
  afterEachStep(({ tree, shown }) => {
    for (const part of [tree, shown ?? tree].flatMap(partsOf))
      assert.ok(isGroup(part) ? part.tabs.length > 0 : part.children.length > 1);
  });
});

test('the groups fill the room, each within its limits', () => {
  afterEachStep(({ shown, cells }) => {
    if (!shown) return;
    const rects = cells.filter(Boolean);
    const withGaps = rects.reduce((sum, { width, height }) => sum + (width + 4) * (height + 4), 0);
    assert.equal(withGaps, (ROOM.width + 4) * (ROOM.height + 4));
    rects.forEach((rect, i) =>
      assert.ok(!rects.slice(0, i).some((other) => overlaps(rect, other))),
    );
    for (const row of partsOf(shown).filter((part) => !isGroup(part))) {
      for (const { tabs, active } of row.children.filter(isGroup)) {
        const { width, height } = cells[KEYS.indexOf(active)];
        const length = row.orientation === 'vertical' ? height - STRIP : width;
        assert.ok(
          length >= Math.max(...tabs.map((key) => MINS[key] ?? 0)) - 1 && height >= STRIP - 1,
        );
      }
    }
  });
});

test('the state opens as the same workspace', () => {
  afterEachStep(({ workspace, cells }) => {
    const state = toState(workspace);
    const opened = copyEdits(JSON.parse(JSON.stringify(state)), assert.fail);
    assert.deepEqual([toState(opened), sceneOf(opened).cells], [state, cells]);
  });
});

test('the core gives a region of tabs to its active one', () => {
  const children = KEYS.slice(0, 3).map((name) => ({ name }));
  const node = {
    mode: 'box',
    layout: { children: ['a', { tabs: ['b', 'c'], active: 'c' }] },
    children,
  };
  const [, b, c] = layout(node, { width: 200, height: 100 }).children;
  assert.deepEqual([b.hidden, c], [true, { x: 100, y: 0, width: 100, height: 100 }]);
});
