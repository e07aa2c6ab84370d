import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { boxesOf, boxOf, insert, mount, painted, warnings } from '../support/browser/page.js';

async function withItems(attributes, properties, children = '') {
  const host = await mount(
    `<grid-layout ${attributes} style="width: 600px; height: 100px">${children}</grid-layout>`,
  );
  await Object.assign(host, properties).layoutComplete;
  return host;
}
const dice = (properties) => withItems('mode="treemap" tile="dice"', properties);
const onScreen = (host, selector = '[data-item]') =>
  [...host.querySelectorAll(selector)]
    .map((element) => [element.textContent, boxOf(element, host)])
    .sort(([, a], [, b]) => a[0] - b[0])
    .map(([text, [x, , width]]) => `${text} ${x} ${width}`);

describe('items', () => {
  it("render templates into the light DOM, where they fill their cells and take the page's CSS", async () => {
    insert('<style>.tile { color: rgb(1, 2, 3) }</style>');
    const host = await dice({
      items: [
        { name: 'a', value: 2 },
        { name: 'b', value: '1,0' },
      ],
      renderItem: ({ name }) => html`<a class="tile">${name}</a>`,
    });
    const [first] = host.querySelectorAll('.tile');
    expect(onScreen(host, '.tile')).to.deep.equal(['a 0 400', 'b 400 200']);
    expect([first.offsetHeight, getComputedStyle(first).color]).to.deep.equal([
      100,
      'rgb(1, 2, 3)',
    ]);
    expect(host.rectOf(host.items[1])).to.deep.equal({ x: 400, y: 0, width: 200, height: 100 });
  });

  it('keep strings as text', async () => {
    const name = '<img src=x onerror=alert(1)>';
    for (const renderItem of [undefined, (item) => item.name]) {
      const host = await dice({ items: [{ name }], renderItem });
      expect([host.textContent, host.querySelector('img')]).to.deep.equal([name, null]);
    }
  });

  for (const itemKey of ['code', (item) => item.code]) {
    it(`keep a survivor's node, focus and animation, by a key that is a ${typeof itemKey}`, async () => {
      const list = (codes) => [...codes].map((code) => ({ code }));
      const host = await dice({
        items: list('abc'),
        itemKey,
        renderItem: ({ code }) => html`<button>${code}</button>`,
      });
      const button = host.querySelector('button');
      const animation = button.animate({ opacity: [1, 0.5] }, 60_000);
      button.focus();
      host.items = list('cda');
      await painted();
      expect(onScreen(host, 'button')).to.deep.equal(['c 0 200', 'd 200 200', 'a 400 200']);
      expect([document.activeElement, button.textContent, animation.playState]).to.deep.equal([
        button,
        'a',
        'running',
      ]);
    });
  }

  it('keep a rendered node until its item is replaced', async () => {
    const renderItem = ({ text }) =>
      Object.assign(document.createElement('b'), { textContent: text });
    const host = await dice({
      items: [
        { id: 1, text: 'a' },
        { id: 2, text: 'b' },
      ],
      renderItem,
    });
    const kept = host.querySelector('b');
    host.items = [{ id: 2, text: 'B' }, host.items[0]];
    await host.layoutComplete;
    expect([onScreen(host, 'b'), kept.isConnected]).to.deep.equal([['B 0 300', 'a 300 300'], true]);
  });

  it("nest, with groups that weigh their children's sum and follow the mode", async () => {
    const items = (value) => [
      {
        name: 'g',
        children: [
          { name: 'a', value },
          { name: 'h', children: [{ name: 'b' }] },
        ],
      },
      { name: 'c' },
    ];
    const host = await dice({ items: items(1) });
    const leaf = host.querySelector('[data-name=b]');
    expect(onScreen(host)).to.deep.equal(['a 0 200', 'b 200 200', 'c 400 200']);
    host.items = items(4);
    await host.layoutComplete;
    expect([onScreen(host), leaf.isConnected]).to.deep.equal([
      ['a 0 400', 'b 400 100', 'c 500 100'],
      true,
    ]);

    host.mode = 'pack';
    await host.layoutComplete;
    const [a, b, c] = ['a', 'b', 'c'].map(
      (name) => boxOf(host.querySelector(`[data-name=${name}]`))[2],
    );
    expect(a / b).to.be.closeTo(2, 0.01);
    expect(c / b).to.be.closeTo(1, 0.01);
    host.items = [];
    await host.layoutComplete;
    expect(host.childNodes).to.have.length(0);
  });

  it('let a group choose its own mode and gap', async () => {
    const host = await dice({
      items: [{ mode: 'Grid', gap: '20px', children: [{ name: 'a', value: 9 }, 'b'] }],
    });
    expect(onScreen(host)).to.deep.equal(['a 0 290', 'b 310 290']);
  });

  it('come after the markup, sort by their own fields, and can be hidden', async () => {
    const items = [
      { name: 'a', dueDate: '2026-11' },
      { name: 'b', dueDate: '2026-02' },
      { name: 'c', hidden: true },
    ];
    const host = await withItems('rows="1"', { items }, '<div>m</div>');
    expect(onScreen(host, 'div')).to.deep.equal(['m 0 200', 'a 200 200', 'b 400 200']);
    host.sort = 'dueDate';
    await host.layoutComplete;
    expect(onScreen(host, 'div')).to.deep.equal(['b 0 200', 'a 200 200', 'm 400 200']);
  });

  it("leave a markup child's own data-item attribute alone", async () => {
    const host = await withItems('', { items: ['a'] }, '<div data-item></div>');
    expect([...host.children].map((child) => getComputedStyle(child).display)).to.deep.equal([
      'block',
      'grid',
    ]);
  });

  it('are all shown when keys repeat', async () => {
    expect(onScreen(await dice({ items: ['a', 'a', 'a #2'] }))).to.deep.equal([
      'a 0 200',
      'a 200 200',
      'a #2 400 200',
    ]);
  });

  it('come back when the page empties the host', async () => {
    const host = await dice({ items: ['a', 'b'] });
    host.replaceChildren();
    await painted();
    expect(onScreen(host)).to.deep.equal(['a 0 300', 'b 300 300']);
  });

  it('go on after the host is put back', async () => {
    const host = await dice({ items: [{ children: ['a', 'b'] }] });
    host.parentElement.append(host);
    host.style.width = '300px';
    await host.layoutComplete;
    expect(onScreen(host)).to.deep.equal(['a 0 150', 'b 150 150']);
  });

  it('with a bad value or a failing renderer get a warning, and the rest are shown', async () => {
    const renderItem = ({ name }) => name.toUpperCase();
    const host = await dice({ items: [{ name: 'a' }, { name: 'b', value: -1 }, {}], renderItem });
    expect(boxesOf(host).map(([, , width]) => width)).to.deep.equal([300, 0, 300]);
    expect([host.textContent, warnings.map(({ attribute }) => attribute)]).to.deep.equal([
      'AB',
      ['items: value', 'renderItem'],
    ]);
  });

  it('past the limits are refused, and the previous ones stay', async () => {
    const cyclic = { children: [] };
    cyclic.children.push(cyclic, cyclic);
    const host = await dice({ items: ['a'] });
    for (const [items, reason] of [
      [[cyclic], 'is cyclic'],
      [new Array(1_000_001), 'more than 1000000 nodes'],
      [{}, 'is not an array'],
    ]) {
      host.items = items;
      await host.layoutComplete;
      expect(warnings.at(-1).message).to.contain(reason);
      expect(onScreen(host)).to.deep.equal(['a 0 600']);
    }
  });
});
