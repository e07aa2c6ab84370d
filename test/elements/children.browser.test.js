import { expect } from '@open-wc/testing';
import morphdom from 'morphdom';
import { press, type } from '../support/browser/input.js';
import {
  beforePaint,
  boxesOf,
  boxOf,
  insert,
  mount,
  painted,
  times,
  warnings,
} from '../support/browser/page.js';

const row = (children, attributes = '') =>
  mount(
    `<grid-layout rows="1" ${attributes} style="width: 600px; height: 100px">${children}</grid-layout>`,
  );
const cells = (count) =>
  Array.from({ length: count }, (_, i) => [(i * 600) / count, 0, 600 / count, 100]);
const marked = (host) => [...host.querySelectorAll('.cell')].map((child) => boxOf(child));
const cell = '<div class="cell"></div>';

describe('children', () => {
  it('fill their cells, whatever they are', async () => {
    const kinds = [
      '<a href="#">a</a>',
      '<h2>h</h2>',
      '<img>',
      '<canvas></canvas>',
      '<svg></svg>',
      '<iframe></iframe>',
      '<table><td>t</table>',
      '<button></button>',
      '<input>',
      '<li></li>',
    ];
    expect(boxesOf(await row(kinds.join('')))).to.deep.equal(cells(10));
  });

  it("keep their cells under a theme's CSS", async () => {
    insert(`<style>
      * { box-sizing: content-box } div, grid-layout { display: block; margin: 0; padding: 0; border: 0 }
      grid-layout > * { margin: 2em auto !important; max-width: 50px !important; min-height: 300px; float: right; flex: 0 0 9px; place-self: center; padding: 8px; border: 2px solid }
      .card { position: relative; top: 12px; left: 5px; width: 20em; height: auto } .pinned { position: absolute; inset: 9px }
    </style>`);
    expect(
      boxesOf(await row('<p>text</p><div class="card"></div><div class="pinned"></div>')),
    ).to.deep.equal(cells(3));
  });

  it('get no cell when they are hidden, invisible by nature, or litter', async () => {
    insert('<style>.off { display: none } [hidden] { display: flex }</style>');
    const none =
      '<b hidden>x</b><b style="display: none"></b><b class="off"></b><script></script><style></style><link><template></template><br><p></p><p> &nbsp;<br></p><!-- note -->';
    const host = await row(cell + none + cell);
    expect(marked(host)).to.deep.equal(cells(2));
    expect(host.querySelector('[hidden]').getClientRects()).to.have.length(0);
    expect(warnings).to.deep.equal([]);
  });

  const toggles = {
    hidden: (child, on) => (child.hidden = on),
    'a class': (child, on) => child.classList.toggle('off', on),
    'their style': (child, on) => (child.style.display = on ? 'none' : ''),
    "the host's class": (child, on) => child.parentElement.classList.toggle('brief', on),
    "an ancestor's class": (child, on) =>
      child.parentElement.parentElement.classList.toggle('folded', on),
    'an attribute of the root': (_, on) =>
      document.documentElement.toggleAttribute('data-brief', on),
    'a checkbox': () => document.querySelector('#brief').click(),
    'emptying a paragraph': (child, on) => (child.textContent = on ? '' : 'text'),
  };
  for (const [name, toggle] of Object.entries(toggles)) {
    it(`give up and regain their cells through ${name}`, async () => {
      insert(
        '<style>.off, .brief > p, .folded p, [data-brief] p, :checked ~ * p { display: none }</style>',
      );
      const host = await row(`${cell}<p>text</p>`);
      host.insertAdjacentHTML('beforebegin', '<input id="brief" type="checkbox">');
      await painted();
      toggle(host.lastChild, true);
      expect(await beforePaint(() => marked(host))).to.deep.equal(cells(1));
      await painted();
      toggle(host.lastChild, false);
      expect(await beforePaint(() => boxesOf(host))).to.deep.equal(cells(2));
    });
  }

  for (const [kind, html, show] of [
    ['dialogs', '<dialog>d</dialog>', 'showModal'],
    ['popovers', '<div popover>p</div>', 'showPopover'],
  ]) {
    it(`that are ${kind} get no cell, and still open`, async function () {
      const host = await row(
        cell + html.replace('>', ' style="width: 50px; padding: 0; border: 0">'),
      );
      const popup = host.lastChild;
      if (!(show in popup)) this.skip();
      popup[show]();
      expect(popup.offsetWidth).to.equal(50);
      expect(boxOf(popup, document.body)[0] + 25).to.equal(innerWidth / 2);
      expect(marked(host)).to.deep.equal(cells(1));
    });
  }

  it('are followed before the next paint as they come, go and move', async () => {
    const host = await row(times(2));
    host.insertAdjacentHTML('afterbegin', times(2));
    host.lastChild.remove();
    host.append(host.firstChild);
    expect(await beforePaint(() => boxesOf(host))).to.deep.equal(cells(3));
  });

  it('can move to another layout and back', async () => {
    const [from, to] = [await row(times(3)), await row(times(1))];
    const child = from.firstChild;
    to.append(child);
    await to.layoutComplete;
    expect([boxesOf(from), boxesOf(to)]).to.deep.equal([cells(2), cells(2)]);
    from.append(child);
    await to.layoutComplete;
    expect([boxesOf(from), boxesOf(to)]).to.deep.equal([cells(3), cells(1)]);
  });

  it('keep their cells when a framework rewrites their style or morphs the DOM', async () => {
    const host = await row(times(2, (i) => `<div id="n${i}"></div>`));
    host.firstChild.setAttribute('style', 'color: red; width: 5px; margin: 20px');
    expect(await beforePaint(() => boxesOf(host))).to.deep.equal(cells(2));
    morphdom(
      host,
      host.outerHTML.replace(
        /<div.*div>/,
        times(3, (i) => `<div id="n${2 - i}"></div>`),
      ),
    );
    await host.layoutComplete;
    expect(boxesOf(host)).to.deep.equal(cells(3));
  });

  it('let a fixed popup and a dropdown out of their cells', async () => {
    const host = await mount(`
      <box-layout style="width: 600px; height: 100px; margin: 50px">
        <grid-layout mode="treemap"><div><i style="position: fixed; inset: 0 auto auto 0; width: 9px; height: 9px"></i></div></grid-layout>
        <div><b style="position: absolute; z-index: 1; left: 150px; width: 200px; height: 200px"></b></div>
        <div style="position: relative; background: white"></div>
      </box-layout>`);
    expect(document.elementFromPoint(4, 4)).to.equal(host.querySelector('i'));
    expect([100, 200].map((y) => document.elementFromPoint(500, y).localName)).to.deep.equal([
      'b',
      'b',
    ]);
  });

  it('see their new size in the same frame', async () => {
    const host = await mount(
      '<box-layout style="width: 600px"><grid-layout row-height="50"><canvas></canvas></grid-layout></box-layout>',
    );
    let seen;
    const observer = new ResizeObserver(([entry]) => (seen = entry.contentRect.width));
    observer.observe(host.querySelector('canvas'));
    await painted();
    host.style.width = '450px';
    expect(await beforePaint(() => seen)).to.equal(450);
    observer.disconnect();
  });
});

describe('sorted children', () => {
  it('are tabbed through in the order on screen', async () => {
    const host = await row(
      [2, 3, 1].map((value) => `<button data-value="${value}">${value}</button>`).join(''),
      'sort="-value"',
    );
    host.children[1].focus();
    const visited = [];
    for (let i = 0; i < 2; i++) {
      await press('Tab');
      visited.push(document.activeElement.textContent);
    }
    expect(visited).to.deep.equal(['2', '1']);
  });

  it('keep their iframe, video, focus, scroll position and typed text', async () => {
    const scroller =
      '<div class="scroller" style="height: 40px; overflow: auto"><div style="height: 400px"></div></div>';
    const host = await row(
      times(
        3,
        (i) =>
          `<div data-value="${i}"><input size="3"><iframe srcdoc="x" height="9"></iframe><video muted></video>${scroller}<span></span></div>`,
      ),
      'sort="value"',
    );
    const all = (selector) => [...host.querySelectorAll(selector)];
    await Promise.all(
      all('iframe').map((frame) => new Promise((resolve) => (frame.onload = resolve))),
    );
    const documents = all('iframe').map((frame) => frame.contentDocument);
    const shadowed = all('span').map(
      (span) =>
        Object.assign(span.attachShadow({ mode: 'open' }), { innerHTML: scroller }).firstChild,
    );
    const scrollers = [...all('.scroller'), ...shadowed];
    // A media element that leaves its document is paused, so an unpaused one has stayed.
    for (const video of all('video')) video.play().catch(() => {});
    const paused = all('video').map((video) => video.paused);

    for (const [i, sort] of ['-value', 'value', '-value'].entries()) {
      const input = all('input')[i];
      input.focus();
      await type('a');
      for (const element of scrollers) element.scrollTop = 100 + i;
      host.sort = sort;
      await painted();
      await type('b');
      expect([document.activeElement, input.value]).to.deep.equal([input, 'ab']);
      expect(scrollers.map(({ scrollTop }) => scrollTop)).to.deep.equal(Array(6).fill(100 + i));
    }
    expect(boxesOf(host)).to.deep.equal(cells(3).reverse());
    expect(all('iframe').every((frame, i) => frame.contentDocument === documents[i])).to.equal(
      true,
    );
    expect(all('video').map((video) => video.paused)).to.deep.equal(paused);
  });
});
