import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layout } from '../../src/core.ts';
import { blanks, rects, valued } from './geometry.js';

const spans = (...list) => list.map((span) => ({ span }));

/** Each is laid out at 400×300, and its rects are written `x,y,width,height`. */
const examples = [
  ['grid', {}, blanks(3), '0,0,200,150 200,0,200,150 0,150,200,150'],
  ['grid', { orient: 'up' }, blanks(3), '0,150,200,150 200,150,200,150 0,0,200,150'],
  ['grid', { rows: 1, gap: 20 }, blanks(3), '0,0,120,300 140,0,120,300 280,0,120,300'],
  [
    'grid',
    { minColumnWidth: '190px', rowHeight: 50, gap: 20 },
    blanks(3),
    '0,0,190,50 210,0,190,50 0,70,190,50',
  ],
  ['grid', { dir: 'rtl' }, blanks(2), '200,0,200,300 0,0,200,300'],
  ['brick', {}, blanks(3), '0,0,160,150 160,0,160,150 80,150,160,150'],
  ['brick', { orient: 'right' }, blanks(3), '80,0,160,150 240,0,160,150 0,150,160,150'],
  ['brick', { orient: 'up' }, blanks(3), '0,0,200,120 200,60,200,120 0,120,200,120'],
  ['vertical', {}, valued(1, 3), '0,200,200,100 200,0,200,300'],
  [
    'vertical',
    { orient: 'center' },
    [{ height: 1, width: 3 }, { height: 2 }],
    '0,75,300,150 300,0,100,300',
  ],
  ['horizontal', { gap: 20 }, valued(1, 4), '0,0,100,140 0,160,400,140'],
  [
    'horizontal',
    { orient: 'left' },
    [{ width: '50px' }, { value: 4 }],
    '350,0,50,150 0,150,400,150',
  ],
  ['stack', {}, valued(1, 2), '0,200,400,100 0,0,400,200'],
  ['treemap', {}, valued(3, 1), '0,0,300,300 300,0,100,300'],
  ['treemap', { tile: 'slice' }, valued(2, 1), '0,0,400,200 0,200,400,100'],
  ['pack', {}, valued(4, 1), '50,50,200,200 250,100,100,100'],
  [
    'radial',
    { radius: 100 },
    blanks(4),
    '150,0,100,100 250,100,100,100 150,200,100,100 50,100,100,100',
  ],
  ['central', { gap: 10 }, blanks(2), '0,0,400,300 0,0,400,300'],
  ['cascade', {}, blanks(3), '0,0,200,150 100,75,200,150 200,150,200,150'],
  ['diagonal', { orient: 'up' }, blanks(2), '0,150,200,150 200,0,200,150'],
  ['pyramid', {}, blanks(2), '0,0,400,300 100,75,200,150'],
  ['pyramid', { orient: 'down' }, blanks(2), '0,0,400,300 100,150,200,150'],
  ['step', {}, blanks(2), '0,0,400,300 100,0,200,300'],
  ['corner', { orient: 'bottom-right' }, blanks(2), '0,0,400,300 200,150,200,150'],
  [
    'coordinate',
    { dir: 'rtl' },
    [
      { x: -10, y: 5, width: 2, height: 1 },
      { x: -8, y: 6, width: 6, height: 2 },
    ],
    '0,0,100,100 100,100,300,200',
  ],
  [
    'coordinate',
    {},
    [
      { x: 0, width: '20px', y: '50%', height: '10%' },
      { x: 7, width: '20px' },
    ],
    '0,150,20,30 380,0,20,300',
  ],
  [
    'identity',
    { gap: 5, dir: 'rtl' },
    [{ x: 10, y: -20, width: 500, height: '50%' }],
    '10,-20,500,150',
  ],
  ['dense', {}, spans(1, 3, 3, 1), '300,0,100,150 0,0,300,150 100,150,300,150 0,150,100,150'],
  [
    'dense',
    { rowHeight: 10 },
    spans(2, 2, 2, 2, 9),
    '0,10,200,10 200,10,200,10 0,20,200,10 200,20,200,10 0,0,400,10',
  ],
  [
    'masonry',
    { columns: 2 },
    [{ height: 50 }, { height: 10 }, { contentHeight: 20 }, { height: 5, span: 2 }],
    '0,0,200,50 200,0,200,10 200,10,200,20 0,50,400,5',
  ],
  [
    'dashboard',
    { columns: 4 },
    [{ width: 2 }, { x: 1, y: 9, width: 2 }, {}],
    '0,80,200,80 100,0,200,80 0,0,100,80',
  ],
  [
    'dashboard',
    { columns: 4 },
    [
      { x: 0, y: 0, height: 2 },
      { x: 0, y: 1 },
    ],
    '0,0,100,160 0,160,100,80',
  ],
  [
    'dashboard',
    { columns: 4 },
    [
      { x: 0, y: 0, height: 2 },
      { x: 0, y: 1, locked: true },
    ],
    '0,160,100,160 0,80,100,80',
  ],
];

describe('the arrangement of', () => {
  for (const [mode, options, children, expected] of examples) {
    it(`${mode} ${JSON.stringify(options)}: ${expected}`, () => {
      assert.equal(rects({ mode, ...options, children }).join(' '), expected);
    });
  }
});

describe('tree', () => {
  const children = [{ name: 'a' }, { name: 'b' }, { parent: 'b' }, { parent: 'b' }];

  it('centres parents over their children, under the first child by default', () => {
    const { children: cells, links } = layout(
      { mode: 'tree', children },
      { width: 400, height: 300 },
    );
    const [a, b, c, d] = cells;
    assert.deepEqual(
      links.map(({ source, target }) => [source, target]),
      [
        [0, 1],
        [1, 2],
        [1, 3],
      ],
    );
    assert.ok(a.y + a.height < b.y && b.y + b.height < c.y && c.y === d.y);
    assert.deepEqual([a.x, b.x], [(c.x + d.x) / 2, (c.x + d.x) / 2]);
  });

  it('grows towards `orient`', () => {
    const [root, , leaf] = rects({ mode: 'tree', orient: 'left', children });
    assert.deepEqual([leaf[0], Math.round(root[0] + root[2])], [0, 400]);
  });

  it('takes a chain of 50,000', () => {
    const chain = blanks(50_000).map((_, i) => ({
      name: `n${i}`,
      parent: i ? `n${i - 1}` : undefined,
    }));
    const [, y, , height] = rects({ mode: 'tree', children: chain }).at(-1);
    assert.equal(Math.round(y + height), 300);
  });
});
