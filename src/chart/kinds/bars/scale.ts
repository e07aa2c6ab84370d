import { ticks, tickStep } from 'd3-array';
import type { Span } from './spans.js';

interface Tick {
  value: number;
  text: string;
}

export interface Scale {
  domain: Span;
  /** None, where the bars have their values. */
  ticks: Tick[];
}

/** The part of a scale that may be left empty, so that it ends on a line. */
const MOST_WASTE = 0.15;

/** A scale with about `count` round steps. */
export function scaleWithTicks(
  [min, max]: Span,
  count: number,
  write: (values: number[]) => string[],
): Scale {
  const step = max > min ? tickStep(min, max, Math.max(2, count)) : 1;
  const rounded = (end: number) => {
    const round = Math.sign(end) * Math.ceil(Math.abs(end) / step - 1e-9) * step;
    return Math.abs(round - end) <= (max - min) * MOST_WASTE ? round : end;
  };
  const domain: Span = [rounded(min), rounded(max)];
  const slack = step * 1e-6;
  const values = ticks(domain[0] - slack, domain[1] + slack, (domain[1] - domain[0]) / step || 1);
  const texts = write(values.map((value) => value + 0));
  return { domain, ticks: values.map((value, i) => ({ value, text: texts[i]! })) };
}
