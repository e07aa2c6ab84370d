import { expect } from '@open-wc/testing';
import { mouse, press } from '../support/browser/input.js';
import { boxesOf, boxOf, expectClose, mount, painted, record } from '../support/browser/page.js';
import { childOf, drag, focused, hitAt, hold, isEditing, keys, keysOn } from './visitor.js';
import { lettered, named, parts, pointIn, readingOrder, resize, widthsOf } from './visitor.js';

const box = (children, attributes = '') =>
  mount(
    `<box-layout resizable style="width: 600px; height: 300px; margin: 100px" ${attributes}>${children}</box-layout>`,
  );
const pane = (name, attributes = '', content = '') =>
  `<div data-name="${name}" ${attributes}>${content}</div>`;
const splitter = (host, name = 'a') => named(host, `Resize ${name}`);
const valuesOf = (element) =>
  ['min', 'now', 'max'].map((name) => Number(element.getAttribute(`aria-value${name}`)));

describe('a splitter', () => {
  it('moves only its two panes, tells the page once, and keeps weights as weights', async () => {
    const host = await box(lettered('abc'));
    const edits = record(host, 'layout-edit');
    const moveBy = await hold(splitter(host), 20, 0);
    await moveBy(50, 30);
    expect(widthsOf(host)).to.eql([250, 150, 200]);
    expect(edits).to.have.length(0);
    await mouse.up();
    expect(edits.map(({ detail: { kind, child } }) => ({ kind, child }))).to.eql([
      { kind: 'resize', child: host.children[0] },
    ]);
    await resize(host, 1080);
    expect(widthsOf(host)).to.eql([450, 270, 360]);
  });

  it('keeps pixels as pixels and percentages as percentages, and fixes an auto pane', async () => {
    const content = '<div style="width: 50px"></div>';
    const host = await box(
      pane('a', 'data-size="100px"') +
        pane('b', 'data-size="25%"') +
        pane('c', 'data-size="auto"', content) +
        pane('d'),
    );
    await drag(splitter(host), 30, 0);
    await drag(splitter(host, 'c'), 20, 0);
    expect(widthsOf(host)).to.eql([130, 120, 70, 280]);
    await resize(host, 1000);
    expect(widthsOf(host)).to.eql([130, 200, 70, 600]);
  });

  it("stops at either pane's limits, and says so in its values", async () => {
    const host = await box(
      pane('a', 'data-min="120px"') + pane('b', 'data-min="25%" data-max="420px"'),
    );
    expect(valuesOf(splitter(host))).to.eql([30, 50, 75]);
    const moveBy = await hold(splitter(host), 400, 0);
    expect(widthsOf(host)).to.eql([450, 150]);
    await moveBy(-350, 0);
    expect(widthsOf(host)).to.eql([180, 420]);
    expect(valuesOf(splitter(host))).to.eql([30, 30, 75]);
  });

  it('is a named separator that is reached between its panes', async () => {
    const host = await box(pane('a', 'data-label="Menu"', '<input>') + pane('b', '', '<input>'));
    const [first, second] = host.querySelectorAll('input');
    await keysOn(first, 'Tab');
    expect(focused()).to.equal(splitter(host, 'Menu'));
    expect(focused().getAttribute('role')).to.equal('separator');
    expect(focused().getAttribute('aria-orientation')).to.equal('vertical');
    expect(focused().ariaControlsElements).to.eql([host.children[0]]);
    await press('Tab');
    expect(focused()).to.equal(second);
  });

  it('follows the arrows, Shift, Home and End', async () => {
    const host = await box(pane('a', 'data-min="100px" data-max="500px"') + pane('b'));
    const edits = record(host, 'layout-edit');
    splitter(host).focus();
    const steps = {
      ArrowRight: 310,
      'Shift+ArrowLeft': 260,
      ArrowDown: 260,
      End: 500,
      Home: 100,
      ArrowLeft: 100,
    };
    for (const [key, width] of Object.entries(steps)) {
      await press(key);
      expect(widthsOf(host), key).to.eql([width, 600 - width]);
    }
    expect(edits).to.have.length(4);
  });

  it('lies across a vertical box', async () => {
    const host = await box(lettered('ab'), 'orientation="vertical" gap="20"');
    expect(splitter(host).getAttribute('aria-orientation')).to.equal('horizontal');
    await drag(splitter(host), 0, 40);
    await keysOn(splitter(host), 'ArrowUp');
    expect(boxesOf(host)).to.eql([
      [0, 0, 600, 170],
      [0, 190, 600, 110],
    ]);
  });

  it('collapses past the minimum on Enter, out of the tab order, and restores', async () => {
    const host = await box(pane('a', 'data-min="100px"', '<button>x</button>') + pane('b'));
    await keysOn(splitter(host), 'ArrowRight Enter ArrowLeft');
    expect(widthsOf(host)).to.eql([0, 600]);
    expect(valuesOf(splitter(host))).to.eql([0, 0, 100]);
    expect(getComputedStyle(host.querySelector('button')).visibility).to.equal('hidden');
    await press('Enter');
    expect(widthsOf(host)).to.eql([310, 290]);
  });

  it('collapses on a double click, and can be dragged open again as the same kind', async () => {
    const host = await box(
      pane('left') + pane('right'),
      `preset="two-columns" sizes='{"left":{"size":"150px"}}'`,
    );
    await keysOn(splitter(host, 'left'), 'Enter');
    await drag(splitter(host, 'left'), 100, 0);
    await resize(host, 800);
    expect(widthsOf(host)).to.eql([100, 700]);
    await mouse.doubleClick(...pointIn(splitter(host, 'left')));
    await host.layoutComplete;
    expect(widthsOf(host)).to.eql([0, 800]);
  });

  it('collapses a sidebar at the end on a double click, rather than the main pane', async () => {
    const host = await box(pane('a') + pane('b', 'data-size="150px"'));
    await mouse.doubleClick(...pointIn(splitter(host)));
    expect(widthsOf(host)).to.eql([600, 0]);
  });

  it('reopens a pane that was dragged shut, in a host of fractional width', async () => {
    const host = await box(lettered('abc'));
    await resize(host, 600.5);
    await drag(splitter(host), -250, 0);
    expect(widthsOf(host)[0]).to.equal(0);
    await keysOn(splitter(host), 'Enter');
    expectClose(widthsOf(host), [200, 200, 200]);
  });

  it('can be reached by pointer when several lie shut at one edge', async () => {
    const host = await box(lettered('abc'));
    await keysOn(splitter(host, 'b'), 'End');
    await keysOn(splitter(host), 'End');
    expect(widthsOf(host)).to.eql([600, 0, 0]);
    await drag(splitter(host), -100, 0);
    expect(widthsOf(host)).to.eql([500, 100, 0]);
  });

  it('is 16 pixels wide with no gap', async () => {
    const host = await box(lettered('ab'));
    const [x, y] = pointIn(splitter(host));
    const hits = [-10, -7, 7, 10].map((dx) => hitAt(host, [x + dx, y]) === splitter(host));
    expect(hits).to.eql([false, true, true, false]);
  });

  it('goes back on Escape, and a plain click changes nothing', async () => {
    const host = await box(lettered('ab'));
    const edits = record(host, 'layout-edit');
    await mouse.click(...pointIn(splitter(host), 0.5, 0.1));
    const moveBy = await hold(splitter(host), 80, 0);
    await press('Escape');
    await moveBy(120, 0);
    await mouse.up();
    expect(widthsOf(host)).to.eql([300, 300]);
    expect([host.getState(), edits, isEditing(host)]).to.eql([{ version: 3 }, [], false]);
  });

  it('is left out beside a locked pane, and when stacked', async () => {
    const host = await box(pane('a', 'data-locked') + lettered('bc'), 'stack-below="400px"');
    expect(parts(host, 'splitter')).to.eql([splitter(host, 'b')]);
    await keysOn(splitter(host, 'b'), 'Enter');
    await resize(host, 300);
    expect(parts(host, 'splitter')).to.eql([]);
    expect(widthsOf(host)).to.eql([300, 300, 300]);
  });

  for (const [key, open] of [
    ['Home', (element) => drag(element, 100, 0)],
    ['Enter', (element) => keysOn(element, 'Enter')],
  ]) {
    it(`stays beside a locked pane until it has opened one that ${key} has shut`, async () => {
      const host = await box(pane('a', 'data-size="100px"') + lettered('b'));
      await keysOn(splitter(host), key);
      childOf(host, 'b').dataset.locked = '';
      await host.layoutComplete;
      await open(splitter(host));
      expect([widthsOf(host), parts(host, 'splitter').length]).to.eql([[100, 500], 0]);
    });
  }

  it('resizes and collapses regions of several boxes', async () => {
    const layout = {
      orientation: 'vertical',
      children: [{ name: 'top', children: ['a', 'b'] }, 'c'],
    };
    const host = await box(lettered('abc'), `layout='${JSON.stringify(layout)}'`);
    await drag(pointIn(splitter(host, 'top'), 0.25), 0, 50);
    await drag(splitter(host), -100, 0);
    expect(boxesOf(host)).to.eql([
      [0, 0, 200, 200],
      [200, 0, 400, 200],
      [0, 200, 600, 100],
    ]);
    await keysOn(splitter(host, 'top'), 'Enter');
    expect(boxOf(childOf(host, 'c'))).to.eql([0, 0, 600, 300]);
    expect(parts(host, 'splitter')).to.have.length(1);
    await keys('Enter');
    expect(boxOf(childOf(host, 'b'))).to.eql([200, 0, 400, 200]);
  });

  it('belongs to the panes beside it after they are reordered', async () => {
    const host = await box(pane('a', 'data-size="100px"') + lettered('bc'), 'movable');
    await keysOn(named(host, 'Move a'), 'Enter ArrowRight ArrowRight Enter');
    expect(readingOrder(host)).to.equal('bca');
    await drag(splitter(host, 'c'), -50, 0);
    expect(widthsOf(host)).to.eql([150, 250, 200]);
  });

  it('points the way of the pointer and the arrows from right to left', async () => {
    const host = await box(lettered('ab'), 'dir="rtl"');
    await drag(splitter(host), 100, 0);
    await keysOn(splitter(host), 'ArrowRight');
    expect(boxesOf(host)).to.eql([
      [410, 0, 190, 300],
      [0, 0, 410, 300],
    ]);
  });

  it('gives the sizes back after the host was below the minimums, even if used there', async () => {
    const host = await box(pane('a', 'data-min="150px"') + pane('b', 'data-min="150px"'));
    await drag(splitter(host), 100, 0);
    await resize(host, 200);
    const changes = record(host, 'layout-change');
    await drag(splitter(host), -40, 0);
    await keysOn(splitter(host), 'End Home');
    expect([widthsOf(host), changes]).to.eql([[150, 150], []]);
    await resize(host, 600);
    expect(widthsOf(host)).to.eql([400, 200]);
  });

  it('is let go when its pane goes mid-drag', async () => {
    const host = await box(lettered('abc'));
    await hold(splitter(host), 80, 0);
    host.children[0].remove();
    await mouse.up();
    expect([widthsOf(host), host.getState()]).to.eql([[300, 300], { version: 3 }]);
  });

  for (const options of ['', `layout='{"children": ["a", "b"]}'`]) {
    for (const key of ['Enter', 'Home']) {
      it(`shows a pane that ${key} has shut for as long as it is alone ${options}`, async () => {
        const host = await box(lettered('ab'), options);
        await keysOn(splitter(host), key);
        for (const hidden of [true, false]) {
          host.children[1].hidden = hidden;
          await painted();
          expect(widthsOf(host)).to.eql(hidden ? [600, 0] : [0, 600]);
        }
      });
    }
  }
});
