import type { Area, Plan } from './mode.js';
import type { Rect } from './node.js';

/** The most that a cell keeps of a side which the gap would swallow. */
const SLIVER = 1;

/**
 * Returns a function that takes the gap from a cell of the plan, on its right and at its bottom.
 *
 * Where a side stands for a share and the gap would swallow it, the cell keeps a sliver instead.
 * Invariant: that lies within the cell as it would be with no gap, so it overlaps no other.
 */
export function gapTaker({ shares, shape, flows }: Plan, area: Area): (cell: Rect) => void {
  const { gap } = area;

  function take(cell: Rect, start: 'x' | 'y', axis: 'width' | 'height') {
    const length = cell[axis];
    const room = area[axis] - gap;
    // Circles shrink alike both ways, about the middle.
    const span = shape === 'round' ? Math.min(area.width, area.height) : area[axis];
    const scale = 1 - gap / span;
    const sliver = Math.min(SLIVER, (length * scale) / 2);
    if (length - gap < sliver && sliver > 0 && shares?.includes(axis)) {
      const centre = room / 2 + (cell[start] + length / 2 - area[axis] / 2) * scale;
      cell[start] = centre - sliver / 2;
      cell[axis] = sliver;
    } else {
      cell[axis] = Math.max(0, length - gap);
      // A cell that the gap has swallowed may be left beyond the far edge.
      if (!cell[axis] && !(flows && start === 'y')) cell[start] = Math.min(cell[start], room);
    }
  }

  return (cell) => {
    if (cell.width > gap + SLIVER && cell.height > gap + SLIVER) {
      cell.width -= gap;
      cell.height -= gap;
    } else {
      take(cell, 'x', 'width');
      take(cell, 'y', 'height');
    }
  };
}
