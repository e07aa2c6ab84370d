import { expect } from '@open-wc/testing';
import { can, touch } from '../support/browser/input.js';
import { boxOf, mount, painted, record } from '../support/browser/page.js';
import { childOf, dashboardOf, isEditing, itIf, lettered, named, parts } from './visitor.js';
import { click, pointIn, tile, tilesOf, until } from './visitor.js';

const TALL = '<div style="height: 3000px"></div>';
const page = (content = '') =>
  mount(dashboardOf(tile('b', 0, 0, 1, 3) + tile('a', 0, 3, 1, 1, '', content)) + TALL);

async function swipe([x, y], dy) {
  for (const part of [0.25, 0.5, 1]) await touch.move(x, y + dy * part);
  await touch.end();
}

async function touchAndSwipe(element, dy) {
  const point = pointIn(element);
  await touch.start(...point);
  await swipe(point, dy);
}

describe('a finger', () => {
  itIf(can.touch)('drags by the handle at once', async () => {
    const host = await page();
    await touchAndSwipe(named(host, 'Move a'), -300);
    expect([tilesOf(host).a, scrollY]).to.eql(['0,0 1x1', 0]);
  });

  itIf(can.touch)("drags by the child's own handle at once", async () => {
    const host = await page('<h2 data-handle>Title</h2>');
    await touchAndSwipe(host.querySelector('h2'), -300);
    expect([tilesOf(host).a, scrollY]).to.eql(['0,0 1x1', 0]);
  });

  itIf(can.touch)('drags a tile after a long press', async () => {
    const host = await page();
    const point = pointIn(childOf(host, 'a'));
    await touch.start(...point);
    await until(() => isEditing(host));
    await swipe(point, -300);
    expect([tilesOf(host).a, scrollY]).to.eql(['0,0 1x1', 0]);
  });

  itIf(can.touch)('does not follow a link that it has held', async () => {
    const host = await mount(dashboardOf('<a href="#there"></a><a href="#here"></a>'));
    host.addEventListener('click', (event) => event.preventDefault());
    const clicks = record(host, 'click');
    await touch.start(...pointIn(host.firstChild));
    await until(() => isEditing(host));
    await touch.end();
    await painted();
    // A later click that does arrive shows that the first is not merely late.
    await click(host.lastChild);
    expect(clicks.map(({ target }) => target.hash)).to.eql(['#here']);
  });

  itIf(can.touch)('moves a splitter', async () => {
    const host = await mount(
      `<box-layout resizable orientation="vertical" style="height: 600px">${lettered('ab')}</box-layout>${TALL}`,
    );
    await touchAndSwipe(named(host, 'Resize a'), -100);
    expect([boxOf(host.firstChild)[3], scrollY]).to.eql([200, 0]);
  });

  itIf(can.touchScroll)('scrolls the page from a tile', async () => {
    const host = await page();
    // A busy machine must not turn the swipe into a long press.
    const { setTimeout } = window;
    window.setTimeout = (run, delay) => setTimeout(run, delay === 400 ? 60_000 : delay);
    await touchAndSwipe(childOf(host, 'a'), -300).finally(() => (window.setTimeout = setTimeout));
    await until(() => scrollY > 100);
    expect([tilesOf(host).a, isEditing(host)]).to.eql(['0,3 1x1', false]);
  });
});

describe('under a coarse pointer', () => {
  // No driver can change the kind of pointer, so the query is made to match instead.
  const QUERY = '(pointer: coarse)';
  const { matchMedia } = window;
  afterEach(() => (window.matchMedia = matchMedia));

  it('splitters are wider', async () => {
    window.matchMedia = (query) => matchMedia(query === QUERY ? 'all' : query);
    const host = await mount(`<box-layout resizable>${lettered('ab')}</box-layout>`);
    expect(boxOf(named(host, 'Resize a'), host)[2]).to.equal(36);
  });

  it('handles are larger', async () => {
    const host = await page();
    const rules = host.shadowRoot.adoptedStyleSheets.flatMap(({ cssRules }) => [...cssRules]);
    const { media } = rules.find((rule) => rule.media?.mediaText === QUERY);
    media.mediaText = 'all';
    const sizes = parts(host, 'handle').map((handle) => boxOf(handle, host).slice(2));
    media.mediaText = QUERY;
    expect(sizes).to.eql(Array(4).fill([40, 40]));
  });
});
