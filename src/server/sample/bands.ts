import { pixels } from '../../core/length.js';
import type { Cell } from '../../core/mode.js';
import type { Source } from '../read/source.js';
import { sampler, type Content } from './sampler.js';

export type Axis = 'width' | 'height';

/** The content of an `auto` box between two weights, for which CSS has no place. */
const GUESS = { contentWidth: 160, contentHeight: 48 };
const NONE = { contentWidth: 0, contentHeight: 0 };

/** Where a cell lies in the host's grid, along one axis. */
export interface Place {
  /** Its grid lines. */
  from: number;
  to: number;
  /** For a cell of a fixed size at either end of the layout, its pixels from the first line. */
  fixed?: { start: number; length: number };
}

/**
 * The grid tracks along one axis: one for each `auto` box at the start, one for the rest of the
 * room, and one for each `auto` box at the end. With the content taken out, that rest is the whole
 * layout, so the core's cells for no content are right in it.
 */
export interface Bands {
  before: number;
  after: number;
  placeOf(index: number): Place;
}

export interface Contents extends Record<Axis, Bands> {
  content: Content;
}

const ONE_BAND: Bands = { before: 0, after: 0, placeOf: () => ({ from: 1, to: 2 }) };

function bandsAlong(source: Source, axis: Axis, guessed: Set<number>): Bands {
  const width = Math.max(1200, pixels(source.options.stackBelow ?? 0));
  const cellsWith = (content: number, more = 0) =>
    sampler(source, () => ({ contentWidth: content, contentHeight: content }))(
      width + more,
      800 + more,
    ).cells;
  // With one pixel of content, two boxes that follow each other have different starts.
  const [empty, cells, moved] = [cellsWith(0), cellsWith(1), cellsWith(1, 1)];
  const startOf = (cell: Cell) => (axis === 'width' ? cell.x : cell.y);
  const sideOf = (index: number): 'before' | 'after' | undefined => {
    const shift = startOf(moved[index]!) - startOf(cells[index]!);
    if (Math.abs(moved[index]![axis] - cells[index]![axis]) > 1e-6) return undefined;
    return shift < 1e-6 ? 'before' : shift > 1 - 1e-6 ? 'after' : undefined;
  };

  const starts = { before: new Set<number>(), after: new Set<number>() };
  cells.forEach((cell, index) => {
    if (cell?.fit?.axis !== axis) return;
    const side = sideOf(index);
    if (side) starts[side].add(startOf(cell));
    else guessed.add(index);
  });
  const [before, after] = [starts.before.size, starts.after.size];
  if (!before && !after) return ONE_BAND;
  const passed = (side: keyof typeof starts, edge: number) =>
    [...starts[side]].filter((start) => start < edge - 1e-6).length;

  return {
    before,
    after,
    placeOf(index) {
      const [cell, side] = [cells[index]!, sideOf(index)];
      if (!side) {
        const to = before + 2 + passed('after', startOf(cell) + cell[axis]);
        return { from: 1 + passed('before', startOf(cell)), to };
      }
      const from = (side === 'after' ? before + 2 : 1) + passed(side, startOf(cell));
      const end = side === 'after' ? { width, height: 800 }[axis] : 0;
      const fixed = { start: startOf(empty[index]!) - end, length: empty[index]![axis] };
      // After the last band there is no track, and a cell starts from the end of the one before.
      return { from, to: Math.min(from + 1, before + after + 2), fixed };
    },
  };
}

/** How a layout's CSS makes room for the content that only a browser can measure. */
export function contentsOf(source: Source): Contents {
  const { mode } = source.options;
  if (mode !== 'box') {
    // Masonry with children of one height is in plain rows, which CSS then sizes.
    const content = { contentHeight: mode === 'dashboard' ? 0 : 100 };
    return { width: ONE_BAND, height: ONE_BAND, content: () => content };
  }
  const guessed = new Set<number>();
  return {
    width: bandsAlong(source, 'width', guessed),
    height: bandsAlong(source, 'height', guessed),
    content: (index) => (guessed.has(index) ? GUESS : NONE),
  };
}
