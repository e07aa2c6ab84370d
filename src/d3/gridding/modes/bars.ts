import { bars } from '../../../core/modes/parts/bars.js';
import type { Datum, Frame, Mode } from '../frame.js';
import { outline } from '../outline.js';
import { read, scaleToHighest, weight } from '../readings.js';

function readOrOnes(data: Datum[], frame: Frame, name: 'valueWidth' | 'valueHeight') {
  return frame[name] ? read(data, frame, name) : data.map(() => 1);
}

/** Shares `whole` among bars that each have a margin of their own on both sides. */
function lanes(weights: unknown[], whole: number, padding: number, before: number, after: number) {
  const children = weights.map((reading) => ({ width: weight(reading) }));
  const weighty = children.reduce((sum, { width }) => sum + width, 0) !== 0;
  const room = Math.max(1, whole - 2 * padding - weights.length * (before + after));
  const area = { width: weighty ? room : 0, height: 1, gap: 0 };
  return bars(children, area, 'height', 0).map(({ x, width }, i) => ({
    /** Where the bar would start if there were no margins. */
    edge: padding + x,
    start: padding + x + before + i * (before + after),
    thickness: width,
  }));
}

/** The longest bar fills the room, which is never less than a pixel. */
function lengths(readings: unknown[], room: number): number[] {
  return scaleToHighest(readings, Math.max(1, room));
}

/** Standing bars add the bottom margin where one would subtract it, and so overhang. */
export const vertical: Mode = (data, frame) => {
  const { orient, padding, rotate } = frame;
  const { top, right, bottom, left } = frame.margin;
  const across = lanes(readOrOnes(data, frame, 'valueWidth'), frame.width, padding, left, right);
  const room = frame.height - 2 * padding - top - bottom;

  const cells = lengths(readOrOnes(data, frame, 'valueHeight'), room).map((height, i) => {
    const spare = frame.height - height;
    let y = spare + bottom - padding;
    if (orient === 'down') y = top + padding;
    if (orient === 'center') y = spare / 2 + top - padding;
    return { x: across[i]!.start, y, width: across[i]!.thickness, height };
  });
  return {
    cells,
    extras: (cell, i) => ({
      x0: across[i]!.edge,
      ...(rotate !== null && { __p: outline(cell, rotate, frame.width / 2, frame.height / 2) }),
    }),
  };
};

/** Bars that point left overhang by the right margin, as standing ones do by the bottom margin. */
export const horizontal: Mode = (data, frame) => {
  const { orient, padding } = frame;
  const { top, right, bottom, left } = frame.margin;
  const down = lanes(readOrOnes(data, frame, 'valueHeight'), frame.height, padding, top, bottom);
  const room = frame.width - 2 * padding - left - right;

  const cells = lengths(readOrOnes(data, frame, 'valueWidth'), room).map((width, i) => {
    const spare = frame.width - width;
    let x = left + padding;
    if (orient === 'left') x = spare + right - padding;
    if (orient === 'center') x = spare / 2 + left;
    return { x, y: down[i]!.start, width, height: down[i]!.thickness };
  });
  return { cells, extras: (_, i) => ({ y0: down[i]!.edge }) };
};
