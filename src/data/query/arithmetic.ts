// Adding up, and telling whether a figure is the sum of others or only happens to be.
import { sampleOf } from '../cell.js';
import type { Aggregate } from '../types.js';

/** The sum that one would get on paper, in any order: 0.1 + 0.2 − 0.3 is 0. */
export function sumOf(values: readonly number[]): number {
  let [sum, lost, largest] = [0, 0, 0];
  for (const value of values) {
    const next = sum + value;
    // Neumaier's summation keeps what each addition rounds away.
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
    largest = Math.max(largest, Math.abs(value));
  }
  sum += lost;
  if (values.length < 2 || Number.isInteger(sum)) return sum;
  const decimals = 14 - Math.floor(Math.log10(Math.max(largest, Math.abs(sum))));
  return decimals > 0 && decimals <= 100 ? Number(sum.toFixed(decimals)) : sum;
}

/** The figure of some rows, from their values with the latest last. There is at least one. */
export const AGGREGATES: Record<Aggregate, (values: number[]) => number> = {
  sum: sumOf,
  mean: (values) => sumOf(values) / values.length,
  count: (values) => values.length,
  min: (values) => values.reduce((a, b) => Math.min(a, b)),
  max: (values) => values.reduce((a, b) => Math.max(a, b)),
  last: (values) => values.at(-1)!,
};

/** Whether `a` is within a share of `b`. Two zeros prove nothing, and so do not count. */
export const isNear = (a: number, b: number, slack: number) =>
  b !== 0 && Math.abs(a - b) <= Math.abs(b) * slack;

/** Whether shares make one whole: 1, or 100. */
export const isWhole = (sum: number) => isNear(sum, 1, 0.02) || isNear(sum, 100, 0.02);

const commonFactor = (a: number, b: number): number => (b ? commonFactor(b, a % b) : a);

/** The step that figures go in, such as 0.1, 1 or 50. They may have been rounded to it. */
export function stepOf(values: readonly number[]): number {
  const sample = sampleOf(values).filter(Boolean);
  const isWholeAt = (scale: number) =>
    sample.every((value) => Math.abs(value * scale - Math.round(value * scale)) < 1e-4);
  const scale = [1, 10, 100, 1e3, 1e4].find(isWholeAt) ?? 1e6;
  const steps = sample.map((value) => Math.abs(Math.round(value * scale)));
  return (steps.reduce(commonFactor, 0) || 1) / scale;
}

/** How likely an unrelated figure is to come this close to a sum, where figures go in this step. */
export const chanceOf = (value: number, sum: number, step: number) =>
  value ? (2 * Math.abs(value - sum) + step) / Math.abs(value) : Infinity;
