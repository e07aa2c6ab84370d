// An item goes by its name, or by its `id` where names repeat.
import { expect } from '@open-wc/testing';
import { boxOf, mount, painted } from '../support/browser/page.js';
import { keysOn, parts } from '../editing/visitor.js';

const LIST = 'columns="1" row-height="50" movable';

/** `A1 B2` is Ann with the id 1, and Bob with 2. */
const people = (text) =>
  text.split(' ').map(([letter, id]) => ({ id: +id, name: { A: 'Ann', B: 'Bob' }[letter] }));

async function give(host, items) {
  Object.assign(host, { items, renderItem: ({ id, text }) => text ?? String(id) });
  await host.layoutComplete;
  await painted();
  return host;
}

const orderOf = (host) =>
  [...host.children]
    .sort((a, b) => boxOf(a)[1] - boxOf(b)[1])
    .map((child) => child.textContent)
    .join('');
const firstDown = (host) => keysOn(parts(host, 'move-handle')[0], 'Enter ArrowDown Enter');

describe('a chat whose messages have an id and a name', () => {
  const messages = (from, to, nameOf) =>
    Array.from({ length: to - from }, (_, i) => ({ id: from + i, name: nameOf(from + i) }));
  const cases = {
    'are all one': () => 'Ann',
    'take turns': (id) => ['Ann', 'Bob'][id % 2],
    'repeat only once the history has come': (id) => `Person ${id % 100}`,
  };
  for (const [title, nameOf] of Object.entries(cases)) {
    for (const more of ['', 'virtual']) {
      it(`keeps the reader's place, where names ${title} ${more}`, async () => {
        const host = await mount(
          `<grid-layout mode="masonry" columns="1" ${more} style="height: 200px"></grid-layout>`,
        );
        await give(host, messages(50, 150, nameOf));
        await host.scrollToChild(host.items[30]);
        const read = () => [...host.children].find((it) => it.textContent === '80');
        const [, top] = boxOf(read());
        await give(host, messages(0, 150, nameOf));
        expect(boxOf(read())[1]).to.be.closeTo(top, 1);
      });
    }
  }
});

for (const [tag, options] of [
  ['grid-layout', LIST],
  ['box-layout', 'orientation="vertical" movable'],
]) {
  describe(`the edits of items in a ${tag}`, () => {
    async function list(items) {
      document.querySelector(tag)?.remove();
      const html = `<${tag} ${options} persist="items" style="height: 200px"></${tag}>`;
      return give(await mount(html), items);
    }

    it('go by name where none repeats', async () => {
      const host = await list(people('A1 B2'));
      await firstDown(host);
      expect(host.getState()).to.eql({ version: 3, order: ['Bob', 'Ann'] });
    });

    it('go by numbered names where the ids repeat too', async () => {
      const host = await list(people('A1 A1'));
      await firstDown(host);
      expect(host.getState().order).to.eql(['Ann #2', 'Ann']);
    });

    it('stay with namesakes on a visit that has more of them, or fewer', async () => {
      await firstDown(await list(people('A1 B2 A3')));
      expect(orderOf(await list(people('A9 A1 B2 A3')))).to.equal('9213');
      expect(orderOf(await list(people('A1 B2')))).to.equal('21');
    });

    it('stay with an item when its first namesake arrives in front', async () => {
      await firstDown(await list(people('A1 B2')));
      const host = await list(people('A1 B2'));
      expect(orderOf(await give(host, people('A9 A1 B2')))).to.equal('921');
    });

    it('open as a release stored them, by numbered names', async () => {
      localStorage.items = '{"version":1,"order":["Ann #2","Bob","Ann"]}';
      expect(orderOf(await list(people('A1 B2 A3')))).to.equal('321');
    });

    it('with neither name nor id, follow their objects or are set aside', async () => {
      const texts = (letters) => [...letters].map((text) => ({ text }));
      const host = await list(texts('abc'));
      await firstDown(host);
      expect(orderOf(await give(host, [...texts('x'), ...host.items]))).to.equal('xbac');
      expect(orderOf(await give(host, texts('yxabc')))).to.equal('yxabc');
    });
  });
}

it('opens a transfer that a release stored by a numbered name', async () => {
  const arrivals = { 'Ann #2': { from: 'from', key: 'Ann #2', turn: 1 } };
  localStorage.board = JSON.stringify({ version: 3, children: { to: { arrivals } } });
  const list = (id) => `<grid-layout id="${id}" ${LIST} move-group="people"></grid-layout>`;
  const host = await mount(`<box-layout persist="board">${list('from')}${list('to')}</box-layout>`);
  const [from, to] = host.children;
  await give(to, []);
  await give(from, people('A1 B2 A3'));
  expect([from, to].map(orderOf)).to.eql(['12', '3']);
  await keysOn(parts(to, 'move-handle')[0], 'Enter ArrowLeft Enter');
  expect([[...orderOf(from)].sort().join(''), orderOf(to)]).to.eql(['123', '']);
});
