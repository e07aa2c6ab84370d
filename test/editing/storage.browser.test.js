// `persist` shares `localStorage` with the app, and may find no room in it.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { mount, painted, warnings } from '../support/browser/page.js';
import {
  click,
  columnOf,
  focusedName,
  keysOn,
  lettered,
  named,
  parts,
  readingOrder,
} from './visitor.js';

function fillStorage() {
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem(`fill ${size}`, 'x'.repeat(size));
    } catch {
      // Smaller pieces fill what is left.
    }
  }
}

inBothForms('persist', (markup) => {
  const OPTIONS = 'columns="1" row-height="50" movable persist="prefs"';
  const list = (more = '', style = '') =>
    mount(markup('grid', OPTIONS + more, `width: 200px; ${style}`, lettered('abc')));
  async function moveDown(host, name = 'a') {
    await keysOn(named(host, `Move ${name}`), 'Enter ArrowDown Enter');
    await painted();
  }
  async function onNextVisit(host) {
    host.remove();
    return columnOf(await list());
  }

  const OWN = ['dark', '{"theme":"dark"}', '{"version":1,"theme":"dark"}', '{"version":7}', '[1]'];
  for (const value of OWN) {
    it(`leaves the app's ${value} alone, and reads nothing of it`, async () => {
      localStorage.prefs = value;
      const host = await list();
      expect([layoutOf(host).getState(), warnings]).to.eql([{ version: 3 }, []]);
      await moveDown(host);
      expect([await onNextVisit(host), localStorage.prefs]).to.eql(['bac', value]);
      layoutOf(await list()).resetState();
      expect({ ...localStorage }).to.eql({ prefs: value });
    });
  }

  it('keeps the edits when the app stores its own value later', async () => {
    const host = await list();
    await moveDown(host);
    expect(localStorage.getItem('prefs')).to.equal(null);
    localStorage.prefs = 'dark';
    expect(await onNextVisit(host)).to.equal('bac');
  });

  it('opens what a release stored under the bare name, until an edit or a reset', async () => {
    localStorage.prefs = '{"version":1,"order":["c","a","b"]}';
    const host = await list();
    expect(columnOf(host)).to.equal('cab');
    await moveDown(host);
    expect(await onNextVisit(host)).to.equal('cba');
    const again = await list();
    layoutOf(again).resetState();
    expect(await onNextVisit(again)).to.equal('abc');
  });

  it('tells the visitor of a full storage, in the window, until an edit is saved', async () => {
    fillStorage();
    const host = await list('', 'height: 3000px');
    layoutOf(host).setState({ version: 1, order: ['a', 'b', 'c'] });
    await painted();
    expect(parts(host, 'unsaved')).to.have.length(0);
    await moveDown(host);
    const alert = host.shadowRoot.querySelector('[role=alert]');
    const { x, y, width, height } = alert.getBoundingClientRect();
    expect(host.shadowRoot.elementFromPoint(x + width / 2, y + height / 2) === alert).to.equal(
      true,
    );
    expect([columnOf(host), alert.textContent]).to.eql([
      'bac',
      'This browser could not save your changes. They last until you leave the page.',
    ]);
    localStorage.clear();
    await moveDown(host);
    expect([alert.isConnected, await onNextVisit(host)]).to.eql([false, 'bca']);
  });

  it("tells it in the page's words, and lets it be dismissed", async () => {
    fillStorage();
    const host = await list(` labels='{"unsaved":"<b>Perdu</b>","dismiss":"Fermer"}'`);
    await moveDown(host);
    expect(parts(host, 'unsaved')[0].textContent).to.equal('<b>Perdu</b>Fermer');
    await click(parts(host, 'dismiss-button')[0]);
    expect(focusedName()).to.equal('Move a');
    await moveDown(host);
    expect([columnOf(host), parts(host, 'unsaved').length]).to.eql(['bca', 0]);
  });

  it("tells it when a later release's state is in the way", async () => {
    localStorage['layout-elements:prefs'] = '{"version":99}';
    const host = await list();
    await moveDown(host);
    expect(parts(host, 'unsaved')).to.have.length(1);
  });
});

it('keeps a stored dock when the first layout comes late, and not when another does', async () => {
  const inRow = (letters) => ({ children: [...letters] });
  localStorage['layout-elements:prefs'] = JSON.stringify({ version: 3, dock: inRow('cab') });
  const host = await mount(`<box-layout dockable persist="prefs">${lettered('abc')}</box-layout>`);
  for (const [letters, expected] of [
    ['abc', 'cab'],
    ['bca', 'bca'],
  ]) {
    host.layout = inRow(letters);
    await host.layoutComplete;
    expect(readingOrder(host)).to.equal(expected);
  }
});

it('opens every committed state from under the bare name', async () => {
  for (const name of ['v1', 'v1-filtered', 'v2', 'v3', 'v3-dock']) {
    localStorage.prefs = await (await fetch(`/test/fixtures/state-${name}.json`)).text();
    const host = await mount('<box-layout persist="prefs"></box-layout>');
    expect(host.getState()).to.eql({ ...JSON.parse(localStorage.prefs), version: 3 });
    host.remove();
  }
});
