import type { LayoutNode, Rect } from '../../../core/node.js';
import type { Child } from '../../../markup/child.js';
import { folds } from '../../model/hierarchy.js';
import type { Span } from '../axis.js';
import { isOther } from '../fold.js';
import type { Level } from '../kind.js';

/** A child as a mode of ours sees it. */
export interface SpannedNode extends LayoutNode {
  stretch: Span;
  /** Its place among the periods, where some have no bar. */
  place?: number;
}

/** Which way bars grow, before right-to-left text mirrors them. */
export interface Direction {
  isLying: boolean;
  /** Greater values are further left, or further up. */
  isReversed: boolean;
}

export const fromZero = (value: number): Span => [Math.min(0, value || 0), Math.max(0, value || 0)];

export function unionOf(spans: readonly Span[]): Span {
  return spans.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [0, 0]);
}

/** Lays values end to end: gains one way from zero, and losses the other. */
export function stack(values: readonly number[]): Span[] {
  let [low, high] = [0, 0];
  return values.map((value) => {
    const length = value || 0;
    return length < 0 ? [(low += length), low - length] : [high, (high += length)];
  });
}

/** The figures of those parts of a bar that the legend lets through. */
export function partsOf(
  bar: Child,
  { model, groups: [outermost = bar] }: Level,
): [Child, number][] {
  const parts = bar.children?.filter((part) => !model.nodeOf(part, outermost).hidden) ?? [];
  return parts.map((part) => [part, model.figureOf(part, outermost)]);
}

export function spanOf(bar: Child, level: Level, stacking: Stacking | undefined): Span {
  const figure = level.figureOf(bar);
  const values = bar.children ? partsOf(bar, level).map(([, value]) => value) : [figure];
  if (stacking === 'grouped') return unionOf(values.map(fromZero));
  const [low, high] = unionOf(stack(values));
  if (stacking === 'percent') return [low / (high - low) || 0, high / (high - low) || 0];
  // A bar is as long as its figure, whatever its parts add up to.
  return low ? [low, high] : fromZero(figure);
}

/** "Other" sets no scale if it is so many times as long as the longest of the rest. */
const DWARFS = 2;

/**
 * The stretch of the scale that the bars and their targets need. It changes the `spans` of those that
 * set no scale: a fold that does not fit has its figure and no bar, and "Other" is `broken` off.
 */
export function fitScale(spans: Map<Child, Span>, targets: readonly number[], { model }: Level) {
  const bars = [...spans.keys()];
  const other = bars.find((bar) => isOther(bar, model.data));
  const rest = bars.filter((bar) => bar !== other && !folds.has(bar));
  let domain = unionOf([...rest.map((bar) => spans.get(bar)!), ...targets.map(fromZero)]);
  let broken: Child | undefined;
  if (other) {
    const [low, high] = spans.get(other)!;
    const longest = Math.max(-domain[0], domain[1]);
    if (longest && Math.max(-low, high) > DWARFS * longest) {
      broken = other;
      // It stays the longest.
      spans.set(other, [Math.max(low, -longest * 1.1), Math.min(high, longest * 1.1)]);
    }
    domain = unionOf([domain, spans.get(other)!]);
  }
  for (const bar of bars.filter((it) => folds.has(it)))
    if (spans.get(bar)![0] < domain[0] || spans.get(bar)![1] > domain[1]) spans.set(bar, [0, 0]);
  return { domain, broken };
}

/** Sets a cell's place along the scale. `length` is the room for all of `domain`. */
export function placeAlong(
  cell: Rect,
  [from, to]: Span,
  [min, max]: Span,
  { isLying, isReversed }: Direction,
  length: number,
  { least, gap }: { least: number; gap: number },
): Rect {
  const unit = length / (max - min || 1);
  const extent = Math.max((to - from) * unit, least);
  const start = from < 0 ? (to - min) * unit - extent : (from - min) * unit;
  const offset = isReversed ? length - start - extent : start;
  return Object.assign(
    cell,
    isLying ? { x: offset, width: extent + gap } : { y: offset, height: extent + gap },
  );
}

export type Stacking = 'grouped' | 'stacked' | 'percent';
