import { isFixed, pixels } from '../../core/length.js';
import type { Split } from '../../core/mode.js';
import type { Box } from '../../core/modes/box/regions.js';
import { boxesOf } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import { layoutIn } from '../../engine/hosts.js';

/** The pixels that what is inside a box needs along an axis: minimums, fixed sizes and gaps. */
export function leastInside(layout: Layout, box: Box, axis: Split['axis']): number {
  const { arrangement } = layout.view;
  const { node } = layout.view.task;
  if (!box.boxes) {
    const nested = layoutIn(layout.tree.children[arrangement.sequence[box.id as number]!]!);
    if (!nested?.view.arrangement.splits) return 0;
    const least = leastInside(nested, boxesOf(nested.view), axis);
    return least && least + nested.measures.insets[axis];
  }

  const isAlong = axis === (box.orientation === 'vertical' ? 'height' : 'width');
  const leasts = box.boxes.map((part) => {
    const inside = part.dragged === 0 ? 0 : leastInside(layout, part, axis);
    if (!isAlong) return inside;
    const min = part.boxes
      ? part.min
      : node.children![arrangement.sequence[part.id as number]!]!.min;
    const fixed = part.dragged === undefined && isFixed(part.size) ? part.size : 0;
    return Math.max(inside, pixels(min ?? 0), pixels(fixed));
  });
  const sum = leasts.reduce((a, b) => a + b, 0);
  // A row that stacks when it is narrow needs only what its widest box does.
  const stacks = axis === 'width' && !!node.stackBelow;
  if (!isAlong || stacks) return leasts.reduce((a, b) => Math.max(a, b), 0);
  return sum && sum + arrangement.gap * (leasts.length - 1);
}
