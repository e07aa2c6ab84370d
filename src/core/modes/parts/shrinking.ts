import type { Area } from '../../mode.js';
import type { LayoutNode, Rect } from '../../node.js';

/**
 * Cells that shrink in equal steps from the whole area, towards a point given as fractions of its
 * width and height. With no `towardsY` they keep their full height.
 */
export function shrinking(
  children: readonly LayoutNode[],
  { width, height }: Area,
  towardsX: number,
  towardsY?: number,
): Rect[] {
  return children.map((_, i) => {
    const lostWidth = (width * i) / children.length;
    const lostHeight = towardsY === undefined ? 0 : (height * i) / children.length;
    return {
      x: lostWidth * towardsX,
      y: lostHeight * (towardsY ?? 0),
      width: width - lostWidth,
      height: height - lostHeight,
    };
  });
}
