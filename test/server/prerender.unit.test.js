import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { shared } from '../../src/core/shared.ts';
import { layoutStyles, prerender } from '../../src/server.ts';

const STYLE = /<style data-layout-styles="\w*"[^>]*>(.*?)<\/style>/gs;
const cssOf = (html, options) =>
  [...prerender(html, options).matchAll(STYLE)].map(([, css]) => css).join('');
const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

const BOXES = '<box-layout gap=4><a data-name=a>é</a><b data-name=b></b></box-layout>';
const STATE = { version: 1, order: ['b', 'a'] };

describe('prerender', () => {
  const places = {
    'after the encoding': `<!DOCTYPE html>\r\n<html><head><title>T</title><meta charset=utf-8>|<link rel=stylesheet href=a></head><body>${BOXES}`,
    'in a head that is implied': `\ufeff<!-- x --><!doctype html>|${BOXES}`,
    'before a body': `|<BODY>${BOXES}</BODY>`,
    'before each part of a fragment that needs it': `<h1>😀 &amp</h1>|<div>${BOXES}${BOXES}</div> text |${BOXES}`,
    'before a row of a table': `|<tr><td>${BOXES}</td></tr>`,
    'before a plain div': '|<div data-grid-layout><p>One<p>Two</div>',
    'nowhere for what is no layout': `<!-- ${BOXES} --><script>"${BOXES}"</script><template>${BOXES}</template><textarea>${BOXES}</textarea><div data-box-layout=false></div>`,
    'nowhere in nothing': '',
  };
  for (const [name, marked] of Object.entries(places)) {
    it(`puts the CSS ${name}, once`, () => {
      const result = prerender(marked.replaceAll('|', ''));
      assert.equal(result.replace(STYLE, '|'), marked);
      assert.equal(prerender(result), result);
    });
  }

  it('changes nothing else, however the HTML is broken', () => {
    const pieces = [
      BOXES,
      ...'<!doctype html>,<body>,</body>,<grid-layout mode=treemap>,</grid-layout>,<div data-box-layout tabs>,</div>,<p>,<b>,</b>,<table>,<td>,</table>,<svg>,<select>,<dialog>,<!--,-->,text,\r\n'.split(
        ',',
      ),
    ];
    const html = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((it) => it.join(''));
    const holds = (given) => {
      const result = prerender(given);
      assert.equal(result.replace(STYLE, ''), given);
      assert.equal(prerender(result), result);
    };
    fc.assert(fc.property(html, holds), { seed: 1, numRuns: 200 });
  });

  it('replaces its CSS when the markup has changed', () => {
    const change = (html) => html.replace('gap=4', 'gap=9');
    assert.equal(prerender(change(prerender(BOXES))), prerender(change(BOXES)));
  });

  it("writes none of the page's text into the CSS, and keeps no warning", () => {
    const text = 'zebra}</style>{';
    const own = [
      'id',
      'class',
      'gap',
      'host-height',
      'aspect-ratio',
      'breakpoints',
      'style',
      'sort',
    ];
    const fields = ['name', 'size', 'min', 'label', 'width'].map((name) => `data-${name}`);
    for (const value of [text, 'var(--zebra)', 'calc(1px + zebra)', 'var(--zebra, 10%)']) {
      const set = (names) => names.map((name) => `${name}="${value}"`).join(' ');
      const child = `<x-zebra ${set(fields)}></x-zebra>`;
      const html = `<x-zebra><box-layout tabs ${set(own)}>${child}</box-layout><grid-layout ${set([...own, 'mode'])}>${child}</grid-layout></x-zebra>`;
      const result = prerender(html);
      assert.ok(result.endsWith(html) && result.length > html.length);
      assert.doesNotMatch(result.slice(0, -html.length), /zebra|NaN|Infinity|undefined/);
    }
    assert.deepEqual(shared('warnings', []), []);
  });

  it('gives the nonce to each style element', () => {
    assert.equal(prerender(BOXES + BOXES, { nonce: 'a+/=' }).split(' nonce="a+/=">').length, 3);
  });

  it('takes a state, its text, or states by persist or id', () => {
    const page = (attribute) => `<body>${BOXES.replace('gap', `${attribute} gap`)}`;
    const edited = cssOf(page(''), { state: STATE });
    assert.notEqual(edited, cssOf(page('')));
    assert.equal(cssOf(page(''), { state: JSON.stringify(STATE) }), edited);
    for (const attribute of ['id=a', 'persist=a', 'data-persist=a id=b'])
      assert.equal(cssOf(page(attribute), { state: { a: STATE, b: null } }), edited);
    for (const state of [null, { other: STATE }, { version: 3, order: 7, dock: 7, closed: 7 }])
      assert.equal(cssOf(page('dockable id=constructor'), { state }), cssOf(page('dockable')));
  });

  it('ignores a state that cannot be opened, as a browser does', () => {
    const cyclic = { version: 1 };
    cyclic.children = { a: cyclic };
    const cut = JSON.stringify(STATE).slice(0, -3);
    const page = `<body>${BOXES.replace('gap', 'id=a gap')}`;
    const tree = { mode: 'box', children: [{ name: 'a' }, { name: 'b' }] };
    for (const state of ['', cut, 'null', 3, 3n, true, [], { ...STATE, version: 99 }, cyclic]) {
      for (const html of [page, page + BOXES]) assert.equal(cssOf(html, { state }), cssOf(html));
      // The names in a fragment's CSS are made from the state as it was given.
      const rulesFor = (options) => cssOf(BOXES, options).split('{').length;
      assert.equal(rulesFor({ state }), rulesFor());
      assert.equal(cssOf(page, { state: { a: state } }), cssOf(page));
      assert.equal(layoutStyles('a', tree, { state }), layoutStyles('a', tree));
    }
  });

  it('throws for no content of a state', () => {
    const field = fc.constantFrom(
      ...'a b #0 / 2 __proto__ children regions columns filter filtered arrivals counts dock tabs'.split(
        ' ',
      ),
      ...'selected closed maximized order stackedOrder zoom size collapsed x y width height'.split(
        ' ',
      ),
    );
    const { record } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(field, fc.integer(), fc.double(), fc.boolean(), fc.constant(null)),
        tie('record'),
        fc.array(tie('value'), { maxLength: 2 }),
      ),
      record: fc.dictionary(field, tie('value'), { maxKeys: 4 }),
    }));
    const options = [
      'mode=dashboard breakpoints=500px:2',
      'mode=treemap drilldown',
      'dockable',
      'tabs',
      '',
    ];
    fc.assert(
      fc.property(fc.constantFrom(...options), record, (given, fields) => {
        const tag = given.startsWith('mode') ? 'grid-layout' : 'box-layout';
        const html = `<${tag} ${given}><i></i><a data-name=a></a><${tag} data-name=b><i>`;
        assert.doesNotMatch(cssOf(html, { state: { ...fields, version: 3 } }), /NaN|undefined/);
      }),
    );
  });

  it('sets aside the edits of unnamed children while their number differs', () => {
    const page = (count) => `<body><box-layout>${repeat(count, () => '<a></a>')}</box-layout>`;
    const state = { version: 1, order: ['#1', '#0'], counts: { '#': 2 } };
    assert.notEqual(cssOf(page(2), { state }), cssOf(page(2)));
    assert.equal(cssOf(page(3), { state }), cssOf(page(3)));
  });

  it('says what is wrong with an argument', () => {
    const faults = [
      [[Buffer.from(BOXES)], /\(object\) is not text; read a file with 'utf8'/],
      [[BOXES, STATE], /"version" is not an option/],
      [[BOXES, 'abc'], /options "abc" is not an object/],
      [[BOXES, { nonce: '"><' }], /nonce .* is not base64/],
      [[BOXES + BOXES, { state: STATE }], /one state and 2 layouts/],
    ];
    for (const [given, message] of faults)
      assert.throws(() => prerender(...given), { name: 'TypeError', message });
  });
});

describe('a layout that would take too much work', () => {
  const nested = (levels, tag) => `<${tag}>`.repeat(levels) + `</${tag}>`.repeat(levels);
  const grid = (options, children) => `<grid-layout ${options}>${children}</grid-layout>`;
  const TILES = '<i data-width=6></i>'.repeat(3);
  const BREAKPOINTS = repeat(1000, (i) => `${100 + 3 * i}px: ${1 + (i % 11)},`);
  const names = (count) => Array.from({ length: count }, (_, i) => `p${i}`);

  const cases = {
    '257 levels': () => nested(257, 'box-layout'),
    '100,000 levels': () => nested(100_000, 'box-layout'),
    '600 plain ancestors': () => nested(600, 'div').replace('</', `${BOXES}</`),
    '1,000,001 children': () => grid('', '<br>'.repeat(1_000_001)),
    '100 groups of 1,000 children': () => grid('', grid('', '<i></i>'.repeat(1000)).repeat(100)),
    '1,000 breakpoints': () => grid(`mode=dashboard breakpoints="${BREAKPOINTS}"`, TILES),
    'a megabyte of commas': () => grid(`breakpoints="${'1,'.repeat(500_000)}"`, TILES),
    'a grid of 100 million squares': () =>
      grid('mode=dashboard columns=10000', '<i data-width=10000 data-height=9999></i>'),
    '100,000 names in a dock': () =>
      `<box-layout layout='${JSON.stringify({ tabs: names(100_000) })}'><i></i></box-layout>`,
  };
  for (const [name, make] of Object.entries(cases)) {
    it(`gets no CSS, and the rest of the page does, with ${name}`, () => {
      const markup = make();
      const page = (middle) => `<body>${BOXES}${middle}${BOXES}`;
      assert.equal(cssOf(page(markup)), cssOf(page('<hr>')));
    });
  }

  it('gets no style element in a fragment', () => {
    const html = cases['257 levels']();
    assert.equal(prerender(html), html);
  });

  it('is every one of a page that is too deep to parse', () => {
    const html = BOXES + nested(100_000, 'div');
    assert.equal(prerender(html), html);
  });

  it('is not one of 256 levels, 10,000 cells or a dock of 12 regions', () => {
    const layout = names(12).reduce((rest, name, i) => ({
      orientation: i % 2 ? 'vertical' : 'horizontal',
      children: [{ tabs: [name] }, rest],
    }));
    const panels = repeat(12, (i) => `<i data-name=p${i} data-min=${50 + 7 * i}></i>`);
    for (const html of [
      nested(256, 'box-layout'),
      grid('columns=3 row-height=50', '<i></i>'.repeat(10_000)),
      `<box-layout dockable stack-below=600 layout='${JSON.stringify(layout)}'>${panels}`,
    ])
      assert.notEqual(cssOf(html), '');
  });

  it('is any that comes once the page has had its share', () => {
    const costly = grid('mode=dashboard columns=10000', '<i data-y=9000></i>');
    const cssWith = (count) =>
      cssOf(`<body>${BOXES}${costly.repeat(count)}${nested(256, 'box-layout')}`);
    assert.ok(cssWith(1).length > cssOf(`<body>${BOXES}`).length);
    assert.equal(cssWith(30), cssOf(`<body>${BOXES}`));
  });

  it('gets none from layoutStyles either', () => {
    const tree = { mode: 'dashboard', children: [{}] };
    assert.equal(layoutStyles('a', { ...tree, breakpoints: BREAKPOINTS }), '');
    assert.equal(layoutStyles('a', { children: Array(50_000).fill({}) }), '');
  });
});

describe('the size of the CSS', () => {
  const WIDTHS = [3, 3, 3, 3, 8, 4, 6, 6, 4, 4, 4, 12];
  const page = (options, count) =>
    `<!doctype html><main><grid-layout ${options} gap="8">${repeat(count, (i) => `<div data-width="${WIDTHS[i % 12]}" data-height="${1 + (i % 3)}" data-value="${1 + ((i * 37) % 101)}"></div>`)}</grid-layout>`;
  const gzipped = (html) => gzipSync(cssOf(html)).length;
  const DASHBOARD = 'mode="dashboard" breakpoints="900px: 6, 500px: 2"';

  it('is under 1.5 kB gzipped for 12 tiles and two breakpoints', () => {
    assert.ok(gzipped(page(DASHBOARD, 12)) < 1500);
  });

  it('grows no faster than the tiles', () => {
    const [few, some, many] = [12, 120, 1200].map((count) => gzipped(page(DASHBOARD, count)));
    assert.ok(some <= 10 * few && many <= 10 * some, `${few}, ${some}, ${many}`);
  });

  it('is bounded for each child in modes that rearrange often', () => {
    for (const mode of ['treemap', 'pack', 'justified'])
      assert.ok(cssOf(page(`mode="${mode}"`, 600)).length < 600 * 1000, mode);
  });

  it('does not grow with the children of plain rows', () => {
    for (const options of ['mode="masonry"', 'min-column-width="200" row-height="90"'])
      assert.ok(gzipped(page(options, 500)) < 1200, options);
  });
});

describe('layoutStyles', () => {
  const tree = { mode: 'box', children: [{ name: 'a' }, { name: 'b', size: 2 }] };

  it('takes a state, and leaves the tree as it is', () => {
    const before = structuredClone(tree);
    const swapped = layoutStyles('#a', tree, { state: STATE });
    assert.notEqual(swapped, layoutStyles('#a', tree));
    assert.deepEqual(tree, before);
  });

  it('takes any selector', () => {
    for (const selector of ['#a, .b > c', '[title="a{;)"]', '#\\:r1\\:', ':is(a, :not([b]))'])
      assert.ok(layoutStyles(selector, tree).includes(`:where(${selector})>`));
  });

  it('says what is wrong with an argument', () => {
    for (const selector of [
      '',
      undefined,
      'a{}',
      'a) b(',
      '[a="b]',
      'a/*',
      '[a="</style>"]',
      'a\\',
    ])
      assert.throws(() => layoutStyles(selector, tree), /is not a selector/);
    assert.throws(() => layoutStyles('a'), /root: undefined is not an object/);
    assert.throws(
      () => layoutStyles('a', { mode: 'mosaic' }),
      /root\.mode: "mosaic" is not one of/,
    );
    assert.throws(() => layoutStyles('a', { children: [{ value: -1 }] }), /children\[0\]\.value/);
    assert.throws(() => layoutStyles('a', { aspectRatio: 'wide' }), /root\.aspectRatio: "wide"/);
  });
});

describe('the HTML parser', () => {
  function isBundledWith(contents) {
    const stdin = { contents, resolveDir: fileURLToPath(new URL('../../src', import.meta.url)) };
    const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
    return /node_modules\/(parse5|entities)\//.test(text);
  }

  it('is bundled with prerender, and with nothing else', () => {
    assert.ok(isBundledWith("export { prerender } from './server.js'"));
    assert.ok(!isBundledWith("export { layoutStyles } from './server.js'"));
    assert.ok(!isBundledWith("import './index.js'; import './classic.js'"));
  });
});
