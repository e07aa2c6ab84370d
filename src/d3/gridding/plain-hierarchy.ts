import { hierarchy, pack, tree, treemap } from 'd3-hierarchy';
import type { Circle } from '../../core/modes/pack/pack-circles.js';
import { linkTree } from '../../core/modes/tree/tidy-tree.js';
import type { Rect } from '../../core/node.js';

// d3-hierarchy's layouts with its own spacing and order, which the modes depart from on purpose.

type Bounds = Pick<Rect, 'width' | 'height'>;

interface Weighted {
  value: number;
  children?: Weighted[];
}

function flatHierarchy(values: readonly number[], spare = 0) {
  const root: Weighted = { value: spare, children: values.map((value) => ({ value })) };
  return hierarchy(root).sum(({ value }) => value);
}

/** `count` equal circles, at least one, packed round the centre. */
export function plainPack(count: number, { width, height }: Bounds, padding: number): Circle[] {
  const layout = pack<Weighted>()
    .size([width, height])
    // d3 divides the padding by the shorter side.
    .padding(Math.min(width, height) > 0 ? padding : 0);
  return layout(flatHierarchy(new Array<number>(count).fill(1))).children!;
}

/** Squarified tiles for at least one value, padded within and without. `spare` is left untiled. */
export function plainTreemap(
  values: readonly number[],
  { width, height }: Bounds,
  padding: number,
  spare: number,
): Rect[] {
  const layout = treemap<Weighted>().size([width, height]).padding(padding);
  return layout(flatHierarchy(values, spare)).children!.map(({ x0, y0, x1, y1 }) =>
    Number.isFinite(x0 + y0 + x1 + y1)
      ? { x: x0, y: y0, width: x1 - x0, height: y1 - y0 }
      : { x: 0, y: 0, width: 0, height: 0 },
  );
}

/** The points of a tidy tree, level by level, from each node's parent index (-1 for the root). */
export function plainTree(
  parents: readonly number[],
  { width, height }: Bounds,
): Pick<Rect, 'x' | 'y'>[] {
  return tree<number>().size([width, height])(linkTree(parents)).descendants();
}
