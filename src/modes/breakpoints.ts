import { DASHBOARD_COLUMNS } from '../core/limits.js';
import { narrowTiles } from '../core/modes/dashboard/narrow-tiles.js';
import { tilesOf } from '../core/modes/dashboard/tiles-of.js';
import type { LayoutNode } from '../core/node.js';
import { applyEdits, tilesIn } from '../editing/state/apply-edits.js';
import type { Edits } from '../editing/state/edits.js';
import type { Task } from '../engine/compute/view.js';
import type { Feature, Layout, Plugin } from '../engine/feature.js';
import { spelling } from '../markup/options.js';
import { parse } from '../markup/parse.js';
import { warn } from '../markup/warnings.js';

export interface Breakpoint {
  below: number;
  columns: number;
}

/** What parts entries: not a comma inside a CSS function, nor one between the digits of a width. */
const SEPARATOR = /(?<=:[^:,;]*)[,;\n]|[,;]\s(?![^(]*\))/;

/** Reads `900px: 6, 500px: 2`, widest first. An entry that cannot be used is left out. */
export function readBreakpoints(text: string, host: Element): Breakpoint[] {
  const entries = text.split(SEPARATOR).filter((entry) => entry.trim());
  const found = entries.flatMap((entry) => {
    const [width = '', count = '', ...rest] = entry.split(':');
    const below = parse('pixels', width, host).value as number | undefined;
    const columns = parse('count', count, host).value as number | undefined;
    if (below !== undefined && columns && !rest.length) return { below, columns };
    warn(host, {
      element: host,
      attribute: spelling(host, 'breakpoints'),
      value: entry.trim(),
      reason: 'is not a width and a number of columns, as in "900px: 6"',
      fallback: 'the other breakpoints',
    });
    return [];
  });
  return found.sort((a, b) => b.below - a.below);
}

/**
 * A dashboard on another number of columns, with each tile in the place that follows from its old
 * one. A locked tile keeps any place that it was `saved` in, since the others were put around that.
 */
function derive(
  node: LayoutNode,
  columns: number,
  saved: (index: number) => Edits | undefined,
): LayoutNode {
  const children = [...node.children!];
  const { tiles, order } = tilesOf(node);
  const wide = order.map((i) => ({ ...tiles[i]!, maxWidth: children[i]!.maxWidth }));
  narrowTiles(wide, node.columns ?? DASHBOARD_COLUMNS, columns).forEach((tile, at) => {
    const index = order[at]!;
    const { x = tile.x, y = tile.y, width = tile.width } = (tile.locked && saved(index)) || {};
    children[index] = { ...children[index], x, y, width };
  });
  return { ...node, columns, children };
}

/** Fits a node, which has the edits for its own columns, to a room that is `width` wide. */
export function narrowed(
  node: LayoutNode,
  keys: readonly string[],
  points: readonly Breakpoint[],
  { columns = {} }: Edits,
  width: number,
): LayoutNode {
  const counts = points.filter(({ below }) => width < below).map(({ columns }) => columns);
  if (node.mode !== 'dashboard') return { ...node, columns: counts.at(-1) ?? node.columns };
  return counts.reduce((wider, count) => {
    if (count === (wider.columns ?? DASHBOARD_COLUMNS)) return wider;
    const children = tilesIn(columns[count] ?? {}, node, keys);
    const derived = derive(wider, count, (index) => children?.[keys[index]!]);
    return applyEdits(derived, keys, { children });
  }, node);
}

export class Breakpoints implements Plugin {
  points: readonly Breakpoint[] = [];
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  narrow(node: LayoutNode, edits: Edits, width: number): LayoutNode {
    return narrowed(node, this.#layout.tree.keys, this.points, edits, width);
  }

  read(): undefined {
    const { options, host } = this.#layout;
    this.points = readBreakpoints(options.breakpoints ?? '', host);
  }

  shape(task: Task): void {
    // A state narrows the node itself, with its edits.
    if (!this.#layout.plugin('state')) task.node = this.narrow(task.node, {}, task.room.width);
  }
}

/** Fewer columns in a narrower host. In a dashboard, each count has an arrangement of its own. */
export const breakpoints: Feature = {
  name: 'breakpoints',
  attach: (layout) => new Breakpoints(layout),
};
