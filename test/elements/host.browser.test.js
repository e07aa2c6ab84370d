import { expect } from '@open-wc/testing';
import {
  beforePaint,
  boxesOf,
  boxOf,
  expectClose,
  expectNoOverlap,
  insert,
  mount,
  painted,
  times,
  warnings,
} from '../support/browser/page.js';

const halves = (width, height) => [
  [0, 0, width / 2, height],
  [width / 2, 0, width / 2, height],
];
const sizeOf = (element) => boxOf(element).slice(2);

describe('the size of a host', () => {
  const pair = (style = '') => `<box-layout style="${style}">${times(2)}</box-layout>`;
  const aside = '<div style="width: 160px; min-height: 60px"></div>';
  const cases = {
    unsized: ['', pair(), [640, 360]],
    'given only a height': ['', pair('height: 100px'), [640, 100]],
    'held by max-height': ['', pair('max-height: 100px'), [640, 100]],
    'made a block by the page': ['', pair('display: block; height: 100px'), [640, 100]],
    'with margins': ['', pair('margin: 0 160px'), [320, 180]],
    'unsized in a flex row': ['display: flex', aside + pair(), [480, 270]],
    'growing in a flex column': [
      'display: flex; flex-direction: column; min-height: 460px',
      aside + pair('flex: 1'),
      [640, 400],
    ],
    'shrinking in a flex column': [
      'display: flex; flex-direction: column; height: 160px',
      aside + pair(),
      [640, 100],
    ],
    'in a grid': ['display: grid; grid: 100px / 160px 1fr', aside + pair(), [480, 100]],
    'in a parent that shrinks to fit': ['', `<div style="float: left">${pair()}</div>`, [640, 360]],
  };
  for (const [name, [style, markup, size]] of Object.entries(cases)) {
    it(`is ${size.join('×')} when ${name}, and shrinks with its parent`, async () => {
      const host = await mount(`<section style="width: 640px; ${style}">${markup}</section>`);
      expectClose(boxesOf(host), halves(...size), 0.1);
      host.closest('section').style.width = '560px';
      expectClose([await beforePaint(() => boxesOf(host)[1][2])], [(size[0] - 80) / 2], 0.1);
    });
  }

  it('is not squeezed out of a flex row by a long text', async () => {
    const host = await mount(
      `<div style="display: flex; width: 640px"><p>${'word '.repeat(40)}</p>${pair()}</div>`,
    );
    expect(host.offsetWidth).to.be.above(200);
  });

  it('leaves a sibling in a flex row its width, and keeps a width of its own', async () => {
    const row = (style) =>
      mount(`<div style="display: flex; width: 640px">${aside}${pair(style)}</div>`);
    const widths = (host) => [host.previousSibling.offsetWidth, host.offsetWidth];
    expect(widths(await row(''))).to.deep.equal([160, 480]);
    expect(widths(await row('width: 50px'))).to.deep.equal([160, 50]);
    expect(widths(await row('width: 640px'))).to.deep.equal([128, 512]);
  });

  it('is not squeezed out of an overfull flex column, unless the page says so', async () => {
    const height = async (style) => {
      const column = 'display: flex; flex-direction: column; width: 640px; height: 100px';
      const host = await mount(
        `<div style="${column}"><p style="flex: 0 0 200px"></p>${pair(style)}</div>`,
      );
      return boxesOf(host)[0][3];
    };
    expect([await height(''), await height('flex: 1'), await height('height: 0')]).to.deep.equal([
      96, 96, 0,
    ]);
  });

  it('comes from host-height or aspect-ratio', async () => {
    const size = async (attributes) =>
      sizeOf(
        await mount(`<div style="width: 600px"><grid-layout ${attributes}></grid-layout></div>`),
      );
    expect(await size('host-height="10 rem"')).to.deep.equal([600, 160]);
    expect(await size('data-aspect-ratio="3:1"')).to.deep.equal([600, 200]);
    expect(await size('host-height="1px;width:5px"')).to.deep.equal([600, 337.5]);
    expect(warnings).to.have.length(1);
  });

  it('keeps its padding around the cells, as that changes', async () => {
    const host = await mount(
      pair('box-sizing: border-box; width: 400px; height: 100px; padding: 10px 20px'),
    );
    expect(boxesOf(host)).to.deep.equal([
      [20, 10, 180, 80],
      [200, 10, 180, 80],
    ]);
    host.style.padding = '0';
    expect(await beforePaint(() => boxesOf(host))).to.deep.equal(halves(400, 100));
  });

  it('has no seam and no scrollbar with five columns in 981px or 600.5px', async () => {
    for (const tag of ['box-layout', 'grid-layout']) {
      for (const width of [981, 600.5]) {
        const host = await mount(
          `<div style="width: ${width}px; overflow: auto"><${tag} columns="5">${times(5)}</${tag}></div>`,
        );
        const boxes = boxesOf(host);
        const overlaps = boxes.map(([x, , w], i) => x + w - (boxes[i + 1]?.[0] ?? width));
        // Browsers place boxes in steps of about a sixtieth of a pixel.
        for (const overlap of overlaps) expect(overlap).to.be.within(-0.011, 0.031);
        expect(host.parentElement.offsetHeight).to.equal(host.offsetHeight);
      }
    }
  });

  for (const [style, scale] of [
    ['transform: scale(0.5)', 0.5],
    ['zoom: 1.5', 1.5],
  ]) {
    it(`ignores an ancestor's ${style}`, async () => {
      const markup = `<grid-layout mode="masonry" columns="2" gap="10" style="width: 400px">${times(5, (i) => `<div style="height: ${20 + i * 10}px"></div>`)}</grid-layout>`;
      const plain = boxesOf(await mount(markup));
      const scaled = await mount(`<div style="${style}">${markup}</div>`);
      // Engines differ on whether client rects include the zoom.
      const factor = sizeOf(scaled)[0] / 400;
      expect([1, scale]).to.include(factor);
      expectClose(
        boxesOf(scaled)
          .flat()
          .map((n) => n / factor),
        plain,
        0.1,
      );
    });
  }
});

describe('a host that flows', () => {
  const rows = (style) =>
    mount(
      `<grid-layout columns="1" row-height="50" style="width: 300px; ${style}">${times(6)}</grid-layout>`,
    );

  it('is as high as its content, down to nothing, and does not clip', async () => {
    const host = await rows('padding: 10px');
    expect([host.offsetHeight, getComputedStyle(host).overflowY]).to.deep.equal([320, 'visible']);
    host.replaceChildren();
    await host.layoutComplete;
    expect(host.offsetHeight).to.equal(20);
  });

  it('scrolls when given a height, with its cells clear of the scrollbar', async () => {
    const host = await rows('height: 120px');
    host.scrollTop = 1000;
    expect(boxOf(host.lastChild)).to.deep.equal([0, 70, host.clientWidth, 50]);
  });

  it('scrolls inside a cell too', async () => {
    const host = await mount(
      `<box-layout style="width: 600px; height: 120px"><grid-layout columns="1" row-height="50">${times(6)}</grid-layout><div></div></box-layout>`,
    );
    const inner = host.firstChild;
    inner.scrollTop = 1000;
    expect(boxOf(inner.lastChild)).to.deep.equal([0, 70, inner.clientWidth, 50]);
  });

  it('stacks below a width, in the order on screen, and comes back', async () => {
    const host = await mount(`
      <box-layout stack-below="500px" gap="10" preset="two-columns" style="width: 810px">
        <grid-layout data-name="right"><i></i></grid-layout><div data-name="left" style="height: 30px"></div>
      </box-layout>`);
    const wide = boxesOf(host);
    host.style.width = '320px';
    expect(await beforePaint(() => [boxesOf(host), host.offsetHeight])).to.deep.equal([
      [
        [0, 40, 320, 180],
        [0, 0, 320, 30],
      ],
      220,
    ]);
    await painted();
    host.style.width = '810px';
    expect(await beforePaint(() => boxesOf(host))).to.deep.equal(wide);
  });

  it('settles when its height is just about that of its scroller', async () => {
    const host = await mount(`
      <div style="width: 400px; height: 395px; overflow-y: auto">
        <grid-layout mode="masonry" columns="1"><div style="aspect-ratio: 1"></div></grid-layout>
      </div>`);
    for (const height of [395, 392, 500, 398]) {
      host.parentElement.style.height = `${height}px`;
      const seen = new Set();
      for (let frame = 0; frame < 5; frame++) {
        await painted();
        seen.add(`${host.parentElement.clientWidth} ${sizeOf(host.firstChild)}`);
      }
      const { clientWidth } = host.parentElement;
      expect([...seen]).to.deep.equal([`${clientWidth} ${clientWidth},${clientWidth}`]);
      if (height === 500) expect(clientWidth).to.equal(400);
    }
  });

  it('makes room for images that load late, in masonry and in `auto` boxes', async () => {
    const svg =
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="100" height="150"/>';
    const figure = '<figure data-size="auto"><img style="display: block; width: 100%"></figure>';
    const masonry = await mount(
      `<grid-layout mode="masonry" columns="2" style="width: 200px">${figure.repeat(3)}</grid-layout>`,
    );
    const box = await mount(
      `<box-layout orientation="vertical" style="width: 100px; height: 200px">${figure}<div></div></box-layout>`,
    );
    await Promise.all(
      [...document.querySelectorAll('figure img')].map((image) =>
        Object.assign(image, { src: svg }).decode(),
      ),
    );
    await painted();
    expect(boxesOf(masonry)).to.deep.equal([
      [0, 0, 100, 150],
      [100, 0, 100, 150],
      [0, 150, 100, 150],
    ]);
    expect(boxesOf(box)).to.deep.equal([
      [0, 0, 100, 150],
      [0, 150, 100, 50],
    ]);
  });

  it('keeps the shape of an image that states its size', async () => {
    const image = `<img width="50" height="100" src='data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="50" height="100"/>'>`;
    const host = await mount(
      `<grid-layout mode="masonry" columns="2" style="width: 200px">${image}</grid-layout>`,
    );
    await host.firstChild.decode();
    await painted();
    expect(boxesOf(host)).to.deep.equal([[0, 0, 100, 200]]);
  });

  it('keeps the shape of an inline svg and of a canvas', async () => {
    const drawings =
      '<svg width="50" height="100"></svg><svg viewBox="0 0 2 1"></svg><canvas width="50" height="100"></canvas>';
    const host = await mount(
      `<grid-layout mode="masonry" columns="3" style="width: 300px">${drawings}</grid-layout>`,
    );
    expect(boxesOf(host).map(([, , , height]) => height)).to.deep.equal([200, 50, 200]);
  });

  it('follows resizes through content-sized layouts, nested directly or not', async () => {
    const text = times(4, (i) => `<div>${'word '.repeat(10 + i * 7)}</div>`);
    const inner = `<grid-layout mode="masonry" columns="2">${text}</grid-layout>`;
    const host = await mount(
      `<grid-layout mode="masonry" columns="2" style="width: 900px">${inner}<section>${inner}</section>${text}</grid-layout>`,
    );
    for (const width of [700, 433, 1100]) {
      await painted();
      host.style.width = `${width}px`;
      const [boxes, height] = await beforePaint(() => [
        [...host.querySelectorAll('div')].map((div) => boxOf(div, host)),
        host.offsetHeight,
      ]);
      expectNoOverlap(boxes);
      expectClose(
        [
          Math.max(...boxes.map(([x, , w]) => x + w)),
          Math.max(...boxes.map(([, y, , h]) => y + h)),
        ],
        [width, height],
      );
    }
  });
});

describe('a host that comes and goes', () => {
  const pair = `<box-layout style="width: 400px; height: 100px">${times(2)}</box-layout>`;
  const hiders = {
    'display: none': [
      `<div style="display: none">${pair}</div>`,
      (parent) => (parent.style.display = ''),
    ],
    'a closed details': [`<details>${pair}</details>`, (parent) => (parent.open = true)],
    'a closed dialog': [`<dialog>${pair}</dialog>`, (parent) => parent.show()],
  };
  for (const [name, [markup, show]] of Object.entries(hiders)) {
    it(`is right in the first frame after ${name}`, async () => {
      const host = await mount(markup);
      await painted();
      show(host.parentElement);
      expect(await beforePaint(() => boxesOf(host))).to.deep.equal(halves(400, 100));
      expect(warnings).to.deep.equal([]);
    });
  }

  it('catches up with what changed while it was out of the page', async () => {
    const host = await mount(pair);
    const parent = host.parentElement;
    host.remove();
    await painted();
    host.firstChild.dataset.size = '3';
    parent.append(host);
    await painted();
    host.style.width = '800px';
    expect(await beforePaint(() => boxesOf(host))).to.deep.equal([
      [0, 0, 600, 100],
      [600, 0, 200, 100],
    ]);
  });

  for (const markup of [
    pair,
    pair.replace('<box-layout', '<div data-box-layout').replace('</box-layout', '</div'),
  ]) {
    it(`keeps working in another document, as ${markup.slice(0, markup.indexOf(' style'))}>`, async () => {
      const host = await mount(markup);
      const frame = insert(
        '<iframe width="900" srcdoc="<!doctype html><body>"></iframe>',
      ).firstChild;
      await new Promise((resolve) => (frame.onload = resolve));
      frame.contentDocument.body.append(host);
      await painted();
      host.style.width = '800px';
      await painted();
      await painted();
      expect(boxesOf(host)).to.deep.equal(halves(800, 100));
    });
  }

  it('runs by itself once it is taken out of another layout', async () => {
    const outer = await mount(`<box-layout style="width: 100px">${pair}</box-layout>`);
    const inner = outer.firstChild;
    outer.after(inner);
    await inner.layoutComplete;
    expect(boxesOf(inner)).to.deep.equal(halves(400, 100));
  });
});

describe('a layout that flows, inside a flex or grid item', () => {
  for (const outer of ['display: flex', 'display: grid; grid-template-columns: 1fr 1fr']) {
    it(`does not widen it by being tall: ${outer}`, async () => {
      const host = await mount(`
        <div style="width: 400px; ${outer}"><section style="flex: 0 0 200px">
          <grid-layout columns="1" row-height="50" aspect-ratio="2">${times(30)}</grid-layout>
        </section></div>`);
      await painted();
      expect(host.offsetWidth).to.equal(200);
    });
  }
});
