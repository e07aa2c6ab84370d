import { expect } from '@open-wc/testing';
import { can, mouse, press, touch } from '../support/input.js';
import { mount, record } from '../support/page.js';
import {
  announced,
  childOf,
  click,
  dashboard,
  isEditing,
  itIf,
  keys,
  lettered,
  named,
  parts,
  pointIn,
  readingOrder,
  tile,
  tilesOf,
  until,
  widthsOf,
} from './visitor.js';

const two = tile('a', 0, 0) + tile('b', 2, 0, 1, 1, '', '<button>Buy</button>');
const panes = (second = '<div></div>') =>
  mount(
    `<box-layout resizable style="width: 400px; height: 200px; margin: 100px"><div></div>${second}</box-layout>`,
  );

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

  it("reorder, by the page's own handle, unless it refuses the click", async () => {
    const card = '<div data-name="a"><h2 data-handle>a</h2></div>';
    const host = await mount(
      `<grid-layout movable columns="3" style="width: 300px">${card}${lettered('bc')}</grid-layout>`,
    );
    await clickAway(host.querySelector('h2'), 200, 0);
    expect(readingOrder(host)).to.equal('bca');
    host.querySelector('h2').addEventListener('click', (event) => event.preventDefault());
    await clickAway(host.querySelector('h2'), -200, 0);
    expect(readingOrder(host)).to.equal('bca');
  });

  it('move a splitter, over an iframe too', async () => {
    const host = await panes('<iframe></iframe>');
    await clickAway(parts(host, 'splitter')[0], 100, 0);
    expect(widthsOf(host)).to.eql([300, 100]);
    expect(getComputedStyle(host.lastChild).pointerEvents).to.equal('auto');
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
