import { amountOf, isFilled, isYear, textOf } from '../cells/cell.js';
import { MAX_BYTES } from '../data-error.js';
import type { Row } from '../types.js';
import { tooLargeUnzipped } from './refusals.js';
import type { Worksheet } from './worksheet.js';

const ascending = (numbers: Iterable<number>) => [...numbers].sort((a, b) => a - b);

/** The index of the first of some ascending numbers that is over `value`. */
function indexAfter(numbers: number[], value: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle]! > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * A sheet as the lines of a CSV file, without its empty columns. A merged name is repeated in each
 * place that it covers. A title is not, and neither is a figure, which must count once.
 */
export function linesOf({ rows, merges }: Worksheet): Row[] {
  const used = new Set<string>();
  for (const row of rows.values()) for (const x of Object.keys(row)) used.add(x);
  const [xs, ys] = [ascending([...used].map(Number)), ascending(rows.keys())];
  let left = MAX_BYTES - xs.length * ys.length;
  if (left < 0) throw tooLargeUnzipped();
  const lines = ys.map((y) => rows.get(y)!).map((row) => xs.map((x) => row[x] ?? ''));

  for (const [[x, y], [lastX, lastY]] of merges) {
    const name = rows.get(y)?.[x];
    if (!isFilled(name) || (amountOf(name) && !isYear(name))) continue;
    const [start, top] = [indexAfter(xs, x) - 1, indexAfter(ys, y) - 1];
    const isTitle = start === 0 && lines[top]!.slice(1).every((cell) => cell === '');
    const end = isTitle ? 1 : indexAfter(xs, lastX);
    // What looks like a year is one in the first column. Further right it may be a figure.
    const bottom = isYear(name) && start > 0 ? top + 1 : indexAfter(ys, lastY);
    const places = Math.max(end - start, 1) * Math.max(bottom - top, 1);
    if ((left -= places * textOf(name).length + (start ? 0 : xs.length)) < 0)
      throw tooLargeUnzipped();
    for (const line of lines.slice(top, bottom)) line.fill(name!, start, end);
  }
  return lines.flatMap((line, i) => (i && ys[i]! > ys[i - 1]! + 1 ? [[], line] : [line]));
}
