import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { boxOf, mount, record, warnings } from '../support/browser/page.js';
import {
  childOf,
  drag,
  keysOn,
  lettered,
  named,
  parts,
  pointIn,
  resize,
  tile,
  tilesOf,
  until,
} from './visitor.js';

inBothForms('a dashboard', (markup) => {
  const board = (options, tiles, style = '') =>
    mount(
      markup(
        'grid',
        `mode="dashboard" columns="4" row-height="100" movable resizable ${options}`,
        `width: 400px; margin: 100px; ${style}`,
        tiles,
      ),
    );
  const row = tile('a', 0, 0) + tile('b', 1, 0) + tile('c', 2, 0, 2);

  it('swaps tiles of one size, by pointer and by key, and pushes others', async () => {
    const host = await board('collision="swap"', row);
    await drag(childOf(host, 'a'), 100, 0);
    expect(tilesOf(host)).to.eql({ a: '1,0 1x1', b: '0,0 1x1', c: '2,0 2x1' });
    await keysOn(named(host, 'Move a'), 'Enter ArrowLeft Enter');
    expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '1,0 1x1', c: '2,0 2x1' });
    await drag(childOf(host, 'b'), 100, 0);
    expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '2,0 1x1', c: '2,1 2x1' });
  });

  it('leaves tiles where they are put without gravity', async () => {
    const host = await board('gravity="none"', tile('a', 0, 0) + tile('b', 1, 2));
    expect(tilesOf(host).b).to.equal('1,2 1x1');
    await drag(childOf(host, 'a'), 200, 100);
    await keysOn(named(host, 'Move b'), 'Enter ArrowUp Enter');
    expect(tilesOf(host)).to.eql({ a: '2,1 1x1', b: '1,1 1x1' });
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`resizes from every edge and corner, ${dir}`, async () => {
      const x = dir === 'ltr' ? 1 : 2;
      for (const [across, down] of [
        [-1, 0],
        [1, 0],
        [0, -1],
        [0, 1],
        [-1, -1],
        [1, -1],
        [-1, 1],
        [1, 1],
      ]) {
        const host = await board(
          'gravity="none" resize-from="edges"',
          tile('a', x, 1),
          `direction: ${dir}; margin: 100px auto`,
        );
        await drag(
          pointIn(host.firstChild, 0.5 + 0.47 * across, 0.5 + 0.47 * down),
          across * 100,
          down * 100,
        );
        const [left, top] = [across, down].map((side) => (side < 0 ? 0 : 1));
        expect(tilesOf(host).a).to.equal(
          `${left},${top} ${1 + Math.abs(across)}x${1 + Math.abs(down)}`,
        );
        host.remove();
      }
    });
  }

  it('has no edge handles by default', async () => {
    expect(parts(await board('', row), 'edge-handle')).to.have.length(0);
  });

  describe('with a tile of automatic height', () => {
    const tiles =
      tile('a', 0, 0, 2, 'auto', '', '<p style="margin: 0; height: 150px"></p>') + tile('b', 0, 9);

    it('gives it whole rows as its content grows and shrinks', async () => {
      const host = await board('', tiles);
      expect([tilesOf(host), warnings]).to.eql([{ a: '0,0 2x2', b: '0,2 1x1' }, []]);
      for (const [height, rows] of [
        [320, 4],
        [20, 1],
        [200, 2],
      ]) {
        host.querySelector('p').style.height = `${height}px`;
        await until(() => tilesOf(host).b === `0,${rows} 1x1`);
        expect(tilesOf(host).a).to.equal(`0,0 2x${rows}`);
      }
    });

    it('follows it after a move, and no longer after a resize', async () => {
      const host = await board('', tiles);
      const edits = record(host, 'layout-edit');
      await keysOn(named(host, 'Move a'), 'Enter ArrowRight Shift+ArrowRight Enter');
      host.querySelector('p').style.height = '250px';
      await until(() => tilesOf(host).a === '1,0 3x3');
      await drag(named(host, 'Resize a'), 0, -100);
      host.querySelector('p').style.height = '20px';
      await resize(host, 400);
      expect(tilesOf(host).a).to.equal('1,0 3x2');
      expect(edits.map(({ detail }) => detail.changes[0].height)).to.eql(['auto', 2]);
    });
  });

  describe('with breakpoints', () => {
    const POINTS = 'breakpoints="350px: 3, 250px: 2"';
    const four = tile('d', 3, 0) + tile('a', 0, 0) + tile('b', 1, 0) + tile('c', 2, 0);

    it('wraps the tiles in reading order, and brings the wide arrangement back', async () => {
      const host = await board(POINTS, four);
      const wide = tilesOf(host);
      await resize(host, 300);
      expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '1,0 1x1', c: '2,0 1x1', d: '0,1 3x1' });
      await resize(host, 400);
      expect([tilesOf(host), layoutOf(host).getState()]).to.eql([wide, { version: 3 }]);
    });

    it('follows the wider edits until a count has its own, on a first load at that width too', async () => {
      const host = await board(`${POINTS} persist="narrow"`, four, 'width: 200px');
      await keysOn(named(host, 'Move a'), 'Enter ArrowRight Enter');
      const narrow = tilesOf(host);
      expect(narrow.a).to.equal('1,0 1x1');
      await resize(host, 400);
      expect(tilesOf(host)).to.eql({ a: '0,0 1x1', b: '1,0 1x1', c: '2,0 1x1', d: '3,0 1x1' });
      await keysOn(named(host, 'Move a'), 'Enter ArrowRight Enter');
      await resize(host, 300);
      expect(tilesOf(host).c).to.equal('1,0 1x1');
      host.remove();
      expect(tilesOf(await board(`${POINTS} persist="narrow"`, four, 'width: 200px'))).to.eql(
        narrow,
      );
    });

    it('names an entry that it cannot use, and keeps the others', async () => {
      const host = await board('breakpoints="wide: 6; 30REM:2,"', four);
      expect(boxOf(childOf(host, 'a'))[2]).to.equal(200);
      expect(warnings.map(({ value }) => value)).to.eql(['wide: 6']);
    });

    it('sets the columns of other modes', async () => {
      const host = await mount(
        markup('grid', `columns="4" ${POINTS}`, 'width: 200px', lettered('abcd')),
      );
      expect(boxOf(host.firstChild)[2]).to.equal(100);
    });
  });
});

it('gives an item of automatic height its rows', async () => {
  const host = await mount(
    '<grid-layout mode="dashboard" row-height="100" style="width: 400px"></grid-layout>',
  );
  const content = Object.assign(document.createElement('div'), {
    innerHTML: '<div style="height: 230px"></div>',
  });
  Object.assign(host, { items: [{ name: 'a', height: 'auto' }], renderItem: () => content });
  await host.layoutComplete;
  expect(boxOf(content, host)[3]).to.equal(300);
});
