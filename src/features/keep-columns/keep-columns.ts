import { masonryColumns, masonryKeeping } from '../../core/modes/masonry.js';
import { findMode } from '../../core/registry.js';
import type { Feature, Layout, Plugin } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';

declare module '../../markup/options.js' {
  interface Options {
    keepColumns?: boolean;
  }
}

interface Packing {
  count: number;
  /** In the order in which they were packed. */
  children: readonly Child[];
  /** Nothing for a child whose height was a guess. */
  columns: readonly (number | undefined)[];
}

/** The columns to keep. Only appending leaves them in balance, so any other change packs afresh. */
function columnsFrom(shown: Packing | undefined, count: number, children: readonly Child[]) {
  const holds = shown?.count === count && shown.children.every((it, i) => it === children[i]);
  return holds ? shown.columns : [];
}

function attach(layout: Layout): Plugin {
  // A pass packs several times while it measures. Only what was on screen is kept.
  let latest: Packing | undefined;
  let shown: Packing | undefined;
  return {
    shape(task) {
      latest = undefined;
      if (!layout.options.keepColumns || task.mode !== findMode('masonry')) return;
      task.mode = (nodes, space, options) => {
        const owners = new Map(task.node.children!.map((it, i) => [it, layout.tree.children[i]!]));
        const children = nodes.map((node) => owners.get(node)!);
        const count = masonryColumns(space, options);
        const plan = masonryKeeping(columnsFrom(shown, count, children))(nodes, space, options);
        const columns = nodes.map(({ contentHeight }, i) =>
          contentHeight === undefined || !space.width
            ? undefined
            : Math.round((plan.cells[i]!.x * count) / space.width),
        );
        latest = { count, children, columns };
        return plan;
      };
    },
    settled() {
      shown = layout.view.arrangement.stacked ? undefined : latest;
    },
  };
}

/** In masonry, a child that changes height moves only those below it in its own column. */
export const keepColumns: Feature = {
  name: 'keep-columns',
  appliesTo: ({ options }) => !!options.keepColumns,
  attach,
};
