import { expect } from '@open-wc/testing';
import { can, engine, mouse, press, touch, type } from '../support/browser/input.js';
import { boxOf, expectClose, mount, painted, record } from '../support/browser/page.js';
import { childOf, click, dashboard, dashboardOf, drag, hold, isEditing, itIf } from './visitor.js';
import { lettered, named, pointIn, tile, tilesOf, until, widthsOf } from './visitor.js';

const two = tile('a', 0, 0) + tile('b', 1, 0);
const TALL = '<div style="height: 3000px"></div>';

describe('a drag stays under the pointer', () => {
  for (const style of ['transform: scale(.5); transform-origin: 0 0', 'zoom: 1.5']) {
    const scale = style.startsWith('zoom') ? 1.5 : 0.5;
    it(`with ${style.split(';')[0]} on an ancestor`, async () => {
      const boxes = `<box-layout resizable style="width: 400px; height: 100px">${lettered('ab')}</box-layout>`;
      const host = await mount(`<div style="${style}">${dashboardOf(two)}${boxes}</div>`);
      const box = host.nextElementSibling;
      const [x, y] = pointIn(childOf(host, 'a'));
      await hold([x, y], 200 * scale, 20);
      expectClose(pointIn(childOf(host, 'a')), [x + 200 * scale, y + 20]);
      await mouse.up();
      expect(host.getState().children.a).to.eql({ x: 2, y: 0 });
      const [edge] = pointIn(named(box, 'Resize a'));
      await drag(named(box, 'Resize a'), 60, 0);
      expectClose([pointIn(named(box, 'Resize a'))[0]], [edge + 60]);
    });
  }

  it('while the page scrolls', async () => {
    const host = await mount(dashboardOf(tile('a', 0, 0) + tile('b', 0, 1, 1, 9)) + TALL);
    const [x, y] = pointIn(childOf(host, 'a'));
    await hold([x, y], 10, 100);
    scrollTo(0, 500);
    await until(() => pointIn(childOf(host, 'a'))[1] === y + 100);
    await mouse.up();
    expect(tilesOf(host).a).to.equal('0,9 1x1');
  });
});

describe('a drag near an edge', () => {
  const long = tile('a', 0, 0) + tile('b', 0, 1, 1, 11);

  it('scrolls the page, and not without end', async () => {
    const host = await dashboard(long);
    const [x, y] = pointIn(childOf(host, 'a'));
    await hold([x, y], 0, innerHeight - 2 - y);
    await until(() => scrollY >= 500);
    await painted();
    await painted();
    expect(document.documentElement.scrollHeight).to.equal(1400);
    await mouse.up();
    expect(tilesOf(host).a).to.equal('0,11 1x1');
  });

  it('scrolls a host with a set height, down and up', async () => {
    const host = await dashboard(long, 'movable host-height="400px"');
    const moveBy = await hold(childOf(host, 'a'), 0, 345);
    await until(() => host.scrollTop > 100);
    await moveBy(0, -45);
    await until(() => host.scrollTop === 0);
  });
});

describe('a drag is never stuck', () => {
  it('across an iframe', async () => {
    const host = await mount(
      '<box-layout resizable movable style="width: 600px; height: 300px"><div data-name="a"></div><iframe srcdoc="x" style="border: 0"></iframe></box-layout>',
    );
    await until(() => host.lastChild.contentDocument.body?.textContent === 'x');
    await drag(named(host, 'Resize a'), 100, 0);
    expect([widthsOf(host), isEditing(host)]).to.eql([[400, 200], false]);
    const moveBy = await hold(childOf(host, 'a'), 300, 0);
    await moveBy(320, 140);
    await mouse.up();
    expect([boxOf(host.firstChild)[0], isEditing(host)]).to.eql([200, false]);
  });

  it('when it is released outside the window', async () => {
    const host = await dashboard(two);
    // Only Chromium's driver goes past the edge of the window; the others stop on it.
    await drag(childOf(host, 'a'), innerWidth - (engine === 'chromium' ? 0 : 151), 0);
    expect([tilesOf(host).a, isEditing(host)]).to.eql(['3,0 1x1', false]);
  });

  itIf(can.touchCancel)('after pointercancel', async () => {
    const host = await dashboard(two);
    const [x, y] = pointIn(named(host, 'Move a'));
    await touch.start(x, y);
    await touch.move(x + 100, y);
    await until(() => tilesOf(host).b === '1,1 1x1');
    await touch.cancel();
    expect([tilesOf(host), isEditing(host)]).to.eql([{ a: '0,0 1x1', b: '1,0 1x1' }, false]);
  });

  const changes = {
    'the child is removed': (host) => childOf(host, 'a').remove(),
    'the child is hidden': (host) => (childOf(host, 'a').hidden = true),
    'the child is locked': (host) => childOf(host, 'a').toggleAttribute('data-locked'),
    'the host is moved': (host) => host.parentElement.append(host),
    'the mode changes': (host) => (host.mode = 'grid'),
    'movable is turned off': (host) => (host.movable = false),
    'the state is reset': (host) => host.resetState(),
    'the focus leaves the window': (host) => {
      host.parentElement.appendChild(document.createElement('iframe')).contentWindow.focus();
    },
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`but cancelled when ${name}`, async () => {
      const host = await dashboard(two);
      const edits = record(host, 'layout-edit');
      const moveBy = await hold(childOf(host, 'a'), 100, 0);
      expect(isEditing(host)).to.equal(true);
      change(host);
      await moveBy(110, 0);
      expect(isEditing(host)).to.equal(false);
      await mouse.up();
      focus();
      expect([host.getState(), edits]).to.eql([{ version: 3 }, []]);
      expect(getComputedStyle(childOf(host, 'b')).cursor).to.equal('auto');
    });
  }

  it('and does not start on a child that went after the press', async () => {
    const host = await dashboard(two);
    const moveBy = await hold(childOf(host, 'a'), 1, 0);
    childOf(host, 'a').remove();
    await moveBy(100, 0);
    expect(isEditing(host)).to.equal(false);
  });
});

describe('what is in a movable tile', () => {
  const CONTENT =
    '<button>Go</button><br><input size="8"><br><a href="#there">Link</a><br><span>Some words</span>';

  for (const inShadow of [false, true]) {
    it(`works as usual${inShadow ? ' in its shadow DOM' : ''}`, async () => {
      const host = await dashboard(tile('a', 0, 0, 2, 2));
      const root = inShadow ? host.firstChild.attachShadow({ mode: 'open' }) : host.firstChild;
      root.innerHTML = CONTENT;
      const [button, input, link, words] = root.querySelectorAll(':not(br)');
      link.addEventListener('click', (event) => event.preventDefault());
      const clicks = [record(button, 'click'), record(link, 'click')];
      await click(button);
      await click(link);
      await click(input);
      await type('a b');
      await press('ArrowLeft');
      expect([...clicks.map(({ length }) => length), input.value, input.selectionStart]).to.eql([
        1,
        1,
        'a b',
        2,
      ]);

      await hold(button, 120, 0);
      expect(isEditing(host)).to.equal(false);
      await mouse.up();
      const moveBy = await hold(pointIn(words, 0.02), 30, 0);
      await moveBy(120, 0);
      await mouse.up();
      expect([String(getSelection()).trim(), tilesOf(host).a]).to.eql(['Some words', '0,0 2x2']);
    });
  }

  it('keeps its scrollbar', async () => {
    const host = await dashboard(tile('a', 0, 0, 2, 2, 'style="overflow: auto"', TALL));
    await hold(pointIn(host.firstChild, 0.98, 0.6), 100, 0);
    expect(isEditing(host)).to.equal(false);
  });

  it('is clicked if it is a link, but not by a drag, even a cancelled one', async () => {
    const host = await dashboard('<a data-name="a" href="#there">Link</a>');
    host.addEventListener('click', (event) => event.preventDefault());
    const clicks = record(host, 'click');
    await drag(host.firstChild, 100, 0);
    await hold(host.firstChild, 10, 0);
    await press('Escape');
    await mouse.up();
    expect([clicks.length, tilesOf(host).a]).to.eql([0, '1,0 1x1']);
    await painted();
    await click(host.firstChild);
    expect(clicks).to.have.length(1);
  });

  it('drags it only by its own handle where it has one, which can still be clicked', async () => {
    const header = '<header data-handle><span>Title</span> <button>x</button></header>';
    const host = await dashboard(tile('a', 0, 0, 1, 1, '', header));
    const [title, button] = host.querySelector('header').children;
    const clicks = record(title, 'click');
    await drag(host.firstChild, 100, 0);
    await drag(button, 100, 0);
    await click(title);
    expect([tilesOf(host).a, clicks.length]).to.eql(['0,0 1x1', 1]);
    await drag(title, 200, 0);
    expect([tilesOf(host).a, clicks.length, String(getSelection())]).to.eql(['2,0 1x1', 1, '']);
    expect(getComputedStyle(named(host, 'Move Title')).opacity).to.equal('0');
  });

  it('can refuse the drag with preventDefault', async () => {
    const host = await dashboard(two);
    host.firstChild.addEventListener('pointerdown', (event) => event.preventDefault());
    await drag(host.firstChild, 200, 0);
    expect(tilesOf(host).a).to.equal('0,0 1x1');
  });
});
