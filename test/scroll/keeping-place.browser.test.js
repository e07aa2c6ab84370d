import { expect } from '@open-wc/testing';
import { layoutOf } from '../../src/embed.ts';
import { inBothForms } from '../support/browser/forms.js';
import { can, engine, press, touch } from '../support/browser/input.js';
import { beforePaint, expectClose, mount, painted, times } from '../support/browser/page.js';

const card = (i) =>
  `<div id="card-${i}"><button style="display: block; height: ${40 + ((i * 7) % 5) * 20}px">${i}</button></div>`;
const topOf = (element) => element.getBoundingClientRect().top;
const GRID = 'min-column-width="200" row-height="50"';
const MASONRY = 'mode="masonry" min-column-width="200"';

async function atRest() {
  for (let i = 0; i < 3; i++) await painted();
}

/** Resolves once nothing has scrolled for longer than a layout waits to catch up. */
async function afterScrolling() {
  let hasScrolled = true;
  const note = () => (hasScrolled = true);
  addEventListener('scroll', note, true);
  while (hasScrolled) {
    hasScrolled = false;
    await new Promise((resolve) => setTimeout(resolve, 200));
    // A slow frame may outlast any timer.
    await atRest();
  }
  removeEventListener('scroll', note, true);
}

afterEach(() => scrollTo(0, 0));

inBothForms("the reader's place", (markup) => {
  for (const [name, style] of [
    ['page', ''],
    ['host', 'height: 300px'],
  ]) {
    /** A long layout, with one of its children 10px below the top of the view. */
    async function reading(options, width = 200) {
      const host = await mount(
        markup('grid', options, `width: ${width + 30}px; ${style}`, times(300, card)),
      );
      const child = host.children[100];
      await layoutOf(host).scrollToChild(child, { behavior: 'instant' });
      const scroller = style ? host : document.scrollingElement;
      scroller.scrollTop -= 10;
      await atRest();
      return { host, child, scroller, top: topOf(child) };
    }

    for (const options of [GRID, `${GRID} virtual`, `${GRID} animated`, MASONRY]) {
      it(`stays when children come and go above it: ${name}, ${options}`, async () => {
        const { host, child, top } = await reading(options);
        expectClose([top], [10]);
        host.insertAdjacentHTML(
          'afterbegin',
          times(20, (i) => card(1000 + i)),
        );
        expectClose([await beforePaint(() => topOf(child))], [top]);
        await atRest();
        for (const gone of [...host.children].slice(0, 50)) gone.remove();
        await atRest();
        expectClose([topOf(child)], [top]);
      });
    }

    it(`stays when a child above it grows: ${name}`, async () => {
      const { host, child, top } = await reading(MASONRY);
      host.querySelector('button').style.height = '500px';
      await atRest();
      expectClose([topOf(child)], [top]);
    });

    for (const options of [GRID, `${GRID} virtual`, MASONRY]) {
      it(`stays on screen when the column count changes: ${name}, ${options}`, async () => {
        const { host, child } = await reading(options, 400);
        host.style.width = '230px';
        await atRest();
        expect(child.offsetWidth).to.be.above(0);
        expect(topOf(child)).to.be.within(-100, 250);
      });
    }

    it(`does not follow a child that is moved or sorted away: ${name}`, async () => {
      const { host, child, scroller } = await reading(GRID);
      const next = child.nextElementSibling;
      const top = topOf(next);
      host.prepend(child);
      await atRest();
      expectClose([topOf(next)], [top]);
      const { scrollTop } = scroller;
      host.append(...[...host.children].reverse());
      await atRest();
      expect(scroller.scrollTop).to.equal(scrollTop);
    });

    for (const option of ['virtual', 'lazy']) {
      it(`stays while it is scrolled up into cells that were never measured: ${name}, ${option}`, async () => {
        const { host, scroller } = await reading(`${MASONRY} ${option}`);
        for (let step = 0; step < 15; step++) {
          const seen = [...host.children].find((it) => it.offsetWidth && topOf(it) >= 0);
          const top = topOf(seen);
          scroller.scrollTop -= 120;
          await painted();
          expectClose([topOf(seen)], [top + 120]);
        }
        const seen = [...host.children].find((it) => it.offsetWidth && topOf(it) >= 0);
        const top = topOf(seen);
        await afterScrolling();
        expectClose([topOf(seen)], [top]);
        scroller.scrollTop = 0;
        await atRest();
        expectClose([topOf(host.firstElementChild)], [0]);
      });
    }

    for (const [pace, delay] of Object.entries({ 'at once': 0, 'in a long task': 200 })) {
      it(`lets a smooth scroll run on when children arrive above: ${name}, ${pace}`, async function () {
        // WebKit ends a host's own smooth scroll whenever any slot of it is assigned, by anyone.
        if (engine === 'webkit' && style) this.skip();
        const { host, child, top, scroller } = await reading(GRID);
        const arrive = () => {
          for (const end = performance.now() + delay; performance.now() < end;);
          host.insertAdjacentHTML('afterbegin', card(1000));
        };
        addEventListener('scroll', arrive, { capture: true, once: true });
        scroller.scrollBy({ top: 2000, behavior: 'smooth' });
        await afterScrolling();
        expect(host.children.length).to.equal(301);
        expectClose([topOf(child)], [top - 2000]);
      });
    }

    it(`lets a finger scroll on when children arrive above: ${name}`, async function () {
      if (!can.touchScroll) this.skip();
      const { host, child } = await reading(GRID);
      await touch.start(150, 250);
      await touch.move(150, 200);
      await painted();
      const top = topOf(child);
      host.insertAdjacentHTML('afterbegin', card(1000));
      await touch.move(150, 100);
      await afterScrolling();
      expectClose([topOf(child)], [top - 100], 2);
      await touch.end();
    });

    for (const behavior of ['instant', 'smooth']) {
      it(`goes exactly to a child of virtual masonry: ${name}, ${behavior}`, async () => {
        const host = await mount(
          markup('grid', `${MASONRY} virtual`, `width: 630px; ${style}`, times(400, card)),
        );
        const child = host.children[250];
        expect(child.offsetWidth).to.equal(0);
        expect(await layoutOf(host).scrollToChild(child, { behavior })).to.equal(true);
        await atRest();
        expect(child.offsetWidth).to.be.above(0);
        expectClose([topOf(child)], [0]);
      });
    }

    it(`goes exactly to a child of virtual masonry from wherever a scroll has stopped: ${name}`, async () => {
      for (const start of [2502, 7000, 11111, 14821]) {
        const host = await mount(
          markup('grid', `${MASONRY} virtual`, `width: 630px; ${style}`, times(400, card)),
        );
        const scroller = style ? host : document.scrollingElement;
        for (const top of [156, 443, 1164, start]) {
          scroller.scrollTop = top;
          await painted();
        }
        const child = host.children[250];
        await layoutOf(host).scrollToChild(child, { behavior: 'instant' });
        await atRest();
        expectClose([topOf(child)], [0]);
        host.remove();
      }
    });
  }

  it('is left alone at the start, where new children are meant to be seen', async () => {
    const host = await mount(markup('grid', GRID, 'width: 230px', times(100, card)));
    host.insertAdjacentHTML('afterbegin', card(1000));
    await atRest();
    expect(topOf(host.firstElementChild)).to.equal(0);
  });
});

describe('a virtual layout', () => {
  const list = (children = times(1000, card)) =>
    mount(
      `<grid-layout virtual ${GRID} style="width: 230px; height: 300px">${children}</grid-layout>`,
    );

  it('scrolls to an item, and says when there is none', async () => {
    const host = await list('');
    host.items = Array.from({ length: 5000 }, (_, i) => ({ name: `Item ${i}` }));
    expect(await host.scrollToChild(host.items[4000], { block: 'end' })).to.equal(true);
    expect(document.elementFromPoint(5, 275).textContent).to.equal('Item 4000');
    expect(await host.scrollToChild({})).to.equal(false);
  });

  it('keeps the columns of the masonry cells that it has shown, with keep-columns', async () => {
    const host = await mount(
      `<grid-layout virtual keep-columns ${MASONRY} style="width: 630px; height: 300px">${times(500, card)}</grid-layout>`,
    );
    await atRest();
    const lefts = () => [...host.children].slice(0, 6).map((it) => it.getBoundingClientRect().left);
    const before = lefts();
    host.querySelector('button').style.height = '350px';
    await atRest();
    expect(lefts()).to.eql(before);
  });

  it('follows a link to a child that is not rendered', async () => {
    const host = await list();
    location.hash = 'card-700';
    for (let i = 0; i < 20; i++) await painted();
    history.replaceState(null, '', location.pathname + location.search);
    expect(host.scrollTop).to.equal(35_000);
  });

  it('goes to the next child on Tab, however far the focused one is scrolled away', async () => {
    const host = await list();
    host.children[5].firstElementChild.focus({ preventScroll: true });
    host.scrollTop = 30_000;
    await atRest();
    const rendered = [...host.children].filter((child) => child.offsetWidth);
    expect(
      rendered
        .slice(0, 7)
        .map(({ textContent }) => textContent)
        .join(),
    ).to.equal('2,3,4,5,6,7,8');
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('6');
  });
});
