import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { check, read } from './read.js';

describe('numbers', () => {
  const column = (cells, language = 'en') =>
    read(`Item\tCost\n${cells.map((cell, i) => `row ${i}\t${cell}`).join('\n')}`, { language });

  for (const [cells, values, language, prefix = '', suffix = ''] of [
    [['1.250', '12.480,50'], [1250, 12480.5], 'en'],
    [['540,000', '190,000,000'], [540000, 190000000], 'de'],
    [['1.250', '0.5'], [1.25, 0.5], 'de'],
    [['$1,200', '$1.2M'], [1200, 1200000], 'en', '$'],
    [['1.200 €', '30 €'], [1200, 30], 'en', '', ' €'],
    [['12 %', '7,5 %'], [12, 7.5], 'en', '', ' %'],
    [["CHF 1'200", 'CHF 5'], [1200, 5], 'en', 'CHF '],
    [['4,100[2]', '300*', '12 (p)'], [4100, 300, 12], 'en'],
    [['1.5E+03', '٤٢'], [1500, 42], 'en'],
  ]) {
    it(`reads ${cells.join(' and ')}`, () => {
      const { items, writing = { prefix: '', suffix: '' }, warnings } = column(cells, language);
      assert.deepEqual(
        [items.map(({ value }) => value), writing, warnings],
        [values, { prefix, suffix }, []],
      );
    });
  }

  it('counts the rows that get no cell', () => {
    const { skipped } = column(['5', '', 'n/a', '–', '(300)', '−300', '0', 'soon']);
    assert.deepEqual(skipped, { empty: 3, notNumber: 1, negative: 2, zero: 1 });
  });

  check([
    ['takes a point for a point in English', 'Item,Cost / a,1.250 / b,7', 'a=1.25 b=7'],
    [
      'asks where German has commas between its cells',
      'Item,Cost / a,1.250',
      'asks decimal-mark',
      { language: 'de' },
    ],
    [
      'asks where the language is unknown',
      'Item;Cost / a;19.950',
      'asks decimal-mark',
      { trust: 'unknown' },
    ],
    ["lets the tag's own language settle it", 'Item;Cost / a;1,250', 'a=1250', { trust: 'own' }],
    ['lets the language decide', 'Item;Cost / a;1.250 / b;7', 'a=1250 b=7', { language: 'de' }],
    ['asks where English has semicolons', 'Item;Cost / a;1,250 / b;7', 'asks decimal-mark'],
    ['asks the other columns', 'Item;Cost;Rate / a;1.250;0,5 / b;7;2,5', 'a=1250 b=7'],
    ['shows one currency at a time', 'Item,Cost / a,$5 / b,€7', 'a=5 / Cost ($, €): $'],
    ['asks about other mixed units', 'Item,Load / a,3 t / b,800 kg', 'asks mixed-units'],
    [
      'reads durations as seconds',
      'Job,Took / a,1:30:00 / b,0:45 / c,26:00:30',
      'a=5400 b=2700 c=93630',
    ],
  ]);
});

describe('columns', () => {
  check([
    [
      'skips ranks, ids and years',
      'Rank,userId,Year,City,People / 1,77,2020,a,50 / 2,31,2021,b,40',
      'a=50 b=40',
    ],
    ['skips an unnamed count of rows', ',City,People / 0,a,50 / 1,b,40', 'a=50 b=40'],
    ['prefers names to dates', 'Date,Item,Cost / 2026-01-02,a,5 / 2026-01-03,b,7', 'a=5 b=7'],
    ['labels by year', 'Year,Sales / 2024,5 / 2025,7', '2024=5 2025=7'],
    ['labels by the first of two columns of numbers', 'Age,People / 38,5 / 40,9', '38=5 40=9'],
    ['counts rows', 'Fruit / fig / pear / fig', 'fig=2 pear=1'],
    ['does not add up years', 'Firm,Founded / a,1998 / b,2004', 'a=1 b=1'],
    ['matches names loosely', 'Item,Cost,Anne\u0301e / a,5,7', 'a=7', { valueBy: ' ANNÉE ' }],
    [
      'matches a name with a comma',
      '"Town, state",Item,Cost / x,a,5',
      'x(a=5)',
      { groupBy: 'Town, state' },
    ],
    ['merges two encodings of an accent', 'Item,Cost / é,5 / e\u0301,7', 'é=12'],
    ['merges two spellings', 'Item,Cost / Rent,5 / RENT,7 / rent ,1', 'Rent=13'],
  ]);

  it('lists the columns that exist', () => {
    const error = {
      code: 'no-column',
      reason: 'has no column "Price"',
      advice: 'Set value-by to one of "Item", "Cost".',
    };
    assert.throws(() => read('Item,Cost\na,5', { valueBy: 'Price' }), error);
  });

  it('keeps labels as typed', () => {
    const labels = ['007', '1E5', '03/04', '__proto__', '<b>x</b>', '=A1'];
    const { items } = read(`Item,Cost\n${labels.map((label) => `${label},5`).join('\n')}`);
    assert.deepEqual(
      items.map(({ name }) => name),
      labels,
    );
  });

  it('gives rows that behave as data', () => {
    const [item] = read('__proto__,Cost\na,$5\na,$7').items;
    const rows = JSON.parse('[{"__proto__":"a","Cost":"$5"},{"__proto__":"a","Cost":"$7"}]');
    const expected = { name: 'a', label: 'a', value: 12, rows };
    for (const copy of [item, { ...item }, JSON.parse(JSON.stringify(item))])
      assert.deepEqual(copy, expected);
    assert.deepEqual(new Proxy(item, {}).rows, rows);
  });
});

describe('totals and groups', () => {
  const byTeam = { groupBy: 'Team' };
  const teams = 'x(a=10 b=20) y(c=40)';
  check([
    ...['Total', 'TOTAL:', 'Insgesamt', 'Итого', '合计', 'المجموع', 'All items', ''].map((word) => [
      `drops "${word}"`,
      `Item,Cost / a,10 / b,20 / ${word},30`,
      word ? `a=10 b=20 / without ${word}` : 'a=10 b=20',
    ]),
    ['drops a total on top', 'Item,Cost / Total,30 / a,10 / b,20', 'a=10 b=20 / without Total'],
    [
      'allows for rounding',
      'Item,Share / a,33 / b,33 / c,33 / Total,100',
      'a=33 b=33 c=33 / without Total',
    ],
    [
      'sums negative rows too',
      'Item,Cost / a,10 / b,-4 / Total,6',
      'a=10 / without Total / 1 negative',
    ],
    [
      'drops the total of rates',
      'Item,Rate,People / a,5,10 / b,8,20 / Total,7,30',
      'a=5 b=8 / without Total',
    ],
    ['keeps an ordinary name', 'Item,Cost / a,10 / b,20 / Rent,30', 'a=10 b=20 Rent=30'],
    [
      'keeps a name with the word',
      'Item,Cost / World Bank,10 / b,25 / Total,35',
      'World Bank=10 b=25 / without Total',
    ],
    [
      'drops a total that is more than the rows listed',
      'Firm,Sales / a,10 / Total,70',
      'a=10 / without Total',
    ],
    [
      'drops totals in another column',
      'Town,Sex,People / a,F,4 / a,M,5 / a,Total,9',
      'a=9',
      { labelBy: 'Town' },
    ],
    [
      'drops subtotals',
      'Team,Item,Cost / x,a,10 / x,b,20 / x Total,,30 / y,c,40 / y Total,,40 / Grand Total,,70',
      `${teams} / without Grand Total, y Total, x Total`,
      byTeam,
    ],
    ['drops unnamed subtotals', 'Team,Item,Cost / x,,30 / x,a,10 / x,b,20 / y,c,40', teams, byTeam],
    ['fills a group down', 'Team,Item,Cost / x,a,10 / ,b,20 / y,c,40', teams, byTeam],
    ['reads headings', 'Team,Item,Cost / x,, / ,a,10 / ,b,20 / y,, / ,c,40', teams, byTeam],
    ['leaves a true gap', 'Team,Item,Cost / x,a,10 / x,b,20 / ,c,40', 'x(a=10 b=20) c=40', byTeam],
  ]);
});

describe('parents', () => {
  const parentBy = 'Boss';
  check([
    ['nests by label', 'Name,Boss,Pay / a,b,5 / b,r, / c,r,7 / r,,', 'b(a=5) c=7', { parentBy }],
    ['nests by id', 'id,Name,Boss / 7,r, / 3,a,7 / 9,b,7', 'a=1 b=1', { parentBy }],
    ['sees a subtotal', 'Name,Boss,Pay / r,,12 / a,r,5 / b,r,7', 'a=5 b=7', { parentBy }],
    [
      'drops a total',
      'Name,Boss,Pay / r,,12 / a,r,5 / b,r,7 / Total,,12',
      'r(a=5 b=7) / without Total',
      { parentBy },
    ],
    [
      "keeps a parent's own value, if it cannot be a total",
      'Name,Boss,Pay / r,,9 / a,r,5 / b,r,6',
      'r=9 a=5 b=6',
      { parentBy },
    ],
    [
      'asks if it can be either',
      'Name,Boss,Pay / r,,9 / a,r,5',
      'asks counted-twice',
      { parentBy },
    ],
    [
      'and adds it when told to',
      'Name,Boss,Pay / r,,9 / a,r,5',
      'r=9 a=5',
      { parentBy, aggregate: 'sum' },
    ],
    [
      'does not nest an export that is counted by its status',
      'Key,Status,Parent / T-1,Open, / T-2,Done,T-1 / T-3,Open,T-1 / T-4,Open,T-3',
      'Open=3 Done=1',
      { labelBy: 'Status' },
    ],
    ['warns of a cycle', 'Name,Boss / a,b / b,a', /^b=1 \/ .* its own ancestor/, { parentBy }],
    [
      'warns of an unknown parent',
      'Name,Boss / a,z / b,',
      /^z\(a=1\) b=1 \/ .* no row/,
      { parentBy },
    ],
  ]);

  it('lists every node under one root', () => {
    const { items } = read('id,Name,Boss,Pay\n1,a,,\n2,b,1,5\n3,b,1,\n4,c,,7', {
      parentBy,
      flat: true,
    });
    assert.deepEqual(
      items.map(({ name, label, parent, value }) => [name, label, parent, value]),
      [
        ['(unnamed)', '', undefined, 12],
        ['a', 'a', '(unnamed)', 5],
        ['b', 'b', 'a', 5],
        ['b (2)', 'b', 'a', 0],
        ['c', 'c', '(unnamed)', 7],
      ],
    );
  });

  it('refuses a chain that is too deep', () => {
    const chain = Array.from({ length: 300 }, (_, i) => `p${i},p${i + 1}`).join('\n');
    assert.throws(() => read(`Name,Boss\n${chain}`, { parentBy }), { code: 'too-large' });
  });
});

describe('links and colours', () => {
  it('keeps only safe addresses', () => {
    const links = [
      'a.html',
      'mailto:a@example.com',
      ' JaVa\tScript:go()',
      '\x01javascript:go()',
      'data:text/html',
      '',
    ];
    const text = `Item,Cost,Page\n${links.map((link, i) => `row ${i},5,"${link}"`).join('\n')}`;
    assert.deepEqual(
      read(text, { linkBy: 'Page' }).items.map(({ link }) => link),
      ['https://example.com/news/a.html', 'mailto:a@example.com', ...Array(4).fill(undefined)],
    );
  });

  it('merges the colours of merged rows', () => {
    const text = 'Item,Cost,Change,Kind\na,10,-4,x\na,30,8,y';
    const colorOf = (colorBy) => read(text, { labelBy: 'Item', colorBy }).items[0].color;
    assert.deepEqual(['Change', 'Cost', undefined].map(colorOf), [5, 40, undefined]);
  });
});
