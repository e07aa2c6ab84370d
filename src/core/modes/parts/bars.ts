import { amountOf, isFixed, pixels } from '../../length.js';
import type { Area } from '../../mode.js';
import type { LayoutNode, Rect } from '../../node.js';
import { valueOf } from '../../value.js';

/**
 * Bars that grow along `axis` and share the other. The longest reaches across the area, and `align`
 * is the part of the spare room that lies before a bar: 0, 0.5 or 1.
 */
export function bars(
  children: readonly LayoutNode[],
  area: Area,
  axis: 'width' | 'height',
  align: number,
): Rect[] {
  const upright = axis === 'height';
  const reach = area[axis] - area.gap;
  const breadth = upright ? area.width : area.height;
  const lengthOf = (child: LayoutNode) => (upright ? child.height : child.width) ?? valueOf(child);
  const weightOf = (child: LayoutNode) => amountOf((upright ? child.width : child.height) ?? 1);

  let longest = 0;
  let weights = 0;
  for (const child of children) {
    const length = lengthOf(child);
    if (!isFixed(length)) longest = Math.max(longest, amountOf(length));
    weights += weightOf(child);
  }

  let position = 0;
  return children.map((child) => {
    const given = lengthOf(child);
    const bar = isFixed(given)
      ? Math.min(reach, pixels(given, reach))
      : reach * (amountOf(given) / (longest || 1));
    const start = (reach - bar) * align;
    const offset = position;
    const thickness = breadth * (weightOf(child) / (weights || 1));
    position += thickness;
    return upright
      ? { x: offset, y: start, width: thickness, height: bar + area.gap }
      : { x: start, y: offset, width: bar + area.gap, height: thickness };
  });
}
