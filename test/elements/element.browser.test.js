import { expect } from '@open-wc/testing';
import { BoxLayout, define } from '../../src/elements.ts';
import { layoutOf } from '../../src/embed.ts';
import {
  beforePaint,
  boxesOf,
  boxOf,
  expectClose,
  insert,
  logged,
  mount,
  painted,
  record,
  times,
  watchSlots,
} from '../support/browser/page.js';

const style = 'style="width: 600px; height: 100px"';

describe('properties', () => {
  it('read as the value in use, however it was set', async () => {
    const host = await mount(
      `<grid-layout gap="1rem" data-columns="3" movable ${style}></grid-layout>`,
    );
    expect([
      host.gap,
      host.columns,
      host.movable,
      host.mode,
      host.resizable,
      host.rows,
    ]).to.deep.equal([16, 3, true, 'grid', false, undefined]);
    host.columns = '2';
    host.removeAttribute('movable');
    host.removeAttribute('gap');
    expect([host.columns, host.movable, host.gap]).to.deep.equal([2, false, 0]);
  });

  it('take turns with attributes, the later winning', async () => {
    const host = await mount(`<grid-layout columns="1" ${style}>${times(6)}</grid-layout>`);
    for (const [change, width] of [
      [() => (host.columns = 2), 300],
      [() => host.setAttribute('columns', '6'), 100],
      [() => (host.columns = undefined), 200],
      [() => (host.dataset.columns = '4'), 150],
    ]) {
      change();
      await host.updateComplete;
      expect(host.firstChild.offsetWidth).to.equal(width);
    }
  });

  it('count when they are set before the upgrade, under tags chosen with define', async () => {
    const host = insert(`<my-box ${style}><my-grid></my-grid><div></div></my-box>`).firstChild;
    host.orientation = 'vertical';
    host.firstChild.items = ['a', 'b'];
    define({ boxLayout: 'my-box', gridLayout: 'my-grid' });
    await host.layoutComplete;
    expect(host).to.be.instanceOf(BoxLayout);
    expect(boxesOf(host.firstChild)).to.deep.equal([
      [0, 0, 300, 50],
      [300, 0, 300, 50],
    ]);
  });
});

describe('define', () => {
  it("is silent the second time, and points the way when a tag is another library's", () => {
    define();
    expect(logged).to.deep.equal([]);
    customElements.define('their-box', class extends HTMLElement {});
    define({ boxLayout: 'their-box' });
    expect(logged.join()).to.match(/<their-box> belongs to another library.*define\(/);
  });
});

describe('a pass', () => {
  it('fires one layout-change if something moved, and none if not', async () => {
    const host = await mount(
      `<box-layout ${style}><grid-layout>${times(4)}</grid-layout><div></div></box-layout>`,
    );
    const [outer, inner] = [host, host.firstChild].map((target) => record(target, 'layout-change'));
    host.gap = 10;
    host.firstChild.columns = 1;
    await painted();
    host.firstChild.lastChild.remove();
    await painted();
    host.lastChild.className = 'hovered';
    host.lastChild.dataset.value = '3';
    await painted();
    expect([outer.length, inner.length]).to.deep.equal([2, 2]);
  });

  it('writes only the cells that moved', async () => {
    const host = await mount(
      `<grid-layout mode="horizontal" ${style}>${times(50, (i) => `<div data-value="${i + 1}"></div>`)}</grid-layout>`,
    );
    const written = watchSlots(host);
    host.children[7].dataset.value = '20';
    await host.layoutComplete;
    expect(written()).to.deep.equal([host.children[7]]);
  });

  for (const mode of ['grid', 'brick', 'dense', 'masonry', 'dashboard']) {
    it(`writes nothing when ${mode} changes width, and its cells follow all the same`, async () => {
      const markup = (width) =>
        `<grid-layout mode="${mode}" columns="7" gap="5" dir="rtl" style="width: ${width}px; height: 300px">${times(14)}</grid-layout>`;
      const host = await mount(markup(600));
      const written = watchSlots(host);
      host.style.width = '811px';
      await painted();
      expect(written()).to.deep.equal([]);
      expect(boxesOf(host)).to.deep.equal(boxesOf(await mount(markup(811))));
      expectClose(
        [...host.children].map((child) => Object.values(host.rectOf(child))),
        boxesOf(host),
        0.05,
      );
    });
  }

  it('moves one slot when one child changes places', async () => {
    const host = await mount(`<grid-layout mode="central" ${style}>${times(50)}</grid-layout>`);
    const written = watchSlots(host);
    host.append(host.firstChild);
    await host.layoutComplete;
    expect(written()).to.deep.equal([host.lastChild]);
  });

  /** Runs `action`, and gives the order of the style reads (r) and of the writes (w) between them. */
  async function trace(hosts, action) {
    const observer = new MutationObserver(() => {});
    for (const { shadowRoot } of hosts)
      observer.observe(shadowRoot, { subtree: true, attributes: true, childList: true });
    const original = window.getComputedStyle;
    let steps = '';
    window.getComputedStyle = (element) => {
      steps += observer.takeRecords().length ? 'wr' : 'r';
      return original(element);
    };
    await action();
    window.getComputedStyle = original;
    return steps.replace(/r+/g, 'r');
  }

  it('reads before it writes, across nested and neighbouring layouts', async () => {
    const nested = times(5, () => `<grid-layout mode="treemap">${times(5)}</grid-layout>`);
    const page = insert(
      `<div style="width: 600px">${times(3, () => `<box-layout>${nested}</box-layout>`)}</div>`,
    ).firstChild;
    await painted();
    const steps = await trace(page.querySelectorAll('box-layout, grid-layout'), () => {
      page.style.width = '500px';
      return painted();
    });
    expect(steps).to.equal('rwr');
  });

  it('does not run while the layout is idle, or for changes deep inside a child', async () => {
    // Handles look at what lies under them 120 ms after a change. That reads styles, but is no pass.
    const { setTimeout } = window;
    window.setTimeout = (run, delay) => setTimeout(run, delay === 120 ? 60_000 : delay);
    try {
      const host = await mount(
        `<grid-layout mode="masonry" movable ${style}><div><b>text</b></div></grid-layout>`,
      );
      for (let i = 0; i < 3; i++) await painted();
      const steps = await trace([host], async () => {
        host.querySelector('b').style.color = 'red';
        host.querySelector('b').append(document.createElement('i'));
        for (let i = 0; i < 5; i++) await painted();
      });
      expect(steps).to.equal('');
    } finally {
      window.setTimeout = setTimeout;
    }
  });
});

describe('the plain-div form', () => {
  const markup = `
    <div style="width: 600px"><div data-box-layout data-orientation="vertical" data-host-height="300px">
      <h2 data-size="100px"></h2>
      <box-layout>
        <div data-grid-layout data-mode="treemap" data-tile="slice"><a data-value="3"></a><a></a></div>
        <a></a>
      </box-layout>
    </div></div>`;
  const leaves = (page) => [...page.querySelectorAll('a')].map((leaf) => boxOf(leaf, page));

  it('is picked up before the next paint, nested and mixed with the elements, and is not written to', async () => {
    const page = insert(markup);
    const html = page.innerHTML;
    expect(await beforePaint(() => leaves(page))).to.deep.equal([
      [0, 100, 300, 150],
      [0, 250, 300, 50],
      [300, 100, 300, 200],
    ]);
    expect(page.innerHTML).to.equal(html);
  });

  it('follows its attributes, and gives scripts its rects and state', async () => {
    const host = await mount(markup);
    const handle = layoutOf(host);
    host.dataset.hostHeight = '400';
    handle.setState({ version: 1, children: { '#0': { size: '50px' } } });
    await handle.layoutComplete;
    expect(handle.rectOf(host.lastElementChild)).to.deep.equal({
      x: 0,
      y: 50,
      width: 600,
      height: 350,
    });
    expect(handle.getState().children['#0']).to.deep.equal({ size: '50px' });
    expect([host.firstElementChild, null].map(layoutOf)).to.deep.equal([undefined, undefined]);
  });

  it('starts when the marker is added later, and goes on after being put back', async () => {
    const page = insert(`<div ${style}>${times(2)}</div>`);
    const host = page.firstChild;
    await painted();
    host.dataset.boxLayout = '';
    await painted();
    host.remove();
    await painted();
    host.lastChild.dataset.size = '2';
    page.append(host);
    expect(await beforePaint(() => boxesOf(host))).to.deep.equal([
      [0, 0, 200, 100],
      [200, 0, 400, 100],
    ]);
  });
});
