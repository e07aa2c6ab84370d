import type { Plan, PlanMode } from '../core/mode.js';
import type { LayoutNode } from '../core/node.js';
import { totalValue, valueOf } from '../core/value.js';
import type { Size } from '../dom/sizes.js';
import type { ChildFields } from '../markup/child.js';

export const HEADER_HEIGHT = 22;
const NARROWEST = 44;
const TRIES = 4;

/** Whether a group's cell can spare a header, and still show its members. */
export function canHaveHeader({ width, height }: Size): boolean {
  return width >= NARROWEST && height >= HEADER_HEIGHT + 6;
}

/** A group whose one member has its name is named once, by that member. */
export function needsHeader(group: LayoutNode): boolean {
  const nameOf = ({ label, name }: ChildFields) => label ?? name;
  const { children } = group;
  return children?.length !== 1 || !nameOf(group) || nameOf(children[0]!) !== nameOf(group);
}

/**
 * Has a mode that divides by value give each group the area of its header on top of its share, so
 * that what is filled stays in proportion. A header's area depends on the result, so it tries a few.
 */
export function withRoomForHeaders(mode: PlanMode): PlanMode {
  return (children, space, options) => {
    const total = totalValue(children) || 1;
    const isGroup = (child: LayoutNode) => !!child.children?.length && needsHeader(child);
    let plan = mode(children, space, options);
    let best: { plan: Plan; error: number } | undefined;
    for (let tries = 0; ; tries++) {
      const cells = plan.cells.map((cell) => ({
        width: cell!.width - space.gap,
        height: cell!.height - space.gap,
      }));
      const headers = cells.map((cell, i) =>
        isGroup(children[i]!) && canHaveHeader(cell) ? (cell.width + space.gap) * HEADER_HEIGHT : 0,
      );
      const filled = space.width * space.height - headers.reduce((a, b) => a + b, 0);
      const values = children.map((child, i) => (valueOf(child) / total) * filled + headers[i]!);
      const error = plan.cells.reduce(
        (sum, cell, i) => sum + (cell!.width * cell!.height - values[i]!) ** 2 / (values[i]! || 1),
        0,
      );
      if (!best || error < best.error) best = { plan, error };
      if (tries === TRIES || error < 1) return best.plan;
      plan = mode(
        values.map((value) => ({ value })),
        space,
        options,
      );
    }
  };
}
