import { expect } from '@open-wc/testing';
import { mouse, press } from '../support/browser/input.js';
import {
  boxOf,
  expectNoOverlap,
  mount,
  record,
  times,
  watchSlots,
} from '../support/browser/page.js';
import { childOf, dashboard, drag, hold, isEditing, lettered } from './visitor.js';
import { named, parts, pointIn, tile, tilesOf } from './visitor.js';

const nameOf = (child) => child.dataset.name;
const three = tile('a', 0, 0) + tile('b', 1, 0, 2) + tile('c', 1, 1);

describe('dragging a dashboard tile', () => {
  it('previews the landing place while neighbours give way, and drops there', async () => {
    const host = await dashboard(three);
    const edits = record(host, 'layout-edit');
    await hold(childOf(host, 'a'), 120, 10);
    expect(boxOf(childOf(host, 'a'))).to.eql([120, 10, 100, 100]);
    expect(boxOf(parts(host, 'preview')[0], host)).to.eql([100, 0, 100, 100]);
    expect(tilesOf(host)).to.include({ b: '1,1 2x1', c: '1,2 1x1' });
    await mouse.up();
    expect(tilesOf(host)).to.eql({ a: '1,0 1x1', b: '1,1 2x1', c: '1,2 1x1' });
    expect(edits.map(({ detail: { kind, child } }) => ({ kind, child }))).to.eql([
      { kind: 'move', child: host.children[0] },
    ]);
    expect(isEditing(host)).to.equal(false);
  });

  it('lets neighbours back as it passes, and is no edit if it ends where it began', async () => {
    const host = await dashboard(three);
    const [before, edits] = [tilesOf(host), record(host, 'layout-edit')];
    const moveBy = await hold(childOf(host, 'a'), 100, 0);
    await moveBy(300, 0);
    expect(tilesOf(host)).to.eql({ ...before, a: '3,0 1x1' });
    await moveBy(10, 10);
    await mouse.up();
    expect([tilesOf(host), edits, host.getState()]).to.eql([before, [], { version: 3 }]);
  });

  it('swaps with the tile below', async () => {
    const host = await dashboard(tile('a', 0, 0, 2, 2) + tile('b', 0, 2, 2, 2));
    await drag(childOf(host, 'a'), 0, 130);
    expect(tilesOf(host)).to.eql({ a: '0,2 2x2', b: '0,0 2x2' });
  });

  it('paints it above its neighbours', async () => {
    const host = await dashboard(three);
    await hold(childOf(host, 'a'), 45, 0);
    const top = document.elementFromPoint(...pointIn(childOf(host, 'b'), 0.1, 0.5));
    expect(nameOf(top)).to.equal('a');
    await mouse.up();
    expect(getComputedStyle(childOf(host, 'a').assignedSlot).zIndex).to.equal('auto');
  });

  it('is cancelled by Escape', async () => {
    const host = await dashboard(three);
    const before = tilesOf(host);
    const moveBy = await hold(childOf(host, 'a'), 100, 0);
    await press('Escape');
    await moveBy(200, 0);
    expect([tilesOf(host), isEditing(host)]).to.eql([before, false]);
    await mouse.up();
    expect(host.getState()).to.eql({ version: 3 });
  });

  it('neither moves nor pushes a locked tile', async () => {
    const host = await dashboard(tile('a', 0, 0) + tile('b', 1, 0, 1, 1, 'data-locked'));
    expect(parts(host, 'handle')).to.have.length(2);
    await drag(childOf(host, 'b'), 100, 0);
    await drag(named(host, 'Resize a'), 100, 100);
    expect(tilesOf(host)).to.eql({ a: '0,0 1x2', b: '1,0 1x1' });
    await drag(childOf(host, 'a'), 100, 0);
    expect(tilesOf(host)).to.eql({ a: '1,1 1x2', b: '1,0 1x1' });
  });

  it('leaves tiles with no position where they were, locked or not', async () => {
    const host = await dashboard(
      `${lettered('a')}<div data-name="b" data-locked></div>${lettered('c')}`,
    );
    await drag(childOf(host, 'a'), 300, 0);
    expect(tilesOf(host)).to.eql({ a: '3,0 1x1', b: '1,0 1x1', c: '2,0 1x1' });
  });

  it('never moves or writes to a child', async () => {
    const host = await dashboard(three);
    const writes = [];
    const everything = { subtree: true, childList: true, attributes: true };
    new MutationObserver((records) => writes.push(...records)).observe(host, everything);
    await drag(childOf(host, 'a'), 100, 100);
    await drag(named(host, 'Resize b'), 100, 0);
    expect(tilesOf(host)).to.eql({ a: '1,1 1x1', b: '1,0 3x1', c: '1,2 1x1' });
    expect(writes).to.eql([]);
  });

  it('writes only the tiles that moved, out of 200', async () => {
    const tiles = times(200, (i) => tile(`t${i}`, i % 20, Math.floor(i / 20)));
    const host = await mount(
      `<grid-layout mode="dashboard" columns="20" row-height="50" movable resizable style="width: 1000px; margin: 100px">${tiles}</grid-layout>`,
    );
    const held = childOf(host, 't142');
    const moveBy = await hold(pointIn(held, 0.2, 0.5), 5, 0);
    const writtenTo = watchSlots(host);
    const written = () => writtenTo().map(nameOf);
    const styled = new Set();
    new MutationObserver((records) => records.forEach(({ target }) => styled.add(target))).observe(
      host.shadowRoot,
      { subtree: true, attributes: true },
    );
    await moveBy(10, 0);
    expect(written()).to.eql(['t142']);

    const before = [...host.children].map((child) => String(boxOf(child)));
    await moveBy(50, 0);
    const moved = [...host.children].filter((child, i) => String(boxOf(child)) !== before[i]);
    expect(moved).to.have.length(6);
    expect(written()).to.have.members(moved.map(nameOf));
    // A slot for each, the held tile's handles, the preview, and the frame's height.
    expect(styled.size).to.equal(moved.length + 3);
  });
});

describe('resizing a dashboard tile', () => {
  it('follows the pointer, previews whole cells, and pushes neighbours down', async () => {
    const host = await dashboard(three, 'resizable');
    const edits = record(host, 'layout-edit');
    await hold(named(host, 'Resize a'), 80, 120);
    expect(boxOf(childOf(host, 'a'))).to.eql([0, 0, 180, 220]);
    expect(boxOf(parts(host, 'preview')[0], host)).to.eql([0, 0, 200, 200]);
    await mouse.up();
    expect(tilesOf(host)).to.eql({ a: '0,0 2x2', b: '1,2 2x1', c: '1,3 1x1' });
    expect(edits.map(({ detail }) => detail.kind)).to.eql(['resize']);
  });

  it('keeps within its limits and the columns', async () => {
    const limits = 'data-min-width="2" data-min-height="2" data-max-height="3"';
    const host = await dashboard(tile('a', 1, 0, 2, 2, limits));
    await drag(named(host, 'Resize a'), 400, 400);
    expect(tilesOf(host).a).to.equal('1,0 3x3');
    await drag(named(host, 'Resize a'), -350, -300);
    expect(tilesOf(host).a).to.equal('1,0 2x2');
  });

  it('counts the gaps', async () => {
    const host = await dashboard(tile('a', 0, 0), 'resizable gap="40px"');
    await drag(named(host, 'Resize a'), 60, 75);
    expect(boxOf(childOf(host, 'a'))).to.eql([0, 0, 180, 240]);
  });

  it('does not move a tile that is only resizable', async () => {
    const host = await dashboard(three, 'resizable');
    await drag(childOf(host, 'a'), 300, 0);
    expect([tilesOf(host).a, parts(host, 'move-handle')]).to.eql(['0,0 1x1', []]);
  });

  it('works from right to left', async () => {
    const host = await dashboard(tile('a', 0, 0), 'movable resizable dir="rtl"');
    await drag(childOf(host, 'a'), -100, 0);
    await drag(named(host, 'Resize a'), -100, 0);
    expect(tilesOf(host).a).to.equal('1,0 2x1');
  });

  it('keeps both handles apart on a low tile, with the resize handle in the corner', async () => {
    const host = await dashboard(tile('a', 0, 0));
    host.rowHeight = 30;
    await host.layoutComplete;
    const [move, corner] = parts(host, 'handle').map((handle) => boxOf(handle, host));
    expectNoOverlap([move, corner]);
    expect([move, corner]).to.eql([
      [52, 0, 24, 24],
      [76, 6, 24, 24],
    ]);
  });
});
