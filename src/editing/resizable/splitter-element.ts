import { nameOf } from '../../controls/labels.js';
import { clamp } from '../../core/length.js';
import type { Split } from '../../core/mode.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import { setAttributes } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import type { Child } from '../../markup/child.js';
import type { Panes } from './panes.js';
import { rangeOf } from './split-sizes.js';
import { label } from './splitter-labels.js';

/** Gives a splitter its name and values. Returns what it calls the pane before it. */
export function describeSplitter(
  layout: Layout,
  element: Element,
  { split, children }: Panes,
  follows: Child,
): string {
  const { axis, before, after } = split;
  const [min, max] = rangeOf(split);
  const percent = (length: number) =>
    Math.round((length / (before.length + after.length || 1)) * 100);
  // The key of a region with no name is its path, which means nothing to a visitor.
  const isNamedRegion = !children[0] && !String(before.id).startsWith('/');
  const name = isNamedRegion ? String(before.id) : nameOf(layout, follows);
  setAttributes(element, {
    'aria-label': label(layout, 'resize', { name }),
    'aria-orientation': axis === 'width' ? 'vertical' : 'horizontal',
    'aria-valuenow': percent(before.length),
    'aria-valuemin': percent(Math.min(min, before.length)),
    'aria-valuemax': percent(Math.max(max, before.length)),
  });
  if (element.ariaControlsElements?.[0] !== follows.element)
    element.ariaControlsElements = [follows.element!];
  return name;
}

/** The gap, made at least `least` thick. At an edge it stays inside the frame, where it can be reached. */
export function hitAreaOf({ view }: Layout, split: Split, least: number): Rect {
  const { axis } = split;
  const gap = view.snap(split);
  const { frameWidth, frameHeight } = view.room;
  const [start, frame] =
    axis === 'width' ? (['x', frameWidth] as const) : (['y', frameHeight] as const);
  const length = Math.max(gap[axis], least);
  const centred = gap[start] + (gap[axis] - length) / 2;
  return { ...gap, [start]: clamp(centred, 0, frame - length), [axis]: length };
}

/** The part of a movement on screen that lengthens the first pane. */
export function along({ measures }: Layout, { axis }: Split, { x, y }: Point): number {
  return axis === 'height' ? y : measures.rtl ? -x : x;
}
