// The key of a child with no name, or with another's, shifts when others come and go.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { isSeen, SIZE, tabOf } from '../dock/workspace.js';
import { inBothForms } from '../support/browser/forms.js';
import { mouse, press } from '../support/browser/input.js';
import { boxesOf, boxOf, mount, painted } from '../support/browser/page.js';
import { click, drag, hold, isEditing, keysOn, parts, resize, widthsOf } from './visitor.js';

const grips = (host) => parts(host, 'move-handle');

const orderOf = (host) =>
  [...host.children]
    .sort((a, b) => boxOf(a)[1] - boxOf(b)[1])
    .map((child) => child.textContent)
    .join('');

async function change(host, act) {
  act();
  await layoutOf(host).layoutComplete;
  await painted();
}

for (const [title, name] of [
  ['children with no name', ''],
  ['namesakes', 'data-name="same"'],
]) {
  inBothForms(`the edits of ${title}`, (markup) => {
    const children = (letters) =>
      [...letters].map((it) => `<div ${name} data-label="${it}">${it}</div>`).join('');
    const LIST = 'columns="1" row-height="50" movable';
    const list = (letters, options = LIST) =>
      mount(markup('grid', `${options} persist="keys"`, 'width: 200px', children(letters)));

    for (const options of [LIST, `mode="dashboard" ${LIST}`]) {
      it(`stay with them while another goes and returns: ${options}`, async () => {
        const host = await list('abcd', options);
        const first = host.firstChild;
        await keysOn(grips(host)[3], 'Enter ArrowUp Enter');
        await keysOn(grips(host)[0], 'Enter ArrowDown Enter');
        const saved = localStorage['layout-elements:keys'];
        await change(host, () => first.remove());
        expect(orderOf(host)).to.equal('bdc');
        expect(orderOf(await list('bcd', options))).to.equal('bdc');
        await change(host, () => host.prepend(first));
        expect([orderOf(host), JSON.parse(localStorage['layout-elements:keys'])]).to.eql([
          'badc',
          JSON.parse(saved),
        ]);
      });
    }

    it('stay with a pane when another is put before it', async () => {
      const host = await mount(markup('box', 'resizable', SIZE, children('ab')));
      await drag(parts(host, 'splitter')[0], 150, 0);
      const pane = `<div ${name} data-size="200px"></div>`;
      await change(host, () => host.insertAdjacentHTML('afterbegin', pane));
      expect(widthsOf(host)).to.eql([200, 300, 100]);
      await resize(host, 400);
      expect(widthsOf(host)).to.eql([200, 150, 50]);
    });

    it('outlast a drag that is cancelled after such a change', async () => {
      const host = await list('abcde');
      await keysOn(grips(host)[4], 'Enter ArrowUp Enter');
      await hold(grips(host)[1], 0, 50);
      await change(host, () => host.firstChild.remove());
      await press('Escape');
      expect([orderOf(host), orderOf(await list('bcde'))]).to.eql(['bced', 'bced']);
    });

    it('let a drag in one go on when a column is put before it', async () => {
      const column = markup('grid', `${LIST} ${name}`.trim(), '', children('abc'));
      const host = await mount(markup('box', 'gap="0"', SIZE, column));
      const inner = host.firstChild;
      await hold(grips(inner)[0], 0, 50);
      await change(host, () =>
        host.insertAdjacentHTML('afterbegin', `<div ${name} data-size="2px"></div>`),
      );
      expect(isEditing(inner)).to.equal(true);
      await mouse.up();
      expect(orderOf(inner)).to.equal('bac');
    });

    for (const options of [LIST, `mode="dashboard" ${LIST}`]) {
      it(`are set aside while there are more or fewer on a new visit: ${options}`, async () => {
        const visit = async (letters, act) => {
          const host = await list(letters, options);
          await act?.(host);
          const order = orderOf(host);
          host.remove();
          return order;
        };
        const firstDown = (host) => keysOn(grips(host)[0], 'Enter ArrowDown Enter');
        const lastUp = (host) => keysOn(grips(host).at(-1), 'Enter ArrowUp Enter');
        expect(await visit('abc', firstDown)).to.equal('bac');
        expect([await visit('xabc'), await visit('bc')]).to.eql(['xabc', 'bc']);
        expect(await visit('xabc', lastUp)).to.equal('xacb');
        expect([await visit('abc'), await visit('xabc')]).to.eql(['bac', 'xacb']);
      });
    }

    it('are set aside when the page renders them anew with one more', async () => {
      const host = await list('abc');
      await keysOn(grips(host)[0], 'Enter ArrowDown Enter');
      await change(host, () => (host.innerHTML = children('xabc')));
      expect(orderOf(host)).to.equal('xabc');
      await change(host, () => (host.innerHTML = children('abc')));
      expect(orderOf(host)).to.equal('bac');
    });

    it('give a new pane no size, and a new column no order, of another', async () => {
      const column = (letters) => markup('grid', `${LIST} ${name}`.trim(), '', children(letters));
      const visit = (...all) =>
        mount(markup('box', 'resizable persist="keys"', SIZE, all.map(column).join('')));
      const before = await visit('ab', 'cd');
      await drag(parts(before, 'splitter')[0], 150, 0);
      await keysOn(grips(before.firstChild)[0], 'Enter ArrowDown Enter');
      before.remove();
      const host = await visit('xy', 'ab', 'cd');
      expect([widthsOf(host), orderOf(host.firstChild)]).to.eql([[200, 200, 200], 'xy']);
      await change(host, () => host.firstChild.remove());
      expect([widthsOf(host), orderOf(host.firstChild)]).to.eql([[450, 150], 'ba']);
    });

    it('give a new panel no place in a dock', async () => {
      const dock = (letters) =>
        mount(markup('box', 'dockable resizable persist="keys"', SIZE, children(letters)));
      const before = await dock('abc');
      await drag(tabOf(before, 'a'), 480, 150);
      const docked = boxesOf(before);
      expect(layoutOf(before).getState()).to.have.property('dock');
      before.remove();
      const host = await dock('xabc');
      expect([...host.children].map((it) => boxOf(it)[0])).to.eql([0, 150, 300, 450]);
      host.remove();
      expect(boxesOf(await dock('abc'))).to.eql(docked);
    });

    it('take no new card to another list', async () => {
      const options = (id) => `${LIST} move-group="keys" data-name="${id}"`;
      const visit = (letters) => {
        const lists = [['from', children(letters)], ['to']];
        const html = lists.map(([id, cards]) => markup('grid', options(id), '', cards));
        return mount(markup('box', 'persist="keys"', SIZE, html.join('')));
      };
      async function listsOn(letters) {
        const host = await visit(letters);
        const lists = [...host.children].map(orderOf);
        host.remove();
        return lists;
      }
      const before = await visit('abc');
      await keysOn(grips(before.firstChild)[0], 'Enter ArrowRight Enter');
      before.remove();
      expect(await listsOn('xabc')).to.eql(['xabc', '']);
      expect(await listsOn('abc')).to.eql(['bc', 'a']);

      const host = await visit('abc');
      await change(host, () => host.firstChild.insertAdjacentHTML('beforeend', children('d')));
      host.remove();
      expect(await listsOn('abcd')).to.eql(['bcd', 'a']);
    });

    it('go by position on a new visit, on which the first child comes last', async () => {
      const before = await list('abc');
      await keysOn(grips(before)[0], 'Enter ArrowDown Enter');
      before.remove();
      const host = await list('bc');
      await change(host, () => host.insertAdjacentHTML('afterbegin', children('a')));
      expect(orderOf(host)).to.equal('bac');
    });

    it('go by position in saved tabs too', async () => {
      const tabs = (letters) =>
        mount(markup('box', 'tabs persist="keys"', SIZE, children(letters)));
      const before = await tabs('abc');
      await click(tabOf(before, 'b'));
      before.remove();
      const host = await tabs('bc');
      await change(host, () => host.insertAdjacentHTML('afterbegin', children('a')));
      expect([...host.children].find(isSeen).textContent).to.equal('b');
    });
  });
}

inBothForms('a dock of unnamed panels', (markup) => {
  it('gives a new one no size of another', async () => {
    const dock = (count) =>
      mount(markup('box', 'dockable resizable persist="keys"', SIZE, '<div></div>'.repeat(count)));
    const before = await dock(2);
    await drag(parts(before, 'splitter')[0], 150, 0);
    before.remove();
    expect(widthsOf(await dock(3))).to.eql([200, 200, 200]);
    expect(widthsOf(await dock(2))).to.eql([450, 150]);
  });
});

describe('the committed state with counts', () => {
  it('opens, and is written back the same', async () => {
    const text = await (await fetch('/test/fixtures/state-v3-counts.json')).text();
    const list = (name, letters) =>
      `<grid-layout data-name="${name}" columns="1" row-height="50" movable move-group="keys">${[...letters].map((it) => `<div>${it}</div>`).join('')}</grid-layout>`;
    const visit = async (letters) => {
      const host = await mount(
        `<box-layout style="${SIZE}">${list('from', letters)}${list('to', '')}</box-layout>`,
      );
      await change(host, () => host.setState(text));
      return host;
    };
    const host = await visit('abc');
    expect([...host.children].map(orderOf)).to.eql(['cb', 'a']);
    expect(host.getState()).to.eql({ ...JSON.parse(text), version: 3 });
    host.remove();
    expect([...(await visit('ab')).children].map(orderOf)).to.eql(['ba', '']);
  });
});
