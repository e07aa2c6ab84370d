import type { LayoutNode } from '../../core/node.js';
import { totalValue, valueOf } from '../../core/value.js';
import type { Size } from '../../dom/sizes.js';

/** A cell with a side of less than this cannot be told from its neighbours, or pointed at. */
const SMALLEST_SIDE = 8;
const THINNEST_BAND = 3;
const MOST_BARS = 300;

/** The least value whose cell can be seen, in the modes where that depends on the value. */
export function leastVisible(
  mode: string,
  nodes: readonly LayoutNode[],
  { width, height }: Size,
  minCell: number,
): number {
  const total = totalValue(nodes);
  // Cells are seldom square, so one needs more area than a square of that side.
  const area = 2 * Math.max(SMALLEST_SIDE, minCell) ** 2;
  const band = Math.max(THINNEST_BAND, minCell);
  if (mode === 'treemap') return (total * area) / (width * height);
  if (mode === 'pack') return (total * area) / Math.min(width, height) ** 2;
  if (mode === 'stack' || mode === 'slice') return (total * band) / height;
  if (mode === 'dice') return (total * band) / width;
  if (mode !== 'horizontal' && mode !== 'vertical') return 0;

  const most = Math.min(
    MOST_BARS,
    Math.max(1, Math.floor((mode === 'vertical' ? width : height) / Math.max(2, minCell))),
  );
  const values = Float64Array.from(nodes, (node) => (node.hidden ? 0 : valueOf(node))).sort();
  return values.length > most ? values.at(-most)! * (1 + 1e-9) : 0;
}

const GONE: LayoutNode = { hidden: true };

/** Hides the nodes that are worth less than `least`, if there are several. Returns their indices, and what is left. */
export function fold(
  nodes: readonly LayoutNode[],
  least: number,
): { folded: number[]; nodes: readonly LayoutNode[] } {
  const folded: number[] = [];
  const rest = nodes.map((node, i) => {
    const value = valueOf(node);
    if (node.hidden || !value || value >= least) return node;
    folded.push(i);
    return GONE;
  });
  return folded.length > 1 ? { folded, nodes: rest } : { folded: [], nodes };
}
