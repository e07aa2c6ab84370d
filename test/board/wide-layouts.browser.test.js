// Transfers between dashboards at a narrow breakpoint, and what they leave of the wide arrangement.
import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { leave, send, settled, sideBySide } from './board.js';
import { childOf, keysOn, named, resize, tile, tilesOf } from '../editing/visitor.js';

const OPTIONS =
  'mode="dashboard" columns="4" breakpoints="350px:2,150px:1" row-height="100" movable resizable move-group="tiles"';

inBothForms('a transfer at a narrow breakpoint', (markup) => {
  const open = (contents, more = '') =>
    sideBySide(
      contents.map((tiles, i) =>
        markup('grid', `${OPTIONS} persist="d${i}"${more}`, 'width: 400px; flex: none', tiles),
      ),
      'flex-direction: column',
    );
  async function setWidth(hosts, width) {
    for (const host of hosts) await resize(host, width);
  }

  for (const width of [200, 100]) {
    it(`keeps the size that the visitor gave the tile, and the others' places: ${width}px`, async () => {
      const contents = [tile('a', 0, 0), tile('b', 0, 0, 2) + tile('c', 2, 0, 2)];
      const hosts = await open(contents);
      await send(hosts[0], 'a', 'Shift+ArrowRight Shift+ArrowRight Shift+ArrowDown');
      await setWidth(hosts, width);
      await send(hosts[0], 'a', 'PageDown Home');
      await setWidth(hosts, 400);
      const wide = { a: '0,1 3x2', b: '0,0 2x1', c: '2,0 2x1' };
      expect(tilesOf(hosts[1])).to.eql(wide);
      leave(hosts);
      expect(tilesOf((await open(contents))[1])).to.eql(wide);
    });
  }

  it('there and back leaves the tile in its wide place', async () => {
    const hosts = await open([tile('a', 0, 0) + tile('b', 1, 0), '']);
    await keysOn(named(hosts[0], 'Move b'), 'Enter ArrowRight Shift+ArrowRight Enter');
    await setWidth(hosts, 200);
    await send(hosts[0], 'b', 'PageDown');
    await send(hosts[1], 'b', 'PageUp');
    await setWidth(hosts, 400);
    expect(tilesOf(hosts[0])).to.eql({ a: '0,0 1x1', b: '2,0 2x1' });
  });

  it('into a `controlled` dashboard has a state to answer with, and the wide places stay', async () => {
    const contents = [tile('a', 0, 0, 3), tile('b', 0, 0, 2) + tile('c', 2, 0, 2)];
    const hosts = await open(contents, ' controlled');
    hosts[1].addEventListener('layout-transfer', ({ detail }) => {
      const { child, to, columns, state } = detail;
      to.append(child);
      delete child.dataset.x;
      delete child.dataset.y;
      if (columns < 4) layoutOf(to).setState(state);
    });
    await setWidth(hosts, 200);
    await send(hosts[0], 'a', 'PageDown Home');
    await settled(hosts);
    expect(tilesOf(hosts[1])).to.eql({ a: '0,0 2x1', b: '0,1 2x1', c: '0,2 2x1' });
    await setWidth(hosts, 400);
    expect(tilesOf(hosts[1])).to.eql({ a: '0,1 3x1', b: '0,0 2x1', c: '2,0 2x1' });
  });

  it('looks the same on the next visit, when the page has added a tile in its spot', async () => {
    const first = await open([tile('a', 0, 0), '']);
    await setWidth(first, 100);
    await send(first[0], 'a', 'PageDown');
    first[1].insertAdjacentHTML('beforeend', tile('b', 0, 0));
    await setWidth(first, 400);
    const before = tilesOf(first[1]);
    leave(first);
    expect(tilesOf((await open([tile('a', 0, 0), tile('b', 0, 0)]))[1])).to.eql(before);
  });

  it('of a copy gives it the size that the palette states', async () => {
    const hosts = await open([tile('w', 0, 0, 4), tile('b', 2, 0, 2)]);
    layoutOf(hosts[0]).palette = true;
    await setWidth(hosts, 200);
    await send(hosts[0], 'w', 'PageDown Home');
    expect(childOf(hosts[1], 'w').offsetWidth).to.equal(200);
    await setWidth(hosts, 400);
    expect(tilesOf(hosts[1])).to.eql({ b: '2,0 2x1', w: '0,1 4x1' });
  });
});
