import type { PlanMode } from '../../mode.js';
import type { LayoutNode } from '../../node.js';
import { totalValue, valueOf } from '../../value.js';
import { packCircles } from './pack-circles.js';

/**
 * How much wider a group's circle is than one of the same value, by its list of children. This
 * spares each level a repeat of all those below. The lists are never the caller's own arrays.
 */
const slacks = new WeakMap<readonly LayoutNode[], number>();

function slackOf(children: readonly LayoutNode[]): number {
  let slack = slacks.get(children);
  if (slack === undefined) {
    const { radius } = packCircles(children.filter(({ hidden }) => !hidden).map(radiusOf));
    slacks.set(children, (slack = radius ? radius / Math.sqrt(totalValue(children)) : 1));
  }
  return slack;
}

/** A nested pack is as large as its circles need, which puts every leaf on the same scale. */
function radiusOf(child: LayoutNode): number {
  const { children, mode = 'pack' } = child;
  return Math.sqrt(valueOf(child)) * (children && mode === 'pack' ? slackOf(children) : 1);
}

/** Circles with area by value. A cell is its circle's bounding square. */
export const pack: PlanMode = (children, { width, height }) => {
  const { circles, radius } = packCircles(children.map(radiusOf));
  const scale = radius && Math.min(width, height) / 2 / radius;
  const cells = circles.map(({ x, y, r }) => ({
    x: Math.max(0, width / 2 + (x - r) * scale),
    y: Math.max(0, height / 2 + (y - r) * scale),
    width: 2 * r * scale,
    height: 2 * r * scale,
  }));
  return { cells, shape: 'round', shares: ['width', 'height'], exact: true, positioned: true };
};
