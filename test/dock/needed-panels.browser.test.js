import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { childOf, click, focused, keysOn, parts, pointIn, until } from '../editing/visitor.js';
import { forms, inBothForms } from '../support/browser/forms.js';
import { insert, mount, painted, record } from '../support/browser/page.js';
import { isSeen, panels, SIZE, stripsOf, tabOf } from './workspace.js';

const DIALOG = '<dialog><button>Cancel</button><button autofocus>OK</button></dialog>';
const FORM = '<form onsubmit="return false"><input required></form>';

let lastId = 0;
const newId = () => `needed-${++lastId}`;

function isReached(element) {
  return element.getRootNode().elementFromPoint(...pointIn(element)) === element;
}

/** Puts markup in a panel, and returns the node that holds it. */
const holders = {
  'its markup': (panel, html) => Object.assign(panel, { innerHTML: html }),
  'a shadow root in it'(panel, html) {
    const root = panel.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    return Object.assign(root, { innerHTML: html });
  },
};

async function frames() {
  await painted();
  await painted();
}

afterEach(() => history.replaceState(null, '', location.pathname + location.search));

inBothForms('a hidden panel', (markup) => {
  const B = '<div data-name="b" data-closable></div>';
  const box = (options, children = panels('a') + B) => markup('box', options, SIZE, children);
  const inner = markup('box', 'tabs data-name="c" data-closable', '', panels('d') + B);
  async function after(html, act) {
    const host = await mount(html);
    await act(host);
    await layoutOf(host).layoutComplete;
    return host;
  }

  /** Each hides panel b. */
  const ways = {
    'behind a tab': () => mount(box('tabs')),
    closed: () => after(box('dockable'), (host) => keysOn(tabOf(host, 'b'), 'Delete')),
    collapsed: () => after(box('resizable'), (host) => layoutOf(host).collapse('b')),
    'pressed down to its tab': () =>
      after(box('dockable resizable orientation="vertical"'), (host) =>
        keysOn(parts(host, 'splitter')[0], 'End'),
      ),
    'behind a maximized one': () => after(box('dockable'), (host) => layoutOf(host).maximize('a')),
    'in nested tabs': () => mount(box('tabs', `${panels('a')}<div data-name="e">${inner}</div>`)),
    'in nested tabs that are closed': () =>
      after(box('tabs', panels('a') + inner), (host) =>
        layoutOf(host).setState({ version: 3, closed: ['c'] }),
      ),
  };

  for (const [way, hide] of Object.entries(ways)) {
    for (const [where, fill] of Object.entries(holders)) {
      it(`${way} is shown for a modal dialog in ${where}`, async () => {
        const panel = childOf(await hide(), 'b');
        const dialog = fill(panel, DIALOG).firstChild;
        await painted();
        dialog.showModal();
        await until(() => isSeen(panel) && isReached(dialog.lastChild));
        expect(focused().textContent).to.equal('OK');
        dialog.close();
      });

      it(`${way} is shown for a field in ${where} that stops a form, but not for a silent check`, async () => {
        const panel = childOf(await hide(), 'b');
        const form = fill(panel, FORM).firstChild;
        await painted();
        form.checkValidity();
        await frames();
        expect(isSeen(panel)).to.equal(false);
        form.requestSubmit();
        await until(() => isSeen(panel) && focused() === form.firstChild);
      });
    }

    it(`${way} is shown for a link to the present address`, async () => {
      const [panel, id] = [childOf(await hide(), 'b'), newId()];
      panel.innerHTML = `<p style="height: 900px"></p><input id="${id}">`;
      history.replaceState(null, '', `#${id}`);
      await click(insert(`<a href="#${id}">There</a>`).firstChild);
      await until(() => isReached(panel.lastChild) && focused() === panel.lastChild);
    });
  }
});

describe('a panel behind a tab', () => {
  const tabs = (a, b, options = '') =>
    forms['an element'](
      'box',
      `tabs ${options}`,
      SIZE,
      `<div data-name="a">${a}</div><div data-name="b">${b}</div>${panels('c')}`,
    );

  it('is shown on submit only if it has the first invalid field', async () => {
    const fields = tabs('<input required>', '<input required>');
    const host = await mount(`<form onsubmit="return false">${fields}<button>Send</button></form>`);
    const [first, second] = host.querySelectorAll('input');
    const edits = record(host, 'layout-edit');
    await click(host.nextSibling);
    await frames();
    expect([stripsOf(host), focused() === first, edits.length]).to.eql(['Abc', true, 0]);
    first.value = 'Given';
    await click(host.nextSibling);
    await until(() => stripsOf(host) === 'aBc' && focused() === second);
    await click(tabOf(host, 'c'));
    first.value = '';
    await click(host.nextSibling);
    await until(() => stripsOf(host) === 'Abc' && focused() === first);
  });

  it('stays there if the page reports the invalid field itself', async () => {
    const host = await mount(tabs('', FORM));
    host.querySelector('input').oninvalid = () => false;
    host.querySelector('form').requestSubmit();
    await frames();
    expect(stripsOf(host)).to.equal('Abc');
  });

  it('is shown for a label or a button that leads into it', async () => {
    const host = await mount(
      tabs('<label for="far">Far</label>', '<input id="far"><p id="tip" popover>Tip</p>'),
    );
    await click(host.querySelector('label'));
    expect([stripsOf(host), focused().id]).to.eql(['aBc', 'far']);
    if (!host.showPopover) return;
    await click(tabOf(host, 'a'));
    await click(insert('<button popovertarget="tip">Tip</button>').firstChild);
    await until(() => stripsOf(host) === 'aBc' && isReached(host.querySelector('p')));
  });

  it("is shown for a router's link, and not for one that the page has cancelled", async () => {
    const id = newId();
    const host = await mount(tabs(`<a href="#${id}">There</a>`, `<p id="${id}">Here</p>`));
    const link = host.querySelector('a');
    link.onclick = () => false;
    await click(link);
    await frames();
    expect(stripsOf(host)).to.equal('Abc');
    link.onclick = () => (history.replaceState(null, '', link.href), false);
    await click(link);
    await until(() => stripsOf(host) === 'aBc');
  });

  it('is shown for the address that it arrives at, once', async () => {
    const id = `${newId()}-é`;
    history.replaceState(null, '', `#${id}`);
    const html = tabs('', `<p id="${id}">Here</p>`, 'persist="address"');
    const host = await mount(html);
    await until(() => stripsOf(host) === 'aBc');
    await click(tabOf(host, 'c'));
    host.remove();
    const again = await mount(html);
    await frames();
    expect([stripsOf(host), stripsOf(again)]).to.eql(['abc', 'abC']);
  });

  it('is shown for the dialog of an element that is defined later, and for one made of a div', async () => {
    const host = await mount(tabs('', '<late-dialog></late-dialog><div role="dialog"></div>'));
    customElements.define(
      'late-dialog',
      class extends HTMLElement {
        root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: DIALOG });
      },
    );
    const dialog = host.querySelector('late-dialog').root.firstChild;
    dialog.showModal();
    await until(() => stripsOf(host) === 'aBc');
    dialog.close();
    await click(tabOf(host, 'a'));
    host.querySelector('[role=dialog]').setAttribute('aria-modal', 'true');
    await until(() => stripsOf(host) === 'aBc');
  });

  for (const state of [{}, { closed: ['b'] }]) {
    it(`has its dialog in reach though the page refuses to show it: ${JSON.stringify(state)}`, async () => {
      const host = await mount(tabs('', DIALOG));
      host.setState({ version: 3, ...state });
      await host.layoutComplete;
      host.addEventListener('layout-before-edit', (event) => event.preventDefault());
      const dialog = host.querySelector('dialog');
      dialog.showModal();
      await until(() => isReached(dialog.lastChild));
      dialog.close();
      expect(isSeen(childOf(host, 'b'))).to.equal(false);
    });
  }
});
