import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { JSDOM } from 'jsdom';
import { readTable } from '../../src/chart/sources/read-table.ts';
import { chartIn, summary } from './read.js';

const { document } = new JSDOM('<style>.gone { display: none }</style>').window;

function read(html, choices) {
  document.body.innerHTML = `<div class="gone"><table>${html}</table></div>`;
  return chartIn(readTable(document.querySelector('table')), choices);
}

describe('an HTML table', () => {
  const head = '<tr><th>Item<th>Cost';
  const body = '<tr><td>a<td>10<tr><td>b<td>20';
  const teams = '<tr><th>Team<th>Item<th>Cost';
  for (const [name, html, choices, expected = 'a=10 b=20'] of [
    ['a footer', `<thead>${head}<tfoot><tr><td>Mean<td>15<tbody>${body}`],
    ['a header of plain cells', `<tr><td>Item<td>Cost${body}`],
    ['no header', body],
    ['row headers', `${head}<tr><th>a<td>10<tr><th>b<td>20`],
    ['a title and a note', `<tr><th colspan=2>Costs${head}${body}<tr><td colspan=2>Draft`],
    ['hidden rows', `${head}${body}<tr hidden><td>c<td>5<tr class=gone><td>d<td>5`],
    [
      'sort keys',
      `${head}<tr><td>a<td><span class=gone>007</span>10<tr><td><i style="display:none">z</i>b<td>20`,
    ],
    [
      'footnotes',
      `${head}<tr><td>a<sup><a href=#n>[1]</a></sup><td>10<sup>2</sup><tr><td>b<td>20[3]`,
    ],
    ['line breaks', `<tr><th>Item<th>Net<br>cost${body}`, { valueBy: 'Net cost' }],
    [
      'two header rows',
      '<tr><th rowspan=2>Item<th colspan=2>Cost<tr><th>2024<th>2025<tr><td>a<td>5<td>10<tr><td>b<td>7<td>20',
      { valueBy: 'Cost 2025' },
    ],
    [
      'a group across rows',
      `${teams}<tr><td rowspan=2>x<td>a<td>10<tr><td>b<td>20`,
      { groupBy: 'Team' },
      'x(a=10 b=20)',
    ],
    ['sections', `${head}<tr><th colspan=2>x${body}`, { groupBy: 'Section' }, 'x(a=10 b=20)'],
    [
      'a total across columns',
      `${teams}<tr><td>x<td>a<td>10<tr><td>x<td>b<td>20<tr><td colspan=2>Total<td>30`,
      {},
      'a=10 b=20 / without Total',
    ],
    [
      'a value across rows, once',
      `${teams}<tr><td rowspan=2>x<td>a<td rowspan=2>10<tr><td>b`,
      { labelBy: 'Team' },
      'x=10 / 1 empty',
    ],
    ['a shared value, once', `${head}<tr><td>a<td rowspan=2>10<tr><td>b`, {}, 'a=10 / 1 empty'],
    ...['hidden', 'style="display: none"'].flatMap((hiding) => {
      const html = `<tr><th>Item<th ${hiding}>Pay<th>Cost<tr><td>a<td ${hiding}>1<td>10<tr><td>b<td ${hiding}>2<td>20`;
      return [
        [`no column with ${hiding}`, html],
        [`a column with ${hiding} by its name`, html, { valueBy: 'Pay' }, 'a=1 b=2'],
        [
          `no cell with ${hiding}`,
          `${head}${body}<tr><td>c<td ${hiding}>5`,
          {},
          'a=10 b=20 / 1 empty',
        ],
      ];
    }),
  ]) {
    it(`reads ${name}`, () => assert.equal(summary(read(html, choices)), expected));
  }

  it('is refused at once if its spans cover millions of places', () => {
    const rows = '<tr><td rowspan=60000 colspan=1000>a'.repeat(20) + '<tr>'.repeat(6000);
    assert.throws(() => read(rows), { code: 'too-large' });
  });

  it("keeps a label's link, and not its flag's or a script", () => {
    const { items } = read(
      `${head}<tr><td><a href=flag.svg><img></a> <a href=a.html>a</a><td>10<tr><td><a href="javascript:go()">b</a><td>20`,
    );
    assert.deepEqual(
      items.map(({ link }) => link),
      ['https://example.com/news/a.html', undefined],
    );
  });
});
