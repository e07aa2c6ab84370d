// Updates are incremental, so each could leave something stale. A fresh copy has no such history.
import { expect } from '@open-wc/testing';
import { modes } from '../../src/core.ts';
import { boxOf, expectClose, insert, painted } from '../support/browser/page.js';

function seeded(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return { below, pick: (list) => list[below(list.length)] };
}

const HOSTS = 'box-layout, grid-layout, [data-box-layout], [data-grid-layout]';
// Chromium has `scrollbar-width` from version 121.
const NO_SCROLLBARS = '* { scrollbar-width: none } ::-webkit-scrollbar { display: none }';
const NEW_CHILDREN = [
  '<div>some words that wrap</div>',
  '<p>text</p>',
  '<p></p>',
  '<a style="height: 30px"></a>',
  '<box-layout style="padding: 3px"><div>a</div><div>b</div></box-layout>',
  '<grid-layout data-mode="treemap"><div>a</div><div data-value="2">b</div></grid-layout>',
  '<div data-grid-layout data-mode="masonry" data-columns="2"><div>a</div><div>b c d e f</div></div>',
];
const OPTIONS = {
  'data-mode': modes(),
  'data-gap': [0, 4],
  'data-columns': [1, 3],
  'data-row-height': [30],
  'data-sort': ['-value', 'span'],
  'data-orientation': ['vertical'],
  'data-stack-below': [300],
  'data-min-cell': [20],
  dir: ['rtl', 'ltr'],
};
const FIELDS = {
  'data-value': [0, 3, 10],
  'data-size': ['40px', 2, 'auto'],
  'data-span': [2],
  'data-x': [0, 2],
  hidden: [''],
  class: ['off', 'on'],
};

function change(root, { below, pick }) {
  const host = pick([root, root, ...root.querySelectorAll(HOSTS)]);
  const child = host.children.length && pick([...host.children]);
  function setOrRemove(element, attributes) {
    const [name, values] = pick(Object.entries(attributes));
    if (below(4)) element.setAttribute(name, pick(values));
    else element.removeAttribute(name);
  }
  const add = () => host.insertAdjacentHTML(pick(['afterbegin', 'beforeend']), pick(NEW_CHILDREN));
  const changes = [
    add,
    add,
    () => setOrRemove(host, OPTIONS),
    () => setOrRemove(host, OPTIONS),
    () => (root.style.width = `${250 + below(600)}px`),
  ];
  if (child) {
    changes.push(
      () => setOrRemove(child, FIELDS),
      () => setOrRemove(child, FIELDS),
      () => pick([root, host]).prepend(child),
      () => child.remove(),
      () => child.localName === 'p' && (child.textContent = pick(['', 'more text'])),
    );
  }
  pick(changes)();
}

const picture = (root) =>
  [root, ...root.querySelectorAll('*')].map((element) =>
    element.getClientRects().length ? boxOf(element, root) : [0, 0, 0, 0],
  );

describe('after any changes, a layout matches a fresh copy of its markup', () => {
  for (let seed = 1; seed <= 12; seed++) {
    it(`seed ${seed}`, async () => {
      const random = seeded(seed * 7919);
      insert(`<style>${NO_SCROLLBARS} .off { display: none }</style>`);
      const root = insert(
        `<grid-layout style="width: 600px">${NEW_CHILDREN.join('')}</grid-layout>`,
      ).firstChild;
      const spare = insert('');
      for (let step = 0; step < 20; step++) {
        for (let i = random.below(4); i >= 0; i--) change(root, random);
        spare.innerHTML = root.outerHTML;
        // The second frame is for slots that a resize has left empty to be given up.
        await painted();
        await painted();
        expect(spare.innerHTML).to.equal(root.outerHTML);
        expectClose(picture(root), picture(spare.firstChild), 0.1);
      }
    });
  }
});
