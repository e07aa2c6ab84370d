import { expect } from '@open-wc/testing';
import { mouse, press } from '../support/browser/input.js';
import { boxesOf, boxOf, mount, record } from '../support/browser/page.js';
import { announced, childOf, drag, focusedName, hitAt, hold, keys, keysOn } from './visitor.js';
import { lettered, named, parts, pointIn, readingOrder, until } from './visitor.js';

const SIZE = 'style="width: 600px; height: 400px; margin: 100px"';
const grid = (children, attributes = '') =>
  mount(`<grid-layout movable ${SIZE} ${attributes}>${children}</grid-layout>`);

async function dragOnto(from, onto) {
  const [[x, y], [toX, toY]] = [pointIn(from), pointIn(onto)];
  await drag(from, toX - x, toY - y);
}

describe('reordering', () => {
  it('makes room in a grid while a child is dragged, and leaves the DOM in its order', async () => {
    const host = await grid(lettered('abcdef'));
    const edits = record(host, 'layout-edit');
    await hold(childOf(host, 'a'), 210, 190);
    expect(boxOf(parts(host, 'preview')[0], host)).to.eql([200, 200, 200, 200]);
    expect(boxOf(childOf(host, 'b'))).to.eql([0, 0, 200, 200]);
    await mouse.up();
    expect(readingOrder(host)).to.equal('bcdeaf');
    expect(host.innerHTML).to.equal(lettered('abcdef'));
    expect(edits.map(({ detail: { kind, child } }) => ({ kind, child }))).to.eql([
      { kind: 'move', child: host.children[0] },
    ]);
  });

  const ordered =
    'grid brick vertical horizontal stack treemap radial cascade diagonal pyramid step corner masonry';
  for (const mode of ordered.split(' ')) {
    it(`takes a child to another's cell in ${mode}`, async () => {
      const children = lettered('abc').replaceAll(
        '</div>',
        '<p style="height: 60px; margin: 0"></p></div>',
      );
      const host = await grid(children, `mode="${mode}"`);
      const [a, b, c] = boxesOf(host);
      const [[x, y], [toX, toY]] = [pointIn(named(host, 'Move a')), pointIn(childOf(host, 'c'))];
      await drag([x, y], toX - x, toY - y);
      expect(boxesOf(host)).to.eql([c, a, b]);
    });
  }

  it('is off where the data says where a child goes', async () => {
    const host = await grid(lettered('abc'));
    for (const mode of ['central', 'coordinate', 'identity', 'tree', 'pack', 'dense']) {
      host.mode = mode;
      await host.layoutComplete;
      expect(parts(host, 'handle'), mode).to.eql([]);
    }
  });

  it('goes by the arrows across rows and columns, and announces the position', async () => {
    const host = await grid(lettered('abcdef'));
    await keysOn(named(host, 'Move b'), 'Enter ArrowRight ArrowRight');
    expect([readingOrder(host), announced(host)]).to.eql(['acdbef', 'b: position 4 of 6.']);
    await keys('ArrowUp ArrowUp Enter');
    expect([readingOrder(host), focusedName()]).to.eql(['bacdef', 'Move b']);
  });

  it('follows the arrows from right to left', async () => {
    const host = await grid(lettered('abc'), 'dir="rtl" columns="3"');
    await keysOn(named(host, 'Move a'), 'Enter ArrowLeft Enter');
    expect(readingOrder(host)).to.equal('cab');
  });

  it('goes round a locked child', async () => {
    const host = await grid(
      `${lettered('a')}<div data-name="b" data-locked></div>${lettered('cd')}`,
    );
    await dragOnto(childOf(host, 'a'), childOf(host, 'd'));
    expect(readingOrder(host)).to.equal('cbda');
  });

  it("starts from a sorted order, and remembers a hidden child's place", async () => {
    const values = [...'abcd'].map(
      (name, i) => `<div data-name="${name}" data-value="${i + 1}"></div>`,
    );
    const host = await grid(values.join(''), 'sort="-value" columns="4"');
    await keysOn(named(host, 'Move a'), 'Enter ArrowLeft Enter');
    expect(readingOrder(host)).to.equal('dcab');
    childOf(host, 'a').hidden = true;
    await keysOn(named(host, 'Move d'), 'Enter ArrowRight Enter');
    childOf(host, 'a').hidden = false;
    await host.layoutComplete;
    expect(readingOrder(host)).to.equal('cdab');
  });

  it('keeps typed text, scroll and an iframe in the child that is moved', async () => {
    const content =
      '<input><div style="height: 50px; overflow: auto"><p style="height: 300px"></p></div><iframe srcdoc="x"></iframe>';
    const host = await grid(`<div data-name="a">${content}</div>${lettered('bc')}`, 'columns="3"');
    const [input, scroller, frame] = childOf(host, 'a').children;
    await until(() => frame.contentDocument.body?.textContent === 'x');
    const page = frame.contentDocument;
    input.value = 'typed';
    scroller.scrollTop = 80;
    await drag(named(host, 'Move a'), 300, 100);
    expect([readingOrder(host), input.value, scroller.scrollTop]).to.eql(['bca', 'typed', 80]);
    expect(frame.contentDocument === page).to.equal(true);
  });

  it('orders items by their keys, and goes on when they are set again mid-drag', async () => {
    const host = await grid('', 'columns="3"');
    const items = () => [...'abc'].map((name) => ({ name }));
    host.items = items();
    await host.layoutComplete;
    const moveBy = await hold(childOf(host, 'a'), 200, 0);
    host.items = items();
    await moveBy(400, 0);
    await mouse.up();
    host.items = items().reverse();
    await host.layoutComplete;
    expect([readingOrder(host), host.getState().order.join('')]).to.eql(['bca', 'bca']);
  });

  it('carries an item of a virtual list far past the cells that were rendered', async () => {
    const host = await grid('', 'virtual columns="1" row-height="50"');
    host.items = Array.from({ length: 2000 }, (_, i) => ({ name: `n${i}` }));
    await host.layoutComplete;
    const moveBy = await hold(childOf(host, 'n3'), 0, 10);
    host.scrollTop = 50_000;
    await until(() => childOf(host, 'n1005'));
    await moveBy(0, 0);
    await mouse.up();
    expect(host.getState().order.indexOf('n3')).to.equal(1003);
    expect(host.children.length).to.be.below(40);
  });
});

describe('a movable layout in another', () => {
  const nested = () =>
    mount(`<box-layout movable ${SIZE}>
      <box-layout data-name="x" movable orientation="vertical">${lettered('ab')}</box-layout>
      <div data-name="y"></div>
    </box-layout>`);

  it('moves its own children, and is moved by a handle that theirs do not cover', async () => {
    const host = await nested();
    const inner = childOf(host, 'x');
    await drag(childOf(host, 'a'), 300, 200);
    expect([readingOrder(host), readingOrder(inner)]).to.eql(['xy', 'ba']);
    const handle = named(host, 'Move x');
    expect(hitAt(host, pointIn(handle))).to.equal(handle);
    await drag(handle, 300, 0);
    expect([readingOrder(host), readingOrder(inner)]).to.eql(['yx', 'ba']);
  });

  it('keeps its edits when a move of the whole is cancelled', async () => {
    const host = await nested();
    const inner = childOf(host, 'x');
    await keysOn(named(inner, 'Move a'), 'Enter ArrowDown');
    await hold(named(host, 'Move x'), 300, 0);
    await press('Escape');
    expect([readingOrder(host), readingOrder(inner)]).to.eql(['xy', 'ba']);
    expect(host.getState()).to.eql({ version: 3, children: { x: { order: ['b', 'a'] } } });
  });

  it('leaves nothing in the state if it is removed mid-drag', async () => {
    const host = await nested();
    await hold(childOf(host, 'a'), 0, 200);
    childOf(host, 'x').remove();
    await mouse.up();
    expect(host.getState()).to.eql({ version: 3 });
  });
});
