import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import {
  announced,
  childOf,
  click,
  drag,
  focusedName,
  hold,
  itIf,
  keys,
  keysOn,
  named,
  parts,
  pointIn,
  resize,
  until,
} from '../editing/visitor.js';
import { forms, inBothForms } from '../support/browser/forms.js';
import { can, mouse, press, touch, type } from '../support/browser/input.js';
import {
  boxOf,
  expectClose,
  expectNoOverlap,
  mount,
  painted,
  record,
  warnings,
} from '../support/browser/page.js';
import { isSeen, panels, placeOf, SIZE, stripsOf, tabOf } from './workspace.js';

const LAYOUT = JSON.stringify({
  children: [
    { tabs: ['a', 'b'], size: '200px' },
    { orientation: 'vertical', children: [{ tabs: ['c', 'd'], size: 3 }, 'e'] },
  ],
});

const dockIn =
  (markup) =>
  (options = '', children = panels('abcde', 'data-closable'), style = '') =>
    mount(
      markup(
        'box',
        `dockable resizable layout='${LAYOUT}' ${options}`.trim(),
        `${SIZE}; ${style}`,
        children,
      ),
    );

/** Takes a tab to a point of the viewport, and holds it there. */
function take(host, name, [x, y]) {
  const from = pointIn(tabOf(host, name), 0.2);
  return hold(from, x - from[0], y - from[1]);
}

async function bring(...given) {
  await take(...given);
  await mouse.up();
}

inBothForms('a dock', (markup) => {
  const dock = dockIn(markup);

  it('gives every panel a tab', async () => {
    const host = await dock();
    expect([stripsOf(host), warnings]).to.eql(['Ab|Cd|E', []]);
    expect([...'ace'].map((name) => placeOf(host, name))).to.eql([
      [0, 36, 200, 364],
      [200, 36, 400, 264],
      [200, 336, 400, 64],
    ]);
  });

  it('moves a tab along its strip, and onto another', async () => {
    const host = await dock();
    const edits = record(host, 'layout-edit');
    await bring(host, 'b', pointIn(tabOf(host, 'a'), 0.1));
    expect(stripsOf(host)).to.equal('Ba|Cd|E');
    await bring(host, 'a', pointIn(tabOf(host, 'd'), 0.1));
    expect([stripsOf(host), edits.map(({ detail }) => detail.kind)]).to.eql([
      'B|cAd|E',
      ['dock', 'dock'],
    ]);
    layoutOf(host).setState(edits[1].detail.previous);
    await layoutOf(host).layoutComplete;
    expect(stripsOf(host)).to.equal('Ba|Cd|E');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`lands a panel where the preview is, at each edge of a region and of the host: ${dir}`, async () => {
      const host = await dock('', undefined, `direction: ${dir}`);
      const inC = [
        [0.15, 0.5],
        [0.85, 0.5],
        [0.5, 0.05],
        [0.5, 0.9],
        [0.5, 0.5],
      ].map((it) => pointIn(childOf(host, 'c'), ...it));
      const atRim = [
        [0.01, 0.5],
        [0.99, 0.5],
        [0.5, -0.02],
        [0.5, 0.99],
      ].map((it) => pointIn(host, ...it));
      const landings = new Set();
      for (const point of [...inC, ...atRim]) {
        await take(host, 'b', point);
        const [x, y, width, height] = boxOf(parts(host, 'preview')[0], host);
        await mouse.up();
        expectClose(placeOf(host, 'b'), [x, y + 36, width, height - 36]);
        landings.add(String(placeOf(host, 'b')));
        layoutOf(host).resetState();
        await painted();
      }
      expect(landings.size).to.equal(9);
    });
  }

  it('drops a region that is emptied, by a move or by closing', async () => {
    const host = await dock();
    await bring(host, 'e', pointIn(childOf(host, 'a')));
    expect([stripsOf(host), placeOf(host, 'c')]).to.eql(['abE|Cd', [200, 36, 400, 364]]);
    await keysOn(tabOf(host, 'c'), 'Delete Delete');
    expect([stripsOf(host), placeOf(host, 'e'), focusedName()]).to.eql([
      'abE',
      [0, 36, 600, 364],
      'e',
    ]);
    layoutOf(host).show('d');
    await layoutOf(host).layoutComplete;
    expect(placeOf(host, 'd')).to.eql([200, 36, 400, 364]);
  });

  it('changes nothing on Escape, on a drop outside, or when the page refuses', async () => {
    const host = await dock();
    await take(host, 'a', pointIn(childOf(host, 'c')));
    await press('Escape');
    await mouse.up();
    await bring(host, 'a', pointIn(host, 0.5, 1.2));
    host.addEventListener('layout-before-edit', (event) => event.preventDefault());
    await bring(host, 'a', pointIn(childOf(host, 'c')));
    expect([stripsOf(host), layoutOf(host).getState(), parts(host, 'preview').length]).to.eql([
      'Ab|Cd|E',
      { version: 3 },
      0,
    ]);
  });

  it('does the whole job by keyboard, and says what happens', async () => {
    const host = await dock();
    await keysOn(tabOf(host, 'c'), 'Shift+ArrowRight');
    expect([stripsOf(host), announced(host), focusedName()]).to.eql([
      'Ab|dC|E',
      'c: position 2 of 2.',
      'c',
    ]);
    await keys('Tab Tab Enter');
    expect([announced(host).split('.')[0], focusedName()]).to.eql([
      'Choose a place for c',
      'Left of d',
    ]);
    await keys('ArrowLeft ArrowRight');
    expect([focusedName(), boxOf(parts(host, 'preview')[0], host)]).to.eql([
      'Right of a',
      [100, 0, 100, 400],
    ]);
    await keys('ArrowLeft Enter');
    expect([stripsOf(host), announced(host), focusedName()]).to.eql([
      'abC|D|E',
      'Moved c. In a tab with a.',
      'c',
    ]);
    await keys('Tab Tab Enter Escape');
    expect([parts(host, 'dock-target').length, focusedName()]).to.eql([0, 'c']);
    await keys('Tab Tab Tab Enter');
    expect([stripsOf(host), focusedName(), placeOf(host, 'c')]).to.eql([
      'abC',
      'Restore c',
      [0, 36, 600, 364],
    ]);
    await keys('Enter');
    expect([stripsOf(host), focusedName()]).to.eql(['abC|D|E', 'Maximize c']);
  });

  it('does it by plain clicks', async () => {
    const host = await dock();
    await click(named(host, 'Move a'));
    await click(named(host, 'Below all panels'));
    expect(placeOf(host, 'a')).to.eql([0, 336, 600, 64]);
    await click(named(host, 'Move c'));
    expectNoOverlap(parts(host, 'dock-target').map((button) => boxOf(button, host)));
    await press('Escape');
    await click(named(host, 'Move a'));
    await click(tabOf(host, 'd'), 0.2);
    expect(stripsOf(host)).to.equal('B|cAd|E');
    await click(named(host, 'Move a'));
    await click(childOf(host, 'b'), 0.9, 0.9);
    expect([stripsOf(host), parts(host, 'dock-target').length]).to.eql(['B|cAd|E', 0]);
  });

  it('keeps the sizes that were dragged, and the limits of its panels, through docking', async () => {
    const host = await dock('', panels('a') + panels('b', 'data-min="150px"') + panels('cde'));
    await drag(parts(host, 'splitter')[0], -120, 0);
    expect(placeOf(host, 'a')[2]).to.equal(150);
    await bring(host, 'e', pointIn(host, 0.5, 0.99));
    expect(placeOf(host, 'a')).to.eql([0, 36, 150, 264]);
  });

  it('has every panel in one strip on a phone, and its regions again when there is room', async () => {
    const host = await dock('stack-below="500"');
    await resize(host, 380);
    expect([stripsOf(host), parts(host, 'dock-button').length]).to.eql(['abCde', 0]);
    await click(tabOf(host, 'b'), 0.2);
    expect(placeOf(host, 'b')).to.eql([0, 36, 380, 364]);
    await resize(host, 600);
    expect(stripsOf(host)).to.equal('aB|Cd|E');
  });
});

describe('a dock', () => {
  const dock = dockIn(forms['an element']);

  itIf(can.touch)('takes a tab by a long press', async () => {
    const host = await dock();
    await touch.start(...pointIn(tabOf(host, 'b'), 0.2));
    await until(() => parts(host, 'dragged-tab').length);
    await touch.move(...pointIn(childOf(host, 'c'), 0.4));
    await touch.move(...pointIn(childOf(host, 'c')));
    await touch.end();
    expect(stripsOf(host)).to.equal('A|cdB|E');
  });

  it('keeps an iframe, scroll positions and typed text through tabs, docking and maximizing', async () => {
    const content =
      '<input style="display: block"><iframe srcdoc="<div style=height:900px>x</div>" height="60"></iframe><div style="height: 2000px"></div>';
    const host = await dock(
      '',
      `<div data-name="a" style="overflow: auto">${content}</div>${panels('bcde')}`,
    );
    const [a, frame, field] = [
      childOf(host, 'a'),
      host.querySelector('iframe'),
      host.querySelector('input'),
    ];
    await until(() => frame.contentDocument.body?.textContent);
    await click(field, 0.2);
    await type('hi');
    // Firefox scrolls to the caret a frame after a key.
    await painted();
    await painted();
    const page = frame.contentWindow;
    page.mark = 1;
    page.scrollTo(0, 70);
    a.scrollTop = 10;
    const steps = [
      () => click(tabOf(host, 'b'), 0.2),
      () => bring(host, 'a', pointIn(childOf(host, 'c'), 0.9)),
      () => host.maximize('a'),
      () => host.maximize('e'),
      () => host.restore(),
      () => bring(host, 'a', pointIn(childOf(host, 'b'))),
      () => bring(host, 'b', pointIn(childOf(host, 'a'), 0.5, 0.1)),
    ];
    for (const step of steps) {
      await step();
      await painted();
    }
    expect([isSeen(a), frame.contentWindow.mark, page.scrollY, a.scrollTop, field.value]).to.eql([
      true,
      1,
      70,
      10,
      'hi',
    ]);
  });

  it('shows a child that is added in the region that was used last', async () => {
    const host = await dock();
    const add = (name) => (host.insertAdjacentHTML('beforeend', panels(name)), host.layoutComplete);
    await add('f');
    expect(stripsOf(host)).to.equal('Ab|cdF|E');
    await click(childOf(host, 'e'));
    await add('g');
    await click(tabOf(host, 'b'), 0.2);
    expect([stripsOf(host), warnings]).to.eql(['aB|cdF|eG', []]);
  });

  it('opens a document among documents, when a click in the sidebar asks for it', async () => {
    const host = await dock('', panels('ab') + panels('cd', 'data-closable') + panels('e'));
    await click(tabOf(host, 'b'));
    await click(childOf(host, 'b'));
    host.insertAdjacentHTML('beforeend', panels('f', 'data-closable'));
    await host.layoutComplete;
    await click(tabOf(host, 'c'));
    expect(stripsOf(host)).to.equal('aB|Cdf|E');
  });

  it('gives each child a region if it has no `layout`', async () => {
    const host = await mount(
      `<box-layout dockable style="${SIZE}">${panels('a', 'data-size="2"')}${panels('b')}</box-layout>`,
    );
    host.insertAdjacentHTML('beforeend', panels('c'));
    await host.layoutComplete;
    expect([stripsOf(host), placeOf(host, 'b')]).to.eql(['aC|B', [400, 36, 200, 364]]);
  });

  it('opens as it was left, and sensibly when panels have come and gone', async () => {
    const open = (letters) => dock('persist="dock"', panels(letters, 'data-closable'));
    const first = await open('abcde');
    await bring(first, 'b', pointIn(childOf(first, 'c'), 0.9));
    await keysOn(tabOf(first, 'c'), 'Delete');
    await drag(parts(first, 'splitter')[0], -50, 0);
    const left = [stripsOf(first), placeOf(first, 'b')];
    first.remove();
    const same = await open('abcde');
    expect([stripsOf(same), placeOf(same, 'b')]).to.eql(left);
    same.remove();
    expect([stripsOf(await open('acdxe')), warnings]).to.eql(['A|Dx|E', []]);
  });

  it('follows a new `layout`, which is how a `controlled` one is answered', async () => {
    const host = await dock('controlled');
    await bring(host, 'a', pointIn(childOf(host, 'c')));
    await host.layoutComplete;
    expect(stripsOf(host)).to.equal('Ab|Cd|E');
    host.addEventListener('layout-edit', ({ detail }) => (host.layout = detail.state.dock));
    await bring(host, 'e', pointIn(tabOf(host, 'a'), 0.1));
    await host.layoutComplete;
    expect([stripsOf(host), host.getState().dock]).to.eql(['Eab|Cd', undefined]);
  });

  it('collapses a whole region, and opens it for any of its panels', async () => {
    const host = await dock();
    host.collapse('b');
    await host.layoutComplete;
    expect([stripsOf(host), placeOf(host, 'c')[2]]).to.eql(['Cd|E', 600]);
    await bring(host, 'e', pointIn(host, 0.5, -0.02));
    host.show('b');
    await host.layoutComplete;
    expect([stripsOf(host), placeOf(host, 'b')[2]]).to.eql(['E|aB|Cd', 200]);
  });

  it('opens the committed state whole, and writes it back the same', async () => {
    const text = await (await fetch('/test/fixtures/state-v3-dock.json')).text();
    const host = await dock();
    host.setState(text);
    await host.layoutComplete;
    expect([stripsOf(host), host.getState(), warnings]).to.eql(['cA', JSON.parse(text), []]);
    host.restore();
    await host.layoutComplete;
    expect([stripsOf(host), placeOf(host, 'e')]).to.eql(['cA|bE', [0, 286, 600, 114]]);
  });

  it('passes axe, at rest and while a place is chosen', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const host = await dock();
    const faults = async () => (await window.axe.run(host)).violations.map(({ id }) => id);
    expect(await faults()).to.eql([]);
    await click(named(host, 'Move a'));
    expect(await faults()).to.eql([]);
    await press('Escape');
  });
});
