// Compiled by types.test.js, never run.
import { select } from 'd3-selection';
import { boxes, component, gridding, gridSort, type Component } from '../../src/d3.js';

const layout = { orientation: 'vertical', children: ['A', { children: ['B'], size: '50px' }] };
boxes(layout, { A: { size: 2 } }, { width: 9, height: 9 }).A?.width.toFixed();
// @ts-expect-error A box has a height.
boxes('A', null, { width: 9 });

gridSort({ items: [1, 2] })[0]?.[0]?.toFixed();
gridSort({ items: [{ span: 1 }], accessor: (item) => item.span })[0]?.[0]?.span.toFixed();
gridSort({ items: new Set(['1', '2']), columns: '3' })[0]?.[0]?.trim();
// @ts-expect-error Objects need an accessor.
gridSort({ items: [{ span: 1 }] });

interface Sale {
  total: number;
}
const sales: Sale[] = [{ total: 1 }];
const bars = gridding<Sale>()
  .mode('vertical')
  .size([4, 3])
  .margin({ top: 1 })
  .valueHeight((d) => d.total)
  .sort((a, b) => a.total - b.total)
  .sort((d) => d.total)
  .params({ valueWidth: 'total', offset: (d) => [d.total, 0] });
bars(sales).map(({ total, cx }) => total + cx + bars.padding());
bars.prefix('_')(sales)[0]?._x.toFixed();
bars.params({ prefix: '_' })(sales)[0]?._x.toFixed();
bars
  .value((d) => d.total)(sales)[0]
  ?.__value.toFixed();
gridding()('abc').map(({ __value, width }) => __value.repeat(width));
// @ts-expect-error There is no such mode.
bars.mode('gird');
// @ts-expect-error The prefix renames the fields.
bars.prefix('_')(sales)[0]?.x.toFixed();

const row: Component<Sale, { pick(): void }> = component<Sale, { pick(): void }>('li')
  .key((d) => d.total)
  .render((selection, d) => selection.text(d.total).on('click', d.pick));
select('ul').call(row, sales, { pick() {} });
row(document.body, sales).order();
select('body').call(component('p'));
// @ts-expect-error The data is of the wrong type.
row(document.body, ['text']);
