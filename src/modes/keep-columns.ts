import { Lanes } from '../core/modes/masonry/lanes.js';
import type { LayoutNode } from '../core/node.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import type { Child } from '../markup/child.js';

interface Packing {
  count: number;
  /** In the order in which they were packed. */
  children: readonly Child[];
  owners: ReadonlyMap<LayoutNode, Child>;
  /** Of the children that have been on screen with a measured height. */
  columns: WeakMap<Child, number>;
}

/** The columns to keep. Only appending leaves them in balance, so any other change packs afresh. */
function columnsFrom(shown: Packing | undefined, count: number, children: readonly Child[]) {
  const holds = shown?.count === count && shown.children.every((it, i) => it === children[i]);
  return holds ? shown.columns : new WeakMap<Child, number>();
}

function attach(layout: Layout): Plugin {
  // A pass packs several times while it measures. Only what was on screen is kept.
  let latest: Packing | undefined;
  let shown: Packing | undefined;
  const keptColumnOf = (node: LayoutNode) => latest?.columns.get(latest.owners.get(node)!);
  return {
    shape(task) {
      const { mode, node } = task;
      if (!layout.options.keepColumns || node.mode !== 'masonry') {
        latest = undefined;
        return;
      }
      task.node = { ...node, keptColumnOf };
      task.mode = (nodes, space, options) => {
        const owners = new Map(task.node.children!.map((it, i) => [it, layout.tree.children[i]!]));
        const children = nodes.map((it) => owners.get(it)!);
        const count = new Lanes(space, options).heights.length;
        latest = { count, children, owners, columns: columnsFrom(shown, count, children) };
        return mode(nodes, space, options);
      };
    },
    settled() {
      const { view, slots } = layout;
      shown = view.arrangement.stacked || !view.room.width ? undefined : latest;
      for (const child of shown ? slots.keys() : []) {
        const column = view.arrangement.cells[child.index]?.column;
        if (column !== undefined && child.node.contentHeight !== undefined)
          shown!.columns.set(child, column);
      }
    },
  };
}

/** In masonry, a child that changes height moves only those below it in its own column. */
export const keepColumns: Feature = {
  name: 'keep-columns',
  attach,
};
