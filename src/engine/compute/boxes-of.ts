import { boxTree, type Box } from '../../core/modes/box/regions.js';
import type { Layout } from '../feature.js';

/** A box layout's tree of boxes as it is arranged. Leaves count the children in their sequence. */
export function boxesOf({ view }: Layout): Box {
  const { arrangement } = view;
  const { node } = view.task;
  const children = arrangement.sequence.map((index) => node.children![index]!);
  return boxTree(children, { width: 0, height: 0, gap: 0, reject() {} }, node);
}
