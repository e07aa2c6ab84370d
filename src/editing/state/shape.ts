import type { LayoutNode } from '../../core/node.js';
import type { Task } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import type { Breakpoints } from '../../modes/breakpoints.js';
import { applyEdits, applyOrder } from './apply-edits.js';
import type { Edits } from './edits.js';

/** A node of a layout with edits laid over it, in a room that is `width` wide. */
export function editedNode(
  layout: Layout,
  edits: Edits,
  node: LayoutNode,
  width: number,
): LayoutNode {
  const breakpoints = layout.plugin<Breakpoints>('breakpoints');
  const isEdited = edits.children || edits.regions || edits.columns;
  const taken = breakpoints?.points.map(({ columns }) => columns) ?? [];
  const wide = isEdited ? applyEdits(node, layout.tree.keys, edits, taken) : node;
  return breakpoints?.narrow(wide, edits, width) ?? wide;
}

/** Returns the function that puts a tree's children in the visitor's order. */
export function reorderBy(edits: Edits, tree: Layout['tree']): NonNullable<Task['reorder']> {
  const stays = (index: number) => !!tree.children[index]!.node.locked;
  return (indices, stacked) => {
    const order = stacked ? edits.stackedOrder : edits.order;
    return order ? applyOrder(indices, tree.keys, order, stays) : indices;
  };
}

/** Gives a layout's task the places and the order that edits say. */
export function shapeByEdits(layout: Layout, edits: Edits, task: Task): void {
  task.node = editedNode(layout, edits, task.node, task.room.width);
  task.reorder = reorderBy(edits, layout.tree);
}
