// Which child is which: an id says so, and a name or a text does not.
import { expect } from '@open-wc/testing';
import morphdom from 'morphdom';
import { boxOf } from '../support/browser/page.js';
import { LIST, send, settled, sideBySide } from './board.js';

/** A card's id is the first letter of its text. */
const wordsOf = (texts) => texts.split(' ').filter(Boolean);
const cardsOf = (texts) =>
  wordsOf(texts)
    .map((text) => `<div id="${text[0]}" style="height: 50px">${text}</div>`)
    .join('');
const itemsOf = (texts) => wordsOf(texts).map((label) => ({ id: label[0], label }));
const list = (children = '', more = '') =>
  `<grid-layout ${LIST} ${more} style="width: 120px">${children}</grid-layout>`;

async function shown(hosts) {
  await settled(hosts);
  const textsIn = (host) =>
    [...host.children].sort((a, b) => boxOf(a)[1] - boxOf(b)[1]).map((it) => it.textContent);
  return hosts.map((host) => textsIn(host).join(' ')).join('|');
}

const pages = {
  innerHTML: {
    render: (host, texts) => (host.innerHTML = cardsOf(texts)),
    add: (host, text) => host.insertAdjacentHTML('beforeend', cardsOf(text)),
  },
  morphdom: {
    render: (host, texts) => morphdom(host, `<div>${cardsOf(texts)}</div>`, { childrenOnly: true }),
    add: (host, text) => host.insertAdjacentHTML('beforeend', cardsOf(text)),
  },
  items: {
    render: (host, texts) => (host.items = itemsOf(texts)),
    add: (host, text) => (host.items = [...host.items, ...itemsOf(text)]),
  },
};

for (const [kind, { render, add }] of Object.entries(pages)) {
  describe(`a moved card with an id, in a board that is rendered by ${kind}`, () => {
    async function afterMove(board = 'a1 b|c|') {
      const hosts = await sideBySide([list(), list(), list()]);
      board.split('|').forEach((texts, i) => render(hosts[i], texts));
      await settled(hosts);
      await send(hosts[0], 'a1', 'ArrowRight Home');
      return hosts;
    }

    for (const [which, at] of Object.entries({ first: 0, new: 1 })) {
      it(`gives its place to a newer one that is added to its ${which} list`, async () => {
        const hosts = await afterMove();
        add(hosts[at], 'a2');
        expect(await shown(hosts)).to.equal('b|a2 c|');
      });
    }

    it('shows once, however often either list is replaced', async () => {
      const hosts = await afterMove();
      render(hosts[1], 'c d');
      expect(await shown(hosts)).to.equal('b|a1 c d|');
      render(hosts[0], 'a2 b');
      expect(await shown(hosts)).to.equal('b|a2 c d|');
      render(hosts[1], '');
      expect(await shown(hosts)).to.equal('b|a2|');
    });

    it('outlasts an addition to the list that it has left empty', async () => {
      const hosts = await afterMove('a1||');
      add(hosts[0], 'b');
      await settled(hosts);
      render(hosts[1], 'c');
      expect(await shown(hosts)).to.match(/^b\|(a1 c|c a1)\|$/);
    });

    for (const order of ['01', '10']) {
      it(`is the page's once that has agreed, list by list: ${order}`, async () => {
        const hosts = await afterMove('a1|c|');
        for (const i of order) {
          render(hosts[i], ['', 'a2 c'][i]);
          await settled(hosts);
        }
        expect(await shown(hosts)).to.equal('|a2 c|');
        ['a3', 'c'].forEach((texts, i) => render(hosts[i], texts));
        expect(await shown(hosts)).to.equal('a3|c|');
      });
    }

    if (kind !== 'items') {
      it('goes where the page puts its id, if that is a third list', async () => {
        const hosts = await afterMove();
        render(hosts[0], 'b');
        render(hosts[2], 'a2');
        expect(await shown(hosts)).to.equal('b|c|a2');
      });
    }
  });
}

describe('a board', () => {
  const named = '<div data-name="a" style="height: 50px">Same</div>';

  it('keeps two cards that share a name and a text', async () => {
    const hosts = await sideBySide([list(named), list()]);
    await send(hosts[0], 'Same', 'ArrowRight');
    hosts[1].innerHTML = named;
    expect(await shown(hosts)).to.equal('|Same Same');
  });

  it("sets an unnamed card's move aside while its list is replaced with more cards", async () => {
    const unnamed = (texts) => cardsOf(texts).replace(/id="."/g, '');
    const hosts = await sideBySide([list(unnamed('a b')), list()]);
    await send(hosts[0], 'a', 'ArrowRight');
    hosts[0].innerHTML = unnamed('c a b');
    expect(await shown(hosts)).to.equal('c a b|');
    hosts[0].innerHTML = unnamed('a b');
    expect(await shown(hosts)).to.equal('b|a');
  });

  it('loses no card when morphdom reuses the element of a moved one', async () => {
    const byName = (texts) => cardsOf(texts).replaceAll('id=', 'data-name=');
    const morph = (host, texts) =>
      morphdom(host, `<div>${byName(texts)}</div>`, { childrenOnly: true });
    const hosts = await sideBySide([list(byName('a b')), list(byName('c'))]);
    await send(hosts[0], 'a', 'ArrowRight End');
    morph(hosts[1], 'c d');
    await settled(hosts);
    morph(hosts[0], 'a b');
    expect(await shown(hosts)).to.equal('b|c a d');
  });

  it('keeps an item that has arrived since the page read `items`', async () => {
    const hosts = await sideBySide([list(), list()]);
    hosts.forEach((host, i) => (host.items = itemsOf(['a b', 'c'][i])));
    await settled(hosts);
    await send(hosts[0], 'a', 'ArrowRight End');
    const earlier = hosts[1].items;
    await send(hosts[0], 'b', 'ArrowRight End');
    hosts[1].items = earlier.filter(({ id }) => id !== 'c');
    expect(await shown(hosts)).to.equal('|a b');
  });

  it('keeps a copy when the page only looks at `items` before it gives its own', async () => {
    const hosts = await sideBySide([list('', 'palette'), list()]);
    hosts.forEach((host, i) => (host.items = itemsOf(['a', ''][i])));
    await settled(hosts);
    await send(hosts[0], 'a', 'ArrowRight');
    expect(hosts[1].items).to.eql(itemsOf('a'));
    hosts[1].items = [];
    expect(await shown(hosts)).to.equal('a|a');
  });

  it('wraps no setter of a list', async () => {
    const [host] = await sideBySide([list(named)]);
    expect(['innerHTML', 'textContent'].filter((it) => Object.hasOwn(host, it))).to.eql([]);
  });
});
