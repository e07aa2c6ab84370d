// Boards whose page adds, removes, reloads and renders cards after the visitor has moved some.
import { expect } from '@open-wc/testing';
import { forms } from '../support/browser/forms.js';
import { boxOf, painted } from '../support/browser/page.js';
import { bring, leave, LIST, send, settled, sideBySide } from './board.js';

/** A card is named by its first letter, and has no name if that is `_`. */
const nameOf = (text) => (text[0] === '_' ? undefined : text[0]);
const textsOf = (texts) => texts.split(' ').filter(Boolean);
const cardsOf = (texts) =>
  textsOf(texts)
    .map((text) => {
      const name = nameOf(text) ? `data-name="${nameOf(text)}"` : '';
      return `<div ${name} style="height: 50px">${text}</div>`;
    })
    .join('');
const itemsOf = (texts) => textsOf(texts).map((label) => ({ name: nameOf(label), label }));

const inMarkup = {
  render: (host, texts) => (host.innerHTML = cardsOf(texts)),
  add: (host, text) => host.insertAdjacentHTML('beforeend', cardsOf(text)),
  remove: (host, text) => cardIn(host, text).remove(),
};

/** The ways in which a page gives a list its cards, and later one more or one less. */
const pages = {
  'markup in an element': inMarkup,
  'markup in a plain div': { ...inMarkup, markup: forms['a plain div'] },
  items: {
    render: (host, texts) => (host.items = itemsOf(texts)),
    add: (host, text) => (host.items = [...host.items, ...itemsOf(text)]),
    remove: (host, text) => (host.items = host.items.filter(({ label }) => label !== text)),
  },
};

const cardIn = (host, text) => [...host.children].find((it) => it.textContent === text);
const stored = () => JSON.stringify(Object.entries(localStorage).sort());

/** What each list shows, from the top down: `a b|c`. */
async function shown(hosts) {
  await settled(hosts);
  const textsIn = (host) =>
    [...host.children]
      .filter((child) => boxOf(child)[3])
      .sort((a, b) => boxOf(a)[1] - boxOf(b)[1])
      .map((child) => child.textContent);
  return hosts.map((host) => textsIn(host).join(' ')).join('|');
}

for (const [kind, page] of Object.entries(pages)) {
  const { render, add, remove, markup = forms['an element'] } = page;
  const list = (i, options) =>
    markup('grid', `${LIST} persist="list-${i}" ${options}`.trim(), 'width: 120px');
  const empty = (count, first = '') =>
    sideBySide(Array.from({ length: count }, (_, i) => list(i, i ? '' : first)));
  async function renderAll(hosts, board) {
    board.split('|').forEach((texts, i) => render(hosts[i], texts));
    await settled(hosts);
    return hosts;
  }
  const open = async (board, first) =>
    renderAll(await empty(board.split('|').length, first), board);
  const reload = (hosts, ...given) => (leave(hosts), open(...given));

  describe(`a board of ${kind} that the page changes`, () => {
    it('keeps a moved card when a namesake comes to its first list', async () => {
      const hosts = await open('a1 b|c');
      await send(hosts[0], 'a1', 'ArrowRight');
      add(hosts[0], 'a2');
      expect(await shown(hosts)).to.equal('b a2|a1 c');
      await send(hosts[0], 'a2', 'ArrowRight End');
      expect(await shown(hosts)).to.equal('b|a1 c a2');
      expect(await shown(await reload(hosts, 'a1 b a2|c'))).to.equal('b|a1 c a2');
    });

    it('keeps it when it was the only card there', async () => {
      const hosts = await open('a1|');
      await send(hosts[0], 'a1', 'ArrowRight');
      // Spreading an empty array leaves nothing of it, so that would be a replacement.
      if (kind === 'items') hosts[0].items = hosts[0].items.concat(itemsOf('a2'));
      else add(hosts[0], 'a2');
      expect(await shown(hosts)).to.equal('a2|a1');
    });

    if (kind !== 'items') {
      it('keeps it when the namesake is added to `innerHTML`', async () => {
        const hosts = await open('a1 b|c');
        await send(hosts[0], 'a1', 'ArrowRight');
        hosts[0].innerHTML += cardsOf('a2');
        hosts[1].innerHTML += cardsOf('d');
        expect(await shown(hosts)).to.equal('b a2|a1 c d');
      });
    }

    it('keeps it when the namesake comes to its new list', async () => {
      const hosts = await open('a1 b|c');
      await send(hosts[0], 'a1', 'ArrowRight');
      add(hosts[1], 'a2');
      expect(await shown(hosts)).to.equal('b|a1 c a2');
      expect(await shown(await reload(hosts, 'a1 b|c a2'))).to.equal('b|a1 c a2');
    });

    for (const [what, first, kept] of [
      ['it', '', 'b'],
      ['a copy', 'palette', 'a1 b'],
    ]) {
      it(`keeps ${what} when its new list is rendered anew with a namesake`, async () => {
        const hosts = await open('a1 b|c', first);
        await send(hosts[0], 'a1', 'ArrowRight');
        render(hosts[1], 'c a2');
        expect(await shown(hosts)).to.equal(`${kept}|a1 c a2`);
        expect(await shown(await reload(hosts, 'a1 b|c a2', first))).to.equal(`${kept}|a1 c a2`);
      });
    }

    it('takes that namesake for the card, once the first list is rendered without it', async () => {
      const hosts = await open('a1 b|c');
      await send(hosts[0], 'a1', 'ArrowRight End');
      await renderAll([hosts[1]], 'c a2');
      render(hosts[0], 'b');
      expect([await shown(hosts), stored().includes('arrivals')]).to.eql(['b|c a2', false]);
    });

    it('keeps a copy beside a child of the page that only looks like it', async () => {
      const hosts = await open('w|c', 'palette');
      await send(hosts[0], 'w', 'ArrowRight');
      expect(await shown(await reload(hosts, 'w|c w', 'palette'))).to.equal('w|w c w');
      expect(stored()).to.include('arrivals');
    });

    it('shows a moved card once, up to date, when its first list is rendered anew', async () => {
      const hosts = await open('a1 b|c');
      await send(hosts[0], 'a1', 'ArrowRight');
      render(hosts[0], 'a2 b');
      expect(await shown(hosts)).to.equal('b|a2 c');
      render(hosts[1], 'c d');
      expect(await shown(hosts)).to.equal('b|a2 c d');
    });

    it('moves an unnamed card that has come after another has left', async () => {
      const hosts = await open('_1 _2|');
      await bring(cardIn(hosts[0], '_2'), hosts[1]);
      add(hosts[0], '_3');
      await settled(hosts);
      await bring(cardIn(hosts[0], '_3'), hosts[1], 0.5, 0.1);
      expect(await shown(hosts)).to.equal('_1|_3 _2');
      expect(await shown(await reload(hosts, '_1 _2 _3|'))).to.equal('_1|_3 _2');
    });

    for (const [name, chords, left] of [
      ['reordered', 'End', '_3 _4 _2|'],
      ['moved', 'ArrowRight', '_3 _4|_2'],
    ]) {
      it(`leaves the cards that were ${name} in their places when an unnamed one goes`, async () => {
        const hosts = await open('_1 _2 _3 _4|');
        await send(hosts[0], '_2', chords);
        remove(hosts[0], '_1');
        expect(await shown(hosts)).to.equal(left);
      });
    }

    it('keeps a saved copy while the data is late, whichever list comes first', async () => {
      let hosts = await open('w|c', 'palette');
      await send(hosts[0], 'w', 'ArrowRight');
      const saved = stored();
      for (const order of ['01', '10']) {
        leave(hosts);
        hosts = await empty(2, 'palette');
        for (const i of order) {
          await painted();
          render(hosts[i], 'wc'[i]);
          await settled(hosts);
        }
        expect([await shown(hosts), stored()]).to.eql(['w|w c', saved]);
      }
    });

    it('keeps it when its list is emptied, and rendered anew', async () => {
      const hosts = await open('w|c', 'palette');
      await send(hosts[0], 'w', 'ArrowRight');
      const saved = stored();
      for (const texts of ['c', '', '', 'c d']) {
        render(hosts[1], texts);
        expect([await shown(hosts), stored()]).to.eql([`w|w ${texts}`.trim(), saved]);
      }
    });

    it('does not take a namesake for it then', async () => {
      const hosts = await open('w1|w2', 'palette');
      await send(hosts[0], 'w1', 'ArrowRight');
      for (const board of ['w1|', 'w1|w2']) await renderAll(hosts, board);
      expect(await shown(hosts)).to.equal('w1|w1 w2');
    });

    it('forgets the copy that the page removes, and no other', async () => {
      const hosts = await open('v w|', 'palette');
      for (const name of 'vw') await send(hosts[0], name, 'ArrowRight End');
      remove(hosts[1], 'v');
      expect(await shown(hosts)).to.equal('v w|w');
      const again = await reload(hosts, 'v w|', 'palette');
      expect(await shown(again)).to.equal('v w|w');
      remove(again[1], 'w');
      expect([await shown(again), stored().includes('arrivals')]).to.eql(['v w|', false]);
    });

    it('keeps the move of a card that is missing for a visit', async () => {
      let hosts = await open('a b|c');
      await send(hosts[0], 'a', 'ArrowRight');
      hosts = await reload(hosts, 'b|c');
      await send(hosts[0], 'b', 'ArrowRight End');
      expect(await shown(await reload(hosts, 'a b|c'))).to.equal('|a c b');
    });

    for (const [when, give] of Object.entries({ 'at once': renderAll, 'on a reload': reload })) {
      it(`lets the page decide once it has agreed to a move ${when}`, async () => {
        let hosts = await open('a b|c|');
        await send(hosts[0], 'a', 'ArrowRight');
        for (const board of ['b|a c|', 'a b|c|', 'b|c|a']) {
          hosts = await give(hosts, board);
          expect(await shown(hosts)).to.equal(board);
        }
        expect(stored()).not.to.include('arrivals');
      });
    }

    for (const order of ['01', '10']) {
      it(`does so if it renders the lists one by one: ${order}`, async () => {
        const hosts = await open('a b|c');
        await send(hosts[0], 'a', 'ArrowRight');
        for (const board of ['b|a c', 'a b|c']) {
          for (const i of order) {
            render(hosts[i], board.split('|')[i]);
            await settled(hosts);
          }
          expect(await shown(hosts)).to.equal(board);
        }
      });
    }
  });
}

describe('a page that keeps its item objects', () => {
  it('decides on a card that it has agreed to, while another is away from the same list', async () => {
    const list = (i) => forms['an element']('grid', `${LIST} persist="list-${i}"`, 'width: 120px');
    const hosts = await sideBySide([0, 1].map(list));
    const [a, b, c] = itemsOf('a b c');
    const give = (...arrays) => (hosts.forEach((it, i) => (it.items = arrays[i])), shown(hosts));
    await give([a, b, c], []);
    for (const name of 'bc') await send(hosts[0], name, 'ArrowRight End');
    expect(await give([a, b], [c])).to.equal('a|b c');
    expect(await give([a, b, c], [])).to.equal('a c|b');
  });
});
