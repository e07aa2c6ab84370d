import { clamp } from '../../core/length.js';
import type { Sample, Sampler } from './sampler.js';
import { stretchesOf, type Stretch } from './stretches.js';

/** A stretch of widths, which one container query selects. */
export interface Range extends Stretch {
  /** The layout at several heights, between which it is straight. Absent if only one was tried. */
  heights?: Sample[];
}

/** The height that a layout is expected to have at a width. */
export type HeightAt = (width: number) => number;

/** The spans of widths to be exact in. The second is for a layout that changes too often in the first. */
const WIDTHS = [
  { from: 32, to: 3840 },
  { from: 280, to: 1600 },
];
const HEIGHTS = { from: 32, to: 3840, limit: 24 };
const ANY_HEIGHT = 600;

/** These keep the CSS linear in the children, however often a mode rearranges them. */
const MOST_RANGES = 64;
const MOST_CELLS = 3000;

/** Where each range starts and is sampled, for a layout that changes too often in any span. */
const ROUGH = [
  [0, 360],
  [520, 720],
  [900, 1100],
  [1400, 1700],
] as const;

/** Whether the cells' left and right edges follow the width alone, and the others the height alone. */
function hasFreeHeight(sample: Sampler): boolean {
  const agree = (a: Sample, b: Sample, sides: ('x' | 'y' | 'width' | 'height')[]) =>
    a.order.every((i) =>
      sides.every((side) => Math.abs(a.cells[i]![side] - (b.cells[i]?.[side] ?? NaN)) < 1e-6),
    );
  return [357.3, 811.7, 2903.1].every((width) => {
    const [low, high] = [sample(width, 60), sample(width, 3000)];
    const isFree = (it: Sample) => agree(it, sample(width + 0.1, it.height), ['y', 'height']);
    return low.flows || (agree(low, high, ['x', 'width']) && isFree(low) && isFree(high));
  });
}

/** A sample as it would be if it were enlarged, with its gaps left as they are. */
function enlarged(sample: Sample, width: number, height: number): Sample {
  const { gap, flows, fluid } = sample;
  const across = (width + gap) / (sample.width + gap);
  const down = flows ? (fluid ? 1 : across) : (height + gap) / (sample.height + gap || 1);
  const cells = sample.cells.map(
    (cell) =>
      cell && {
        ...cell,
        x: cell.x * across,
        y: cell.y * down,
        width: (cell.width + gap) * across - gap,
        height: (cell.height + gap) * down - gap,
      },
  );
  return {
    ...sample,
    cells,
    width,
    height,
    natural: flows ? (sample.natural + gap) * down - gap : (sample.natural * width) / sample.width,
  };
}

function roughStretches(sample: Sampler, heightAt: HeightAt): Stretch[] {
  return ROUGH.map(([from, width]) => {
    const first = sample(width, heightAt(width));
    return { from, to: 2 * width, first, last: enlarged(first, 2 * width, 2 * first.height) };
  });
}

/** The ranges of widths that a layout's CSS needs, the narrowest first. */
export function rangesOf(sample: Sampler, expected: HeightAt): Range[] {
  const isFree = hasFreeHeight(sample);
  const heightAt = isFree ? () => ANY_HEIGHT : expected;
  const { cells, flows, fluid, splits } = sample(3840, ANY_HEIGHT);
  // The edges of boxes are rounded, which would turn a small error into a whole pixel.
  const tolerance = splits ? 0.004 : fluid ? 0.05 : 0.25;
  const limit =
    fluid && flows ? MOST_RANGES : clamp(Math.floor(MOST_CELLS / cells.length), 4, MOST_RANGES);

  let stretches: Stretch[] | undefined;
  for (const span of WIDTHS)
    stretches ??= stretchesOf((width) => sample(width, heightAt(width)), {
      ...span,
      tolerance,
      limit,
    });
  stretches ??= roughStretches(sample, heightAt);

  return stretches.map((stretch) => {
    if (!isFree || stretch.first.flows) return stretch;
    const atHeight = (height: number) => sample(stretch.first.width, height);
    const found = stretchesOf(atHeight, { ...HEIGHTS, tolerance });
    const heights = found?.flatMap(({ first, last }) => (first === last ? first : [first, last]));
    return { ...stretch, heights: heights ?? [atHeight(ANY_HEIGHT / 2), atHeight(ANY_HEIGHT)] };
  });
}

/** The height of a child's cell at each width that it can have, for the layout that is in it. */
export function heightOfCell(
  ranges: readonly Range[],
  sample: Sampler,
  expected: HeightAt,
  index: number,
): HeightAt | undefined {
  const cellAt = (width: number) => sample(width, expected(width)).cells[index];
  const ends = ranges.flatMap(({ first, last }) => {
    const [narrow, wide] = [cellAt(first.width), cellAt(last.width)];
    return narrow && wide && wide.fit?.axis !== 'height' && wide.width > 0 ? { narrow, wide } : [];
  });
  if (!ends.length) return undefined;
  return (width) => {
    const { narrow, wide } = ends.find((it) => width <= it.wide.width) ?? ends.at(-1)!;
    const growth = wide.width - narrow.width;
    const part = growth > 1 ? (width - narrow.width) / growth : 0.25;
    return Math.max(1, narrow.height + (wide.height - narrow.height) * part);
  };
}
