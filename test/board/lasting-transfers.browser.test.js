import { expect } from '@open-wc/testing';
import { insert, mount, record, warnings } from '../support/browser/page.js';
import { boardOf, cards, leave, LIST, send, sideBySide } from './board.js';
import { childOf, keysOn, parts } from '../editing/visitor.js';

const list = (children, more = '') =>
  `<grid-layout ${LIST} ${more} style="width: 120px">${children}</grid-layout>`;
const saved = (...contents) =>
  sideBySide(contents.map((children, i) => list(children, `persist="list-${i}"`)));

describe('transfers', () => {
  const unnamed = (letters) =>
    [...letters].map((text) => `<div style="height: 50px">${text}</div>`).join('');
  for (const [kind, children] of Object.entries({ named: cards, unnamed })) {
    it(`are back after a reload, and gone after a reset: ${kind} cards`, async () => {
      const open = () => saved(children('abc'), children('de'), '');
      const first = await open();
      await send(first[0], 'a', 'ArrowRight');
      await send(first[0], 'c', 'ArrowRight ArrowRight');
      await send(first[1], 'a', 'ArrowRight ArrowDown');
      await send(first[1], 'e', 'ArrowLeft ArrowUp');
      expect(boardOf(first)).to.equal('eb|d|ca');
      leave(first);
      const again = await open();
      expect([boardOf(again), warnings]).to.eql(['eb|d|ca', []]);
      for (const host of again) host.resetState();
      await again[0].layoutComplete;
      expect([boardOf(again), localStorage.length]).to.eql(['abc|de|', 0]);
    });
  }

  it('of items are back after a reload, and outlast a fresh list from the app', async () => {
    const give = (hosts) => {
      hosts.forEach((host, i) => (host.items = [...['ab', 'c'][i]].map((name) => ({ name }))));
      return hosts[1].layoutComplete;
    };
    const first = await saved('', '');
    await give(first);
    await send(first[0], 'a', 'ArrowRight');
    first[0].items = [{ name: 'a' }, { name: 'b' }];
    await first[0].layoutComplete;
    expect(boardOf(first)).to.equal('b|ac');
    await give(first);
    expect(boardOf(first)).to.equal('b|ac');
    leave(first);
    const again = await saved('', '');
    await give(again);
    expect(boardOf(again)).to.equal('b|ac');
  });

  it('keep two cards of one name apart', async () => {
    const first = await saved(cards('a'), cards('ab'));
    await send(first[0], 'a', 'ArrowRight ArrowDown ArrowDown');
    leave(first);
    expect(boardOf(await saved(cards('a'), cards('ab')))).to.equal('|aba');
  });

  it('bring back a copy, but not one that the page has removed', async () => {
    const open = () => sideBySide([list(cards('xy'), 'palette'), list('', 'persist="copies"')]);
    const first = await open();
    for (const name of 'xyx') await send(first[0], name, 'ArrowRight ArrowDown ArrowDown');
    childOf(first[1], 'y').remove();
    await first[1].layoutComplete;
    expect(boardOf(first)).to.equal('xy|xx');
    leave(first);
    expect(boardOf(await open())).to.equal('xy|xx');
  });

  it('let the page put a card back by itself', async () => {
    const hosts = await saved(cards('a'), '');
    await send(hosts[0], 'a', 'ArrowRight');
    hosts[0].append(hosts[1].firstChild);
    await hosts[0].layoutComplete;
    expect(boardOf(hosts)).to.equal('a|');
  });

  for (const seed of [1, 2]) {
    it(`never lose or double a card, and undo and redo one by one: seed ${seed}`, async () => {
      let state = seed;
      const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
      const hosts = await saved(cards('abc'), unnamed('de'), cards('f'));
      const edits = record(hosts[0].parentNode, 'layout-edit');
      const seen = [boardOf(hosts)];
      while (edits.length < 10) {
        const handle = pick(hosts.flatMap((host) => parts(host, 'move-handle')));
        await keysOn(handle, `Enter ${pick(['PageUp', 'PageDown', 'ArrowDown', 'ArrowUp'])} Enter`);
        seen[edits.length] = boardOf(hosts);
        expect([...boardOf(hosts)].sort().join('')).to.equal('abcdef||');
      }
      const show = async (i, field) => {
        const host = edits[i].target;
        host.setState(edits[i].detail[field]);
        await host.layoutComplete;
        return boardOf(hosts);
      };
      for (let i = 9; i >= 0; i--) expect(await show(i, 'previous')).to.equal(seen[i]);
      for (let i = 0; i < 10; i++) expect(await show(i, 'state')).to.equal(seen[i + 1]);
    });
  }

  it('warn of an arrival that cannot be read, and keep the rest', async () => {
    const hosts = await sideBySide([list(cards('ab'), 'id="one"'), list('')]);
    hosts[1].setState({
      version: 3,
      arrivals: { a: 'one', b: { from: 'one', key: 'b', turn: 1 } },
    });
    await hosts[1].layoutComplete;
    expect([boardOf(hosts), warnings[0].message]).to.satisfy(
      ([board, message]) => board === 'a|b' && message.includes('arrivals.a'),
    );
  });

  it('wait for a layout that comes later', async () => {
    const [target] = await sideBySide([list('')]);
    target.setState({ version: 3, arrivals: { a: { from: 'late', key: 'a', turn: 1 } } });
    await target.layoutComplete;
    const source = insert(list(cards('ab'), 'id="late"')).firstChild;
    await source.layoutComplete;
    expect(boardOf([source, target])).to.equal('b|a');
  });
});

describe('the committed version 3 state', () => {
  it('opens whole, and is written back the same', async () => {
    const text = await (await fetch('/test/fixtures/state-v3.json')).text();
    const lists =
      list('<div data-name="note"></div>', 'data-name="palette" palette') +
      list(cards('ab'), 'data-name="todo"') +
      list(cards('c'), 'data-name="doing"');
    const host = await mount(`<box-layout style="height: 300px">${lists}</box-layout>`);
    host.setState(text);
    await host.layoutComplete;
    expect(boardOf([...host.children])).to.equal('note|b|acnote');
    expect([host.getState(), warnings]).to.eql([JSON.parse(text), []]);
  });
});
