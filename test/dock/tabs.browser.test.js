import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import {
  announced,
  childOf,
  click,
  focusedName,
  keys,
  keysOn,
  lettered,
  named,
  parts,
  pointIn,
  resize,
  until,
  widthsOf,
} from '../editing/visitor.js';
import { inBothForms } from '../support/browser/forms.js';
import { mouse } from '../support/browser/input.js';
import { boxOf, boxesOf, mount, record, warnings } from '../support/browser/page.js';
import { isSeen, panels, placeOf, SIZE, stripsOf, tabOf } from './workspace.js';

inBothForms('tabs', (markup) => {
  const tabs = (children = panels('abc'), options = '', style = '') =>
    mount(markup('box', `tabs ${options}`.trim(), `${SIZE}; ${style}`, children));

  it('show one panel under a strip, and another on a click', async () => {
    const host = await tabs();
    const edits = record(host, 'layout-edit');
    expect([stripsOf(host), placeOf(host, 'a')]).to.eql(['Abc', [0, 36, 600, 364]]);
    await click(tabOf(host, 'c'));
    await click(tabOf(host, 'c'));
    expect([stripsOf(host), placeOf(host, 'c'), warnings]).to.eql(['abC', [0, 36, 600, 364], []]);
    expect(edits.map(({ detail }) => detail.kind + detail.child.dataset.name)).to.eql(['selectc']);
  });

  for (const [dir, next, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`follow the arrow keys, and keep the other panels out of the tab order: ${dir}`, async () => {
      const host = await tabs(undefined, '', `direction: ${dir}`);
      host.insertAdjacentHTML('afterend', '<button>after</button>');
      const seen = [];
      tabOf(host, 'a').focus();
      for (const key of [next, 'End', next, back, 'Home', next, 'Tab', 'Tab']) {
        await keys(key);
        seen.push(focusedName());
      }
      expect([seen, stripsOf(host)]).to.eql([
        ['b', 'c', 'a', 'c', 'a', 'b', 'in b', 'after'],
        'aBc',
      ]);
    });
  }

  it('name their panels, by `data-label` as text', async () => {
    const host = await tabs('<div data-label="<b>One</b>"></div>');
    const [tab] = parts(host, 'tab');
    const panel = host.shadowRoot.getElementById(tab.getAttribute('aria-controls'));
    expect([
      tab.textContent,
      panel.getAttribute('role'),
      panel.getAttribute('aria-labelledby'),
    ]).to.eql(['<b>One</b>', 'tabpanel', tab.id]);
    expect(host.firstChild.assignedSlot.id).to.equal(panel.getAttribute('aria-owns'));
  });

  it('scroll when they do not fit, and keep the selected one in view', async () => {
    const host = await tabs(panels('abcdefghijkl'), '', 'width: 150px');
    await keysOn(tabOf(host, 'a'), 'End');
    const [x, , width] = boxOf(tabOf(host, 'l'), host);
    expect(x + width).to.be.closeTo(boxOf(parts(host, 'overflow-button')[0], host)[0], 1);
    await resize(host, 100);
    await until(() => boxOf(tabOf(host, 'l'), host)[0] + width < 101);
  });

  it('close by button or key unless the page refuses, and reopen with `show`', async () => {
    const host = await tabs(panels('abc', 'data-closable') + panels('d'));
    const asked = record(host, 'layout-before-edit');
    await click(tabOf(host, 'a').querySelector('[part~=close-button]'));
    expect([stripsOf(host), announced(host), asked[0].detail.kind]).to.eql([
      'Bcd',
      'Closed a.',
      'close',
    ]);
    await keysOn(tabOf(host, 'b'), 'Delete');
    expect([stripsOf(host), focusedName(), host.children.length]).to.eql(['Cd', 'c', 4]);
    host.addEventListener('layout-before-edit', (event) => event.preventDefault(), { once: true });
    await keysOn(named(host, 'Close c'), 'Enter');
    await keysOn(tabOf(host, 'c'), 'End Delete');
    layoutOf(host).show('a');
    await layoutOf(host).layoutComplete;
    expect(stripsOf(host)).to.equal('Acd');
  });

  it('show a child that is added, and do without one that is hidden or removed', async () => {
    const host = await tabs();
    host.insertAdjacentHTML('beforeend', panels('d'));
    await layoutOf(host).layoutComplete;
    expect(stripsOf(host)).to.equal('abcD');
    host.lastChild.remove();
    host.firstChild.hidden = true;
    await layoutOf(host).layoutComplete;
    expect(stripsOf(host)).to.equal('Bc');
    host.replaceChildren();
    await layoutOf(host).layoutComplete;
    expect([stripsOf(host), warnings]).to.eql(['', []]);
  });

  it('grow with the panel that is shown if the host has no height, and else scroll it', async () => {
    const children = `${panels('a')}<div data-name="b"><div style="height: 900px"></div></div>`;
    const [free, fixed] = [await tabs(children, '', 'height: auto'), await tabs(children)];
    expect(free.offsetHeight).to.be.below(70);
    for (const host of [free, fixed]) layoutOf(host).show('b');
    await layoutOf(free).layoutComplete;
    fixed.lastChild.scrollTop = 100;
    expect([free.offsetHeight, fixed.lastChild.scrollTop]).to.eql([936, 100]);
  });

  it('take over the focus of a panel that a script hides, but leave its modal dialog in sight', async () => {
    const host = await tabs(
      `<div data-name="a"><input><dialog><button>OK</button></dialog></div>${panels('b')}`,
    );
    const [field, dialog] = host.firstChild.children;
    field.focus();
    layoutOf(host).show('b');
    await layoutOf(host).layoutComplete;
    expect(focusedName()).to.equal('b');
    await click(tabOf(host, 'a'));
    dialog.showModal();
    layoutOf(host).show('b');
    await layoutOf(host).layoutComplete;
    expect(document.elementFromPoint(...pointIn(dialog.firstChild)).textContent).to.equal('OK');
    dialog.close();
  });

  it('follow a link into a panel', async () => {
    const id = `deep-${markup('box', '', '').length}`;
    const host = await tabs(`${panels('a')}<div data-name="b"><p id="${id}">Here</p></div>`);
    location.hash = id;
    await until(() => stripsOf(host) === 'aB');
    history.replaceState(null, '', location.pathname + location.search);
  });

  it('fade only an end that has more beyond it, right-to-left too', async () => {
    const fades = (host) =>
      getComputedStyle(tabOf(host, 'a').parentNode).webkitMaskImage !== 'none';
    const [roomy, tight] = [
      await tabs(undefined, '', 'direction: rtl'),
      await tabs(undefined, '', 'direction: rtl; width: 60px'),
    ];
    expect([fades(roomy), fades(tight)]).to.eql([false, true]);
  });

  it('take their height from CSS', async () => {
    const host = await tabs(undefined, '', '--layout-tab-height: 50px');
    expect([boxOf(tabOf(host, 'a'))[3], placeOf(host, 'a')[1]]).to.eql([50, 50]);
  });

  it('have a layout behind them right when it is shown', async () => {
    const inner = `<grid-layout columns="2" style="height: 100%">${lettered('xy')}</grid-layout>`;
    const host = await tabs(
      `${panels('a')}<div data-name="b">${inner}</div>${inner.replace('<grid-layout', '$& data-name="c"')}`,
    );
    await resize(host, 400);
    for (const [name, grid] of [
      ['b', host.querySelector('div > grid-layout')],
      ['c', host.lastChild],
    ]) {
      await click(tabOf(host, name));
      await until(() => widthsOf(grid)[0] === 200);
      expect(boxesOf(grid)[1]).to.eql([200, 0, 200, 364]);
    }
  });
});

describe('a region of tabs', () => {
  const layout = { children: ['a', { tabs: ['b', 'c'], active: 'c', size: 2 }] };
  const mixed = (more = '') =>
    mount(
      `<box-layout layout='${JSON.stringify(layout)}' ${more} style="${SIZE}">${panels('abc')}</box-layout>`,
    );

  it('stands beside plain boxes, and keeps its size from tab to tab', async () => {
    const host = await mixed('resizable');
    expect([stripsOf(host), placeOf(host, 'a'), placeOf(host, 'c')]).to.eql([
      'bC',
      [0, 0, 200, 400],
      [200, 36, 400, 364],
    ]);
    await keysOn(parts(host, 'splitter')[0], 'Shift+ArrowRight');
    await click(tabOf(host, 'b'));
    expect(placeOf(host, 'b')).to.eql([250, 36, 350, 364]);
  });

  it('is as high as its strip and its panel when the layout is stacked', async () => {
    const host = await mixed('stack-below="700"');
    const [a, c] = [placeOf(host, 'a'), placeOf(host, 'c')];
    expect(c).to.eql([0, a[3] + 36, 600, a[3]]);
    await click(tabOf(host, 'b'));
    expect(stripsOf(host)).to.equal('Bc');
  });

  it('may be of items', async () => {
    const host = await mount(`<box-layout tabs style="${SIZE}"></box-layout>`);
    host.items = [{ name: 'a' }, { name: 'b', closable: true }];
    host.show(host.items[1]);
    await host.layoutComplete;
    expect([stripsOf(host), !!named(host, 'Close b')]).to.eql(['aB', true]);
  });

  it('names a child that a mistyped name has left out', async () => {
    const host = await mount(
      `<box-layout layout='{"tabs": ["a", "bb"]}'>${panels('ab')}</box-layout>`,
    );
    expect([stripsOf(host), warnings.map(({ value }) => value)]).to.eql(['Ab', ['b']]);
  });

  it('that cannot be read is named in a warning', async () => {
    await mount(`<box-layout layout='{"tabs": [1]}'>${panels('a')}</box-layout>`);
    expect(warnings[0].message).to.include('has a tab that is not a name');
  });
});

inBothForms('the methods of a box layout', (markup) => {
  const row = async (options = '') => {
    const children = '<div data-name="a" data-size="100px" data-min="50px"></div>' + lettered('bc');
    const host = await mount(markup('box', `resizable ${options}`.trim(), SIZE, children));
    return [host, layoutOf(host)];
  };

  it('collapse a pane and show it again, as edits that are saved', async () => {
    const [host, boxes] = await row('persist="methods"');
    const edits = record(host, 'layout-edit');
    boxes.collapse('a');
    boxes.collapse('a');
    await boxes.layoutComplete;
    expect([widthsOf(host), widthsOf((await row('persist="methods"'))[0])]).to.eql([
      [0, 300, 300],
      [0, 300, 300],
    ]);
    boxes.show(host.firstChild);
    await boxes.layoutComplete;
    expect([widthsOf(host), edits.map(({ detail }) => detail.kind)]).to.eql([
      [100, 250, 250],
      ['resize', 'select'],
    ]);
  });

  it('leave no splitter beyond the host, though it had stepped aside for a scrollbar', async () => {
    const scrolling = '<div style="overflow: scroll"></div>';
    const host = await mount(markup('box', 'resizable', SIZE, scrolling + lettered('b')));
    await mouse.move(...pointIn(parts(host, 'splitter')[0]));
    layoutOf(host).collapse('b');
    await layoutOf(host).layoutComplete;
    const [x, , width] = boxOf(parts(host, 'splitter')[0], host);
    expect(x + width).to.equal(600);
  });

  it('maximize a pane, until it is restored or another is shown', async () => {
    const [host, boxes] = await row();
    for (const leave of [() => boxes.restore(), () => boxes.show('c')]) {
      boxes.maximize('b');
      await boxes.layoutComplete;
      expect([
        placeOf(host, 'b'),
        [...host.children].map(isSeen),
        parts(host, 'splitter').length,
      ]).to.eql([[0, 0, 600, 400], [false, true, false], 0]);
      leave();
      await boxes.layoutComplete;
      expect([widthsOf(host), boxes.getState()]).to.eql([[100, 250, 250], { version: 3 }]);
    }
  });

  it('reach into a nested box layout, and name what they cannot find', async () => {
    const host = await mount(
      markup('box', '', SIZE, lettered('a') + markup('box', '', '', lettered('bc'))),
    );
    const boxes = layoutOf(host);
    boxes.maximize('c');
    await boxes.layoutComplete;
    expect(placeOf(host, 'c')).to.eql([0, 0, 600, 400]);
    boxes.restore();
    boxes.collapse(childOf(host, 'b'));
    boxes.show('z');
    await boxes.layoutComplete;
    expect([placeOf(host, 'c'), warnings.map(({ value }) => value)]).to.eql([
      [300, 0, 300, 400],
      ['z'],
    ]);
  });
});
