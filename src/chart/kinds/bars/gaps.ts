import type { PlanMode } from '../../../core/mode.js';
import type { Child } from '../../../markup/child.js';
import type { Timeline } from '../timeline.js';
import type { Direction, SpannedNode } from './spans.js';

/**
 * Each bar's place, if some periods between them have no row. Lying bars all have their labels, so
 * one empty row does for any number of periods.
 */
export function placesOf(bars: readonly Child[], timeline: Timeline | undefined, isLying: boolean) {
  if (!timeline?.isOrdered) return undefined;
  const periods = bars.flatMap((bar) => timeline.placeOf(bar) ?? []).sort((a, b) => a - b);
  let last = 0;
  const places = new Map(
    periods.map((period, i) => {
      const distance = i && period - periods[i - 1]!;
      return [period, (last += isLying ? Math.min(2, distance) : distance)];
    }),
  );
  if (last < bars.length) return undefined;
  return { count: last + 1, of: (bar: Child) => places.get(timeline.placeOf(bar)!) };
}

/** Gives bars the places that their nodes name, of so many, from whichever end the first is at. */
export function withGaps(mode: PlanMode, count: number, { isLying }: Direction): PlanMode {
  return (children, space, options) => {
    const plan = mode(children, space, options);
    const [start, breadth] = isLying ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const pitch = space[breadth] / count;
    const nodes = children as readonly SpannedNode[];
    const isDescending = nodes[0]!.place! > nodes.at(-1)!.place!;
    nodes.forEach(({ place = 0 }, i) => {
      plan.cells[i]![start] = (isDescending ? count - 1 - place : place) * pitch;
      plan.cells[i]![breadth] = pitch;
    });
    return plan;
  };
}
