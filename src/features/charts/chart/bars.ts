import { clamp } from '../../../core/length.js';
import type { Rect } from '../../../core/node.js';
import type { Size } from '../../../dom/sizes.js';
import { NO_MARGIN, type Margin } from '../../../engine/compute/view.js';
import { boxAt, type Lettering } from './caption.js';
import type { Pen } from './letter-cells.js';
import { fitText, sizesUpTo, SMALLEST, type Words } from './text/fit-text.js';
import { LINE_HEIGHT } from './text/typeface.js';

const SIZE = 13;
const LINE = Math.ceil(SIZE * LINE_HEIGHT);
const LEAST_LINE = Math.ceil(SMALLEST * LINE_HEIGHT);
/** Between a bar and its text. */
const SPACE = 6;
/** The distance from one bar to the next: at most, and in a chart that may be as high as it likes. */
const WIDEST_PITCH = { lying: 56, upright: 140 };
const NATURAL_PITCH = 30;

type Side = keyof Margin;
const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

interface Setting {
  words: readonly Words[];
  /** The side that the bars stand on. */
  base: Side;
  room: Size;
  /** The chart may choose its own height. */
  grows: boolean;
  pen: Pen;
}

/** Keeps room for labels at the bars' base and for values at their ends, so no bar is too short for its text. */
export class Bars {
  readonly margin: Margin;
  readonly gap: number;
  /** The height of all the bars, if the chart chooses it. */
  readonly height?: number;
  readonly #setting: Setting;
  readonly #isLying: boolean;
  readonly #pitch: number;
  /** One font size for all, since bars are read against each other. */
  readonly #size: number;
  /** Under upright bars, the labels are turned where they would not fit across. */
  readonly #isTurned: boolean = false;
  readonly #areValuesTurned: boolean = false;
  /** Where bars are closer than lines of text, only every so many are labelled. */
  readonly #stride: number;
  /** Which way of writing the values they all take. */
  readonly #spelling: number;

  constructor(setting: Setting) {
    const { words, base, room, grows, pen } = (this.#setting = setting);
    const count = words.length || 1;
    const widest = (textOf: (words: Words) => string | undefined, size: number, bold: boolean) =>
      words.reduce(
        (most, it) => Math.max(most, pen.face.widthOf(textOf(it) ?? '', size, bold)),
        0,
      ) + 2;
    const labelWidth = widest(({ label }) => label, pen.fixedSize ?? SIZE, true);
    const valueWidth = (i: number, size: number) =>
      widest(({ values }) => values[i] ?? values[0], pen.fixedSize ?? size, false);
    const lying = (this.#isLying = base === 'left' || base === 'right');
    let pitch = Math.min(
      (lying ? room.height : room.width) / count,
      WIDEST_PITCH[lying ? 'lying' : 'upright'],
    );
    let sizes = pen.fixedSize ? [pen.fixedSize] : sizesUpTo(SIZE);
    let atBase, atEnd;

    if (lying) {
      atBase = Math.min(labelWidth, room.width * 0.4) + SPACE;
      if (grows)
        this.height = count * (pitch = labelWidth > atBase - SPACE ? 2 * LINE + 4 : NATURAL_PITCH);
      this.#spelling = valueWidth(0, SIZE) > room.width / 4 ? 1 : 0;
      atEnd = valueWidth(this.#spelling, SIZE) + SPACE;
    } else {
      const space = { width: pitch - 4, height: 3 * LEAST_LINE };
      const cutAt = (size: number) =>
        words.filter(
          ({ label }) => fitText({ label, values: [] }, space, [size], pen.face)?.label !== label,
        ).length;
      this.#isTurned = cutAt(sizes.at(-1)!) > count / 5;
      if (!this.#isTurned) sizes = sizes.filter((size) => size === sizes.at(-1) || !cutAt(size));
      atBase =
        SPACE +
        (this.#isTurned
          ? Math.min(labelWidth, room.height * 0.35)
          : labelWidth > space.width
            ? 3 * LEAST_LINE
            : LINE);
      this.#spelling = [0, 1].findIndex((i) => valueWidth(i, SMALLEST) <= pitch);
      this.#areValuesTurned = this.#spelling < 0 && pitch >= LEAST_LINE;
      if (this.#areValuesTurned) this.#spelling = 1;
      atEnd = this.#areValuesTurned
        ? valueWidth(1, SIZE) + SPACE
        : this.#spelling < 0
          ? 0
          : LINE + 2;
    }

    const isRoomy = (size: number) =>
      size * LINE_HEIGHT <= pitch &&
      (lying
        ? labelWidth * (size / SIZE) <= atBase * Math.floor(pitch / (size * LINE_HEIGHT))
        : this.#spelling < 0 || this.#areValuesTurned || valueWidth(this.#spelling, size) <= pitch);
    this.#size = sizes.find(isRoomy) ?? sizes.at(-1)!;
    this.#pitch = pitch;
    this.#stride = pitch < LEAST_LINE ? Math.ceil((1.5 * LEAST_LINE) / (pitch || 1)) : 1;
    this.gap = pitch < 4 ? 0 : clamp(Math.round(pitch * 0.22), 1, 24);
    const spare = this.height ? 0 : Math.max(0, (lying ? room.height : room.width) - pitch * count);
    const ends = (this.gap + (this.#stride - 1) * pitch) / 2;
    const sides = lying
      ? { top: ends, bottom: ends + spare }
      : { left: ends + spare / 2, right: ends + spare / 2 };
    this.margin = {
      ...NO_MARGIN,
      ...sides,
      [base]: Math.ceil(atBase),
      [OPPOSITE[base]]: Math.ceil(atEnd),
    };
  }

  /** The text of the bar at `position`, placed from its own corner in a frame of this size. */
  letter(words: Words, bar: Rect, position: number, frame: Size): Lettering | undefined {
    if (position % this.#stride) return undefined;
    const { base, pen } = this.#setting;
    const [start, length, side, breadth] = this.#isLying
      ? (['x', 'width', 'y', 'height'] as const)
      : (['y', 'height', 'x', 'width'] as const);
    const isBaseFirst = base === 'left' || base === 'top';
    const lane = this.#pitch * this.#stride;
    const strip = (from: number, extent: number) =>
      ({
        [start]: from,
        [length]: extent,
        [side]: (bar[breadth] - lane) / 2,
        [breadth]: lane,
      }) as unknown as Rect;

    const gutter = this.margin[base] - SPACE;
    const labelBox = strip((isBaseFirst ? 0 : frame[length] - gutter) - bar[start], gutter);
    const beyond = this.margin[OPPOSITE[base]] - (this.#isLying ? SPACE : 2);
    const space = this.#isLying ? SPACE : 2;
    const valueBox = strip(isBaseFirst ? bar[length] + space : -beyond - space, beyond);

    const value =
      this.#spelling < 0 || this.#stride > 1
        ? ''
        : (words.values[this.#spelling] ?? words.values[0] ?? '');
    const room = this.#isTurned
      ? { width: gutter, height: lane }
      : { width: labelBox.width - (this.#isLying ? 0 : 4), height: labelBox.height };
    const fitted = fitText({ label: words.label, values: [] }, room, [this.#size], pen.face);

    // Each text keeps to the side of its box that the bar is on.
    const towards = (side: Side) => {
      if (this.#isLying) return `align-items:center;justify-content:${side};text-align:${side};`;
      return `justify-content:center;text-align:center;align-items:${side === 'top' ? 'flex-start' : 'flex-end'};`;
    };
    const turned = (side: Side) =>
      `writing-mode:vertical-rl;text-orientation:sideways;direction:ltr;rotate:180deg;align-items:center;justify-content:${side === 'top' ? 'flex-end' : 'flex-start'};`;
    return {
      label: fitted?.label ?? '',
      value,
      size: this.#size,
      boxStyle: '',
      labelStyle:
        boxAt(labelBox) + (this.#isTurned ? turned(OPPOSITE[base]) : towards(OPPOSITE[base])),
      valueStyle: boxAt(valueBox) + (this.#areValuesTurned ? turned(base) : towards(base)),
    };
  }
}
