import type { Range } from '../sample/ranges.js';
import type { Sample } from '../sample/sampler.js';

/** Takes one length from a sample, such as the left edge of a cell. */
export type Measure = (sample: Sample) => number;

/** An amount, and the unit or the CSS that it multiplies. */
export type Term = [amount: number, of: string];

/** Beyond this, browsers cut a length short. */
const LONGEST = 3e7;

/** Every number in the CSS is written by this, so nothing else can pass for one. */
export function number(value: number, digits = 2): string {
  const finite = Math.max(-LONGEST, Math.min(LONGEST, value)) || 0;
  return String(Number(finite.toFixed(digits))).replace(/^(-?)0\./, '$1.');
}

/** A sum as a CSS length. `digits` are those of its pixels. */
export function sum(terms: readonly Term[], digits = 2): string {
  const parts = terms.flatMap(([amount, of]) => {
    const isUnit = /^(px|%|cqw)$/.test(of);
    const text = number(amount, of === 'px' ? digits : digits + (isUnit ? 1 : 3));
    if (text === '0') return [];
    return isUnit ? text + of : text === '1' ? of : `${text}*${of}`;
  });
  if (parts.length < 2 && !parts[0]?.includes('*')) return parts[0] ?? '0px';
  return `calc(${parts.join(' + ').replaceAll('+ -', '- ')})`;
}

/** A length that follows the host's width. Across the page `%` is the truer unit, as it leaves out a scrollbar. */
export function byWidth({ first, last }: Range, measure: Measure, unit = 'cqw'): Term[] {
  const slope = (measure(last) - measure(first)) / (last.width - first.width) || 0;
  return [
    [100 * slope, unit],
    [measure(first) - slope * first.width, 'px'],
  ];
}

/** A length that follows the host's height. Where it bends, each straight part is one term. */
function byBends(samples: readonly Sample[], measure: Measure): Term[] {
  const slopeOf = (a: Sample, b: Sample) => (measure(b) - measure(a)) / (b.height - a.height);
  const bends = [samples[0]!];
  samples.slice(1).forEach((sample, i) => {
    const [last, next] = [bends.at(-1)!, samples[i + 2]];
    const onLine = next && measure(last) + slopeOf(last, next) * (sample.height - last.height);
    if (onLine === undefined || Math.abs(onLine - measure(sample)) > 0.02) bends.push(sample);
  });

  const ramps = bends.slice(1).map((end, i): Term => {
    const start = bends[i]!;
    const [rise, run] = [
      `100% - ${number(start.height, 4)}px`,
      number(end.height - start.height, 4),
    ];
    const isLast = i === bends.length - 2;
    if (!i)
      return isLast
        ? [100 * slopeOf(start, end), '%']
        : [slopeOf(start, end), `min(100%,${number(end.height, 4)}px)`];
    return [slopeOf(start, end), isLast ? `max(0px,${rise})` : `clamp(0px,${rise},${run}px)`];
  });
  const [start, end] = bends as [Sample, Sample];
  return [...ramps, [measure(start) - slopeOf(start, end) * start.height, 'px']];
}

/**
 * A length down the page. In a layout whose shape decides its cells, it is exact at the height that
 * was expected, and keeps its share of any other.
 */
export function byHeight(range: Range, measure: Measure, isSize = false): Term[] {
  const { first, last, heights } = range;
  if (first.flows) return byWidth(range, measure);
  if (heights) return byBends(heights, measure);
  const room = first.height + last.height + 2 * first.gap;
  const share = (measure(first) + measure(last) + (isSize ? 2 * first.gap : 0)) / room || 0;
  return [[100 * share, '%'], ...byWidth(range, (it) => measure(it) - share * it.height)];
}
