import { arrange, type Arrangement } from '../core/arrange.js';
import type { LayoutNode, Rect } from '../core/node.js';
import type { Child } from '../markup/child.js';
import type { Layout } from './layout.js';

/** Has the core arrange a layout, as its controllers reshape it. Problems become warnings. */
export function arrangeLayout(layout: Layout, { width, height }: Rect): Arrangement {
  const { tree, view, kind, controllers } = layout;
  let node: LayoutNode = { ...tree.node, dir: view.rtl ? 'rtl' : 'ltr' };
  for (const controller of controllers) node = controller.shape?.(node) ?? node;
  view.node = node;

  let children: Map<LayoutNode | undefined, Child> | undefined;
  return arrange(node, {
    mode: kind.findMode(node.mode ?? kind.defaultMode)!,
    width,
    height,
    reject(problem) {
      children ??= new Map(node.children!.map((child, i) => [child, tree.children[i]!]));
      tree.reject(problem, children.get(problem.child));
    },
    reorder(indices, stacked) {
      for (const controller of controllers)
        indices = controller.reorder?.(indices, stacked) ?? indices;
      return indices;
    },
  });
}
