import { install } from '../../dist/engine/installed.js';
import { dataWarnings } from '../../dist/features/charts/data-warnings/data-warnings.js';
import { itemsFrom } from '../../dist/features/charts/items-from/items-from.js';

/** Tells what a chart has made of its data, whenever that changes: `{ data, doubts, error }`. */
export function followChart(chart, onReport) {
  let last = {};
  install({
    name: 'report',
    needs: [dataWarnings],
    appliesTo: ({ host }) => host === chart,
    attach: (layout) => ({
      settled() {
        const { data, error } = layout.use(itemsFrom);
        const { doubts } = layout.use(dataWarnings);
        if (data !== last.data || error !== last.error) onReport((last = { data, doubts, error }));
      },
    }),
  });
}
