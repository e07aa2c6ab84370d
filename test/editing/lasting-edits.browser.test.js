// An edit must outlast what the page does next, and must not stand in its way.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { boxOf, insert, mount, painted, warnings } from '../support/browser/page.js';
import {
  childOf,
  dashboard,
  dashboardOf,
  drag,
  keysOn,
  lettered,
  named,
  pointIn,
} from './visitor.js';
import { readingOrder, resize, tile, tilesOf, until, widthsOf } from './visitor.js';

const move = (host, name, keys) => keysOn(named(host, `Move ${name}`), `Enter ${keys} Enter`);

async function set(host, option, value) {
  host.setAttribute(`data-${option}`, value);
  await layoutOf(host).layoutComplete;
}

async function hide(host, names, hidden) {
  for (const name of names) childOf(host, name).hidden = hidden;
  await layoutOf(host).layoutComplete;
}

inBothForms('a splitter', (markup) => {
  const panes = (children, options = '') =>
    mount(markup('box', `resizable ${options}`, 'width: 800px; height: 200px', children));
  const limited = '<div data-min="90px"></div><div data-min="60px"></div>';

  for (const [options, least] of [
    ['gap="10"', 160],
    ['gap="10" orientation="vertical"', 0],
  ]) {
    it(`stops at ${least} for a nested box with ${options}`, async () => {
      const host = await panes(
        markup('box', `${options} data-name="a"`, '', limited) + lettered('b'),
      );
      await drag(named(host, 'Resize a'), -398, 0);
      expect(widthsOf(host)[0]).to.equal(least || 2);
    });
  }

  it('stops at what a region, and a box nested twice, need', async () => {
    const deep = markup(
      'box',
      'orientation="vertical" data-name="a"',
      '',
      markup('box', '', '', limited),
    );
    const host = await panes(
      `${deep}<div data-name="b" data-size="50px"></div>${lettered('c')}`,
      `layout='{"children":[{"name":"side","children":["a","b"]},"c"]}'`,
    );
    await keysOn(named(host, 'Resize side'), 'Home');
    expect(widthsOf(host)).to.eql([150, 50, 600]);
  });

  for (const size of ['200px', '0.25']) {
    it(`collapses a sidebar of ${size} at the end, and brings it back`, async () => {
      const host = await panes(`<main data-name="a"></main><aside data-size="${size}"></aside>`);
      const before = widthsOf(host);
      await keysOn(named(host, 'Resize a'), 'Enter');
      expect(widthsOf(host)).to.eql([800, 0]);
      await keysOn(named(host, 'Resize a'), 'Enter');
      expect(widthsOf(host)).to.eql(before);
    });
  }

  it('stays in reach when a dragged pane has less room, which it gets back', async () => {
    const host = await panes(
      '<nav data-name="a" data-size="200px"></nav><main data-min="50px"></main>',
    );
    await drag(named(host, 'Resize a'), 400, 0);
    await resize(host, 400);
    expect([widthsOf(host), pointIn(named(host, 'Resize a'))[0]]).to.eql([[350, 50], 350]);
    await resize(host, 800);
    expect(widthsOf(host)).to.eql([600, 200]);
  });
});

inBothForms('an edit', (markup) => {
  const board = (tiles, columns = 4) =>
    mount(
      markup(
        'grid',
        'mode="dashboard" row-height="100" movable resizable',
        `width: ${columns}00px`,
        tiles,
      ).replace(' style', ` data-columns="${columns}" style`),
    );

  it('of a wide dashboard is back after one at fewer columns, which is kept too', async () => {
    const tiles = tile('a', 0, 0, 2) + tile('b', 2, 0, 2) + tile('c', 4, 0, 2);
    const host = await board(tiles, 12);
    await drag(childOf(host, 'c'), 500, 0);
    const wide = tilesOf(host);
    expect(layoutOf(host).getState()).to.have.keys('version', 'children');
    await set(host, 'columns', 3);
    await move(host, 'a', 'ArrowDown');
    const narrow = tilesOf(host);
    await set(host, 'columns', 12);
    expect(tilesOf(host)).to.eql(wide);

    const reopened = await board(tiles, 12);
    layoutOf(reopened).setState(JSON.stringify(layoutOf(host).getState()));
    await set(reopened, 'columns', 3);
    expect([tilesOf(reopened), warnings]).to.eql([narrow, []]);
    expect(layoutOf(host).getState().columns).to.have.keys('3');
  });

  it('that only moves a tile leaves it the size that the page gave it, whatever its limits', async () => {
    const host = await board(tile('a', 0, 0, 1, 3, 'data-min-width="2" data-max-height="2"'));
    await set(host, 'breakpoints', '500px: 2');
    await move(host, 'a', 'ArrowRight');
    expect(tilesOf(host).a).to.equal('2,0 2x3');
  });

  it('under a filter is on screen after a reload, and after an edit at fewer columns', async () => {
    const tiles = `<div data-name="a" hidden></div>${lettered('bcd')}`;
    const host = await board(tiles);
    await set(host, 'breakpoints', '300px: 2');
    await move(host, 'd', 'ArrowRight');
    await resize(host, 200);
    await move(host, 'b', 'ArrowDown');
    const reopened = await board(tiles);
    await set(reopened, 'breakpoints', '300px: 2');
    layoutOf(reopened).setState(JSON.stringify(layoutOf(host).getState()));
    await painted();
    expect(tilesOf(reopened)).to.include({ b: '0,0 1x1', c: '1,0 1x1', d: '3,0 1x1' });
  });

  it('under a filter leaves the untouched tiles as they were', async () => {
    const host = await board(
      [...'abcd'].map((name, y) => tile(name, 0, y)).join('') + tile('e', 1, 0),
    );
    const before = tilesOf(host);
    await hide(host, 'ab', true);
    await move(host, 'e', 'ArrowRight');
    await hide(host, 'ab', false);
    expect(tilesOf(host)).to.eql({ ...before, e: '2,0 1x1' });
    await hide(host, 'b', true);
    await move(host, 'a', 'ArrowDown');
    await hide(host, 'b', false);
    expect(readingOrder(host)).to.equal('becad');
  });

  it('under a filter leaves tiles with no position as they were, then and afterwards', async () => {
    const host = await board(lettered('abcde'));
    const before = tilesOf(host);
    await hide(host, 'b', true);
    await move(host, 'e', 'ArrowLeft');
    expect(tilesOf(host)).to.include({ a: '0,0 1x1', c: '1,0 1x1', e: '2,0 1x1' });
    await hide(host, 'b', false);
    expect(tilesOf(host)).to.include({ a: before.a, b: before.b, d: before.d, e: '2,0 1x1' });
  });

  for (const sort of ['', '-name']) {
    it(`under a filter keeps the others in order, with sort="${sort}"`, async () => {
      const host = await mount(
        markup(
          'grid',
          `movable rows="1" sort="${sort}"`,
          'width: 600px',
          lettered(sort ? 'vwxyz' : 'zyxwv'),
        ),
      );
      await hide(host, 'x', true);
      await move(host, 'z', 'ArrowRight ArrowRight ArrowRight');
      await hide(host, 'x', false);
      expect(readingOrder(host)).to.equal('yxwvz');
    });
  }

  it('of the order gives way to a new sort, but not to the one on load', async () => {
    const page = markup('grid', 'movable rows="1" persist="list"', 'width: 600px', lettered('bac'));
    const sorted = page.replace(' style', ' data-sort="name" style');
    const first = await mount(sorted);
    await move(first, 'a', 'ArrowRight');
    first.remove();
    const host = await mount(sorted);
    expect(readingOrder(host)).to.equal('bac');
    await set(host, 'sort', '-name');
    expect([readingOrder(host), localStorage.getItem('layout-elements:list')]).to.eql([
      'cba',
      null,
    ]);
  });
});

describe('the committed version 2 state', () => {
  it('opens at each number of columns, and is written back the same', async () => {
    const text = await (await fetch('/test/fixtures/state-v2.json')).text();
    const host = await dashboard(tile('sales', 0, 0) + tile('visits', 1, 0));
    host.setState(text);
    await host.layoutComplete;
    expect(tilesOf(host)).to.eql({ sales: '1,0 3x2', visits: '0,0 1x1' });
    host.columns = 2;
    await host.layoutComplete;
    expect(tilesOf(host)).to.eql({ sales: '0,0 4x1', visits: '2,1 2x1' });
    expect([host.getState(), warnings]).to.eql([{ ...JSON.parse(text), version: 3 }, []]);
  });
});

describe('the committed state with hidden tiles', () => {
  it('opens with and without them, and is written back the same', async () => {
    const text = await (await fetch('/test/fixtures/state-v1-filtered.json')).text();
    const host = await dashboard(lettered(['sales', 'visits', 'notes']));
    host.setState(text);
    await host.layoutComplete;
    expect(tilesOf(host)).to.eql({ sales: '0,0 1x1', visits: '1,0 1x1', notes: '3,0 1x1' });
    await hide(host, ['sales'], true);
    expect(tilesOf(host)).to.include({ visits: '0,0 1x1', notes: '3,0 1x1' });
    expect([host.getState(), warnings]).to.eql([{ ...JSON.parse(text), version: 3 }, []]);
  });
});

describe('two pages with one persist key', () => {
  const two = tile('a', 0, 0) + tile('b', 2, 0);
  const KEPT = 'movable persist="both"';

  it('follow each other, and keep both edits', async () => {
    const host = await dashboard(two, KEPT);
    const frame = insert('<iframe width="700" height="300"></iframe>').firstChild;
    frame.srcdoc = `<script type="module" src="/src/index.ts"></script>${dashboardOf(two, KEPT)}`;
    await until(() => frame.contentDocument.querySelector('grid-layout')?.firstChild?.offsetWidth);
    const other = frame.contentDocument.querySelector('grid-layout');
    await move(host, 'a', 'ArrowRight');
    await until(() => tilesOf(other).a === '1,0 1x1');
    await drag(
      pointIn(childOf(other, 'b')).map((n, i) => n + boxOf(frame, document.documentElement)[i]),
      100,
      0,
    );
    await until(() => tilesOf(host).b === '3,0 1x1');
    expect([tilesOf(host).a, tilesOf(other).a]).to.eql(['1,0 1x1', '1,0 1x1']);
    other.resetState();
    await until(() => tilesOf(host).a === '0,0 1x1');
  });

  it('keep an edit that the other saved unheard', async () => {
    const state = (b) =>
      JSON.stringify({ version: 1, children: { a: { x: 0, y: 0 }, b: { x: b, y: 0 } } });
    localStorage.setItem('layout-elements:both', state(2));
    const host = await dashboard(two, KEPT);
    localStorage.setItem('layout-elements:both', state(3));
    await move(host, 'a', 'ArrowRight');
    await painted();
    expect(tilesOf(host)).to.eql({ a: '1,0 1x1', b: '3,0 1x1' });
  });
});
