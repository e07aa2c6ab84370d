// Cards have titles, buttons and text. The grip keeps off them, and is named by them.
import { expect } from '@open-wc/testing';
import { inBothForms } from '../support/browser/forms.js';
import { can, mouse, touch } from '../support/browser/input.js';
import { mount, painted, times } from '../support/browser/page.js';
import { sideBySide } from '../board/board.js';
import { announced, click, columnOf, drag, hold, isEditing, itIf, keys } from './visitor.js';
import { keysOn, parts, pointIn, until } from './visitor.js';

const LIST = 'mode="masonry" columns="1" gap="8" movable';
const WORDS = 'Ask the council about the empty lot next door and then write to all the neighbours';
/** Handles are this large under a finger. */
const PHONE = 'width: 300px; margin: 50px; font: 16px/20px monospace; --layout-handle-size: 40px';
const FULL_LINES = 'text-align: justify; text-align-last: justify';
const grips = (host) => parts(host, 'move-handle');
const isSeen = (grip) => getComputedStyle(grip).opacity !== '0';

function linesOf(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  return [...range.getClientRects()];
}

function covers(handle, rects) {
  const { left, right, top, bottom } = handle.getBoundingClientRect();
  const shared = (a, b, c, d) => Math.min(b, d) - Math.max(a, c);
  return rects.some(
    (it) =>
      shared(left, right, it.left, it.right) > 1 && shared(top, bottom, it.top, it.bottom) > 1,
  );
}

inBothForms('the grip', (markup) => {
  const card = (name, title, padding = 12) =>
    `<div data-name="${name}" style="display: flex; gap: 4px; padding: 8px ${padding}px">
      <span style="flex: 1; word-break: break-all">${title}</span><button>Edit</button><button>×</button>
    </div>`;
  const list = (cards, style = '') =>
    mount(`${markup('grid', LIST, `${PHONE}; ${style}`, cards)}<div style="height: 3000px"></div>`);
  const contentOf = (host) => [
    ...[...host.querySelectorAll('span')].flatMap(linesOf),
    ...[...host.querySelectorAll('button')].map((button) => button.getBoundingClientRect()),
  ];
  const isClear = (host) => grips(host).every((grip) => !covers(grip, contentOf(host)));

  for (const direction of ['ltr', 'rtl']) {
    it(`covers neither words nor buttons, and still drags (${direction})`, async () => {
      const cards = card('a', 'Buy seeds') + card('b', 'Mend the old gate') + card('c', WORDS);
      const host = await list(cards, `direction: ${direction}`);
      await until(() => isClear(host));
      expect(grips(host).map(isSeen)).to.eql([true, true, true]);
      await drag(grips(host)[2], 0, -90);
      expect(columnOf(host)).to.equal('cab');
    });
  }

  it('makes no way for what a closed `details` holds', async () => {
    const menu = `<p style="position: absolute; inset: 0; margin: 0; ${FULL_LINES}">${WORDS}</p>`;
    const folded = `<details style="width: 99px"><summary>a</summary>${menu}</details>`;
    const host = await list(
      `<div style="height: 60px">${folded}</div><div style="height: 60px">b</div>`,
    );
    await new Promise((resolve) => setTimeout(resolve, 200));
    const [first, second] = grips(host);
    expect([isSeen(first), pointIn(first)[0]]).to.eql([true, pointIn(second)[0]]);
  });

  it('makes way for a title that grows', async () => {
    const host = await list(card('a', 'Buy'));
    await until(() => isClear(host));
    await new Promise((resolve) => setTimeout(resolve, 200));
    host.querySelector('span').firstChild.data = 'Buy many more seeds';
    await until(() => isClear(host));
    expect(grips(host).map(isSeen)).to.eql([true]);
  });

  it('is out of the way where there is no room, until the mouse is over the card', async () => {
    await mouse.move(700, 20);
    const host = await list(card('a', WORDS, 0) + card('b', WORDS, 0), FULL_LINES);
    const [grip] = grips(host);
    await until(() => !isSeen(grip));
    expect(document.elementFromPoint(...pointIn(grip)).localName).to.equal('span');
    await mouse.move(...pointIn(host.firstChild, 0.1));
    expect(grips(host).map(isSeen)).to.eql([true, false]);
    await drag(grip, 0, 130);
    await mouse.move(700, 20);
    expect(columnOf(host)).to.equal('ba');
    await until(() => !isSeen(grip));
  });

  itIf(can.touch)('then comes up at a tap', async () => {
    await mouse.move(700, 20);
    const host = await list(card('a', WORDS, 0), FULL_LINES);
    await until(() => !isSeen(grips(host)[0]));
    await touch.start(...pointIn(host.firstChild, 0.1));
    await touch.end();
    await until(() => isSeen(grips(host)[0]));
    expect(isEditing(host)).to.equal(false);
  });

  itIf(can.touchScroll)('leaves a swipe from the end of a title to the page', async () => {
    const host = await list(times(10, (i) => card(i, 'Mend the old gate')));
    await painted();
    await painted();
    const [{ right, top }] = linesOf(host.lastElementChild.firstElementChild);
    await touch.start(right - 5, top + 8);
    for (const dy of [80, 160, 300]) await touch.move(right - 5, top - dy);
    await touch.end();
    await until(() => scrollY > 100);
    expect(columnOf(host)).to.equal('0123456789');
  });
});

inBothForms('a drag from the text of a card', (markup) => {
  const TEXT = `<p>${WORDS}</p>`.repeat(3);
  const card = (name) => `<div data-name="${name}"><b>Title ${name}</b><p>Body ${name}</p></div>`;
  const page = (options = LIST) =>
    mount(
      TEXT +
        markup(
          'grid',
          options,
          'width: 200px; margin: 0 100px',
          ['a', 'b', 'c'].map(card).join(''),
        ) +
        TEXT,
    );
  const selected = () => String(getSelection()).trim().replace(/\s+/g, ' ');
  async function selectFrom(title, dx, dy) {
    const [{ left, top }] = linesOf(title);
    const moveBy = await hold([Math.round(left) + 1, Math.round(top) + 8], 20, 0);
    await moveBy(dx, dy);
    await painted();
    const during = selected();
    await mouse.up();
    await painted();
    return [during, selected()];
  }

  it('selects no further than its end', async () => {
    const host = await page();
    expect(await selectFrom(host.children[1].firstChild, 100, 190)).to.eql(
      Array(2).fill('Title b Body b'),
    );
  });

  it('or than its start, wherever the visitor has put it', async () => {
    const host = await page();
    await keysOn(grips(host)[0], 'Enter ArrowDown ArrowDown Enter');
    expect(await selectFrom(host.firstChild.lastChild, 10, -100)).to.eql(['Title a', 'Title a']);
  });

  it('stays within a card that has a shadow root', async () => {
    const host = await page();
    const root = host.children[1].attachShadow({ mode: 'open' });
    root.innerHTML = '<b>Inner title</b><p>Inner body</p>';
    await painted();
    await selectFrom(root.firstChild, 100, 190);
    const [range] = getSelection().getComposedRanges?.({ shadowRoots: [root] }) ?? [
      root.getSelection().getRangeAt(0),
    ];
    const isInside = [range.startContainer, range.endContainer].map((end) => root.contains(end));
    expect([isInside, range.collapsed]).to.eql([[true, true], false]);
  });

  it('selects nothing if the page refuses that', async () => {
    const host = await page();
    host.addEventListener('selectstart', (event) => event.preventDefault());
    expect(await selectFrom(host.children[1].firstChild, 100, 190)).to.eql(['', '']);
  });

  it('selects as usual where nothing can be moved', async () => {
    const host = await page('mode="masonry" columns="1"');
    const [, text] = await selectFrom(host.children[1].firstChild, 100, 190);
    expect(text).to.include('Body c');
  });
});

inBothForms('to a screen reader', (markup) => {
  const names = (host) => grips(host).map((grip) => grip.getAttribute('aria-label'));
  const groupOf = ({ shadowRoot }) =>
    shadowRoot.querySelector('[role=group]')?.getAttribute('aria-label');

  it('a card is called what is seen on it, and not by its key', async () => {
    const cards = {
      'Fix the login page': 'Fix the <b>login</b> page<small>Site</small>',
      'Order soil': '<span>Urgent</span><button>Edit</button><h3>Order <span>soil</span></h3>',
      'Paint the shed': '<button>Edit</button><span data-handle>⠿</span> <p>Paint the shed</p>',
      'Open the gate': '<i hidden>x1</i><span style="display: none">x2</span>Open the gate',
      'A pear tree': '<img alt="A pear tree">',
      't-5': '',
      'Ask the council about the empty lot next door and then write…': WORDS,
      'Turn the heap':
        '<dialog><h2>Delete?</h2></dialog><div popover><h2>Menu</h2></div>Turn the heap',
    };
    const children = Object.values(cards).map((html, i) => `<div data-name="t-${i}">${html}</div>`);
    const host = await mount(markup('grid', LIST, '', children.join('')));
    await until(() => names(host)[3] === 'Move Open the gate');
    expect(names(host)).to.eql(Object.keys(cards).map((name) => `Move ${name}`));
    await keysOn(grips(host)[0], 'Enter ArrowDown');
    expect(announced(host)).to.equal('Fix the login page: position 2 of 8.');
  });

  it('its label comes first, and its name follows its text', async () => {
    const host = await mount(
      markup(
        'grid',
        LIST,
        '',
        '<p data-label="One">1</p><p aria-labelledby="two">2 <b id="two">Two</b></p><div data-name="t-3"></div>',
      ),
    );
    host.lastChild.attachShadow({ mode: 'open' }).innerHTML = '<h3>Card <slot></slot></h3>';
    host.lastChild.textContent = 'three';
    await until(() => names(host)[2] === 'Move Card three');
    expect(names(host).slice(0, 2)).to.eql(['Move One', 'Move Two']);
  });

  it('a column is called by its title, and not by its key or a card', async () => {
    const list = (key, more = '') =>
      markup(
        'grid',
        `${LIST} move-group="g" data-name="${key}"`,
        'width: 100px',
        `${more}<p>Card ${key}</p>`,
      );
    const board = await mount(
      markup(
        'box',
        'movable',
        'height: 200px',
        `<section data-name="c-1"><header><h2>To do</h2><span>1</span></header><div>${list('l-1')}</div></section>
        <section data-name="c-2"><div>Doing</div>${list('l-2')}<button>Add</button></section>
        <section data-name="c-3" aria-label="Review">${list('l-3')}</section>
        ${list('l-4', '<h2 data-locked>Done</h2>')}`,
      ),
    );
    await painted();
    const lists = [...board.querySelectorAll('[data-name^=l-]')];
    const titles = ['To do', 'Doing', 'Review', 'Done'];
    expect(lists.map(groupOf)).to.eql(titles);
    expect(names(board)).to.eql(titles.map((title) => `Move ${title}`));
    await keysOn(grips(lists[0])[0], 'Enter');
    expect(announced(lists[0])).to.include('In To do.');
    await keys('ArrowRight');
    expect(announced(lists[0])).to.match(/^In Doing\. Card l-1: position/);
  });

  it('a board gives axe nothing to find', async () => {
    await import('../../node_modules/axe-core/axe.min.js');
    const list = (title, role, card) =>
      markup('grid', `${LIST} move-group="g" data-label="${title}"`, 'width: 200px', card).replace(
        ' style',
        `${role} style`,
      );
    const hosts = await sideBySide([
      list('Plain', '', '<p>One</p>'),
      list('Listed', ' role="list"', '<p role="listitem">Two</p>'),
    ]);
    await click(grips(hosts[0])[0]);
    const { violations } = await window.axe.run(hosts[0].parentElement);
    await keys('Escape');
    expect(violations.map(({ id }) => id)).to.eql([]);
    expect(hosts.map(groupOf)).to.eql(['Plain', undefined]);
  });
});
