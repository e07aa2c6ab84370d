import { expect } from '@open-wc/testing';
import { mouse, press } from '../support/browser/input.js';
import { mount, painted, warnings } from '../support/browser/page.js';
import { click, drag, keysOn, named, pointIn, until } from './visitor.js';

const rectOf = (element) => element.getBoundingClientRect();
const partsOf = (host, name) => [...host.shadowRoot.querySelectorAll(`[part~=${name}]`)];
const settled = (host) => host.layoutComplete.then(painted);

/** The edit events of a host, in words and in order. */
function story(host) {
  const told = [];
  for (const type of ['edit-start', 'edit', 'edit-end'])
    host.addEventListener(`layout-${type}`, ({ detail: { kind, key, kept } }) =>
      told.push([type, kind, key, kept].filter((it) => it !== undefined).join(' ')),
    );
  return told;
}

const PANES = '<div data-name="a" data-closable>A</div><div data-name="b">B</div>';
const SIZE = 'style="width: 600px; height: 200px"';

describe('the start and the end of an edit', () => {
  const tabOf = (host, i) => partsOf(host, 'tab')[i];
  const edits = {
    'a move': [
      'grid-layout columns="2" movable',
      'move',
      'a',
      (host) => drag(host.firstChild, 320, 0),
    ],
    'a move by keyboard': [
      'grid-layout columns="2" movable',
      'move',
      'a',
      (host) => keysOn(partsOf(host, 'move-handle')[0], 'Enter ArrowRight Enter'),
    ],
    'a splitter’s drag': [
      'box-layout resizable',
      'resize',
      'a',
      (host) => drag(partsOf(host, 'splitter')[0], 60, 0),
    ],
    'a splitter’s key': [
      'box-layout resizable',
      'resize',
      'a',
      (host) => keysOn(partsOf(host, 'splitter')[0], 'ArrowRight'),
    ],
    'a tab': ['box-layout tabs', 'select', 'b', (host) => click(tabOf(host, 1))],
    closing: ['box-layout tabs', 'close', 'a', (host) => keysOn(tabOf(host, 0), 'Delete')],
    docking: ['box-layout dockable', 'dock', 'a', (host) => drag(tabOf(host, 0), 400, 100)],
  };
  const hostOf = (tag) => mount(`<${tag} ${SIZE}>${PANES}</${tag.split(' ')[0]}>`);

  for (const [name, [tag, kind, key, make]] of Object.entries(edits)) {
    it(`are told once, around ${name}`, async () => {
      const host = await hostOf(tag);
      const told = story(host);
      await make(host);
      await settled(host);
      expect(told).to.eql([
        `edit-start ${kind} ${key}`,
        `edit ${kind}`,
        `edit-end ${kind} ${key} true`,
      ]);
    });

    it(`can forbid ${name}`, async () => {
      const host = await hostOf(tag);
      const [told, before] = [story(host), host.getState()];
      host.addEventListener('layout-edit-start', (event) => event.preventDefault());
      await make(host);
      await settled(host);
      expect(new Set(told)).to.eql(new Set([`edit-start ${kind} ${key}`]));
      expect(host.getState()).to.eql(before);
    });
  }

  it('say that an edit was not kept, if it is cancelled or refused', async () => {
    const host = await hostOf('grid-layout columns="2" movable');
    const told = story(host);
    await keysOn(partsOf(host, 'move-handle')[0], 'Enter ArrowRight Escape');
    host.addEventListener('layout-before-edit', (event) => event.preventDefault());
    await drag(host.firstChild, 320, 0);
    await settled(host);
    const once = ['edit-start move a', 'edit-end move a false'];
    expect(told).to.eql([...once, ...once]);
  });
});

describe('layout-transfer-over', () => {
  it('is asked once, and where it is cancelled no room is made and nothing is dropped', async () => {
    const list = (cards) =>
      `<grid-layout columns="1" row-height="40" movable move-group="g">${cards}</grid-layout>`;
    const host = await mount(
      `<box-layout ${SIZE}>${list('<p data-name="a">A</p>')}${list('<p>B</p>')}</box-layout>`,
    );
    const [from, to] = host.children;
    const [told, asked, other] = [story(host), [], rectOf(to.firstChild).top];
    to.addEventListener('layout-transfer-over', (event) => {
      asked.push([event.detail.key, event.detail.from === from]);
      event.preventDefault();
    });
    await mouse.move(...pointIn(from.firstChild));
    await mouse.down();
    for (const x of [200, 400, 200, 450]) {
      await mouse.move(x, 8);
      await painted();
    }
    expect(rectOf(to.firstChild).top).to.equal(other);
    await mouse.up();
    await settled(host);
    expect([asked, from.textContent, to.textContent]).to.eql([[['a', true]], 'A', 'B']);
    expect(told).to.eql(['edit-start move a', 'edit-end move a false']);
  });
});

describe('data-collapsible', () => {
  for (const [side, way] of [
    [0, -1],
    [1, 1],
  ]) {
    it(`shuts pane ${side + 1} past half its minimum, and opens it by a drag`, async () => {
      const panes = [
        '<div data-size="200px" data-min="120px" data-collapsible></div>',
        '<div></div>',
      ];
      const host = await mount(
        `<box-layout resizable ${SIZE}>${(side ? panes.reverse() : panes).join('')}</box-layout>`,
      );
      const widthAfter = async (distance) => {
        await drag(partsOf(host, 'splitter')[0], way * distance, 0);
        await settled(host);
        return rectOf(host.children[side]).width;
      };
      expect(await widthAfter(120)).to.equal(120);
      expect(await widthAfter(70)).to.equal(0);
      expect(await widthAfter(-40)).to.equal(0);
      expect(await widthAfter(-150)).to.equal(150);
    });
  }
});

describe('tabs in an app', () => {
  it('show the page’s content, which takes no cell and selects its panel', async () => {
    const host = await mount(
      `<box-layout tabs ${SIZE}><b data-tab-for="b">Mail 3</b>${PANES}</box-layout>`,
    );
    const [content, tabs] = [host.firstChild, partsOf(host, 'tab')];
    expect(tabs).to.have.length(2);
    expect(rectOf(content).left).to.be.within(rectOf(tabs[1]).left, rectOf(tabs[1]).right);
    await click(content);
    expect(tabs[1].getAttribute('aria-selected')).to.equal('true');
    content.remove();
    await settled(host);
    expect(tabs[1].querySelector('slot').assignedNodes()).to.eql([]);
  });

  it('follow content that is given to another tab, or to none', async () => {
    const host = await mount(
      `<box-layout tabs ${SIZE}><b data-tab-for="b">Mail 3</b>${PANES}</box-layout>`,
    );
    const content = host.firstChild;
    content.dataset.tabFor = 'a';
    await settled(host);
    const { left, right } = rectOf(partsOf(host, 'tab')[0]);
    expect(rectOf(content).left).to.be.within(left, right);
    delete content.dataset.tabFor;
    await settled(host);
    expect(partsOf(host, 'tab')).to.have.length(3);
  });

  it('ask once for a menu by Shift+F10, at the tab', async () => {
    const host = await mount(`<box-layout tabs ${SIZE}>${PANES}</box-layout>`);
    const asked = [];
    host.addEventListener('layout-tab-menu', (event) => {
      asked.push(event.detail);
      event.preventDefault();
    });
    const [tab] = partsOf(host, 'tab');
    tab.focus();
    await press('Shift+F10');
    const { left: x, bottom: y } = rectOf(tab);
    expect(asked).to.eql([{ child: host.firstChild, key: 'a', item: undefined, x, y }]);
  });

  it('are listed in a menu while they do not fit', async () => {
    const panels = Array.from({ length: 9 }, (_, i) => `<div data-name="Document ${i}"></div>`);
    const host = await mount(
      `<box-layout tabs style="width: 300px; height: 200px">${panels.join('')}</box-layout>`,
    );
    const select = partsOf(host, 'overflow-button')[0].firstChild;
    select.value = 'Document 8';
    select.dispatchEvent(new Event('change'));
    await settled(host);
    const [selected] = partsOf(host, 'selected');
    expect(selected.textContent).to.equal('Document 8');
    expect(rectOf(selected).right).to.be.at.most(rectOf(select).left + 1);
    host.style.width = '2000px';
    await until(() => !partsOf(host, 'overflow-button').length);
  });

  it('keep a region whose last panel has gone, through a saved state, and take one back', async () => {
    const layout = '{"children": [{"tabs": ["b"]}, {"tabs": ["a"], "size": 2, "keep": true}]}';
    const markup = `<box-layout dockable layout='${layout}' ${SIZE}>${PANES}</box-layout>`;
    const first = await mount(markup);
    await drag(partsOf(first, 'tab')[1], -120, 90);
    await settled(first);
    const state = first.getState();
    expect(JSON.stringify(state)).not.to.contain('vacant');
    first.remove();

    const host = await mount(markup);
    host.setState(state);
    await settled(host);
    const widths = () =>
      ['a', 'b'].map((name) => rectOf(host.querySelector(`[data-name=${name}]`)).width);
    expect([widths(), partsOf(host, 'vacant').length]).to.eql([[200, 200], 1]);
    await click(partsOf(host, 'dock-button')[0]);
    await click(named(host, 'In a tab with Empty'));
    await settled(host);
    expect([widths(), partsOf(host, 'vacant').length, warnings]).to.eql([[400, 200], 0, []]);
  });
});

describe('renderItem', () => {
  it('has a signal that lasts through an update and a move, and aborts when its element goes', async () => {
    const host = await mount(`<grid-layout ${SIZE}></grid-layout>`);
    const signals = new Map();
    host.renderItem = ({ name }, { signal }) => (signals.set(name, signal), name);
    const show = (...names) => ((host.items = names.map((name) => ({ name }))), settled(host));
    await show('a', 'b');
    const [a, b] = signals.values();
    await show('a');
    const wrapper = host.parentNode;
    wrapper.append(host);
    await settled(host);
    expect([a.aborted, b.aborted, signals.get('a') === a]).to.eql([false, true, true]);
    host.remove();
    await painted();
    wrapper.append(host);
    await settled(host);
    expect([a.aborted, signals.get('a').aborted, host.textContent]).to.eql([true, false, 'a']);
  });

  it('names react.js when it is given JSX', async () => {
    const host = await mount(`<grid-layout ${SIZE}></grid-layout>`);
    Object.assign(host, {
      items: [{}],
      renderItem: () => ({ $$typeof: Symbol.for('react.element') }),
    });
    await settled(host);
    expect(host.textContent).to.equal('');
    expect(warnings[0].message).to.contain('layout-elements/react.js');
  });
});

describe('stick-to', () => {
  const line = (text) =>
    Object.assign(document.createElement('div'), { textContent: text, style: 'height: 50px' });
  const CHAT = '<grid-layout mode="masonry" columns="1" stick-to="end"';
  const scrollers = {
    'its own height': [`${CHAT} style="height: 200px"></grid-layout>`, (host) => host],
    'a box around it': [
      `<div style="height: 200px; overflow: auto">${CHAT}></grid-layout></div>`,
      (host) => host.parentNode,
    ],
  };

  for (const [name, [markup, scrollerOf]] of Object.entries(scrollers)) {
    it(`starts at the end, follows it only from there, and keeps the top, in ${name}`, async () => {
      const host = await mount(markup);
      const scroller = scrollerOf(host);
      const add = (method, count) => (
        host[method](...Array.from({ length: count }, line)),
        settled(host)
      );
      const topAfter = (...given) => add(...given).then(() => Math.round(scroller.scrollTop));
      expect(await topAfter('append', 10)).to.equal(300);
      expect(await topAfter('append', 1)).to.equal(350);
      scroller.scrollTop = 0;
      await painted();
      expect(await topAfter('append', 1)).to.equal(0);
      expect(await topAfter('prepend', 3)).to.equal(150);
      scroller.scrollTop = 9999;
      await painted();
      expect(await topAfter('append', 2)).to.equal(650);
    });
  }
});
