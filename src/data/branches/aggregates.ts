import type { Aggregate } from '../types.js';

/** A figure, and how many rows it is of. */
export interface Figure {
  value: number;
  count: number;
}

/** The sum that one would get on paper, in any order: 0.1 + 0.2 − 0.3 is 0. */
export function sumOf(values: number[]): number {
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

const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b));
const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b));

/** The figure of a cell, from the values of its rows. There is at least one. */
export const OF_ROWS: Record<Aggregate, (values: number[]) => number> = {
  sum: sumOf,
  mean: (values) => sumOf(values) / values.length,
  count: (values) => values.length,
  min: least,
  max: most,
  last: (values) => values.at(-1)!,
};

/** The figure of a group, where that is of all its rows. Otherwise it is the sum of its cells. */
export const OF_MEMBERS: Partial<Record<Aggregate, (members: Figure[]) => number>> = {
  mean: (members) =>
    sumOf(members.map(({ value, count }) => value * count)) /
    sumOf(members.map(({ count }) => count)),
  min: (members) => least(members.map(({ value }) => value)),
  max: (members) => most(members.map(({ value }) => value)),
};
