import { expect } from '@open-wc/testing';
import { can, mouse, press, touch } from '../support/browser/input.js';
import { record } from '../support/browser/page.js';
import {
  announced,
  childOf,
  click,
  dashboard,
  isEditing,
  itIf,
  keys,
  named,
  pointIn,
  tile,
  tilesOf,
  until,
} from './visitor.js';

const two = tile('a', 0, 0) + tile('b', 2, 0, 1, 1, '', '<button>Buy</button>');

/** Clicks an element, and then a point that far from it. */
async function clickAway(element, dx, dy) {
  const [x, y] = pointIn(element);
  await mouse.click(x, y);
  await mouse.click(x + dx, y + dy);
}

async function tap(x, y) {
  await touch.start(x, y);
  await touch.end();
}

describe('without dragging, two clicks', () => {
  it('move a tile, and press nothing where it lands', async () => {
    const host = await dashboard(two);
    const [edits, clicks] = [record(host, 'layout-edit'), record(document.body, 'click')];
    await click(named(host, 'Move a'));
    expect(announced(host)).to.match(/^Picked up a/);
    await mouse.click(...pointIn(childOf(host, 'b'), 0.9, 0.1));
    expect(tilesOf(host)).to.eql({ a: '2,0 1x1', b: '2,1 1x1' });
    expect([edits.length, clicks.length, isEditing(host)]).to.eql([1, 1, false]);
  });

  it('resize a tile', async () => {
    const host = await dashboard(two);
    await clickAway(named(host, 'Resize a'), 100, 100);
    expect(tilesOf(host).a).to.equal('0,0 2x2');
  });

  it('move a tile over an iframe', async () => {
    const frame = '<iframe style="width: 100%; height: 100%; border: 0"></iframe>';
    const host = await dashboard(tile('a', 0, 0) + tile('b', 2, 0, 2, 1, '', frame));
    await clickAway(named(host, 'Move a'), 200, 20);
    expect(tilesOf(host).a).to.equal('2,0 1x1');
    expect(getComputedStyle(host.querySelector('iframe')).pointerEvents).to.equal('auto');
  });

  it('change nothing in one place, or with Escape between them', async () => {
    const host = await dashboard(two);
    const edits = record(host, 'layout-edit');
    await clickAway(named(host, 'Move a'), 0, 0);
    expect(isEditing(host)).to.equal(false);
    await click(named(host, 'Move a'));
    await mouse.move(...pointIn(host, 0.9));
    await press('Escape');
    expect([tilesOf(host).a, edits.length, isEditing(host)]).to.eql(['0,0 1x1', 0, false]);
  });

  it('give way to the keyboard', async () => {
    const host = await dashboard(two);
    await click(named(host, 'Move a'));
    await keys('ArrowRight Enter');
    expect(tilesOf(host).a).to.equal('1,0 1x1');
  });

  itIf(can.touch)('may be taps', async () => {
    const host = await dashboard(two);
    const [x, y] = pointIn(named(host, 'Move a'));
    await tap(x, y);
    await until(() => isEditing(host));
    await tap(x + 300, y);
    await until(() => !isEditing(host));
    expect(tilesOf(host).a).to.equal('3,0 1x1');
  });
});
