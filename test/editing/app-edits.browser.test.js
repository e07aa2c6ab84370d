import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { mouse } from '../support/browser/input.js';
import { beforePaint, mount, painted, record } from '../support/browser/page.js';
import {
  announced,
  childOf,
  click,
  dashboard,
  drag,
  hold,
  keysOn,
  lettered,
  named,
  parts,
  readingOrder,
  tile,
  tilesOf,
  widthsOf,
} from './visitor.js';

const BOARD = 'mode="dashboard" columns="4" row-height="100" movable resizable';
const PLACE = 'width: 400px; margin: 100px';
const two = tile('a', 0, 0) + tile('b', 1, 0);
const told = (changes) =>
  changes.map(({ child, item, ...rest }) => ({ ...rest, name: item?.name ?? child?.dataset.name }));
const refuse = (host) =>
  host.addEventListener('layout-before-edit', (event) => event.preventDefault());

inBothForms('what an edit tells the page', (markup) => {
  it('names each tile that moved, the held one first, and undoes with `previous`', async () => {
    const host = await mount(markup('grid', BOARD, PLACE, two + tile('c', 3, 0)));
    const [before, after] = [record(host, 'layout-before-edit'), record(host, 'layout-edit')];
    await drag(childOf(host, 'b'), -100, 0);
    expect(told(after[0].detail.changes)).to.eql([
      { name: 'b', key: 'b', x: 0, y: 0, width: 1, height: 1 },
      { name: 'a', key: 'a', x: 0, y: 1, width: 1, height: 1 },
    ]);
    expect(told(before[0].detail.changes)).to.eql(told(after[0].detail.changes));
    expect([after[0].detail.columns, after[0].detail.state]).to.eql([4, layoutOf(host).getState()]);
    layoutOf(host).setState(after[0].detail.previous);
    await layoutOf(host).layoutComplete;
    expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '1,0 1x1', c: '3,0 1x1' });
  });

  it('takes all back, saves nothing and says so, when the page refuses', async () => {
    const host = await mount(markup('grid', `${BOARD} persist="refused"`, PLACE, two));
    const edits = record(host, 'layout-edit');
    refuse(host);
    await drag(childOf(host, 'a'), 100, 0);
    await keysOn(named(host, 'Move b'), 'Enter Shift+ArrowRight Enter');
    expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '1,0 1x1' });
    expect([edits.length, localStorage.length, announced(host)]).to.eql([
      0,
      0,
      'Not allowed. b is back in its place.',
    ]);
  });

  it('gives positions that count hidden children', async () => {
    const children = lettered('a') + '<div data-name="h" hidden></div>' + lettered('bc');
    const host = await mount(markup('grid', 'columns="3" movable', PLACE, children));
    const edits = record(host, 'layout-edit');
    await keysOn(named(host, 'Move a'), 'Enter ArrowRight Enter');
    expect(edits[0].detail.changes.map(({ key, index }) => key + index)).to.eql(['a2', 'h0', 'b1']);
  });

  it('gives the sizes of panes, and lets the page refuse a key or a collapse', async () => {
    const host = await mount(
      markup(
        'box',
        'resizable',
        PLACE,
        '<div data-name="a" data-size="100px"></div>' + lettered('b'),
      ),
    );
    const edits = record(host, 'layout-edit');
    await keysOn(parts(host, 'splitter')[0], 'ArrowRight Enter Enter');
    expect(edits.map(({ detail }) => detail.changes[0].size)).to.eql(['110px', 0, '110px']);
    refuse(host);
    await keysOn(parts(host, 'splitter')[0], 'ArrowRight Enter');
    expect([widthsOf(host), edits.length]).to.eql([[110, 290], 3]);
  });

  it('keeps nothing when `controlled` and not answered', async () => {
    const host = await mount(markup('grid', `${BOARD} controlled persist="none"`, PLACE, two));
    const edits = record(host, 'layout-edit');
    await drag(childOf(host, 'a'), 200, 0);
    await layoutOf(host).layoutComplete;
    expect([tilesOf(host).a, edits.length, localStorage.length]).to.eql(['0,0 1x1', 1, 0]);
    expect(layoutOf(host).getState()).to.eql({ version: 3 });
  });

  it('never paints the old place when `controlled` and answered by the next frame', async () => {
    const host = await mount(markup('grid', `${BOARD} controlled`, PLACE, lettered('abc')));
    const frames = [];
    host.addEventListener('layout-edit', async ({ detail }) => {
      requestAnimationFrame(() =>
        setTimeout(() => {
          for (const { child, x, y } of detail.changes) Object.assign(child.dataset, { x, y });
        }),
      );
      for (let i = 0; i < 4; i++)
        frames.push(await beforePaint(() => tilesOf(host)), await painted());
    });
    await drag(childOf(host, 'a'), 300, 0);
    while (frames.length < 8) await painted();
    // The others had no places of their own, and would have flowed into the hole.
    expect(frames.filter(Boolean)).to.eql(
      Array(4).fill({ a: '3,0 1x1', b: '1,0 1x1', c: '2,0 1x1' }),
    );
  });
});

describe('an edit', () => {
  it('of `controlled` items shows the order that the app then gives', async () => {
    const host = await mount(
      `<grid-layout columns="3" movable controlled style="${PLACE}"></grid-layout>`,
    );
    host.items = [...'abc'].map((name) => ({ name }));
    host.addEventListener('layout-edit', ({ detail }) => {
      const items = [...host.items];
      for (const { item, index } of detail.changes) items[index] = item;
      host.items = items;
    });
    await host.layoutComplete;
    await keysOn(named(host, 'Move a'), 'Enter ArrowRight ArrowRight Enter Enter ArrowLeft Enter');
    await host.layoutComplete;
    expect([readingOrder(host), host.getState()]).to.eql(['bac', { version: 3 }]);
  });

  it('is undone exactly while tiles are hidden', async () => {
    const host = await dashboard(
      tile('h', 0, 0, 2, 1, 'hidden') + tile('a', 0, 1) + tile('b', 1, 1, 2) + tile('c', 3, 0),
    );
    const edits = record(host, 'layout-edit');
    const seen = [];
    for (const [name, arrows] of [
      ['c', 'ArrowLeft ArrowLeft'],
      ['a', 'ArrowRight'],
      ['b', 'ArrowUp'],
    ]) {
      seen.push(tilesOf(host));
      await keysOn(named(host, `Move ${name}`), `Enter ${arrows} Enter`);
    }
    expect(edits).to.have.length(3);
    for (const { detail } of edits.reverse()) {
      host.setState(detail.previous);
      await host.layoutComplete;
      expect(tilesOf(host)).to.eql(seen.pop());
    }
  });

  it('yields to a state that a listener sets', async () => {
    const host = await dashboard(two);
    host.addEventListener('layout-before-edit', (event) => {
      event.preventDefault();
      host.setState({ version: 1, children: { a: { x: 3, y: 0 } } });
    });
    await hold(childOf(host, 'a'), 200, 0);
    await mouse.up();
    expect(tilesOf(host).a).to.equal('3,0 1x1');
  });

  it('that zooms can be refused too', async () => {
    const group = (name) =>
      `<grid-layout mode="treemap" data-name="${name}">${lettered('xy')}</grid-layout>`;
    const host = await mount(
      `<grid-layout mode="treemap" drilldown style="${PLACE}">${group('a')}${group('b')}</grid-layout>`,
    );
    const asked = record(host, 'layout-before-edit');
    refuse(host);
    await click(parts(host, 'group-label')[0]);
    expect([asked[0].detail.kind, host.getState()]).to.eql(['drilldown', { version: 3 }]);
  });
});
