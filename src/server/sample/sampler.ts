import { ratioFor } from '../../chart/heights.js';
import { arrange, type Arrangement } from '../../core/arrange.js';
import type { Cell, PlanMode } from '../../core/mode.js';
import { box } from '../../core/modes/box/box.js';
import type { LayoutNode } from '../../core/node.js';
import { findMode } from '../../core/registry.js';
import { reorderBy } from '../../editing/state/apply-edits.js';
import { isChart } from '../../features.js';
import type { Options } from '../../markup/options.js';
import { headroomOf, type Source } from '../read/source.js';
import { shaper, type Shaped } from './shaper.js';

/** The line under a chart, with the button for its table. */
const CHART_FOOTER = 24;

/** The height that a host asks for, unless it flows or the page gives it one. */
export function naturalHeight(options: Options, width: number): number {
  const { aspectRatio, mode } = options;
  const [across, down = 1] = ((isChart(options) && ratioFor(mode, width)) || '16/9')
    .split('/')
    .map(Number);
  return width / (aspectRatio ?? across! / down) + (isChart(options) ? CHART_FOOTER : 0);
}

/** A layout in one room, from left to right, with no edge rounded. */
export interface Sample extends Arrangement, Pick<Shaped, 'fronts'> {
  width: number;
  height: number;
  /** The height that the host asks for. */
  natural: number;
}

export type Sampler = (width: number, height: number) => Sample;

/** What a child's content is taken to measure. */
export type Content = (index: number) => Pick<LayoutNode, 'contentWidth' | 'contentHeight'>;

const exactBox: PlanMode = (children, space, options) =>
  box(children, space, options, (edge) => edge);

/**
 * Runs a mode, and leaves a column or a row that the gap has swallowed with a negative size. CSS
 * takes that for 0, and so needs no rule of its own for the sizes at which it happens.
 */
function arrangeUnclamped(...[node, setting]: Parameters<typeof arrange>): Arrangement {
  let narrow: [Cell, Cell][] = [];
  const mode: PlanMode = (children, space, options) => {
    const plan = setting.mode(children, space, options);
    narrow = plan.cells.flatMap((cell) =>
      plan.fluid && cell && Math.min(cell.width, cell.height) <= space.gap
        ? [[cell, { ...cell }]]
        : [],
    );
    return plan;
  };
  const arrangement = arrange(node, { ...setting, mode });
  const { gap } = arrangement;
  for (const [cell, { x, y, width, height }] of narrow)
    Object.assign(cell, { x, y, width: width - gap, height: height - gap });
  return arrangement;
}

/** Returns a function that asks the core for a layout's cells, as the engine's first pass will. */
export function sampler(source: Source, content: Content): Sampler {
  const { tree, edits, options, level } = source;
  const headroom = headroomOf(source);
  const shape = shaper(source);
  const found = findMode(tree.node.mode!)!;
  const mode = found === box ? exactBox : found;
  const zoom = level === 'top' || level === 'zoomed' ? edits.zoom : undefined;
  const filling = tree.keys.indexOf((mode === exactBox ? edits.maximized : zoom)!);
  const measured = new WeakMap<LayoutNode, LayoutNode>();

  const reorder = reorderBy(edits, tree);

  return (width, height) => {
    const { node, fronts } = shape({ width, height });
    if (!measured.has(node)) {
      const children = node.children!.map((child, i) => ({ ...child, ...content(i) }));
      measured.set(node, { ...node, dir: 'ltr', children });
    }
    const setting = { mode, width, height: Math.max(0, height - headroom), reorder, reject() {} };
    const arrangement = arrangeUnclamped(measured.get(node)!, setting);

    const front = fronts.get(filling) ?? filling;
    if (arrangement.cells[front] && !arrangement.stacked) {
      arrangement.cells = arrangement.cells.map(() => undefined);
      arrangement.cells[front] = { x: 0, y: 0, width, height: setting.height };
      arrangement.order = [front];
    }
    if (headroom) for (const index of arrangement.order) arrangement.cells[index]!.y += headroom;
    const natural = arrangement.flows ? arrangement.contentHeight : naturalHeight(options, width);
    return { ...arrangement, fronts, width, height, natural };
  };
}
