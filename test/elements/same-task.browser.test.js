// What a script may do straight after a change, before any observer has run.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { boxOf, insert, mount, painted, record, times } from '../support/browser/page.js';

const SIZE = 'width: 600px; height: 100px';
const hasFocus = (element) => document.activeElement === element;

inBothForms('a new child', (markup) => {
  const additions = {
    append: (host, child) => host.append(child),
    appendChild: (host, child) => host.appendChild(child),
    insertBefore: (host, child) => host.insertBefore(child, host.firstChild),
    replaceChildren: (host, child) => host.replaceChildren(child),
    insertAdjacentHTML: (host, child) => host.insertAdjacentHTML('beforeend', child.outerHTML),
    'append, before many more': (host, child) => {
      host.append(child);
      for (let i = 0; i < 40; i++) host.append(document.createElement('div'));
    },
  };
  it('takes the focus a microtask after innerHTML', async () => {
    const host = await mount(markup('box', '', SIZE, times(1)));
    host.innerHTML = '<div><input></div>';
    await Promise.resolve();
    host.querySelector('input').focus();
    expect(hasFocus(host.querySelector('input'))).to.equal(true);
  });

  for (const [name, add] of Object.entries(additions)) {
    it(`takes the focus straight after ${name}, and keeps it`, async () => {
      const host = await mount(markup('box', '', SIZE, times(1)));
      add(host, Object.assign(document.createElement('div'), { innerHTML: '<input>' }));
      const field = host.querySelector('input');
      const blurs = record(field, 'blur');
      field.focus();
      expect(hasFocus(field)).to.equal(true);
      await painted();
      await painted();
      expect([hasFocus(field), blurs.length, field.parentElement.offsetHeight]).to.eql([
        true,
        0,
        100,
      ]);
    });
  }

  it('takes the focus when it comes with its host', async () => {
    const field = insert(markup('box', '', SIZE, '<input>')).querySelector('input');
    field.focus();
    expect(hasFocus(field)).to.equal(true);
    await painted();
    await painted();
    expect([hasFocus(field), field.offsetWidth]).to.eql([true, 600]);
  });

  it('that is added from a sibling takes the focus a microtask later', async () => {
    const host = await mount(markup('box', '', SIZE, times(1)));
    host.firstChild.after(document.createElement('input'));
    await null;
    host.lastChild.focus();
    expect(hasFocus(host.lastChild)).to.equal(true);
  });

  for (const preventScroll of [false, true]) {
    it(`is ${preventScroll ? 'not ' : ''}scrolled to, as its focus() asks`, async () => {
      const host = await mount(
        markup('grid', 'virtual columns="1" row-height="100"', '', times(50)),
      );
      // Not a text field, which WebKit scrolls to on any page.
      host.append(document.createElement('button'));
      host.lastChild.focus({ preventScroll });
      await painted();
      await painted();
      const inView = host.lastChild.getBoundingClientRect().top < innerHeight;
      expect([hasFocus(host.lastChild), inView]).to.eql([true, !preventScroll]);
    });
  }

  it('opens as a modal dialog, with the focus inside', async () => {
    const host = await mount(markup('box', '', SIZE, times(1)));
    host.insertAdjacentHTML(
      'beforeend',
      '<dialog style="width: 50px; padding: 0; border: 0"><input></dialog>',
    );
    host.lastChild.showModal();
    await painted();
    expect([hasFocus(host.querySelector('input')), host.lastChild.offsetWidth]).to.eql([true, 50]);
  });
});

inBothForms('rectOf', (markup) => {
  it('gives the new cell straight after a change of children, options or size', async () => {
    const host = await mount(markup('box', '', SIZE, times(1)));
    const across = (child) => {
      const { x, width } = layoutOf(host).rectOf(child);
      return [x, width];
    };
    const child = host.appendChild(document.createElement('div'));
    expect(across(child)).to.eql([300, 300]);
    child.dataset.size = '2';
    expect(across(child)).to.eql([200, 400]);
    host.dataset.gap = '30';
    expect(across(child)).to.eql([220, 380]);
    host.style.width = '330px';
    expect(across(child)).to.eql([130, 200]);
    expect(boxOf(child)).to.eql([130, 0, 200, 100]);
  });

  it('follows a change in a nested layout, and in the content of masonry', async () => {
    const inner = markup(
      'grid',
      'mode="masonry" data-columns="1"',
      '',
      times(2, () => '<div><p style="margin: 0; height: 20px"></p></div>'),
    );
    const host = await mount(markup('box', '', SIZE, inner));
    const [first, second] = host.firstChild.children;
    first.firstChild.style.height = '45px';
    expect(layoutOf(host).rectOf(second).y).to.equal(45);
    host.firstChild.dataset.columns = '2';
    expect(layoutOf(host).rectOf(second)).to.include({ x: 300, y: 0 });
  });
});

describe('a method that is called during a pass', () => {
  it('leaves that pass the children that it has read', async () => {
    const host = await mount('<grid-layout columns="1" row-height="20"></grid-layout>');
    const [calls, names] = [[], (letters) => [...letters].map((name) => ({ name }))];
    let depth = 0;
    const items = names('z');
    Object.defineProperty(items[0], 'label', {
      enumerable: true,
      get: () => void calls.push(depth),
    });
    host.renderItem = ({ name }) => {
      if (name !== 'b') return name;
      depth++;
      host.items = items;
      host.getState();
      depth--;
      return name;
    };
    host.items = names('abc');
    await host.layoutComplete;
    expect([host.textContent, Math.max(...calls)]).to.eql(['z', 0]);
  });
});
