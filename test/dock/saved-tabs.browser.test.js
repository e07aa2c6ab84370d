import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { childOf, click, drag, focused, keysOn, parts, until } from '../editing/visitor.js';
import { inBothForms } from '../support/browser/forms.js';
import { type } from '../support/browser/input.js';
import { insert, mount, painted } from '../support/browser/page.js';
import { isSeen, panels, placeOf, SIZE, stripsOf, tabOf } from './workspace.js';

async function add(host, html, where = 'beforeend') {
  host.insertAdjacentHTML(where, html);
  await layoutOf(host).layoutComplete;
}

/** Writes to storage from an iframe, so that this window gets a real `storage` event. */
async function storeElsewhere(state) {
  const heard = new Promise((resolve) => addEventListener('storage', resolve, { once: true }));
  const { localStorage } = insert('<iframe hidden></iframe>').firstChild.contentWindow;
  localStorage.setItem('layout-elements:saved', JSON.stringify({ version: 3, ...state }));
  await heard;
  await painted();
}

inBothForms('saved tabs', (markup) => {
  const open = (options, children) =>
    mount(markup('box', `${options} persist="saved"`, SIZE, children));

  async function openOneByOne(options, letters) {
    const host = await open(options, '');
    for (const name of letters) await add(host, panels(name));
    return host;
  }

  it('keep the choice while panels arrive one by one, and show one that the visitor opens', async () => {
    const first = await open('tabs', panels('abc'));
    await click(tabOf(first, 'b'));
    const saved = localStorage['layout-elements:saved'];
    first.remove();
    const host = await openOneByOne('tabs', 'abc');
    expect([stripsOf(host), localStorage['layout-elements:saved']]).to.eql(['aBc', saved]);
    const button = insert('<button>Open</button>').firstChild;
    button.onclick = () => add(host, panels('d'));
    await click(button);
    expect(stripsOf(host)).to.equal('abcD');
  });

  it('keep the regions of a dock, their sizes and what is maximized', async () => {
    const first = await open('dockable resizable', panels('abc'));
    await drag(parts(first, 'splitter')[0], -50, 0);
    first.remove();
    const host = await openOneByOne('dockable resizable', 'abc');
    expect([stripsOf(host), placeOf(host, 'a')[2]]).to.eql(['A|B|C', 150]);
    layoutOf(host).maximize('b');
    host.remove();
    expect(stripsOf(await openOneByOne('dockable resizable', 'abc'))).to.equal('B');
  });

  it("keep the page's `active` on a first visit", async () => {
    const layout = `layout='{"tabs":["a","b","c"],"active":"b"}'`;
    expect(stripsOf(await openOneByOne(layout, 'abc'))).to.equal('aBc');
  });

  it('are as they were when the page empties the host and fills it again', async () => {
    const children = panels('abcd', 'data-closable');
    const host = await open('tabs', children);
    await keysOn(tabOf(host, 'a'), 'Delete');
    host.replaceChildren();
    await layoutOf(host).layoutComplete;
    await add(host, children);
    expect(stripsOf(host)).to.equal('Bcd');
  });

  it('go with panels that have no name, or the same, when those before them come and go', async () => {
    for (const name of ['', 'data-name="same"']) {
      const panel = (label) => `<div ${name} data-label="${label}" data-closable>${label}</div>`;
      const host = await open('tabs', [...'abc'].map(panel).join(''));
      const now = () => [
        parts(host, 'tab')
          .map((tab) => tab.textContent)
          .join(''),
        [...host.children].find(isSeen).textContent,
      ];
      await keysOn(tabOf(host, 'a'), 'Delete');
      host.firstChild.remove();
      await layoutOf(host).layoutComplete;
      expect(now()).to.eql(['bc', 'b']);
      await keysOn(tabOf(host, 'b'), 'Delete');
      await add(host, panel('d'), 'afterbegin');
      expect(now()).to.eql(['dc', 'd']);
      host.remove();
      localStorage.clear();
    }
  });

  it('open a collapsed region for a new panel that belongs in it', async () => {
    const layout = `layout='{"children":[{"tabs":["a","c"]},{"tabs":["b"]}]}'`;
    const host = await open(`resizable ${layout}`, panels('ab'));
    layoutOf(host).collapse('a');
    await add(host, panels('c'));
    expect(stripsOf(host)).to.equal('aC|B');
  });

  for (const saved of [{}, { selected: ['b'] }, { maximized: 'b' }, { maximized: 'a' }]) {
    it(`leave the field being typed in when a panel arrives: ${JSON.stringify(saved)}`, async () => {
      localStorage['layout-elements:saved'] = JSON.stringify({ version: 3, ...saved });
      const host = await open('tabs', '<div data-name="a"><input></div>');
      const field = host.querySelector('input');
      await click(field);
      await type('x');
      await add(host, panels('b'), 'afterbegin');
      await type('y');
      expect([stripsOf(host), field.value]).to.eql(['bA', 'xy']);
      await keysOn(field, 'Enter');
      await add(host, panels('c'));
      expect(stripsOf(host)).to.equal('baC');
    });
  }

  const elsewhere = [{ selected: ['b'] }, { closed: ['a'] }, { maximized: 'c' }];
  for (const state of elsewhere) {
    it(`leave the field being typed in when another window stores ${JSON.stringify(state)}`, async () => {
      const layout = `dockable layout='{"children":[{"tabs":["a","b"]},{"tabs":["c","d"]}]}'`;
      const host = await open(layout, `<div data-name="a"><input></div>${panels('bcd')}`);
      const field = host.querySelector('input');
      await click(field);
      await storeElsewhere({ ...state, selected: [...(state.selected ?? []), 'd'] });
      await type('x');
      expect([stripsOf(host), focused() === field, field.value]).to.eql(['Ab|cD', true, 'x']);
    });
  }

  it('keep the choice in nested tabs from another window, but not from `setState`', async () => {
    const host = await open(
      'resizable',
      markup('box', 'tabs data-name="inner"', '', panels('abc')),
    );
    const inner = childOf(host, 'inner');
    const state = { version: 3, children: { inner: { selected: ['c'] } } };
    await click(tabOf(inner, 'b'));
    await storeElsewhere(state);
    expect(stripsOf(inner)).to.equal('aBc');
    layoutOf(host).setState(state);
    await until(() => stripsOf(inner) === 'abC');
  });
});
