import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import { chart } from '../chart/chart.js';
import { Cursor } from './cursor.js';
import { DataTable, tableStyles } from './data-table.js';
import { tooltipStyles } from './tooltip.js';

function attach(layout: Layout): Plugin {
  const level = layout.use(chart);
  const cursor = new Cursor(
    layout,
    () => level.own!.model,
    () => level.leaves(),
  );
  const table = new DataTable(layout);
  const stop = () => cursor.tooltip.hide();
  return {
    show(scene) {
      const { own } = level;
      const { tree, view } = layout;
      if (!own) return stop();
      if (!tree.children.length) return;
      cursor.noteFocus();
      scene.handlers.push(cursor.handlers);
      scene.below.push(cursor.tooltip.holder);
      if (!own.isTableOpen) return;
      table.update(own.model);
      const { frameWidth: width, frameHeight } = view.outerRoom;
      const height = view.arrangement.flows ? scene.height : frameHeight;
      scene.footer.push({ element: table.element, rect: { x: 0, y: 0, width, height } });
      scene.styles += '.frame{visibility:hidden}';
    },
    settled() {
      if (level.own) cursor.settle();
    },
    disconnect: stop,
  };
}

/** What a reader does with a chart once it is on screen: the tooltip, the keys and the table view. */
export const explorer: Feature = {
  name: 'explorer',
  after: ['drilldown', 'items-from'],
  styles: [tooltipStyles, tableStyles],
  appliesTo: ({ options }) => options.chart ?? options.itemsFrom !== undefined,
  attach,
};
