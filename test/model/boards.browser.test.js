// Boards, under any mix of what visitors and pages do to them.
import { settled } from '../board/board.js';
import { hold, isEditing, keys, keysOn, parts, pointIn } from '../editing/visitor.js';
import { forms } from '../support/browser/forms.js';
import { mouse } from '../support/browser/input.js';
import { BoardPage, OPTIONS, WIDTHS } from './board-page.js';
import { command, fc, itHolds } from './runner.js';

const LISTS = [1, 2, 3];
const ALL = [0, ...LISTS];
const any = fc.nat(23);
const list = fc.constantFrom(...LISTS);
const share = fc.constantFrom(0.1, 0.5, 0.9);
const rarely = fc.nat(5).map((n) => n === 5);
const oneOf = (all, number) => all[number % all.length];
const card = fc.record({
  name: fc.oneof(fc.constant('own'), fc.constantFrom('own', 'none'), fc.nat(7)),
  width: fc.integer({ min: 1, max: 3 }),
});
const CHORDS = ['ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp', 'Home', 'End'].concat(
  ['PageDown', 'PageUp', 'PageDown', 'PageUp'],
  ['Shift+ArrowRight', 'Shift+ArrowDown'],
);

/**
 * One of the cards that the data can lose or move without changing what any key means: it has a
 * name to itself, and no unnamed card comes after it.
 */
function knownCard(page, number, isWanted = () => true) {
  const names = page.data.flat().map(({ name }) => name);
  const all = LISTS.flatMap((home) =>
    page.data[home]
      .filter((_, i, cards) => cards.slice(i).every(({ name }) => name))
      .filter(({ name }) => names.indexOf(name) === names.lastIndexOf(name))
      .map((card) => ({
        card,
        home,
        at: page.expected.findIndex((it) => it.includes(card.label)),
      })),
  );
  return oneOf(all.filter(isWanted), number);
}

/** An undo from before the page changed its mind would rightly bring the old places back. */
function moveInData(page, { card, home }, to) {
  page.data[home] = page.data[home].filter((it) => it !== card);
  page.data[to]?.push(card);
  page.undos = [];
}

/** What a page does, whether or not the visitor has a card in hand. */
const changes = {
  async add(page, number, fields, isAnew) {
    const to = oneOf(LISTS, number);
    const card = page.addToData(to, fields);
    if ((isAnew && !page.dependsOnCount(to)) || page.hasOwnArrays) return page.render([to]);
    page.append(to, card);
    await settled(page.hosts);
  },
  async remove(page, number, _, isAnew) {
    const known = knownCard(page, number);
    if (!known || (isAnew && page.dependsOnCount(known.home))) return;
    moveInData(page, known);
    page.expectMove(known.card.label, known.at);
    if (isAnew || page.hasOwnArrays) return page.render(LISTS);
    page.takeOut(known.at, known.card.label);
    await settled(page.hosts);
  },
};
const change = fc.tuple(fc.constantFrom('add', 'add', 'remove'), any, card, fc.boolean());
const meanwhile = fc.oneof(change, { weight: 3, arbitrary: fc.constant() });
const make = (page, [name, ...values]) => changes[name](page, ...values);

const gripOf = (page, number) =>
  oneOf(
    page.hosts.flatMap((host) => parts(host, 'move-handle')),
    number,
  );

const byVisitor = [
  command('drag', [any, list, share, share, rarely, meanwhile], (page, number, to, ...rest) => {
    const [across, down, isCancelled, during] = rest;
    const [from, [x, y]] = [pointIn(gripOf(page, number)), pointIn(page.hosts[to], across, down)];
    // Near the window's edge the page would scroll, and a short drag is a click.
    if (Math.max(y, from[1]) > innerHeight - 60 || Math.hypot(x - from[0], y - from[1]) < 10)
      return;
    return page.edit(async () => {
      await hold(from, x - from[0], y - from[1]);
      if (during) await make(page, during);
      if (isCancelled) await keys('Escape');
      await mouse.up();
    });
  }),
  command(
    'move by keys',
    [any, fc.array(fc.constantFrom(...CHORDS), { minLength: 1, maxLength: 3 }), rarely, meanwhile],
    (page, number, chords, isCancelled, during) =>
      page.edit(async () => {
        await keysOn(gripOf(page, number), `Enter ${chords.join(' ')}`);
        if (during) await make(page, during);
        if (page.hosts.some(isEditing)) await keys(isCancelled ? 'Escape' : 'Enter');
        scrollTo(0, 0);
      }),
  ),
];

const inAnyOrder = fc.shuffledSubarray(LISTS, { minLength: LISTS.length });

const byPage = [
  command('undo', [], (page) => page.undo()),
  command('set width', [fc.constantFrom(...WIDTHS)], (page, width) => page.setWidth(width)),
  command('change', [change], make),
  command('reload', [fc.shuffledSubarray(ALL)], (page, late) =>
    page.keeping('a reload', () => page.load(late)),
  ),
  command('render anew', [fc.shuffledSubarray(ALL), fc.boolean()], (page, lists, isSlow) =>
    page.keeping('rendering', () => page.render(lists, isSlow)),
  ),
  command('empty and refill', [fc.shuffledSubarray(ALL), fc.boolean()], (page, lists, isSlow) =>
    page.keeping('refilling', async () => {
      await page.render(lists, isSlow, [[], [], [], []]);
      await page.render(lists, isSlow);
    }),
  ),
  command('remove a copy', [any], async (page, number) => {
    const isCopy = (label) => page.expected[0].includes(label);
    const all = LISTS.flatMap((at) => page.expected[at].filter(isCopy).map((it) => [at, it]));
    const [at, label] = oneOf(all, number) ?? [];
    if (!label || page.hasOwnArrays) return;
    page.takeOut(at, label);
    page.expectMove(label, at);
    page.undos = [];
    await settled(page.hosts);
  }),
  command('agree to a move', [any, inAnyOrder, fc.boolean()], (page, number, lists, isSlow) => {
    const known = knownCard(page, number, ({ home, at }) => home !== at);
    if (!known || [known.home, known.at].some((it) => page.dependsOnCount(it))) return;
    moveInData(page, known, known.at);
    // An emptied list may be loading, so a namesake that came before it would stay a second card.
    const isEmptied = !page.data[known.home].length;
    const render = () => page.render(isEmptied ? new Set([known.home, ...lists]) : lists, isSlow);
    // A card that the visitor's order lacks has its place by the data, which this changes.
    return page.hasNewCards ? render() : page.keeping('agreeing', render);
  }),
  command('move in the data', [any, list, inAnyOrder, fc.boolean()], (page, number, to, ...how) => {
    const known = knownCard(page, number, ({ home, at }) => home === at && at !== to);
    if (!known || [known.home, to].some((it) => page.dependsOnCount(it))) return;
    moveInData(page, known, to);
    page.expectMove(known.card.label, known.at, to);
    return page.render(...how);
  }),
];

describe('nothing that a visitor arranges is lost', () => {
  for (const [title, form] of [
    ['markup', fc.constantFrom(...Object.keys(forms))],
    ['items', fc.constant('items')],
  ]) {
    itHolds(`on a board of ${title}`, {
      settings: fc.record({
        form,
        inOneBox: fc.boolean(),
        keepsObjects: fc.boolean(),
        kinds: fc.tuple(...LISTS.map(() => fc.constantFrom(...Object.keys(OPTIONS)))),
        width: fc.constantFrom(...WIDTHS),
        cards: fc.array(fc.tuple(list, card), { minLength: 2, maxLength: 5 }),
      }),
      open: BoardPage.open,
      commands: [...Array(4).fill(byVisitor).flat(), ...byPage],
      steps: 20,
    });
  }
});
