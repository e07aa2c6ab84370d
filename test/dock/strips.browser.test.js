import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import {
  childOf,
  click,
  focused,
  focusedName,
  hitAt,
  keys,
  keysOn,
  parts,
  pointIn,
  resize,
  until,
} from '../editing/visitor.js';
import { inBothForms } from '../support/browser/forms.js';
import { mouse } from '../support/browser/input.js';
import { boxOf, insert, mount, painted } from '../support/browser/page.js';
import { panels, SIZE, stripsOf, tabOf } from './workspace.js';

const listsOf = (host) => [...host.shadowRoot.querySelectorAll('[role=tablist]')];
const closerOf = (host, name) => tabOf(host, name).querySelector('[part~=close-button]');

inBothForms('a strip', (markup) => {
  const box = (options, children, style = '') =>
    mount(markup('box', options, `${SIZE}; ${style}`, children));

  for (const [dir, left] of [
    ['ltr', 120],
    ['rtl', -120],
  ]) {
    it(`stays where it was scrolled to, until another tab is selected: ${dir}`, async () => {
      const host = await box('tabs', panels('abcdefghijkl'), `width: 150px; direction: ${dir}`);
      const [list] = listsOf(host);
      list.scrollLeft = left;
      childOf(host, 'l').dataset.label = 'l (1)';
      await layoutOf(host).layoutComplete;
      await resize(host, 160);
      childOf(host, 'k').remove();
      await layoutOf(host).layoutComplete;
      expect(list.scrollLeft).to.equal(left);
      layoutOf(host).show('b');
      const [x, , width] = boxOf(tabOf(host, 'b'), host);
      expect([x >= 0, x + width <= 160]).to.eql([true, true]);
    });
  }

  it('closes one tab on a double click on its button, whatever comes under the pointer', async () => {
    for (const next of [panels('b', 'data-closable'), panels('b', 'data-label="A long name"')]) {
      const host = await box('dockable tabs', panels('a', 'data-closable') + next + panels('c'));
      await mouse.doubleClick(...pointIn(closerOf(host, 'a')));
      await layoutOf(host).layoutComplete;
      expect(layoutOf(host).getState()).to.eql({ version: 3, selected: ['b'], closed: ['a'] });
      await mouse.doubleClick(...pointIn(tabOf(host, 'c')));
      await until(() => layoutOf(host).getState().maximized === 'c');
      host.remove();
    }
  });

  it('covers no part of a splitter, in a nested layout either', async () => {
    const nested = markup('box', 'tabs', '', panels('bc'));
    for (const [options, children] of [
      ['dockable', panels('ab')],
      ['', panels('a') + nested],
    ]) {
      const host = await box(`resizable orientation="vertical" ${options}`.trim(), children);
      const [splitter] = parts(host, 'splitter');
      const points = [0.02, 0.5].flatMap((x) => [0.1, 0.9].map((y) => pointIn(splitter, x, y)));
      expect(points.map((it) => hitAt(host, it) === splitter)).to.eql([true, true, true, true]);
      host.remove();
    }
  });

  it('opens on a click when it is all that is left of its region', async () => {
    const host = await box('dockable resizable orientation="vertical"', panels('abc'));
    await keysOn(parts(host, 'splitter')[0], 'Home');
    expect(stripsOf(host)).to.equal('a|B|C');
    await click(tabOf(host, 'a'));
    await until(() => stripsOf(host) === 'A|B|C');
  });

  it('gets the next panel after a click in an iframe under it', async () => {
    const framed = (name) =>
      `<div data-name="${name}"><iframe srcdoc="x" width="150"></iframe></div>`;
    const host = await box('dockable', panels('a') + framed('b') + framed('c'));
    const button = insert('<button>Open</button>').firstChild;
    const frames = [...host.querySelectorAll('iframe')];
    await until(() => frames.every((frame) => frame.contentDocument.body?.textContent));
    async function add(name) {
      host.insertAdjacentHTML('beforeend', panels(name));
      await layoutOf(host).layoutComplete;
    }
    for (const frame of frames) await click(frame);
    await click(button);
    await add('d');
    await click(frames[0]);
    await add('e');
    expect(stripsOf(host)).to.equal('A|bE|cD');
    await click(button);
  });

  it('is named after its layout', async () => {
    const names = (host) => listsOf(host).map((list) => list.getAttribute('aria-label'));
    const [plain, dock] = [await box('tabs', panels('ab')), await box('dockable', panels('ab'))];
    expect(names(plain)).to.eql(['Tabs']);
    insert('<h2 id="heading">Settings</h2>');
    plain.setAttribute('aria-labelledby', 'heading');
    dock.setAttribute('aria-label', 'Editor');
    await painted();
    expect([...names(plain), ...names(dock)]).to.eql([
      'Settings',
      'Editor, group 1 of 2',
      'Editor, group 2 of 2',
    ]);
  });

  it('leads by Tab to a panel of text, which the keys then scroll', async () => {
    const text = '<div data-name="a"><p style="height: 2000px">Text</p></div>';
    const host = await box('tabs', text + panels('b'));
    const before = host.innerHTML;
    await keysOn(tabOf(host, 'a'), 'Tab ArrowDown');
    const [role, by] = ['role', 'aria-labelledby'].map((it) => focused().getAttribute(it));
    expect([role, by, host.firstChild.scrollTop]).to.eql(['tabpanel', tabOf(host, 'a').id, 40]);
    await keys('End');
    expect([host.firstChild.scrollTop > 1600, host.innerHTML]).to.eql([true, before]);
  });

  it('leads by Tab straight to a control that starts a panel, in a shadow root too', async () => {
    const host = await box('tabs', '<div data-name="a">Loading</div>');
    const root = host.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<style>p {}</style><label>Name <input aria-label="Name"></label>';
    await keysOn(tabOf(host, 'a'), 'Tab');
    expect(focusedName()).to.equal('Name');
  });
});

inBothForms('tabs that follow their content', (markup) => {
  const high = (name, height) =>
    `<div data-name="${name}"><div style="height: ${height}px"></div></div>`;

  it('let a dropdown out of the panel', async () => {
    const menu = '<p style="position: absolute; top: 100%; height: 200px; margin: 0">Menu</p>';
    const children = `<div data-name="a"><div style="position: relative">Open${menu}</div></div>`;
    const host = await mount(markup('box', 'tabs', 'width: 300px', children + high('b', 5000)));
    const list = host.querySelector('p');
    expect(document.elementFromPoint(...pointIn(list, 0.5, 0.9)) === list).to.equal(true);
    expect([host.offsetHeight < 70, document.documentElement.scrollHeight < 5000]).to.eql([
      true,
      true,
    ]);
  });

  it('let it out of a tile, over the next one', async () => {
    const menu = '<p style="position: absolute; top: 100%; height: 200px; z-index: 1">Menu</p>';
    const panel = `<div><div style="position: relative">Open${menu}</div></div>`;
    const tiles = `${markup('box', 'tabs data-height="auto"', '', panel)}<div data-height="50"></div>`;
    const options = 'mode="dashboard" columns="1" row-height="4" movable resizable animated';
    const list = (await mount(markup('grid', options, 'width: 400px', tiles))).querySelector('p');
    expect(document.elementFromPoint(...pointIn(list, 0.5, 0.9)) === list).to.equal(true);
  });

  const parents = {
    'a tile with `data-height="auto"`': ['grid', 'mode="dashboard" columns="1" row-height="4"'],
    'a cell of masonry': ['grid', 'mode="masonry" columns="1"'],
    'a stacked box': ['box', 'stack-below="500"'],
    'a panel of other such tabs': ['box', 'tabs'],
  };
  for (const [name, [kind, options]] of Object.entries(parents)) {
    it(`fit it as ${name}`, async () => {
      const tabs = markup('box', 'tabs data-height="auto"', '', high('a', 64) + high('b', 364));
      const host = await mount(markup(kind, options, 'width: 400px', tabs));
      const [inner, strip] = [host.firstChild, options === 'tabs' ? 36 : 0];
      const fits = (height) =>
        inner.offsetHeight === height && host.offsetHeight === height + strip;
      await until(() => fits(100));
      await click(tabOf(inner, 'b'));
      await until(() => fits(400));
      inner.lastChild.firstChild.style.height = '164px';
      await until(() => fits(200));
      await click(tabOf(inner, 'a'));
      await until(() => fits(100));
    });
  }
});

describe('a focused tab', () => {
  it('keeps the focus when the page moves its panel to the other end', async () => {
    const host = await mount(`<box-layout tabs style="${SIZE}">${panels('abc')}</box-layout>`);
    const tab = tabOf(host, 'a');
    tab.focus();
    host.append(host.firstElementChild);
    await host.layoutComplete;
    expect(stripsOf(host).toLowerCase()).to.equal('bca');
    expect(host.shadowRoot.activeElement).to.equal(tab);
  });
});
