import type { Datum, Frame, Mode } from '../frame.js';
import { plainPack } from '../plain-hierarchy.js';
import { amount, extent, read, scale } from '../readings.js';

/** Sizes from a value: pixels, unless the extent of the matching position gives them a scale. */
function sizes(data: Datum[], frame: Frame, axis: 'width' | 'height'): number[] | undefined {
  const [size, position] =
    axis === 'width' ? (['valueWidth', 'valueX'] as const) : (['valueHeight', 'valueY'] as const);
  if (!frame[size]) return undefined;
  const readings = read(data, frame, size);
  // d3-gridding scales widths only if there are heights too.
  if (!frame.valueHeight) return readings.map(amount);
  const whole = frame[axis];
  if (typeof frame[size] === 'number') return scale(readings, whole - 2 * frame.padding, whole);
  if (!frame[position]) return readings.map(amount);
  const [low, high] = extent(read(data, frame, position));
  return scale(readings, whole, high, low);
}

/** Equal circles. `x` and `y` are the centre, and `width` and `height` the radius. */
export const pack: Mode = (data, frame) => {
  const widths = sizes(data, frame, 'width');
  const heights = sizes(data, frame, 'height');
  const cells = plainPack(data.length, frame, frame.padding).map(({ x, y, r }, i) => ({
    x,
    y,
    width: widths?.[i] ?? r,
    height: heights?.[i] ?? r,
  }));
  return { cells };
};
