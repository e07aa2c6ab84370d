import { expect } from '@open-wc/testing';
import { mouse, press } from '../support/browser/input.js';
import { boxOf, insert, mount, record } from '../support/browser/page.js';
import { announced, childOf, dashboard, focused, focusedName, hold, isEditing } from './visitor.js';
import { keys, keysOn, lettered, named, parts, tile, tilesOf } from './visitor.js';

const three = tile('a', 0, 0) + tile('b', 1, 0, 2) + tile('c', 1, 1);

describe('a dashboard by keyboard', () => {
  it('picks up, moves, resizes and drops, and announces each step', async () => {
    const host = await dashboard(three);
    const edits = record(host, 'layout-edit');
    await keysOn(named(host, 'Move a'), 'Space');
    expect(announced(host)).to.match(
      /^Picked up a\. .*Shift.* a: column 1, row 1, 1 wide, 1 high\.$/,
    );
    expect(focused().getAttribute('aria-pressed')).to.equal('true');
    const steps = {
      ArrowRight: 'column 2, row 1, 1 wide, 1 high',
      ArrowDown: 'column 2, row 2, 1 wide, 1 high',
      'Shift+ArrowRight': 'column 2, row 2, 2 wide, 1 high',
      'Shift+ArrowDown': 'column 2, row 2, 2 wide, 2 high',
    };
    for (const [key, place] of Object.entries(steps)) {
      await press(key);
      expect(announced(host)).to.equal(`a: ${place}.`);
    }
    await press('Enter');
    expect(announced(host)).to.match(/^Dropped a\./);
    expect(tilesOf(host)).to.eql({ a: '1,1 2x2', b: '1,0 2x1', c: '1,3 1x1' });
    expect([focusedName(), edits.length, isEditing(host)]).to.eql(['Move a', 1, false]);
  });

  it('moves on with the new size after a resize, and back to no edit at all', async () => {
    const host = await dashboard(three);
    await keysOn(named(host, 'Move a'), 'Enter Shift+ArrowRight ArrowDown ArrowRight');
    expect(tilesOf(host)).to.eql({ a: '1,1 2x1', b: '1,0 2x1', c: '1,2 1x1' });
    await keys('ArrowUp Shift+ArrowLeft ArrowLeft Enter');
    expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '1,0 2x1', c: '1,1 1x1' });
    expect(host.getState()).to.eql({ version: 3 });
  });

  it('stops at the edges and the limits', async () => {
    const host = await dashboard(tile('a', 0, 0, 3, 1, 'data-max-height="1"'));
    await keysOn(named(host, 'Move a'), 'Enter ArrowLeft ArrowUp ArrowRight ArrowRight');
    await keys('Shift+ArrowRight Shift+ArrowDown Shift+ArrowUp');
    expect(tilesOf(host).a).to.equal('1,0 3x1');
  });

  it('shows the preview over the tile', async () => {
    const host = await dashboard(three);
    await keysOn(named(host, 'Move a'), 'Enter ArrowRight');
    const [preview] = parts(host, 'preview');
    const depthOf = (element) => Number(getComputedStyle(element).zIndex);
    expect(boxOf(preview, host)).to.eql(boxOf(childOf(host, 'a')));
    expect(depthOf(preview)).to.be.above(depthOf(childOf(host, 'a').assignedSlot));
  });

  it('cancels on Escape, and leaves the dialog around it open', async () => {
    const host = await dashboard(three);
    const dialog = insert('<dialog></dialog>').firstChild;
    dialog.append(host);
    dialog.showModal();
    await host.layoutComplete;
    const before = tilesOf(host);
    await keysOn(named(host, 'Move a'), 'Enter ArrowRight ArrowDown Shift+ArrowDown Escape');
    expect([tilesOf(host), focusedName(), dialog.open]).to.eql([before, 'Move a', true]);
    expect(announced(host)).to.equal('Cancelled. a is back in its place.');
  });

  it('drops when the focus leaves, and the arrows then do nothing', async () => {
    const host = await dashboard(three);
    await keysOn(named(host, 'Move a'), 'Enter ArrowRight Tab ArrowRight');
    expect([focusedName(), isEditing(host)]).to.eql(['Move b', false]);
    expect(tilesOf(host)).to.include({ a: '1,0 1x1', b: '1,1 2x1' });
  });

  it('keeps what the keys did when a pointer takes over and is cancelled', async () => {
    const host = await dashboard(three);
    await keysOn(named(host, 'Move a'), 'Enter ArrowRight');
    await hold(named(host, 'Move a'), 200, 0);
    await press('Escape');
    await mouse.up();
    expect([tilesOf(host).a, isEditing(host)]).to.eql(['1,0 1x1', false]);
  });

  it('resizes with plain arrows where tiles cannot be moved', async () => {
    const host = await dashboard(tile('a', 0, 0, 1, 1, '', '<input>'), 'resizable');
    await keysOn(host.querySelector('input'), 'Shift+Tab Enter ArrowRight ArrowDown Enter');
    expect([focusedName(), tilesOf(host).a]).to.eql(['Resize a', '0,0 2x2']);
  });

  it('tabs through handles and content in the order on screen', async () => {
    const button = (name, x) => tile(name, x, 0, 1, 1, '', `<button>in ${name}</button>`);
    const host = await dashboard(button('a', 0) + button('b', 1));
    await keysOn(named(host, 'Move in a'), 'Enter ArrowRight ArrowRight Enter');
    const stops = [];
    named(host, 'Move in b').focus();
    for (let i = 0; i < 3; i++) {
      await press('Tab');
      stops.push(focusedName());
    }
    expect(stops).to.eql(['in b', 'Move in a', 'in a']);
  });

  it('moves the way the arrows point from right to left', async () => {
    const host = await dashboard(tile('a', 0, 0), 'movable resizable dir="rtl"');
    await keysOn(named(host, 'Move a'), 'Enter ArrowLeft Shift+ArrowLeft Enter');
    expect(tilesOf(host).a).to.equal('1,0 2x1');
  });

  it('scrolls to keep the tile in view, while it glides and in a virtual layout', async () => {
    const host = await dashboard(
      tile('a', 0, 0) + tile('b', 0, 1, 1, 30),
      'movable animated virtual',
    );
    await keysOn(named(host, 'Move a'), 'Enter ArrowDown');
    const { top, bottom } = parts(host, 'preview')[0].getBoundingClientRect();
    expect([top >= 0, bottom <= innerHeight + 1, scrollY > 2000]).to.eql([true, true, true]);
    expect(focusedName()).to.equal('Move a');
  });

  it("is picked up by a bare click, as a screen reader's is", async () => {
    const host = await dashboard(three);
    named(host, 'Move a').click();
    await keys('ArrowRight Enter');
    expect(tilesOf(host).a).to.equal('1,0 1x1');
  });

  it("is picked up from the child's own button, but not from a link", async () => {
    const host = await dashboard(
      tile('a', 0, 0, 1, 1, '', '<button data-handle>Grip</button>') +
        tile('b', 3, 0, 1, 1, '', '<a data-handle href="#b">Title</a>'),
    );
    await keysOn(host.querySelector('button'), 'Space ArrowRight Space');
    expect([tilesOf(host).a, isEditing(host)]).to.eql(['1,0 1x1', false]);
    host.querySelector('a').addEventListener('click', (event) => event.preventDefault());
    const clicks = record(host, 'click');
    await keysOn(host.querySelector('a'), 'Enter');
    expect([clicks.length, isEditing(host)]).to.eql([1, false]);
  });
});

describe('labels', () => {
  const namesOf = (host) => parts(host, 'move-handle').map((it) => it.getAttribute('aria-label'));

  it('name a child by its label, its name, its first text or its position', async () => {
    const host = await mount(`<grid-layout movable>
      <div data-label="Label" data-name="key">text</div><div aria-label="Aria" role="group"></div>
      <div data-name="Name">text</div><div><style>x {}</style><h2> Title </h2>more</div><div></div>
    </grid-layout>`);
    expect(namesOf(host).join()).to.equal('Move Label,Move Aria,Move Name,Move Title,Move item 5');
    host.lastElementChild.textContent = 'Late';
    await keysOn(parts(host, 'move-handle')[3], 'Tab');
    expect(focusedName()).to.equal('Move Late');
  });

  it('are translated, in nested layouts too, and stay text', async () => {
    const outer = await mount(
      `<box-layout><box-layout movable>${lettered('ab')}</box-layout></box-layout>`,
    );
    const host = outer.firstElementChild;
    childOf(host, 'a').dataset.label = '<b>$& {count}</b>';
    await outer.layoutComplete;
    outer.labels = { move: 'Déplacer {name}', position: '{name} : {position} sur {count}' };
    await outer.layoutComplete;
    expect(namesOf(host)).to.eql(['Déplacer <b>$& {count}</b>', 'Déplacer b']);
    await keysOn(parts(host, 'move-handle')[0], 'Enter ArrowRight');
    expect(announced(host)).to.equal('<b>$& {count}</b> : 2 sur 2');
  });
});
