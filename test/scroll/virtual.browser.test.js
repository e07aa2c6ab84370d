import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  beforePaint,
  boxesOf,
  expectNoOverlap,
  insert,
  mount,
  painted,
  times,
} from '../support/browser/page.js';

const numbered = (count, fields) => Array.from({ length: count }, (_, id) => ({ id, ...fields }));
const rendered = (host) => [...host.children].filter((child) => child.getClientRects().length);
const textAt = (x, y) => document.elementFromPoint(x, y).textContent;

async function list(style, properties, attributes = 'columns="2" row-height="50"') {
  const host = await mount(
    `<grid-layout virtual ${attributes} style="width: 400px; ${style}"></grid-layout>`,
  );
  await Object.assign(host, { renderItem: ({ id }) => html`<button>${id}</button>`, ...properties })
    .layoutComplete;
  return host;
}

describe('virtual', () => {
  for (const [name, style] of [
    ['host', 'height: 300px'],
    ['page', ''],
  ]) {
    it(`renders few of 100,000 items, in time for the paint, when the ${name} scrolls`, async () => {
      const host = await list(style, { items: numbered(100_000) });
      const scroller = style ? host : document.scrollingElement;
      expect(scroller.scrollHeight).to.equal(2_500_000);
      for (const top of [1_000_000, 1_000_150, 50]) {
        await painted();
        scroller.scrollTop = top;
        expect(await beforePaint(() => [textAt(10, 10), textAt(250, 290)])).to.deep.equal([
          `${top / 25}`,
          `${top / 25 + 11}`,
        ]);
        expect(host.childElementCount).to.be.below(80);
      }
      expect(host.rectOf(host.items[99_999]).y).to.equal(2_499_950);
    });
  }

  it('follows a scroller in a shadow root, and a flowing layout around it', async () => {
    const wrapper = insert(
      `<div><box-layout><grid-layout virtual columns="1" row-height="50">${times(500)}</grid-layout></box-layout></div>`,
    ).firstChild;
    wrapper.attachShadow({ mode: 'open' }).innerHTML =
      '<div style="height: 200px; overflow: auto"><slot></slot></div>';
    Object.assign(wrapper.firstChild, { stackBelow: 9999 });
    await painted();
    wrapper.shadowRoot.firstChild.scrollTop = 10_000;
    expect(await beforePaint(() => textAt(10, 10))).to.equal('200');
  });

  it('keeps the focused cell, until the focus has left it', async () => {
    const host = await list('height: 300px', { items: numbered(1000) });
    const button = host.querySelector('button');
    button.focus({ preventScroll: true });
    host.scrollTop = 10_000;
    await painted();
    expect([document.activeElement, textAt(10, 10)]).to.deep.equal([button, '400']);
    button.blur();
    host.scrollTop = 20_000;
    await painted();
    expect(button.isConnected).to.equal(false);
  });

  it('works for markup children, without touching them', async () => {
    const host = await mount(
      `<grid-layout virtual mode="dashboard" columns="1" style="height: 300px">${times(2000)}</grid-layout>`,
    );
    host.scrollTop = 80_000;
    await painted();
    expect(textAt(10, 10)).to.equal('1000');
    expect(rendered(host).length).to.be.below(30);
    expect(host.innerHTML).to.equal(times(2000));
    host.virtual = false;
    await host.layoutComplete;
    expect(rendered(host)).to.have.length(2000);
  });

  it('measures masonry cells as they come into view', async () => {
    const renderItem = ({ id }) => html`<div style="height: ${30 + (id % 5) * 20}px">${id}</div>`;
    const host = await list(
      'height: 300px',
      { items: numbered(5000), renderItem },
      'mode="masonry" columns="2"',
    );
    for (const top of [0, 50_000, 49_000]) {
      host.scrollTop = top;
      await painted();
      expectNoOverlap(boxesOf(host));
      for (let y = 5; y < 300; y += 50) expect(textAt(10, y)).to.match(/^\d+$/);
      expect(host.childElementCount).to.be.below(60);
    }
  });

  it('renders a layout that comes into view without scrolling', async () => {
    const spacer = insert('<div style="height: 5000px"></div>');
    const host = await list('', { items: numbered(100) });
    await painted();
    expect(host.childElementCount).to.equal(0);
    spacer.remove();
    for (let i = 0; i < 3; i++) await painted();
    expect(textAt(10, 10)).to.equal('0');
  });
});

describe('min-cell', () => {
  it('leaves out markup children that are too small, without moving the rest, until they grow', async () => {
    const host = await mount(
      `<grid-layout mode="treemap" tile="dice" min-cell="8" style="width: 100px; height: 50px"><b data-value="5"></b><b data-value="95"></b></grid-layout>`,
    );
    expect([rendered(host), boxesOf(host)[1]]).to.deep.equal([[host.lastChild], [5, 0, 95, 50]]);
    host.style.width = '200px';
    expect(await beforePaint(() => boxesOf(host)[0])).to.deep.equal([0, 0, 10, 50]);
  });

  it('drops a cell in a resize without troubling the observers inside it', async () => {
    const host = await mount(
      `<grid-layout mode="treemap" tile="dice" min-cell="8" style="width: 200px; height: 50px"><b data-value="5"></b><b data-value="95"></b></grid-layout>`,
    );
    const widths = [];
    const observer = new ResizeObserver(([entry]) => widths.push(entry.contentRect.width));
    observer.observe(host.firstChild);
    await painted();
    host.style.width = '100px';
    await painted();
    await painted();
    observer.disconnect();
    expect([widths, rendered(host)]).to.deep.equal([[10, 0], [host.lastChild]]);
  });

  it('never renders items that are too small, at any depth', async () => {
    const host = await mount(
      '<grid-layout mode="treemap" tile="dice" min-cell="8" style="width: 600px; height: 50px"></grid-layout>',
    );
    const asked = [];
    host.renderItem = ({ id }) => asked.push(id);
    host.items = [
      { children: [{ id: 'large', value: 20_000 }, ...numbered(20_000)] },
      { children: numbered(100) },
    ];
    await host.layoutComplete;
    expect([asked, host.querySelectorAll('*').length]).to.deep.equal([['large'], 2]);
  });
});
