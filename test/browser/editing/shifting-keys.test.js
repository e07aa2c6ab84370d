// The key of a child with no name, or with another's, shifts when others come and go.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../../src/embed.ts';
import { isSeen, SIZE, tabOf } from '../docking/workspace.js';
import { inBothForms } from '../support/forms.js';
import { mouse, press } from '../support/input.js';
import { boxOf, mount, painted } from '../support/page.js';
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
        const saved = localStorage.keys;
        await change(host, () => first.remove());
        expect(orderOf(host)).to.equal('bdc');
        expect(orderOf(await list('bcd', options))).to.equal('bdc');
        await change(host, () => host.prepend(first));
        expect([orderOf(host), JSON.parse(localStorage.keys)]).to.eql(['badc', JSON.parse(saved)]);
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
