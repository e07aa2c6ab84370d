import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import {
  boxesOf,
  expectClose,
  expectNoOverlap,
  mount,
  painted,
  times,
} from '../support/browser/page.js';

function pictureOf(width, height) {
  return Object.assign(document.createElement('canvas'), { width, height }).toDataURL();
}

inBothForms('justified', (markup) => {
  const gallery = (children) =>
    mount(markup('grid', 'mode="justified" row-height="100"', 'width: 400px', children));

  it('fills rows by data-width and data-height, and is as high as they are', async () => {
    const host = await gallery(
      '<div data-width="3" data-height="2"></div><div data-width="7" data-height="2"></div><div></div>',
    );
    expectClose(boxesOf(host), [
      [0, 0, 120, 80],
      [120, 0, 280, 80],
      [0, 80, 100, 100],
    ]);
    expect(host.offsetHeight).to.equal(180);
  });

  it("takes an image's shape from its attributes, and from the image once it loads", async () => {
    const host = await gallery('<a><img width="20" height="10" alt=""></a><img alt="">');
    expectClose(boxesOf(host)[0], [0, 0, 200, 100]);
    const image = host.lastElementChild;
    await new Promise((onload) => Object.assign(image, { onload, src: pictureOf(10, 20) }));
    await painted();
    expectClose(boxesOf(host)[1], [200, 0, 50, 100]);
  });

  it('keeps the stated shape of an image while it is a placeholder', async () => {
    const host = await gallery(
      '<img width="300" height="200"><img width="100px" height="200px"><img width="20" height="10" data-src="late.jpg">',
    );
    const sources = [pictureOf(1, 1), pictureOf(32, 32), pictureOf(64, 64)];
    const load = (image, i) =>
      new Promise((onload) => Object.assign(image, { onload, src: sources[i] }));
    await Promise.all([...host.children].map(load));
    await painted();
    expectClose(
      boxesOf(host).map((box) => box.slice(2)),
      [
        [150, 100],
        [50, 100],
        [200, 100],
      ],
    );
  });

  it('does not shrink a portrait to fit beside a panorama', async () => {
    const children =
      '<div data-width="2" data-height="3"></div><div data-width="15" data-height="2"></div>';
    const host = await mount(
      markup('grid', 'mode="justified" row-height="120"', 'width: 360px', children),
    );
    expectClose(boxesOf(host), [
      [0, 0, 360, 540],
      [0, 540, 360, 48],
    ]);
  });

  it("prefers a child's own shape to its image's", async () => {
    const host = await gallery('<img data-width="3" data-height="1" width="10" height="10">');
    expectClose(boxesOf(host), [[0, 0, 300, 100]]);
  });
});

inBothForms('keep-columns', (markup) => {
  const card = (i) => `<div><div style="height: ${50 + ((i * 7) % 5) * 10}px"></div></div>`;
  const wall = (options) =>
    mount(
      markup(
        'grid',
        `mode="masonry" min-column-width="100"${options}`,
        'width: 300px',
        times(12, card),
      ),
    );
  async function growFirst(host) {
    host.firstElementChild.firstElementChild.style.height = '250px';
    await painted();
    await painted();
  }

  it('moves only the children below one that grows', async () => {
    const host = await wall(' keep-columns');
    const before = boxesOf(host);
    expect(before).to.eql(boxesOf(await wall('')));
    await growFirst(host);
    expectClose(
      boxesOf(host).slice(1),
      before.slice(1).map(([x, y, ...size]) => [x, x ? y : y + 200, ...size]),
    );
  });

  it('puts an appended child into the shortest column, and moves no other', async () => {
    const host = await wall(' keep-columns');
    await growFirst(host);
    const before = boxesOf(host);
    host.insertAdjacentHTML('beforeend', card(0));
    await layoutOf(host).layoutComplete;
    expect(boxesOf(host).slice(0, -1)).to.eql(before);
    expect(boxesOf(host).at(-1)[0]).to.be.above(0);
    expectNoOverlap(boxesOf(host));
  });

  for (const [change, apply] of Object.entries({
    'the number of columns changes': (host) => (host.style.width = '400px'),
    'a child is removed': (host) => host.children[1].remove(),
  })) {
    it(`packs afresh when ${change}`, async () => {
      const hosts = [await wall(' keep-columns'), await wall('')];
      for (const host of hosts) await growFirst(host);
      expect(boxesOf(hosts[0])).not.to.eql(boxesOf(hosts[1]));
      hosts.forEach(apply);
      await painted();
      await painted();
      expect(boxesOf(hosts[0])).to.eql(boxesOf(hosts[1]));
    });
  }
});
