import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { panels, SIZE, stripsOf, tabOf } from '../dock/workspace.js';
import { inBothForms } from '../support/browser/forms.js';
import { mouse, press } from '../support/browser/input.js';
import { expectClose, mount, painted, record } from '../support/browser/page.js';
import { boardOf, cards, carry, LIST, sideBySide } from '../board/board.js';
import { childOf, columnOf, hold, isEditing, keys, keysOn, named } from './visitor.js';
import { focusedName, lettered, parts, pointIn, tile, tilesOf, widthsOf } from './visitor.js';

const shownIn = (host) =>
  [...columnOf(host)].filter((name) => !childOf(host, name).hidden).join('');

inBothForms('a card that is being moved in a list', (markup) => {
  const list = (more = '') =>
    mount(
      markup(
        'grid',
        `mode="masonry" columns="1" movable${more}`,
        'width: 200px; margin: 100px',
        cards('abcde'),
      ),
    );

  const changes = {
    'another is removed': [(host) => childOf(host, 'e').remove(), 'bcad', 'abcd'],
    'one that it has passed is removed': [(host) => childOf(host, 'b').remove(), 'cdae', 'acde'],
    'another is hidden': [(host) => (childOf(host, 'e').hidden = true), 'bcad', 'abcd'],
    'another is locked': [(host) => (childOf(host, 'e').dataset.locked = ''), 'bcade', 'abcde'],
    'one is put first': [
      (host) => host.insertAdjacentHTML('afterbegin', cards('x')),
      'xbacde',
      'xabcde',
    ],
    'another is rendered anew': [
      (host) => (childOf(host, 'b').outerHTML = cards('b')),
      'bcade',
      'abcde',
    ],
  };
  for (const [name, [change, dropped, cancelled]] of Object.entries(changes)) {
    it(`stays under the pointer when ${name}, and can be dropped`, async () => {
      const host = await list();
      const edits = record(host, 'layout-edit');
      const point = pointIn(childOf(host, 'a'));
      await hold(point, 0, 100);
      change(host);
      await painted();
      expectClose(pointIn(childOf(host, 'a')), [point[0], point[1] + 100]);
      await mouse.up();
      expect([shownIn(host), edits.length]).to.eql([dropped, 1]);
      layoutOf(host).setState(edits[0].detail.previous);
      await painted();
      expect(shownIn(host)).to.equal(cancelled);
    });
  }

  it('can be cancelled afterwards, and the earlier edits stay', async () => {
    const host = await list(' persist="list"');
    await keysOn(named(host, 'Move e'), 'Enter ArrowUp Enter');
    const saved = localStorage.getItem('layout-elements:list');
    await hold(childOf(host, 'a'), 0, 100);
    for (const name of 'bc') {
      childOf(host, name).remove();
      await painted();
    }
    expect(isEditing(host)).to.equal(true);
    await press('Escape');
    expect([columnOf(host), localStorage.getItem('layout-elements:list')]).to.eql(['aed', saved]);
  });

  it('keeps its place among its neighbours, by keyboard', async () => {
    const host = await list();
    await keysOn(named(host, 'Move a'), 'Enter ArrowDown ArrowDown');
    childOf(host, 'b').remove();
    await painted();
    expect(columnOf(host)).to.equal('cade');
    await keys('ArrowDown Enter');
    expect([columnOf(host), isEditing(host)]).to.eql(['cdae', false]);
  });
});

describe('an item that is being moved', () => {
  it('goes on while the items are replaced', async () => {
    const host = await mount('<grid-layout columns="1" row-height="50" movable></grid-layout>');
    const give = (names) => (host.items = [...names].map((name) => ({ name })));
    give('abcd');
    await painted();
    await hold(named(host, 'Move a'), 0, 100);
    give('abc');
    await painted();
    await mouse.up();
    expect(columnOf(host)).to.equal('bca');
  });
});

inBothForms('a tile', (markup) => {
  const OPTIONS = 'mode="dashboard" columns="4" row-height="100" movable resizable';
  const dashboard = (tiles) => mount(markup('grid', OPTIONS, 'width: 400px; margin: 100px', tiles));
  const three = tile('a', 0, 0) + tile('b', 0, 1) + tile('c', 2, 0);

  it('goes on being dragged, and what it had pushed aside is not left there', async () => {
    const host = await dashboard(three);
    const edits = record(host, 'layout-edit');
    const moveBy = await hold(childOf(host, 'a'), 200, 0);
    childOf(host, 'b').remove();
    host.insertAdjacentHTML('beforeend', tile('d', 3, 0));
    await moveBy(300, 0);
    await mouse.up();
    expect(tilesOf(host)).to.eql({ a: '3,0 1x1', c: '2,0 1x1', d: '3,1 1x1' });
    expect(edits[0].detail.changes.map(({ key }) => key)).to.eql(['a', 'd']);
  });

  it('goes on being resized', async () => {
    const host = await dashboard(three);
    await hold(named(host, 'Resize b'), 100, 100);
    childOf(host, 'a').remove();
    await painted();
    await mouse.up();
    expect(tilesOf(host)).to.eql({ b: '0,0 2x2', c: '2,0 1x1' });
  });

  it('keeps the place and the size that keys have given it', async () => {
    const host = await dashboard(three);
    await keysOn(named(host, 'Move c'), 'Enter ArrowLeft Shift+ArrowDown');
    childOf(host, 'b').remove();
    await painted();
    await press('Enter');
    expect(tilesOf(host)).to.eql({ a: '0,0 1x1', c: '1,0 1x2' });
  });
});

inBothForms('a splitter that is being dragged', (markup) => {
  const panes = () =>
    mount(markup('box', 'resizable', 'width: 600px; height: 99px', lettered('abc')));

  it('stays under the pointer when another pane goes', async () => {
    const host = await panes();
    const moveBy = await hold(named(host, 'Resize a'), 50, 0);
    childOf(host, 'c').remove();
    await painted();
    expect(widthsOf(host)).to.eql([250, 350]);
    await moveBy(70, 0);
    await mouse.up();
    expect(widthsOf(host)).to.eql([270, 330]);
  });

  it('lets go when one of its own does', async () => {
    const host = await panes();
    const moveBy = await hold(named(host, 'Resize a'), 50, 0);
    childOf(host, 'b').remove();
    await moveBy(70, 0);
    expect([widthsOf(host), isEditing(host)]).to.eql([[300, 300], false]);
  });
});

inBothForms('a tab that is on its way', (markup) => {
  const dock = () => mount(markup('box', 'dockable', SIZE, panels('abc')));
  const add = (host) => host.insertAdjacentHTML('afterbegin', panels('x'));

  for (const [name, change, result] of [
    ['another region goes', (host) => childOf(host, 'b').remove(), 'cA'],
    ['another panel is hidden', (host) => (childOf(host, 'b').hidden = true), 'cA'],
    ['a panel arrives', add, 'X|B|cA'],
    ['its own panel goes', (host) => childOf(host, 'a').remove(), 'B|C'],
    ['its own panel is locked', (host) => (childOf(host, 'a').dataset.locked = ''), 'A|B|C'],
  ]) {
    it(`leaves ${result} if ${name}`, async () => {
      const host = await dock();
      const [from, to] = [pointIn(tabOf(host, 'a')), pointIn(childOf(host, 'c'), 0.3)];
      await hold(from, to[0] - from[0], to[1] - from[1]);
      change(host);
      await painted();
      await mouse.up();
      await painted();
      expect([stripsOf(host), isEditing(host)]).to.eql([result, false]);
    });
  }

  it('keeps the place that keys have chosen', async () => {
    const host = await dock();
    await keysOn(parts(host, 'dock-button')[0], 'Enter');
    named(host, 'In a tab with c').focus();
    childOf(host, 'b').remove();
    await painted();
    expect([focusedName(), named(host, 'In a tab with b')]).to.eql(['In a tab with c', null]);
    await press('Enter');
    expect(stripsOf(host)).to.equal('cA');
  });
});

describe('a card that is on its way to another list', () => {
  const list = (id, names) =>
    `<grid-layout id="${id}" ${LIST} persist="${id}" style="width: 150px">${cards(names)}</grid-layout>`;

  for (const [name, change, result] of [
    ['the list that it left loses a card', ([from]) => childOf(from, 'c').remove(), 'b|xayz'],
    [
      'that list gains one',
      ([from]) => from.insertAdjacentHTML('afterbegin', cards('n')),
      'nbc|xayz',
    ],
    ['the other list loses a card', ([, to]) => childOf(to, 'x').remove(), 'bc|yaz'],
    [
      'the other list gains one',
      ([, to]) => to.insertAdjacentHTML('afterbegin', cards('n')),
      'bc|naxyz',
    ],
  ]) {
    it(`arrives under the pointer although ${name}`, async () => {
      const hosts = await sideBySide([list('from', 'abc'), list('to', 'xyz')]);
      await carry(childOf(hosts[0], 'a'), childOf(hosts[1], 'y'));
      change(hosts);
      await painted();
      await painted();
      await mouse.up();
      await painted();
      expect(boardOf(hosts)).to.equal(result);
    });
  }

  it('arrives although a card that was moved there earlier is removed', async () => {
    const hosts = await sideBySide([list('from', 'abc'), list('to', 'xyz')]);
    await carry(childOf(hosts[1], 'z'), childOf(hosts[0], 'c'));
    await mouse.up();
    await painted();
    await carry(childOf(hosts[0], 'a'), childOf(hosts[1], 'y'));
    childOf(hosts[0], 'z').remove();
    await painted();
    await painted();
    await mouse.up();
    await painted();
    expect(boardOf(hosts)).to.equal('bc|xay');
  });
});
