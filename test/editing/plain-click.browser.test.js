import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import { can, emulateMedia, mouse, press, touch } from '../support/browser/input.js';
import { boxOf, mount, painted, record } from '../support/browser/page.js';
import { click, dashboard, drag, focused, isEditing, itIf, lettered } from './visitor.js';
import { named, parts, pointIn, readingOrder, tile, tilesOf, until, widthsOf } from './visitor.js';

const isOnTop = (host, control) => document.elementFromPoint(...pointIn(control)) === host;
const isOffered = (host, grip) => getComputedStyle(grip).opacity === '1' && isOnTop(host, grip);
const steps = (host) => parts(host, 'step-button');

async function tap(element) {
  await touch.start(...pointIn(element));
  await touch.end();
}

// Clicks in one place would count as a double click, from one test to the next.
beforeEach(() => mouse.click(700, 500));

inBothForms("a click on the page's own handle", (markup) => {
  async function columns(handle = '<h2 data-handle style="margin: 0">a</h2>') {
    const children = `<div data-name="a">${handle}</div>${lettered('bc')}`;
    const host = await mount(markup('grid', 'movable columns="3"', 'width: 600px', children));
    return [host, host.querySelector('[data-handle]'), named(host, 'Move a')];
  }

  for (const handle of [undefined, '<button data-handle>a</button>']) {
    it(`shows the grip, and the next click is the page's (${handle ? 'button' : 'heading'})`, async () => {
      const [host, own, grip] = await columns(handle);
      const clicks = record(host.lastChild, 'click');
      expect(isOffered(host, grip)).to.equal(false);
      await click(own);
      expect([isOffered(host, grip), isEditing(host)]).to.eql([true, false]);
      await click(host.lastChild);
      await until(() => !isOffered(host, grip));
      expect([readingOrder(host), clicks.length]).to.eql(['abc', 1]);
    });
  }

  it('leads to a move by two more clicks', async () => {
    const [host, own, grip] = await columns();
    await click(own);
    await click(grip);
    await click(host.lastChild);
    expect([readingOrder(host), isEditing(host)]).to.eql(['bca', false]);
  });

  it('picks nothing up if it is doubled where the grip appears', async () => {
    const [host, , grip] = await columns();
    await mouse.doubleClick(...pointIn(grip));
    expect(isEditing(host)).to.equal(false);
  });

  it('shows nothing after Escape, or if the page refuses it', async () => {
    const [host, own, grip] = await columns();
    await click(own, 0.2);
    await press('Escape');
    await until(() => !isOffered(host, grip));
    own.addEventListener('click', (event) => event.preventDefault());
    await click(own);
    expect(isOffered(host, grip)).to.equal(false);
  });

  itIf(can.touch)('may be a tap', async () => {
    const [host, own, grip] = await columns();
    await tap(own);
    await until(() => isOffered(host, grip));
    expect(isEditing(host)).to.equal(false);
  });
});

describe("a click on a tile's edge", () => {
  it('picks nothing up', async () => {
    const host = await dashboard(tile('a', 0, 0), 'resizable resize-from="edges"');
    await mouse.click(197, 140);
    await mouse.click(400, 140);
    expect([tilesOf(host).a, isEditing(host)]).to.eql(['0,0 1x1', false]);
  });
});

inBothForms('a click on a splitter', (markup) => {
  async function panes(options = '', children = lettered('ab'), style = '') {
    const size = `width: 400px; height: 200px; margin: 100px; ${style}`;
    const host = await mount(markup('box', `resizable${options}`, size, children));
    return [host, parts(host, 'splitter')[0]];
  }

  it("focuses it and shows two buttons, and the next click is the page's", async () => {
    const [host, splitter] = await panes();
    const [clicks, edits] = [record(host.lastChild, 'click'), record(host, 'layout-edit')];
    await click(splitter);
    expect([focused() === splitter, isEditing(host)]).to.eql([true, false]);
    expect(steps(host).map((button) => button.getAttribute('aria-label'))).to.eql([
      'Make a smaller',
      'Make a larger',
    ]);
    await click(host.lastChild, 0.12);
    await until(() => !steps(host).length);
    expect([widthsOf(host), clicks.length, edits.length]).to.eql([[200, 200], 1, 0]);
  });

  it('is still one if the mouse slips', async () => {
    const [host, splitter] = await panes();
    await drag(splitter, 3, 0);
    expect([widthsOf(host), steps(host).length]).to.eql([[200, 200], 2]);
  });

  itIf(can.touch)('or a finger', async () => {
    const [host, splitter] = await panes();
    const [x, y] = pointIn(splitter);
    await touch.start(x, y);
    await touch.move(x + 7, y);
    await touch.end();
    await painted();
    expect(widthsOf(host)).to.eql([200, 200]);
  });

  it('lets a button be clicked again and again in one place, up to a limit', async () => {
    const [host, splitter] = await panes(
      '',
      '<div data-name="a" data-max="250px"></div><div></div>',
    );
    const edits = record(host, 'layout-edit');
    await click(splitter);
    const point = pointIn(named(host, 'Make a larger'));
    for (let i = 0; i < 4; i++) await mouse.click(...point);
    expect([widthsOf(host), edits.length, focused() === splitter]).to.eql([[250, 150], 3, true]);
    expect(steps(host).map((it) => it.getAttribute('aria-disabled'))).to.eql(['false', 'true']);
    await click(named(host, 'Make a smaller'));
    expect(widthsOf(host)).to.eql([230, 170]);
  });

  for (const [title, options, style, axis, sign] of [
    ['right to left', '', 'direction: rtl', 0, -1],
    ['in a column', ' orientation="vertical"', '', 1, 1],
  ]) {
    it(`puts each button on the side that it moves to, ${title}`, async () => {
      const [host, splitter] = await panes(options, lettered('ab'), style);
      const start = pointIn(splitter)[axis];
      await click(splitter);
      const [button] = parts(host, 'larger-button');
      expect(Math.sign(pointIn(button)[axis] - start)).to.equal(sign);
      await click(button);
      expect(pointIn(splitter)[axis] - start).to.equal(20 * sign);
    });
  }

  it('keeps the buttons in the host and over a map, beside a pane that is shut', async () => {
    const map = '<div style="position: relative; z-index: 400; height: 100%"></div>';
    const [host, splitter] = await panes('', `${lettered('a')}<div>${map}</div>`);
    await until(() => isOnTop(host, splitter));
    await mouse.doubleClick(...pointIn(splitter));
    await painted();
    expect([widthsOf(host), steps(host).length]).to.eql([[0, 400], 0]);
    await click(splitter, 0.5, 0.02);
    for (const button of steps(host)) {
      expect(Math.min(...boxOf(button, host))).to.be.at.least(0);
      expect(isOnTop(host, button)).to.equal(true);
    }
    await click(named(host, 'Make a larger'));
    expect(widthsOf(host)).to.eql([20, 380]);
  });

  it('gives way to keys and drags, and goes with its pane', async () => {
    const [host, splitter] = await panes();
    for (const act of [
      () => press('ArrowRight'),
      () => drag(splitter, 40, 0),
      () => (host.lastChild.hidden = true),
    ]) {
      await click(splitter, 0.5, 0.8);
      expect(steps(host)).to.have.length(2);
      await act();
      await until(() => !steps(host).length);
    }
    host.lastChild.hidden = false;
    await painted();
    expect([widthsOf(host), steps(host).length]).to.eql([[250, 150], 0]);
  });

  it('has labels that can be translated', async () => {
    const [host, splitter] = await panes(` labels='{"larger":"Agrandir:{name}"}'`);
    await click(splitter);
    expect(steps(host)[1].getAttribute('aria-label')).to.equal('Agrandir:a');
  });

  itIf(can.touch)('may be a tap, and the buttons then suit a finger', async () => {
    const [host, splitter] = await panes();
    await tap(splitter);
    await until(() => steps(host).length);
    expect(boxOf(steps(host)[0], host).slice(2)).to.eql([44, 44]);
    await tap(steps(host)[0]);
    await until(() => widthsOf(host)[0] === 180);
  });

  itIf(can.emulateMedia)(
    "shows buttons in the system's colours when those are forced",
    async () => {
      const [host, splitter] = await panes('', lettered('ab'), '--layout-control-color: red');
      await click(splitter);
      await emulateMedia({ forcedColors: 'active' });
      const [arrow, text] = [steps(host)[0], host.firstChild].map(
        (it) => getComputedStyle(it).color,
      );
      await emulateMedia();
      expect(arrow).to.equal(text);
    },
  );
});
