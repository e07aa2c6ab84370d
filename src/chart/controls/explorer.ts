import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import { chart } from '../chart.js';
import { Cursor } from './cursor.js';
import { DataTable, tableStyles } from './data-table.js';
import { tooltipStyles } from './tooltip.js';

/** A chart that is as high as its cells grows to this many pixels for its table, before that scrolls. */
const TABLE_HEIGHT = 320;

function attach(layout: Layout): Plugin {
  const level = layout.use(chart);
  const cursor = new Cursor(
    layout,
    () => level.own!.model,
    () => level.leaves(),
  );
  const table = new DataTable(layout);
  const stop = () => cursor.tooltip.hide();
  /** It only grows while the table is open, so a scrollbar cannot come and go. */
  let leastHeight = 0;

  function makeRoom(): void {
    const { offsetHeight, clientHeight, scrollHeight } = table.element;
    const wanted = Math.min(TABLE_HEIGHT, offsetHeight + scrollHeight - clientHeight);
    if (wanted <= Math.max(offsetHeight, leastHeight)) return;
    leastHeight = wanted;
    layout.request('scene');
  }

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
      scene.height = Math.max(scene.height, leastHeight);
      const height = view.arrangement.flows ? scene.height : frameHeight;
      scene.footer.push({ element: table.element, rect: { x: 0, y: 0, width, height } });
      scene.styles += '.frame{visibility:hidden}';
    },
    settled() {
      if (level.own) cursor.settle();
      if (level.own?.isTableOpen && layout.view.arrangement.flows) makeRoom();
      else leastHeight = 0;
    },
    disconnect: stop,
  };
}

/** What a reader does with a chart once it is on screen: the tooltip, the keys and the table view. */
export const explorer: Feature = {
  name: 'explorer',
  styles: [tooltipStyles, tableStyles],
  attach,
};
