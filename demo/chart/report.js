import { install } from '../../dist/engine/installed.js';
import { itemsFrom } from '../../dist/features/charts/items-from/items-from.js';

/** Tells what a chart has made of its data, whenever that changes: `{ data, error }`. */
export function followChart(chart, onReport) {
  let last = {};
  install({
    name: 'report',
    needs: [itemsFrom],
    appliesTo: ({ host }) => host === chart,
    attach: (layout) => ({
      settled() {
        const { data, error } = layout.use(itemsFrom);
        if (data !== last.data || error !== last.error) onReport((last = { data, error }));
      },
    }),
  });
}
