import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, test } from 'node:test';
import { painted } from '../support/site.js';
import { assertSettles, film } from './film.js';
import { textUnder } from './manual.js';
import { define, open, start, useApps } from './site.js';

useApps();

let page;
let complaints;

/** Starts the app anew for each test, which fails if anything is logged. */
function useApp(framework, component, css) {
  beforeEach(async () => {
    ({ page, complaints } = await open());
    await page.addStyleTag({ content: css });
    await define(page);
    await start(page, framework, component);
    await page.waitForSelector('article');
    await painted(page);
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
  });
}

async function drag(from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await painted(page);
  return film(page, 'pointerup', () => page.mouse.up());
}

/** Picks up whatever has the focus, and presses the keys. The last of them ends the move. */
async function carry(...keys) {
  for (const key of ['Enter', ...keys.slice(0, -1)]) {
    const [name, modifier] = key.split('+').reverse();
    if (modifier) await page.keyboard.down(modifier);
    await page.keyboard.press(name);
    if (modifier) await page.keyboard.up(modifier);
  }
  await painted(page);
  return film(page, 'keydown', () => page.keyboard.press(keys.at(-1)));
}

/** The name of the card that holds the focus, or that the focused handle lies on. */
function focusedCard() {
  return page.evaluate(() => {
    let focused = document.activeElement;
    while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    if (!focused.matches('[data-handle], [part~=move-handle]')) return `<${focused.localName}>`;
    const { x, y, width, height } = focused.getBoundingClientRect();
    const under = document.elementsFromPoint(x + width / 2, y + height / 2);
    return under.find((element) => element.matches('article'))?.dataset.name;
  });
}

async function tabTo(name) {
  for (let stops = 0; (await focusedCard()) !== name; stops++) {
    assert.ok(stops < 12, `Tab does not reach ${name}`);
    await page.keyboard.press('Tab');
  }
}

/** Keeps the next event of a type from the app: for good, or until the layout has given up. */
function withhold(type, isOnlyLate) {
  return page.evaluate(
    (type, isOnlyLate) => {
      const hold = async (event) => {
        event.stopPropagation();
        if (!isOnlyLate) return;
        const { target, detail } = event;
        await new Promise(requestAnimationFrame);
        await target.layoutComplete;
        await new Promise(requestAnimationFrame);
        target.dispatchEvent(new CustomEvent(type, { detail }));
      };
      addEventListener(type, hold, { capture: true, once: true });
    },
    type,
    isOnlyLate,
  );
}

const CARDS = 'article { height: 40px } article button { width: 100%; height: 100% }';
const FIRST_BOARD = [['Copy', 'Photos', 'Prices'], ['Logo'], []];

/** The middle of a place on the board. */
const spot = (column, row) => [column * 220 + 100, row * 48 + 20];

async function assertBoard(frames, columns, held) {
  const places = columns.flatMap((cards, column) =>
    cards.map((card, row) => [card, [column * 220, row * 48, 200, 40].join()]),
  );
  assertSettles(frames, Object.fromEntries(places), held);
  const rendered = await page.$$eval('grid-layout', (hosts) =>
    hosts.map((host) => [...host.children].map((card) => card.dataset.name)),
  );
  assert.deepEqual(rendered, columns);
}

function itOwnsABoard(framework) {
  useApp(framework, 'board', CARDS);

  test('a mouse moves cards within a column, to another, to an empty one and back', async () => {
    const focused = [];
    for (const [card, from, to, columns] of [
      ['Copy', spot(0, 0), spot(0, 2), [['Photos', 'Prices', 'Copy'], ['Logo'], []]],
      ['Prices', spot(0, 1), spot(1, 0), [['Photos', 'Copy'], ['Prices', 'Logo'], []]],
      ['Logo', spot(1, 1), spot(2, 0), [['Photos', 'Copy'], ['Prices'], ['Logo']]],
      ['Prices', spot(1, 0), spot(0, 1), [['Photos', 'Prices', 'Copy'], [], ['Logo']]],
    ]) {
      await assertBoard(await drag(from, to), columns, card);
      focused.push(await focusedCard());
    }
    // A press gives the focus to the card's button.
    assert.deepEqual(focused, ['Copy', 'Prices', 'Logo', 'Prices']);
  });

  for (const [handle, focus] of [
    ['its grip', () => tabTo('Copy')],
    ['its own button', () => page.focus('[data-name=Copy] button')],
  ]) {
    test(`the keyboard takes a card round the board by ${handle}, and the focus follows`, async () => {
      await focus();
      for (const [keys, columns] of [
        [
          ['ArrowDown', 'ArrowDown'],
          [['Photos', 'Prices', 'Copy'], ['Logo'], []],
        ],
        [['ArrowUp', 'ArrowUp'], FIRST_BOARD],
        [
          ['ArrowRight', 'ArrowDown'],
          [['Photos', 'Prices'], ['Logo', 'Copy'], []],
        ],
        [['PageDown'], [['Photos', 'Prices'], ['Logo'], ['Copy']]],
        [['ArrowLeft', 'ArrowLeft'], FIRST_BOARD],
      ]) {
        await assertBoard(await carry(...keys, 'Enter'), columns, 'Copy');
        assert.equal(await focusedCard(), 'Copy');
      }
    });
  }

  test('a move that is cancelled, or that the app ignores, changes nothing', async () => {
    await tabTo('Copy');
    await assertBoard(await carry('ArrowRight', 'Escape'), FIRST_BOARD, 'Copy');
    for (const [type, key] of [
      ['layout-edit', 'ArrowDown'],
      ['layout-transfer', 'ArrowRight'],
    ]) {
      await withhold(type);
      await assertBoard(await carry(key, 'Enter'), FIRST_BOARD);
      assert.equal(await focusedCard(), 'Copy');
    }
  });
}

/** Tiles, as `[x, y, width, height]` in columns and rows. */
const FIRST = { Sales: [0, 0, 2, 1], Visits: [2, 0, 2, 1], Notes: [0, 1, 1, 1] };
const MOVED = { Sales: [0, 0, 2, 1], Visits: [0, 1, 2, 1], Notes: [0, 2, 1, 1] };
const RESIZED = { Sales: [0, 0, 3, 2], Visits: [0, 2, 2, 1], Notes: [0, 3, 1, 1] };

function assertTiles(frames, tiles, held) {
  const places = Object.entries(tiles).map(([name, [x, y, width, height]]) => [
    name,
    [x * 160, y * 60, width * 160, height * 60].join(),
  ]);
  assertSettles(frames, Object.fromEntries(places), held);
}

function itOwnsADashboard(framework) {
  useApp(framework, 'dashboard', '#undo { position: fixed; bottom: 0 }');
  const undo = () => film(page, 'click', () => page.click('#undo'));

  test('a mouse moves and resizes tiles, and each edit is undone', async () => {
    assertTiles(await drag([480, 40], [160, 100]), MOVED, 'Visits');
    assertTiles(await drag([310, 50], [470, 110]), RESIZED, 'Sales');
    assertTiles(await undo(), MOVED);
    assertTiles(await undo(), FIRST);
    assert.ok(await page.$('#undo:disabled'));
  });

  test('the keyboard edits a tile, which keeps the focus, and edits it again after an undo', async () => {
    const wider = { Sales: [0, 0, 3, 1], Visits: [2, 1, 2, 1], Notes: [0, 1, 1, 1] };
    const shifted = { ...wider, Sales: [1, 0, 3, 1], Notes: [0, 0, 1, 1] };
    await tabTo('Sales');
    assertTiles(await carry('Shift+ArrowRight', 'Enter'), wider, 'Sales');
    assert.equal(await focusedCard(), 'Sales');
    assertTiles(await carry('ArrowRight', 'Enter'), shifted, 'Sales');
    assert.equal(await focusedCard(), 'Sales');
    assertTiles(await undo(), wider);
    await tabTo('Sales');
    assertTiles(await carry('ArrowRight', 'Enter'), shifted, 'Sales');
  });
}

for (const framework of ['react', 'vue', 'svelte', 'angular']) {
  describe(`a board in ${framework}`, () => itOwnsABoard(framework));
  describe(`a dashboard in ${framework}`, () => itOwnsADashboard(framework));
}

describe('an app that answers late', () => {
  useApp('vue', 'board', CARDS);

  for (const [type, to, columns] of [
    ['layout-edit', spot(0, 1), [['Photos', 'Copy', 'Prices'], ['Logo'], []]],
    ['layout-transfer', spot(2, 0), [['Photos', 'Prices'], ['Logo'], ['Copy']]],
  ]) {
    test(`to ${type} is caught with the card in its old place`, async () => {
      await withhold(type, true);
      const frames = await drag(spot(0, 0), to);
      await assert.rejects(assertBoard(frames, columns, 'Copy'), /frame \d+ shows Copy at 0,0,/);
    });
  }
});

for (const [name, path] of [
  ['Vue', 'vue/Board.vue'],
  ['Svelte', 'svelte/Board.svelte'],
  ['Angular', 'angular/board.ts'],
]) {
  test(`the manual's lines for ${name} are those of its board`, () => {
    const rows = textUnder('frameworks.md', 'A board in your state').split('\n');
    const lines = rows.find((row) => row.startsWith(`| ${name} `)).match(/`.*?`/g);
    const source = readFileSync(new URL(path, import.meta.url), 'utf8');
    assert.equal(lines.length, 3);
    for (const line of lines) assert.ok(source.includes(line.slice(1, -1)), line);
  });
}
