// A series as one path, with no more corners than the screen has room for.
import { area, line } from 'd3-shape';
import type { Course } from './series.js';

/** Where a label, by its index, and a value are on screen. */
export interface Projection {
  x(index: number): number;
  y(value: number): number;
}

interface Corner {
  x: number;
  y: number;
  low: number;
}

/** The radius of a point that has no neighbour, before its stroke. */
const LONE = 2;

const stroke = line<Corner>(
  ({ x }) => x,
  ({ y }) => y,
).digits(1);
const band = area<Corner>(
  ({ x }) => x,
  ({ low }) => low,
  ({ y }) => y,
).digits(1);

/**
 * The unbroken runs of points. Of those in one column of pixels, the first, the least, the most and
 * the last draw the same as all would, so no peak is lost. A break within a column is not seen.
 */
function runsOf({ at, values, isJoined }: Course, { x }: Projection, skips?: Set<number>) {
  const runs: number[][] = [];
  let [column, first, least, most, last] = [NaN, -1, -1, -1, -1];
  const keep = () => {
    if (first >= 0) runs.at(-1)!.push(...new Set([first, least, most, last].sort((a, b) => a - b)));
  };
  values.forEach((value, i) => {
    if (Number.isNaN(value) || skips?.has(at[i]!)) return;
    const here = Math.floor(x(at[i]!));
    if (here !== column) {
      keep();
      if (!isJoined[i] || last !== i - 1) runs.push([]);
      [column, first, least, most] = [here, i, i, i];
    } else if (value < values[least]!) least = i;
    else if (value > values[most]!) most = i;
    last = i;
  });
  keep();
  return runs;
}

/** The stretches that lead to and from incomplete periods. */
function partialRuns({ at, values, isJoined }: Course, partial: Set<number>): number[][] {
  const runs: number[][] = [];
  at.forEach((index, i) => {
    if (!partial.has(index) || Number.isNaN(values[i])) return;
    const before = isJoined[i] && !partial.has(at[i - 1]!) ? [i - 1] : [];
    runs.push([...before, i, ...(isJoined[i + 1] ? [i + 1] : [])]);
  });
  return runs;
}

function strokeOf(run: Corner[]): string {
  if (run.length > 1) return stroke(run)!;
  const { x, y } = run[0]!;
  const half = (way: number) => `a${LONE},${LONE} 0 1 0 ${way * 2 * LONE},0`;
  return `${stroke([{ x: x - LONE, y, low: 0 }])!.replace('Z', '')}${half(1)}${half(-1)}h${2 * LONE}`;
}

function bandOf(run: Corner[]): string {
  const [only] = run as [Corner];
  return band(run.length > 1 ? run : [-1, 1].map((way) => ({ ...only, x: only.x + way * LONE })))!;
}

export interface Outline {
  stroke(): string;
  band(): string;
}

/** The outline of a series' whole periods, and that of its incomplete ones. */
export function outlinesOf(
  course: Course,
  projection: Projection,
  partial: readonly number[],
): Record<'whole' | 'partial', Outline> {
  const { at, values, lows } = course;
  const { x, y } = projection;
  const outline = (runs: number[][]): Outline => {
    const corners = runs.map((run) =>
      run.map((i) => ({ x: x(at[i]!), y: y(values[i]!), low: y(lows?.[i] ?? 0) })),
    );
    return {
      stroke: () => corners.map(strokeOf).join(''),
      band: () => corners.map(bandOf).join(''),
    };
  };
  const skips = partial.length ? new Set(partial) : undefined;
  return {
    whole: outline(runsOf(course, projection, skips)),
    partial: outline(skips ? partialRuns(course, skips) : []),
  };
}
