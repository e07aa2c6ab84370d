import type { Link, PlanMode } from '../mode.js';
import { valueOf } from '../value.js';

/** The most of its place that a point fills, across and down. The rest shows the line. */
const BREADTH = 0.6;
const HEIGHT = 0.15;

/**
 * Evenly spaced squares, each as high up as its value, and linked to the next. Among children that
 * have values, one with none lies at zero and breaks the line.
 */
export const line: PlanMode = (children, { width, height, gap }) => {
  const hasValues = children.some(({ value }) => value !== undefined);
  const values = children.map((child) => (hasValues ? child.value : valueOf(child)));
  const most = values.reduce<number>((most, value) => Math.max(most, value ?? 0), 0);
  const pitch = width / children.length;
  const side = Math.max(0, Math.min((pitch - gap) * BREADTH, (height - gap) * HEIGHT));
  const size = Math.min(pitch, side + gap);

  const cells = values.map((value = 0, i) => ({
    x: i * pitch + (pitch - size) / 2,
    y: (height - gap - side) * (1 - value / (most || 1)),
    width: size,
    height: side + gap,
  }));
  const links = values.flatMap((value, i): Link[] =>
    value === undefined || values[i - 1] === undefined ? [] : [{ source: i - 1, target: i }],
  );
  return { cells, links };
};
