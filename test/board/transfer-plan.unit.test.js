import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { PaperBoard } from './paper-board.js';

const PAGE = { todo: ['a', 'b'], doing: ['c'], done: [] };

function afterMove() {
  const board = new PaperBoard(PAGE);
  assert.deepEqual(board.send('todo', 'a', 'done'), ['move']);
  return board;
}

test('a child that is missing waits, and keeps its arrival', () => {
  const board = new PaperBoard({ todo: [], done: [] }, afterMove().states);
  assert.deepEqual([board.shown.done, board.arrivals.length], [[], 1]);
  board.render({ todo: ['a', 'b'] });
  assert.deepEqual(board.shown, { todo: ['b'], done: ['a'] });
});

test('a namesake that is added is another child, and one that is rendered anew is the same', () => {
  const board = afterMove();
  assert.deepEqual(board.append('todo', 'a2'), []);
  assert.deepEqual(board.shown, { todo: ['a2', 'b'], doing: ['c'], done: ['a'] });
  board.render({ todo: ['a, changed', 'b', 'a2'] });
  assert.deepEqual(board.shown, { todo: ['a2', 'b'], doing: ['c'], done: ['a, changed'] });
});

test('an arrival gives up its key to a namesake, and takes its edits along', () => {
  const board = afterMove();
  Object.assign(board.list('done').edits, { order: ['a'], children: { a: { width: 3 } } });
  board.append('done', 'a2');
  const { order, children, arrivals } = board.states.done;
  assert.deepEqual(
    [order, { ...children }, Object.keys(arrivals)],
    [['a #2'], { 'a #2': { width: 3 } }, ['a #2']],
  );
});

test('a transfer that the page agrees to is forgotten, and the page then decides', () => {
  const board = afterMove();
  board.render({ todo: ['b'], done: ['a'] });
  assert.deepEqual(board.arrivals, []);
  board.render(PAGE);
  assert.deepEqual(board.shown, PAGE);
});

test('a page that knows only of an earlier transfer does not undo a later one', () => {
  const board = new PaperBoard(PAGE);
  board.send('todo', 'a', 'doing');
  board.send('doing', 'a', 'done');
  const lagging = { todo: ['b'], doing: ['c', 'a'], done: [] };
  const expected = { todo: ['b'], doing: ['c'], done: ['a'] };
  assert.deepEqual(new PaperBoard(lagging, board.states).shown, expected);
  board.render(lagging);
  assert.deepEqual(board.shown, expected);
});

test('a copy outlasts a new rendering, but not its removal', () => {
  const board = new PaperBoard({ palette: ['w'], home: [] });
  board.send('palette', 'w', 'home', true);
  const [{ content }] = board.here('home');
  board.render({ palette: [], home: ['x'] });
  assert.ok(board.here('home').some((entry) => entry.content === content));
  assert.deepEqual(board.remove('home', 'w+1'), ['forget', 'drop']);
  assert.deepEqual([board.shown.home, board.arrivals], [['x'], []]);
});

test('an unnamed child is not taken for another that has come to its position', () => {
  const board = new PaperBoard({ todo: ['_1', '_2'], done: [] });
  board.send('todo', '_1', 'done');
  board.render({ todo: ['_2'] });
  assert.deepEqual(board.shown, { todo: ['_2'], done: ['_1'] });
  board.send('todo', '_2', 'done');
  assert.deepEqual(board.shown, { todo: [], done: ['_1', '_2'] });
});

test('a plan looks at each child a number of times that does not grow with the board', () => {
  function readsPerCard(count) {
    const texts = Array.from({ length: count }, (_, i) => `_${i}`);
    const board = new PaperBoard({ todo: texts, done: [] });
    let reads = 0;
    const counting = { get: (entry, field) => (reads++, entry[field]) };
    const todo = board.list('todo');
    todo.entries = todo.entries.map((entry) => new Proxy(entry, counting));
    const arrivals = todo.entries.map(({ key }) => [key, { from: 'todo', key, turn: 1 }]);
    board.setState('done', { arrivals: Object.fromEntries(arrivals) });
    assert.equal(board.shown.done.length, count);
    return reads / count;
  }
  assert.ok(readsPerCard(2000) <= readsPerCard(100) * 1.05);
});

const LISTS = ['todo', 'doing', 'done'];
const list = fc.constantFrom(...LISTS);
const letter = fc.constantFrom('a', 'b', '_');
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('send'), list, fc.nat(20), list) },
  fc.tuple(fc.constant('copy'), fc.nat(1), list),
  fc.tuple(fc.constant('append'), list, letter),
  fc.tuple(fc.constant('render'), fc.subarray([...LISTS, 'palette'])),
  fc.tuple(fc.constant('late'), fc.shuffledSubarray([...LISTS, 'palette'], { minLength: 4 })),
  fc.tuple(fc.constant('undo')),
);

test('each child is once where the visitor put it, through namesakes, renderings, late data and undo', () => {
  function run(steps) {
    const page = { palette: ['a', '_p'], todo: ['a1', 'b2', '_3'], doing: ['a4', '_5'], done: [] };
    let board = new PaperBoard(page);
    let count = 5;
    const places = new Map(Object.entries(page).flatMap(([at, all]) => all.map((it) => [it, at])));
    const history = [];
    function send(from, text, to, isCopy) {
      const previous = board.states[to];
      board.send(from, text, to, isCopy);
      const moved = isCopy ? board.shown[to].find((it) => !places.has(it)) : text;
      history.push({ to, previous, moved, from: isCopy ? undefined : from });
      places.set(moved, to);
    }
    const actions = {
      send(from, pick, to) {
        const texts = board.shown[from];
        if (texts.length && from !== to) send(from, texts[pick % texts.length], to, false);
      },
      copy: (pick, to) => send('palette', page.palette[pick], to, true),
      append(name, letter) {
        const text = `${letter}${++count}`;
        page[name].push(text);
        places.set(text, name);
        board.append(name, text);
      },
      render: (names) => board.render(Object.fromEntries(names.map((it) => [it, page[it]]))),
      late(names) {
        const { states, arrivals } = board;
        board = new PaperBoard({ palette: [], todo: [], doing: [], done: [] }, states);
        for (const name of names) board.render({ [name]: page[name] });
        assert.equal(board.arrivals.length, arrivals.length, 'nothing has left the states');
      },
      undo() {
        const { to, previous, moved, from } = history.pop() ?? {};
        if (!to) return;
        board.setState(to, previous);
        if (from) places.set(moved, from);
        else places.delete(moved);
      },
    };
    for (const [name, ...values] of steps) {
      actions[name](...values);
      const textsIn = (name) => [...places.keys()].filter((it) => places.get(it) === name).sort();
      const expected = Object.fromEntries(Object.keys(page).map((it) => [it, textsIn(it)]));
      assert.deepEqual(board.shown, expected);
      assert.deepEqual(new PaperBoard(page, board.states).shown, expected, 'after a reload');
    }
  }
  const { MODEL_RUNS = 200, MODEL_SEED = 15 } = process.env;
  fc.assert(fc.property(fc.array(step, { maxLength: 30, size: 'max' }), run), {
    seed: Number(MODEL_SEED),
    numRuns: Number(MODEL_RUNS),
    includeErrorInReport: true,
  });
});
