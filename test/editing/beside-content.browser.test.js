// The controls lie over the page's content, and must not get in its way, nor it in theirs.
import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import { engine, mouse } from '../support/browser/input.js';
import { insert, mount, painted, record } from '../support/browser/page.js';
import { childOf, click, drag, hitAt, hold, isEditing, itIf, lettered, named } from './visitor.js';
import { parts, pointIn, tile, tilesOf, until, widthsOf } from './visitor.js';

const TALL = '<div style="height: 3000px"></div>';
const MAP = '<div style="position: relative; z-index: 400; height: 100%; background: teal"></div>';
const isOnTop = (host, control, point = pointIn(control)) => hitAt(host, point) === control;

inBothForms('controls', (markup) => {
  const board = (tiles) =>
    mount(
      markup(
        'grid',
        'mode="dashboard" columns="4" row-height="100" movable resizable',
        'width: 400px; margin: 100px',
        tiles,
      ),
    );
  const panes = (children, options = '') =>
    mount(markup('box', `resizable ${options}`, 'width: 600px; height: 200px', children));

  it('are above a map, and so is a tile dragged across it', async () => {
    const host = await board(
      tile('a', 0, 0) +
        tile('map', 1, 0, 2, 2, 'data-locked', MAP) +
        tile('b', 3, 0, 1, 1, '', MAP),
    );
    const box = await panes(`<div data-name="a">${MAP}</div><div>${MAP}</div>`);
    await until(() => parts(host, 'handle').every((handle) => isOnTop(host, handle)));
    await until(() => isOnTop(box, named(box, 'Resize a')));
    await hold(childOf(host, 'a'), 100, 0);
    expect(document.elementFromPoint(...pointIn(childOf(host, 'a'))).dataset.name).to.equal('a');
  });

  it('rise above a map that is made later', async () => {
    const host = await board(tile('a', 0, 0));
    await new Promise((resolve) => setTimeout(resolve, 300));
    host.firstChild.innerHTML = MAP;
    await until(() => isOnTop(host, named(host, 'Move a')));
  });

  // Where `order` does not decide what is painted on top, a backdrop needs a z-index.
  const needsZIndex = engine === 'webkit' || /Chrome\/111/.test(navigator.userAgent);
  for (const zIndex of ['auto', 1]) {
    itIf(!needsZIndex || zIndex === 1)(`are under a backdrop with z-index: ${zIndex}`, async () => {
      const hosts = [
        await board(tile('a', 0, 0, 1, 1, 'style="position: relative"')),
        await panes(lettered('ab')),
      ];
      const controls = hosts.flatMap((host) =>
        [...parts(host, 'handle'), ...parts(host, 'splitter')].map((it) => [host, it]),
      );
      await painted();
      expect(controls.map(([host, control]) => isOnTop(host, control))).to.eql([true, true, true]);
      const backdrop = insert(
        `<div style="position: fixed; inset: 0; z-index: ${zIndex}"></div>`,
      ).firstChild;
      expect(
        controls.map(([, it]) => document.elementFromPoint(...pointIn(it)) === backdrop),
      ).to.eql([true, true, true]);
    });
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`make way for a close button in the corner (${dir})`, async () => {
      const close =
        '<button style="position: absolute; top: 2px; inset-inline-end: 2px; width: 24px; height: 24px">×</button>';
      const host = await board(tile('a', 1, 0, 1, 1, '', close));
      host.dir = dir;
      const button = host.querySelector('button');
      const clicks = record(button, 'click');
      await until(() => document.elementFromPoint(...pointIn(button)) === button);
      await click(button);
      const before = tilesOf(host).a;
      await drag(named(host, 'Move a'), dir === 'rtl' ? -100 : 100, 0);
      expect([clicks.length, before, tilesOf(host).a]).to.eql(
        dir === 'rtl' ? [1, '2,0 1x1', '1,0 1x1'] : [1, '1,0 1x1', '2,0 1x1'],
      );
    });
  }

  it('leave the scrollbar of a pane to the pane, and still resize it', async () => {
    const host = await panes(
      `<div data-name="a"><div style="height: 100%; overflow: auto">${TALL}</div></div><div></div>`,
    );
    const scroller = host.firstChild.firstChild;
    expect(scroller.clientWidth).to.be.below(295);
    await until(() => document.elementFromPoint(298, 100) === scroller);
    await drag([303, 100], 50, 0);
    expect(widthsOf(host)).to.eql([350, 250]);
  });

  it('leave the scrollbars of a tile to the tile, and still resize it', async () => {
    const host = await board(tile('a', 0, 0, 2, 2, 'style="overflow: scroll"', TALL));
    const corners = [
      [296, 108],
      [296, 280],
      [275, 296],
    ];
    await until(() => corners.every((point) => !hitAt(host, point)?.part?.contains('handle')));
    await drag(named(host, 'Resize a'), 100, 0);
    expect(tilesOf(host).a).to.equal('0,0 3x2');
  });

  for (const chart of [
    '<canvas style="width: 100%; height: 100%"></canvas>',
    '<svg width="100" height="100"><rect width="100" height="100"/></svg>',
  ]) {
    it(`leave a drag on ${chart.split(' ')[0]}> to the chart`, async () => {
      const host = await board(tile('a', 0, 0, 1, 1, '', chart));
      const moves = record(host.firstChild.firstChild, 'pointermove');
      await hold(pointIn(host.firstChild, 0.2, 0.5), 30, 0);
      expect([isEditing(host), moves.at(-1).buttons]).to.eql([false, 1]);
      await mouse.up();
      await drag(named(host, 'Move a'), 100, 0);
      expect(tilesOf(host).a).to.equal('1,0 1x1');
    });
  }

  it('are not given to an inert child, for as long as it is', async () => {
    const host = await board(tile('a', 0, 0, 1, 1, 'inert'));
    expect(parts(host, 'handle')).to.have.length(0);
    host.firstChild.inert = false;
    await painted();
    expect(parts(host, 'handle')).to.have.length(2);
  });

  it('pass axe in a list', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const entries = '<div role="listitem">One</div><div role="listitem">Two</div>';
    const host = await mount(
      markup('box', 'movable resizable', 'height: 100px', entries).replace(
        ' style',
        ' role="list" style',
      ),
    );
    const { violations, passes } = await window.axe.run(host.parentElement);
    expect(violations.map(({ id }) => id)).to.eql([]);
    expect(passes.map(({ id }) => id)).to.include('aria-required-children');
  });

  it('scroll sideways near an edge, and not without end', async () => {
    const host = await mount(
      `<div style="width: 400px; overflow: auto; margin: 100px">${markup('grid', 'movable rows="1"', 'width: 1200px; height: 100px', lettered('abcdef'))}</div>`,
    );
    const scroller = host.parentElement;
    const moveBy = await hold(childOf(host, 'a'), 295, 0);
    await until(() => scroller.scrollLeft >= 800);
    await painted();
    expect(scroller.scrollWidth).to.equal(1200);
    await moveBy(-95, 0);
    await until(() => scroller.scrollLeft === 0);
  });
});
