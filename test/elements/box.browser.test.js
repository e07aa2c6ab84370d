import { expect } from '@open-wc/testing';
import {
  beforePaint,
  boxesOf,
  boxOf,
  mount,
  painted,
  times,
  warnings,
} from '../support/browser/page.js';

const row = (children, attributes = '') =>
  mount(`<box-layout ${attributes} style="width: 600px; height: 100px">${children}</box-layout>`);
const widthsOf = (host) => boxesOf(host).map(([, , width]) => width);
const named = (host) =>
  Object.fromEntries(
    [...host.querySelectorAll('[data-name]')].map((child) => [
      child.dataset.name,
      boxOf(child, host),
    ]),
  );
const regions = (...names) => names.map((name) => `<div data-name="${name}"></div>`).join('');

describe('<box-layout>', () => {
  const manual = {
    A: [0, 0, 960, 200],
    B: [0, 200, 480, 200],
    C: [480, 200, 480, 200],
    D: [0, 400, 960, 100],
  };

  it("lays out the d3-boxes manual's example from nested markup", async () => {
    const host = await mount(`
      <box-layout orientation="vertical" style="width: 960px; height: 500px">
        <div data-name="A" data-size="2"></div>
        <box-layout size="2">${regions('B', 'C')}</box-layout>
        <div data-name="D"></div>
      </box-layout>`);
    expect(named(host)).to.deep.equal(manual);
  });

  it('lays it out from `layout` and `sizes`, as properties and as JSON', async () => {
    const layout = {
      orientation: 'vertical',
      children: ['A', { orientation: 'horizontal', children: ['B', 'C'], size: 2 }, 'D'],
    };
    const sizes = { A: { size: 2 } };
    const tag = (attributes) =>
      `<box-layout ${attributes} style="width: 960px; height: 500px">${regions('D', 'C', 'B', 'A')}</box-layout>`;
    expect(
      named(
        await mount(tag(`layout='${JSON.stringify(layout)}' sizes='${JSON.stringify(sizes)}'`)),
      ),
    ).to.deep.equal(manual);

    const host = Object.assign(await mount(tag('')), { layout, sizes });
    await host.layoutComplete;
    expect(named(host)).to.deep.equal(manual);
    host.sizes = { A: { hidden: true }, D: { size: '100px' } };
    await host.layoutComplete;
    expect(named(host).B).to.deep.equal([0, 0, 480, 400]);
    expect(host.children[3].getClientRects()).to.have.length(0);
  });

  it('shares what lengths and gaps leave among the weights', async () => {
    const host = await row(
      ['100px', '25%', '5rem', '2fr', '1']
        .map((size) => `<div data-size="${size}"></div>`)
        .join(''),
      'gap="15"',
    );
    expect(boxesOf(host).map(([x, , width]) => [x, width])).to.deep.equal([
      [0, 100],
      [115, 150],
      [280, 80],
      [375, 140],
      [530, 70],
    ]);
  });

  it('passes on what a minimum takes and a maximum frees', async () => {
    expect(
      widthsOf(await row('<div data-min="300px"></div><div></div><div data-size="2"></div>')),
    ).to.deep.equal([300, 100, 200]);
    expect(
      widthsOf(await row('<div data-max="10%"></div><div></div><div data-size="2"></div>')),
    ).to.deep.equal([60, 180, 360]);
  });

  it('gives weights nothing when fixed sizes exceed the box', async () => {
    expect(
      widthsOf(await row('<div data-size="400px"></div><div></div><div data-size="400px"></div>')),
    ).to.deep.equal([400, 0, 400]);
  });

  it('sizes an `auto` box by its content, as that grows and shrinks', async () => {
    const host = await row(
      '<div data-size="auto" data-max="300px"><div style="width: 120px"></div></div><div></div>',
    );
    const content = host.firstChild.firstChild;
    expect(widthsOf(host)).to.deep.equal([120, 480]);
    for (const [width, expected] of [
      [200, [200, 400]],
      [900, [300, 300]],
      [50, [50, 550]],
    ]) {
      await painted();
      content.style.width = `${width}px`;
      expect(await beforePaint(() => widthsOf(host))).to.deep.equal(expected);
    }
  });

  it('stretches an `auto` box to its minimum', async () => {
    const host = await row(
      '<div data-size="auto" data-min="40px" style="height: 10px"></div><div></div>',
      'orientation="vertical"',
    );
    expect(boxesOf(host)).to.deep.equal([
      [0, 0, 600, 40],
      [0, 40, 600, 60],
    ]);
  });

  it('gives up the space of a preset region that has no child', async () => {
    expect(
      widthsOf(await row(regions('left', 'main', 'right'), 'preset="three-columns"')),
    ).to.deep.equal([120, 360, 120]);
    expect(
      named(await row(regions('main', 'header', 'left'), 'preset="holy-grail"')),
    ).to.deep.equal({
      header: [0, 0, 600, 11],
      left: [0, 11, 150, 89],
      main: [150, 11, 450, 89],
    });
  });

  const presets = {
    'two-columns': 2,
    'three-columns': 3,
    'header-footer': 3,
    'holy-grail': 5,
    'chart-margins': 5,
    'focus-context': 2,
    'scatter-matrix': 9,
  };
  for (const [preset, count] of Object.entries(presets)) {
    it(`fills ${preset} with ${count} unnamed children`, async () => {
      const areas = boxesOf(await row(times(count), `preset="${preset}"`)).map(
        ([, , width, height]) => width * height,
      );
      expect(Math.min(...areas)).to.be.above(0);
      expect(areas.reduce((a, b) => a + b)).to.equal(60_000);
      expect(warnings).to.deep.equal([]);
    });
  }

  it('keeps a child that no region takes, with a warning', async () => {
    const host = await row(regions('left', 'right', 'typo'), 'preset="two-columns"');
    expect(widthsOf(host)).to.deep.equal([200, 200, 200]);
    expect(warnings.map(({ attribute, value }) => [attribute, value])).to.deep.equal([
      ['data-name', 'typo'],
    ]);
  });
});

describe('a stacked column', () => {
  it('keeps the pixels of a box whose limit is a percentage, as its boxes arrive', async () => {
    const host = await mount(
      '<box-layout orientation="vertical" stack-below="400" style="width: 300px; height: 400px"></box-layout>',
    );
    for (const limit of ['data-max="60%"', 'data-max="40px"', 'data-min="90%"']) {
      await painted();
      host.insertAdjacentHTML('beforeend', `<div data-size="60px" ${limit}></div>`);
    }
    await painted();
    expect(boxesOf(host).map(([, , , height]) => height)).to.eql([60, 40, 60]);
  });
});
