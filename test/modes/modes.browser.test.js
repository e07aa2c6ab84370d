import { expect } from '@open-wc/testing';
import { layout, modes, registerMode } from '../../src/core.ts';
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

const sized = (attributes, children) =>
  mount(`<grid-layout ${attributes} style="width: 600px; height: 400px">${children}</grid-layout>`);
const tuple = ({ x, y, width, height }) => [x, y, width, height];

describe('<grid-layout>', () => {
  const children = [5, 3, 8, 1, 2, 4, 6].map((value, i) => ({
    value,
    span: (i % 3) + 1,
    x: i * 2,
    y: i,
    width: 20 + i,
    height: 30 - i,
  }));
  const markup = children
    .map(
      (child) =>
        `<a style="height: ${child.height}px" ${Object.entries(child)
          .map(([name, value]) => `data-${name}="${value}"`)
          .join(' ')}></a>`,
    )
    .join('');

  for (const mode of modes()) {
    it(`shows what the core computes for ${mode}, and leaves the children as they were`, async () => {
      const host = await mount(
        `<div style="width: 600px"><grid-layout mode="${mode}" gap="3">${markup}</grid-layout></div>`,
      );
      const result = layout({ mode, gap: 3, children }, { width: 600, height: 337.5 });
      expectClose(boxesOf(host), result.children.map(tuple));
      expectClose([host.offsetHeight], [result.contentHeight ?? 337.5]);
      expectClose(
        [...host.children].map((child) => tuple(host.rectOf(child))),
        boxesOf(host),
        0.05,
      );
      expect(host.innerHTML).to.equal(markup);
    });
  }

  it('nests any mode in any other, inside the padding and border of the inner host', async () => {
    const host = await sized(
      'mode="stack"',
      `<div></div>
      <box-layout value="3" style="padding: 10px 20px; border: 5px solid">
        <grid-layout mode="vertical"><b data-value="1"></b><b data-value="2"></b></grid-layout><div></div>
      </box-layout>`,
    );
    const bars = [...host.querySelectorAll('b')];
    expect(bars.map((bar) => boxOf(bar, host))).to.deep.equal([
      [25, 150, 138, 135],
      [163, 15, 137, 270],
    ]);
    expect(tuple(host.rectOf(bars[1]))).to.deep.equal([163, 15, 137, 270]);
  });

  it('gives every leaf of flare an area in proportion to its value', async () => {
    const rows = await (await fetch('/node_modules/vega-datasets/data/flare.json')).json();
    const below = (id) =>
      rows
        .filter(({ parent }) => parent === id)
        .map((row) =>
          row.size
            ? `<div data-value="${row.size}"></div>`
            : `<grid-layout mode="treemap" sort="-value">${below(row.id)}</grid-layout>`,
        )
        .join('');
    const host = await mount(
      `<grid-layout mode="treemap" style="width: 1200px; height: 800px">${below(1)}</grid-layout>`,
    );
    const perValue = (1200 * 800) / rows.reduce((sum, { size = 0 }) => sum + size, 0);

    const leaves = [...host.querySelectorAll('div')];
    const boxes = leaves.map((leaf) => boxOf(leaf, host));
    expect(leaves).to.have.length(220);
    boxes.forEach(([, , width, height], i) => {
      expect(leaves[i].dataset.value * perValue).to.be.within(
        (width - 1) * (height - 1),
        (width + 1) * (height + 1),
      );
    });
    expect(boxes.reduce((sum, [, , width, height]) => sum + width * height, 0)).to.equal(
      1200 * 800,
    );
    expectNoOverlap(boxes);
  });

  it('clips the content of a treemap, and shows a pack round', async () => {
    const host = await sized(
      'mode="treemap" tile="dice"',
      '<div><p style="width: 900px; height: 50px; margin: 0"></p></div>',
    );
    expect(document.elementFromPoint(590, 10).localName).to.equal('p');
    expect(document.elementFromPoint(610, 10).localName).to.not.equal('p');
    host.mode = 'pack';
    await host.layoutComplete;
    expect(document.elementFromPoint(300, 200)).to.equal(host.firstChild);
    expect(document.elementFromPoint(110, 390)).to.not.equal(host.firstChild);
  });

  it("draws a tree's links from edge to edge, and only in that mode", async () => {
    const host = await sized('mode="tree"', '<div data-name="root"></div><div></div><div></div>');
    const links = () => [...host.shadowRoot.querySelectorAll('[part~=link]')];
    const [root, , leaf] = boxesOf(host);
    const { x, y, width, height } = links()[1].getBBox();
    expect(links()).to.have.length(2);
    expectClose(
      [x, y, x + width, y + height],
      [root[0] + root[2] / 2, root[3], leaf[0] + leaf[2] / 2, leaf[1]],
    );
    host.mode = 'grid';
    await host.layoutComplete;
    expect(links()).to.have.length(0);
  });

  it('keeps cells thinner than a pixel', async () => {
    const boxes = boxesOf(
      await sized(
        'mode="vertical"',
        times(1000, () => '<i></i>'),
      ),
    );
    expect(Math.min(...boxes.map(([, , width]) => width))).to.be.above(0.5);
  });

  it('sorts by any data attribute, and follows its changes', async () => {
    const host = await sized(
      'rows="1" sort="-year"',
      ['9', '1,000', '10', '9'].map((year) => `<div data-year="${year}"></div>`).join(''),
    );
    const lefts = () => boxesOf(host).map(([x]) => x);
    expect(lefts()).to.deep.equal([300, 0, 150, 450]);
    host.lastChild.dataset.year = '2000';
    await host.layoutComplete;
    expect(lefts()).to.deep.equal([450, 150, 300, 0]);
  });

  it('mirrors under dir="rtl", set at any time, except for coordinates', async () => {
    const host = await sized('rows="1"', '<div data-x="0"></div><div data-x="1"></div>');
    host.parentElement.dir = 'rtl';
    expect(await beforePaint(() => boxesOf(host).map(([x]) => x))).to.deep.equal([300, 0]);
    host.mode = 'coordinate';
    await host.layoutComplete;
    expect(boxesOf(host).map(([x]) => x)).to.deep.equal([0, 300]);
  });

  it('follows its own dir inside a shadow root', async () => {
    const root = insert('').attachShadow({ mode: 'open' });
    const host = root.appendChild(await sized('rows="1"', times(2)));
    await painted();
    host.dir = 'rtl';
    expect(await beforePaint(() => boxOf(host.firstChild)[0])).to.equal(300);
  });

  it('picks up a mode that is registered after the element', async () => {
    const host = await sized('mode="corners"', times(2));
    expect(warnings).to.have.length(1);
    registerMode('corners', (members, { width }) =>
      members.map((_, i) => ({ x: i * (width - 10), y: 0, width: 10, height: 10 })),
    );
    expect(await beforePaint(() => boxesOf(host))).to.deep.equal([
      [0, 0, 10, 10],
      [590, 0, 10, 10],
    ]);
  });

  it('falls back to grid when a registered mode throws', async () => {
    registerMode('broken', () => JSON.parse('{'));
    expect(boxesOf(await sized('mode="broken"', times(2)))).to.deep.equal([
      [0, 0, 300, 400],
      [300, 0, 300, 400],
    ]);
    expect(warnings[0].message).to.contain('mode="broken" failed (SyntaxError');
  });
});
