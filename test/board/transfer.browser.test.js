import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { forms, inBothForms } from '../support/browser/forms.js';
import { can, mouse, press, touch } from '../support/browser/input.js';
import { beforePaint, boxOf, expectClose, painted, record } from '../support/browser/page.js';
import { boardOf, bring, cards, carry, LIST, sideBySide } from './board.js';
import {
  announced,
  childOf,
  click,
  focusedName,
  hold,
  isEditing,
  itIf,
  keys,
  keysOn,
  named,
  parts,
  pointIn,
  tile,
  tilesOf,
  until,
} from '../editing/visitor.js';

inBothForms('a board', (markup) => {
  const list = (children, options = '', style = '') =>
    markup('grid', `${LIST} ${options}`.trim(), `width: 120px; flex: none; ${style}`, children);
  const board = (options = '', style = '') =>
    sideBySide(
      [
        ['abc', 'Todo'],
        ['de', 'Doing'],
        ['', 'Done'],
      ].map(([letters, name]) => list(cards(letters), `data-label="${name}" ${options}`.trim())),
      style,
    );

  it('moves the element to the place shown, and tells the page', async () => {
    const hosts = await board();
    const [todo, doing] = hosts;
    const card = childOf(todo, 'a');
    const [transfers, edits] = ['layout-transfer', 'layout-edit'].map((type) =>
      record(todo.parentNode, type),
    );
    await carry(card, childOf(doing, 'e'));
    expect(boxOf(parts(doing, 'preview')[0], doing)).to.eql([0, 50, 120, 50]);
    expect(parts(todo, 'preview')).to.have.length(0);
    await mouse.up();
    expect([boardOf(hosts), doing.children[1] === card]).to.eql(['bc|dae|', true]);
    const { child, key, from, to, copy, index } = transfers[0].detail;
    expect([child === card, key, from === todo, to === doing, copy, index]).to.eql([
      true,
      'a',
      true,
      true,
      false,
      1,
    ]);
    expect([transfers[0].target === doing, edits.length, edits[0].target === doing]).to.eql([
      true,
      1,
      true,
    ]);
    expect(edits[0].detail.changes.map(({ key, index }) => key + index)).to.eql(['a1', 'e2']);
    expect(boxOf(card)).to.eql([0, 50, 120, 50]);
    expect(hosts.some(isEditing)).to.equal(false);
  });

  it('takes a drop in an empty column, and still reorders within one', async () => {
    const hosts = await board();
    await bring(childOf(hosts[0], 'b'), hosts[2]);
    await bring(childOf(hosts[0], 'a'), childOf(hosts[0], 'c'));
    expect(boardOf(hosts)).to.equal('ca|de|b');
  });

  it('changes nothing on a drop outside, on Escape, or when the page refuses', async () => {
    const hosts = await board();
    const [todo, doing] = hosts;
    const moveBy = await carry(childOf(todo, 'a'), childOf(todo, 'c'));
    await moveBy(0, 350);
    await mouse.up();
    await carry(childOf(todo, 'a'), doing);
    await press('Escape');
    await mouse.up();
    for (const type of ['layout-transfer', 'layout-before-edit']) {
      doing.addEventListener(type, (event) => event.preventDefault(), { once: true });
      await bring(childOf(todo, 'a'), doing);
    }
    expect([boardOf(hosts), announced(todo)]).to.eql([
      'abc|de|',
      'Not allowed. a is back in its place.',
    ]);
    expect(hosts.map((host) => layoutOf(host).getState())).to.eql(Array(3).fill({ version: 3 }));
    expect([boxOf(todo.firstChild), doing.offsetHeight]).to.eql([[0, 0, 120, 50], 100]);
  });

  it('moves a card by keyboard, says where it is, and keeps the focus on it', async () => {
    const hosts = await board();
    const [todo, doing, done] = hosts;
    await keysOn(named(todo, 'Move b'), 'Enter ArrowRight');
    expect(announced(todo)).to.equal('In Doing. b: position 2 of 3.');
    expectClose(boxOf(childOf(todo, 'b'), doing), [0, 50, 120, 50]);
    await keys('ArrowUp');
    expect(announced(todo)).to.equal('b: position 1 of 3.');
    await keys('Enter');
    expect([boardOf(hosts), focusedName(), document.activeElement === doing]).to.eql([
      'ac|bde|',
      'Move b',
      true,
    ]);
    await keys('Enter ArrowRight ArrowRight ArrowDown Enter');
    expect(boardOf(hosts)).to.equal('ac|de|b');
    await keys('Enter PageDown');
    expect(announced(done)).to.match(/^In Todo\./);
    await keys('PageUp PageUp Escape');
    expect([boardOf(hosts), focusedName()]).to.eql(['ac|de|b', 'Move b']);
  });

  it('follows the arrows on screen, right-to-left and when the columns are stacked', async () => {
    const mirrored = await board('', 'direction: rtl');
    await keysOn(named(mirrored[0], 'Move a'), 'Enter ArrowLeft Enter');
    expect(boardOf(mirrored)).to.equal('bc|ade|');
    mirrored[0].parentNode.remove();
    const stacked = await board('', 'flex-direction: column');
    await keysOn(named(stacked[0], 'Move c'), 'Enter ArrowDown Enter');
    expect(boardOf(stacked)).to.equal('ab|cde|');
  });

  it('moves a card with two clicks', async () => {
    const hosts = await board();
    await click(named(hosts[0], 'Move c'));
    await click(hosts[2]);
    expect(boardOf(hosts)).to.equal('ab|de|c');
  });

  itIf(can.touch)('moves a card with a finger', async () => {
    const hosts = await board();
    await touch.start(...pointIn(named(hosts[0], 'Move c')));
    await touch.move(...pointIn(hosts[1], 0.5, 0.9));
    await touch.move(...pointIn(hosts[1], 0.5, 0.1));
    await touch.end();
    expect(boardOf(hosts)).to.equal('ab|cde|');
  });

  it('keeps the card in sight outside a host that scrolls, and scrolls the one under it', async () => {
    const style = 'height: 200px; overflow: auto';
    const [from, to] = await sideBySide([
      list(cards('abcdef'), '', style),
      list(cards('ghijklmn'), '', style),
    ]);
    const card = childOf(from, 'a');
    card.style.pointerEvents = 'auto';
    await carry(card, to, 0.5, 0.97);
    expect(document.elementFromPoint(...pointIn(to, 0.5, 0.97)) === card).to.equal(true);
    await until(() => to.scrollTop >= to.scrollHeight - 201);
    await painted();
    await mouse.up();
    expect([boardOf([from, to]), from.scrollTop]).to.eql(['bcdef|ghijklmna', 0]);
  });

  it('keeps the card under the pointer in a scaled page', async () => {
    const [todo, doing] = await board('', 'transform: scale(0.5)');
    await carry(childOf(todo, 'a'), doing);
    expectClose(
      [...pointIn(childOf(todo, 'a')), boxOf(childOf(todo, 'a'))[2]],
      [...pointIn(doing, 0.5, 1 / 3), 60],
      2,
    );
  });

  it('drops between a locked header and footer, and never in another group', async () => {
    const locked = (name) => `<div data-name="${name}" data-locked style="height: 50px"></div>`;
    const other = markup('grid', LIST.replace('cards', 'other'), 'width: 120px', cards('z'));
    const hosts = await sideBySide([list(cards('ab')), list(locked('H') + locked('F')), other]);
    await bring(childOf(hosts[0], 'a'), hosts[1], 0.5, 0.1);
    await bring(childOf(hosts[0], 'b'), hosts[2]);
    expect(boardOf(hosts)).to.equal('b|HaF|z');
  });

  it('moves children into and out of a nested layout, but no layout into itself', async () => {
    const [outer] = await sideBySide([
      list(cards('a') + list(cards('bc'), 'data-name="N"', 'padding: 20px 10px')),
    ]);
    const inner = childOf(outer, 'N');
    await bring(childOf(outer, 'a'), childOf(inner, 'c'));
    expect(boardOf([outer, inner])).to.equal('N|bac');
    await keysOn(named(inner, 'Move b'), 'Enter PageUp Enter');
    await keysOn(named(outer, 'Move N'), 'Enter PageDown Enter');
    expect([outer.children.length, boardOf([inner])]).to.eql([2, 'ac']);
  });

  it('leaves the move to the app when `controlled`, and paints the old place in no frame', async () => {
    const hosts = await board('controlled');
    const [todo, doing] = hosts;
    const frames = [];
    const look = () => boxOf(childOf(todo.parentNode, 'a'), doing);
    doing.addEventListener(
      'layout-transfer',
      async ({ detail: { child, to, index } }) => {
        requestAnimationFrame(() =>
          setTimeout(() => {
            to.insertBefore(child.cloneNode(), to.children[index]);
            child.remove();
          }),
        );
        for (let i = 0; i < 4; i++) frames.push(await beforePaint(look), await painted());
      },
      { once: true },
    );
    await keysOn(named(todo, 'Move a'), 'Enter ArrowRight Enter');
    await until(() => frames.length === 8);
    expectClose(frames.filter(Boolean), Array(4).fill([0, 0, 120, 50]));
    expect([boardOf(hosts), focusedName(), layoutOf(doing).getState()]).to.eql([
      'bc|ade|',
      'Move a',
      { version: 3 },
    ]);
    await bring(childOf(todo, 'b'), doing);
    await layoutOf(doing).layoutComplete;
    expect(boardOf(hosts)).to.equal('bc|ade|');
  });

  const DASHBOARD = 'mode="dashboard" columns="2" row-height="100" movable move-group="cards"';

  it('takes a tile to another dashboard, with its size, and pushes those in the way', async () => {
    const [from, to] = await sideBySide(
      [tile('a', 1, 0, 1, 2), tile('b', 0, 0)].map((tiles) =>
        markup('grid', DASHBOARD, 'width: 200px', tiles),
      ),
    );
    const transfers = record(to, 'layout-transfer');
    await hold(pointIn(childOf(from, 'a'), 0.5, 0.25), 150, 0);
    await mouse.up();
    expect([tilesOf(from), tilesOf(to)]).to.eql([{}, { a: '0,0 1x2', b: '0,2 1x1' }]);
    const { x, y, width, height, changes } = transfers[0].detail;
    expect([x, y, width, height, changes.map(({ key, y }) => key + y)]).to.eql([
      0,
      0,
      1,
      2,
      ['b2'],
    ]);
    await keysOn(named(to, 'Move a'), 'Enter ArrowLeft ArrowLeft Enter');
    expect([tilesOf(from), tilesOf(to)]).to.eql([{ a: '0,0 1x2' }, { b: '0,0 1x1' }]);
  });

  it('shows the rows that a tile of automatic height will take, and the palette whole', async () => {
    const memo =
      '<div data-name="m" data-height="auto"><p style="height: 250px; margin: 0"></p></div>';
    const source = markup(
      'grid',
      'columns="1" row-height="40" palette move-group="cards"',
      'width: 120px',
      memo,
    );
    const [palette, to] = await sideBySide([source, markup('grid', DASHBOARD, 'width: 200px')]);
    await carry(palette.firstChild, to, 0.2);
    expect([boxOf(parts(to, 'preview')[0])[3], boxOf(palette.lastChild)]).to.eql([
      300,
      [0, 0, 120, 40],
    ]);
    await mouse.up();
    expect([tilesOf(to), palette.children.length]).to.eql([{ m: '0,0 1x3' }, 1]);
  });

  it('moves no locked tile for a drop at a breakpoint', async () => {
    const tiles = tile('a', 0, 0, 4) + tile('L', 0, 1, 4, 1, 'data-locked') + tile('c', 0, 2, 4);
    const options = DASHBOARD.replace('"2"', '"4" breakpoints="300px: 2"');
    const [palette, to] = await sideBySide([
      list(tile('n', 0, 0, 2), 'palette'),
      markup('grid', options, 'width: 200px', tiles),
    ]);
    await keysOn(named(palette, 'Move n'), 'Enter ArrowRight End Enter');
    expect(tilesOf(to)).to.eql({ a: '0,0 2x1', L: '0,1 2x1', c: '0,2 2x1', n: '0,3 2x1' });
  });

  it('brings the card back into view after Escape', async () => {
    const hosts = await board('', 'width: 200px; overflow: auto');
    await keysOn(named(hosts[0], 'Move a'), 'Enter PageUp');
    expect(hosts[0].parentNode.scrollLeft).to.be.above(200);
    await keys('Escape');
    expect(hosts[0].parentNode.scrollLeft).to.equal(0);
  });

  it('lets a drag stop at the next column of a board that snaps', async () => {
    const columns = ['a', 'b', 'c', 'd'].map((name) =>
      list(cards(name), '', 'scroll-snap-align: start'),
    );
    const hosts = await sideBySide(
      columns,
      'width: 160px; overflow: auto; scroll-snap-type: x mandatory',
    );
    const scroller = hosts[0].parentNode;
    const stops = new Set();
    scroller.addEventListener('scroll', () => stops.add(scroller.scrollLeft));
    await carry(hosts[0].firstChild, scroller, 0.97, 0.3);
    await until(() => stops.size);
    for (let i = 0; i < 4; i++) await painted();
    expect([...stops]).to.eql([170]);
  });

  it('gives copies from a palette, which takes nothing', async () => {
    const widget =
      '<div data-name="w" data-width="2" style="height: 50px"><label for="n"></label><input id="n" hidden></div>';
    const [palette, to] = await sideBySide([
      list(widget, 'palette'),
      markup('grid', DASHBOARD, 'width: 200px'),
    ]);
    const transfers = record(to, 'layout-transfer');
    await bring(palette.firstChild, to);
    await keysOn(named(palette, 'Move w'), 'Enter ArrowRight Enter');
    await bring(to.firstChild, palette);
    expect([palette.children.length, transfers.map(({ detail }) => detail.copy)]).to.eql([
      1,
      [true, true],
    ]);
    expect([...to.children].map((child) => boxOf(child)).sort()).to.eql([
      [0, 0, 200, 100],
      [0, 100, 200, 100],
    ]);
    expect([...to.querySelectorAll('label')].map(({ control }) => control.id)).to.eql([
      'n-1',
      'n-2',
    ]);
    expect(boxOf(palette.firstChild)).to.eql([0, 0, 120, 50]);
  });
});

describe('a card that changes column', () => {
  const list = (children, more = '') =>
    forms['an element']('grid', `${LIST} ${more}`, 'width: 120px', children);

  itIf(document.body.moveBefore)('keeps its iframe loaded', async () => {
    const hosts = await sideBySide([
      list('<div data-name="a"><iframe srcdoc="a" width="50" height="50"></iframe></div>'),
      list(''),
    ]);
    const frame = hosts[0].querySelector('iframe');
    await until(() => frame.contentDocument.body?.textContent);
    frame.contentWindow.mark = 1;
    await keysOn(named(hosts[0], 'Move a'), 'Enter ArrowRight Enter');
    expect([boardOf(hosts), frame.contentWindow.mark]).to.eql(['|a', 1]);
  });

  for (const more of ['', 'animated', 'virtual', 'lazy', 'keep-columns']) {
    it(`may be an item, which leaves the page's arrays as they were: ${more}`, async () => {
      const hosts = await sideBySide([list('', more), list('', more)]);
      const given = ['ab', 'cd'].map((letters) =>
        Object.freeze([...letters].map((name) => ({ name }))),
      );
      hosts.forEach((host, i) => (host.items = given[i]));
      await hosts[0].layoutComplete;
      const transfers = record(hosts[1], 'layout-transfer');
      await keysOn(named(hosts[0], 'Move b'), 'Enter ArrowRight Enter');
      expect(hosts.map(({ items }) => items.map(({ name }) => name).join(''))).to.eql(['a', 'cbd']);
      await until(() => boardOf(hosts) === 'a|cbd');
      expect([transfers[0].detail.item, focusedName()]).to.eql([given[0][1], 'Move b']);
    });
  }

  it('goes back if its target leaves the page meanwhile', async () => {
    const hosts = await sideBySide([list(cards('a')), list(cards('b'))]);
    await keysOn(named(hosts[0], 'Move a'), 'Enter ArrowRight');
    hosts[1].remove();
    await keys('Enter');
    expect(boxOf(hosts[0].firstChild)).to.eql([0, 0, 120, 50]);
  });
});
