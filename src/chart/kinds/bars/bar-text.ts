import { clamp } from '../../../core/length.js';
import type { Rect } from '../../../core/node.js';
import type { Size } from '../../../dom/sizes.js';
import { boxAt, type CaptionText } from '../../text/caption.js';
import { fitText, type Typeface, type Words } from '../../text/fit-text.js';
import type { Siblings } from '../../text/wrap.js';
import { ascendsFrom, isLyingFrom, SPACE, type Side } from '../axis.js';
import { OPPOSITE, type Metrics } from './metrics.js';

/** Writes a bar's label at the edge of the frame and its value at its end, both from the bar's own corner. */
export class BarText {
  readonly #metrics: Metrics;
  readonly #base: Side;
  readonly #face: Typeface;
  readonly #siblings: Siblings;
  readonly #isLying: boolean;
  readonly #ascends: boolean;

  constructor(metrics: Metrics, base: Side, face: Typeface, siblings: Siblings) {
    this.#siblings = siblings;
    this.#metrics = metrics;
    this.#base = base;
    this.#face = face;
    this.#isLying = isLyingFrom(base);
    this.#ascends = ascendsFrom(base);
  }

  /** A value to write inside a bar, in the way that the bars' totals are written. */
  inside(ways: Words['values']): string {
    return this.#metrics.isNarrow ? '' : this.#spell(ways);
  }

  #spell(ways: Words['values']): string {
    return ways.at(this.#metrics.spelling) ?? ways[0] ?? '';
  }

  /** A value alone. `lane` is the breadth that it may take, and it starts `skip` further on than usual. */
  value(
    ways: Words['values'],
    bar: Rect,
    isNegative: boolean,
    lane: number,
    skip = 0,
  ): CaptionText {
    const { spelling, valueRoom, size } = this.#metrics;
    const box = this.#atEnd(bar, isNegative, valueRoom, lane, skip + (this.#isLying ? SPACE : 2));
    return {
      label: '',
      value: spelling < 0 ? '' : this.#spell(ways),
      size,
      valueStyle: boxAt(box) + this.#towards(isNegative ? OPPOSITE[this.#base] : this.#base),
    };
  }

  /** The box in the frame that the text of a value fills. */
  valueBoxes(ways: Words['values'], bar: Rect, isNegative: boolean, skip: number): Rect[] {
    const { spelling, size } = this.#metrics;
    if (spelling < 0 || !ways.length) return [];
    const width = this.#face.widthOf(this.#spell(ways), size, false);
    const box = this.#isLying
      ? this.#atEnd(bar, isNegative, width + 4, size + 1, skip + SPACE - 2)
      : this.#atEnd(bar, isNegative, size + 3, width + 4, skip + 2);
    return [{ ...box, x: bar.x + box.x, y: bar.y + box.y }];
  }

  /** The box in the frame that a label over a bar fills, and the rest of the zero line's way to the next. */
  labelBoxes(text: string, bar: Rect, frame: Size): Rect[] {
    const { isLabelAbove, labelRoom, size, gap } = this.#metrics;
    if (!isLabelAbove) return [];
    const strip = (width: number, y: number, height: number) => ({
      x: this.#ascends ? -1 : frame.width - width,
      y,
      width: width + 1,
      height,
    });
    const above = labelRoom + 1;
    return [
      strip(this.#indent + this.#face.widthOf(text, size, true) + 4, bar.y - above, above),
      strip(this.#indent + 1, bar.y + bar.height, gap - above),
    ];
  }

  /** A label over a bar starts where the bars do, unless some go the other way. */
  get #indent(): number {
    const { scale, margin } = this.#metrics;
    return scale.domain[0] < 0 ? 0 : margin[this.#base];
  }

  #atEnd(bar: Rect, isNegative: boolean, extent: number, lane: number, space: number): Rect {
    const length = this.#isLying ? bar.width : bar.height;
    const from = this.#ascends === isNegative ? -extent - space : length + space;
    return this.#strip(bar, from, extent, lane);
  }

  #fit(label: string, room: Size): string {
    const words = { label, values: [], siblings: this.#siblings };
    return fitText(words, room, [this.#metrics.size], this.#face)?.label ?? '';
  }

  label(text: string, bar: Rect, frame: Size): Pick<CaptionText, 'label' | 'labelStyle'> {
    const { labelRoom, pitch, stride, size, isTurned, thinned, isLabelAbove } = this.#metrics;
    if (isLabelAbove) {
      const indent = this.#indent;
      const x = (this.#ascends ? indent : 0) - bar.x;
      const box = { x, y: -labelRoom - 1, width: frame.width - indent, height: labelRoom };
      const labelStyle = `${boxAt(box)}${this.#towards(this.#base)}white-space:nowrap`;
      return { label: this.#fit(text, box), labelStyle };
    }

    const [start, length] = this.#isLying ? [bar.x, frame.width] : [bar.y, frame.height];
    const from = (this.#ascends ? 0 : length - labelRoom) - start;
    const towards = OPPOSITE[this.#base];
    if (thinned) {
      const width = Math.ceil(this.#face.widthOf(text, size, false)) + 2;
      const box = this.#strip(bar, from, labelRoom, width);
      // One at the edge gives way to it, while it is still over its own tick.
      box.x = clamp(box.x, -bar.x, frame.width - width - bar.x);
      const labelStyle = `${boxAt(box)}${this.#towards(towards)}white-space:nowrap;font-weight:400`;
      return { label: text, labelStyle };
    }

    const box = this.#strip(bar, from, labelRoom, pitch * stride);
    const room = isTurned
      ? { width: box.height, height: box.width }
      : { width: box.width - (this.#isLying ? 0 : 4), height: box.height };
    const end = towards === 'top' ? 'end' : 'start';
    const turned = `writing-mode:vertical-rl;text-orientation:sideways;direction:ltr;rotate:180deg;align-items:center;justify-content:${end};text-align:${end};`;
    return {
      label: this.#fit(text, room),
      labelStyle: `${boxAt(box)}${isTurned ? turned : this.#towards(towards)}font-weight:600`,
    };
  }

  /** A box in line with a bar. */
  #strip(bar: Rect, from: number, extent: number, lane: number): Rect {
    return this.#isLying
      ? { x: from, y: (bar.height - lane) / 2, width: extent, height: lane }
      : { x: (bar.width - lane) / 2, y: from, width: lane, height: extent };
  }

  /** Keeps a text to the side of its box that the bar is on. */
  #towards(side: Side): string {
    return this.#isLying
      ? `align-items:center;justify-content:${side};text-align:${side};`
      : `justify-content:center;text-align:center;align-items:${side === 'top' ? 'flex-start' : 'flex-end'};`;
  }
}
