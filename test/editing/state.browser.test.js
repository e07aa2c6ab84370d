import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import {
  beforePaint,
  boxesOf,
  boxOf,
  insert,
  mount,
  record,
  warnings,
} from '../support/browser/page.js';
import {
  childOf,
  dashboard,
  dashboardOf,
  drag,
  keysOn,
  lettered,
  named,
  parts,
} from './visitor.js';
import { readingOrder, resize, tile, tilesOf, until, widthsOf } from './visitor.js';

const two = tile('a', 0, 0) + tile('b', 1, 0);
const KEPT = 'movable resizable persist="kept"';
const MOVED = { version: 3, children: { a: { x: 3, y: 0 }, b: { x: 1, y: 0 } } };
const stored = (key = 'kept') => JSON.parse(localStorage.getItem(`layout-elements:${key}`));
const store = (state) => localStorage.setItem('layout-elements:kept', JSON.stringify(state));
const messages = () => warnings.map(({ message }) => message).join('\n');
const nudge = (host, name = 'b') => keysOn(named(host, `Move ${name}`), 'Enter ArrowRight Enter');

describe('the committed version 1 state', () => {
  const regions = {
    orientation: 'vertical',
    children: [{ name: 'top', children: ['menu', 'board', 'list'] }, 'map'],
  };
  const page = `
    <box-layout resizable layout='${JSON.stringify(regions)}' style="width: 800px; height: 600px">
      <nav data-name="menu" data-size="100px" data-min="50px"></nav>
      <grid-layout data-name="board" mode="dashboard" columns="4" row-height="100" stack-below="400px">
        ${tile('visits', 3, 0)}${tile('sales', 0, 0)}
      </grid-layout>
      <box-layout data-name="list" orientation="vertical">
        <div data-name="by-name"></div><div id="by-id"></div><div></div>
      </box-layout>
      <grid-layout data-name="map" mode="treemap" drilldown>
        <grid-layout data-name="europe" mode="treemap">
          <grid-layout data-name="north" mode="treemap"><div data-name="oslo"></div></grid-layout>
          <div></div>
        </grid-layout>
        <div></div>
      </grid-layout>
    </box-layout>`;

  it('opens, is measured as it was saved, and is written back the same', async () => {
    const text = await (await fetch('/test/fixtures/state-v1.json')).text();
    const host = await mount(page);
    const at = (name) => boxOf(childOf(host, name), host);
    host.setState(text);
    await host.layoutComplete;
    expect(['menu', 'visits', 'sales', 'oslo'].map(at)).to.eql([
      [0, 0, 0, 450],
      [0, 0, 150, 100],
      [150, 0, 450, 200],
      [0, 486, 800, 114],
    ]);
    expect(boxesOf(childOf(host, 'list')).map(([, y]) => y)).to.eql([300, 150, 0]);
    expect([host.getState(), warnings]).to.eql([{ ...JSON.parse(text), version: 3 }, []]);

    await keysOn(named(host, 'Resize menu'), 'Enter');
    expect([at('menu')[2], at('list')[2]]).to.eql([150, 200]);
    await resize(host, 600);
    expect([at('sales'), at('visits')]).to.eql([
      [150, 0, 300, 200],
      [150, 200, 300, 100],
    ]);
  });
});

describe('getState, setState and resetState', () => {
  it('carry edits to another layout and back to none, with no layout-edit', async () => {
    const [first, second] = [await dashboard(two), await dashboard(two)];
    const edits = record(second, 'layout-edit');
    await drag(childOf(first, 'a'), 300, 0);
    expect(first.getState()).to.eql(MOVED);
    second.setState(first.getState());
    await second.layoutComplete;
    expect(tilesOf(second)).to.eql({ a: '3,0 1x1', b: '1,0 1x1' });
    second.resetState();
    await second.layoutComplete;
    expect([tilesOf(second).a, second.getState(), edits]).to.eql(['0,0 1x1', { version: 3 }, []]);
  });

  it('restore the rest when children have come and gone, with a warning for each', async () => {
    const host = await dashboard(tile('a', 0, 0) + lettered('c'));
    host.setState(MOVED);
    await host.layoutComplete;
    expect(tilesOf(host)).to.eql({ a: '3,0 1x1', c: '0,0 1x1' });
    expect(messages()).to.match(/are gone \(b\).*\n.*new children \(c\)/);
  });

  it('skip unusable fields, and respect limits that the page has set since', async () => {
    const host = await dashboard(
      tile('a', 0, 0, 1, 1, 'data-max-height="2"') + tile('b', 1, 0, 1, 1, 'data-locked'),
    );
    host.setState({ version: 1, children: { a: { x: 2, width: 'wide', height: 5 }, b: { x: 3 } } });
    await host.layoutComplete;
    expect(tilesOf(host)).to.eql({ a: '2,0 1x2', b: '1,0 1x1' });
    expect(messages()).to.contain('children.a.width');
  });

  it('refuse what is not a state, and keep the edits', async () => {
    const cyclic = { version: 1, children: {} };
    Object.assign(cyclic.children, { a: cyclic, b: cyclic });
    const host = await dashboard(two);
    for (const state of [MOVED, null, '{', [], { children: {} }, cyclic, { version: 99 }])
      host.setState(state);
    await host.layoutComplete;
    expect(host.getState()).to.eql(MOVED);
    expect(messages()).to.match(/not a saved layout state.*\n.*version 99, from a later release/);
  });

  it('wait for items that arrive later', async () => {
    const host = await dashboard('');
    host.setState(MOVED);
    await host.layoutComplete;
    host.items = [{ name: 'a' }, { name: 'b' }];
    await host.layoutComplete;
    expect([tilesOf(host), warnings]).to.eql([{ a: '3,0 1x1', b: '1,0 1x1' }, []]);
  });
});

describe('persist', () => {
  it('keeps an edit, and shows it in the first frame with no glide', async () => {
    await drag(childOf(await dashboard(two, KEPT), 'a'), 300, 0);
    expect(stored()).to.eql(MOVED);
    const host = insert(dashboardOf(two, `${KEPT} animated`)).firstChild;
    const first = await beforePaint(() => [tilesOf(host).a, host.shadowRoot.getAnimations()]);
    expect(first).to.eql(['3,0 1x1', []]);
    host.resetState();
    expect(stored()).to.equal(null);
  });

  it('opens a page that arrives in pieces with no jump and no fly-in', async function () {
    // The frame has to fetch every module of the source.
    this.timeout(60_000);
    store(MOVED);
    const frame = insert('<iframe width="800" height="400"></iframe>').firstChild;
    const { contentWindow: view, contentDocument: page } = frame;
    const [start, end] = dashboardOf(two, `${KEPT} animated`).split(/(?=<div data-name="b")/);
    page.open();
    page.write('<!doctype html><script type="module" async src="/src/index.ts"></script>');
    await view.customElements.whenDefined('grid-layout');
    let glides = 0;
    view.Element.prototype.animate = () => void glides++;
    page.write(start);
    const host = page.querySelector('grid-layout');
    await until(() => host.firstChild.offsetWidth);
    expect(tilesOf(host)).to.eql({ a: '3,0 1x1' });
    page.write(end);
    page.close();
    await until(() => page.readyState === 'complete');
    await host.layoutComplete;
    expect([tilesOf(host), glides]).to.eql([{ a: '3,0 1x1', b: '1,0 1x1' }, 0]);
    host.resetState();
    await host.layoutComplete;
    expect(glides).to.be.above(0);
  });

  it('follows its key', async () => {
    store(MOVED);
    const host = await dashboard(two, KEPT);
    host.persist = 'other';
    await host.layoutComplete;
    expect([tilesOf(host).a, stored()]).to.eql(['0,0 1x1', MOVED]);
  });

  it('keeps the wide layout when tiles are reordered in one column', async () => {
    store(MOVED);
    const host = await dashboard(two, `${KEPT} stack-below="300px"`);
    await resize(host, 200);
    expect([readingOrder(host), parts(host, 'resize-handle')]).to.eql(['ba', []]);
    await drag(childOf(host, 'b'), 0, 100);
    expect([readingOrder(host), stored()]).to.eql(['ab', { ...MOVED, stackedOrder: ['a', 'b'] }]);
    await resize(host, 400);
    expect(tilesOf(host)).to.eql({ a: '3,0 1x1', b: '1,0 1x1' });
  });

  it("refuses a later release's state, and never overwrites it", async () => {
    const later = { ...MOVED, version: 99 };
    store(later);
    const host = await dashboard(two, KEPT);
    await nudge(host);
    expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '2,0 1x1' });
    host.resetState();
    expect(stored()).to.eql(later);
    expect(messages()).to.contain('from a later release');
  });

  it('warns of corrupt storage, and replaces it at the next edit', async () => {
    localStorage.setItem('layout-elements:kept', '{"version":1,');
    const host = await dashboard(two, KEPT);
    expect(messages()).to.contain('persist="kept" is not a saved layout state');
    await nudge(host);
    expect(stored().children.b).to.eql({ x: 2, y: 0 });
  });

  it('warns when storage is full, and keeps the edit on screen', async () => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(size, 'x'.repeat(size));
      } catch {
        // Smaller pieces fill what is left.
      }
    }
    const host = await dashboard(two, KEPT);
    await nudge(host);
    expect(tilesOf(host).b).to.equal('2,0 1x1');
    expect(messages()).to.contain('cannot use localStorage (QuotaExceededError)');
  });

  it('warns once when storage is blocked', async () => {
    const original = Object.getOwnPropertyDescriptor(window, 'localStorage');
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get, configurable: true });
    // In WebKit the replaced getter is not always the one that runs, so the methods refuse too.
    const { getItem, setItem } = Storage.prototype;
    Object.assign(Storage.prototype, { getItem: get, setItem: get });
    try {
      const host = await dashboard(two, KEPT);
      await nudge(host);
      expect([tilesOf(host).b, warnings.length]).to.eql(['2,0 1x1', 1]);
    } finally {
      Object.defineProperty(window, 'localStorage', original);
      Object.assign(Storage.prototype, { getItem, setItem });
    }
  });

  it("holds a nested layout's edits, unless that has a key of its own", async () => {
    const page = `<box-layout persist="kept" style="height: 200px">
      <box-layout data-name="x" movable>${lettered('ab')}</box-layout>
      <box-layout data-name="y" movable persist="own">${lettered('cd')}</box-layout>
    </box-layout>`;
    const first = await mount(page);
    const edits = record(first, 'layout-edit');
    await nudge(childOf(first, 'x'), 'a');
    await nudge(childOf(first, 'y'), 'c');
    expect(edits.map(({ target }) => target)).to.eql([...first.children]);
    expect(stored()).to.eql({ version: 3, children: { x: { order: ['b', 'a'] } } });
    expect(stored('own')).to.eql({ version: 3, order: ['d', 'c'] });

    const second = await mount(page);
    expect([...second.children].map(readingOrder)).to.eql(['ba', 'dc']);
    expect(childOf(second, 'x').getState()).to.eql({ version: 3, order: ['b', 'a'] });
    second.resetState();
    await second.layoutComplete;
    expect([...second.children].map(readingOrder)).to.eql(['ab', 'dc']);
  });
});

describe('the plain-div form', () => {
  it('is edited, saved and reset as the elements are', async () => {
    const host = await mount(`
      <div data-box-layout data-resizable data-persist="kept" style="width: 600px; height: 300px">
        <div data-name="side"></div>
        <div data-name="board" data-grid-layout data-mode="dashboard" data-columns="4" data-row-height="100"
          data-movable data-resizable data-labels='{"move":"Verschieben: {name}"}'>${two}</div>
      </div>`);
    const board = childOf(host, 'board');
    await drag(named(host, 'Resize side'), -100, 0);
    await drag(named(board, 'Verschieben: a'), 200, 0);
    await keysOn(named(board, 'Verschieben: a'), 'Enter Shift+ArrowRight Enter');
    expect([widthsOf(host), tilesOf(board).a]).to.eql([[200, 400], '2,0 2x1']);
    expect(stored()).to.eql(layoutOf(host).getState());
    layoutOf(host).resetState();
    await layoutOf(host).layoutComplete;
    expect([widthsOf(host), widthsOf(board), stored()]).to.eql([[300, 300], [75, 75], null]);
  });
});
