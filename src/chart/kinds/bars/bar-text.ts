import { clamp } from '../../../core/length.js';
import type { Rect } from '../../../core/node.js';
import type { Size } from '../../../dom/sizes.js';
import { boxAt, type CaptionText } from '../../text/caption.js';
import { fitText, type Typeface, type Words } from '../../text/fit-text.js';
import { ascendsFrom, isLyingFrom, SPACE, type Side } from '../axis.js';
import { OPPOSITE, type Metrics } from './metrics.js';

/** Writes a bar's label at the edge of the frame and its value at its end, both from the bar's own corner. */
export class BarText {
  readonly #metrics: Metrics;
  readonly #base: Side;
  readonly #face: Typeface;
  readonly #isLying: boolean;
  readonly #ascends: boolean;

  constructor(metrics: Metrics, base: Side, face: Typeface) {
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

  /** A value alone. `lane` is the breadth that it may take. */
  value(ways: Words['values'], bar: Rect, isNegative: boolean, lane: number): CaptionText {
    const { spelling, valueRoom, size } = this.#metrics;
    const [space, length] = this.#isLying ? [SPACE, bar.width] : [2, bar.height];
    const from = this.#ascends === isNegative ? -valueRoom - space : length + space;
    const box = this.#strip(bar, from, valueRoom, lane);
    return {
      label: '',
      value: spelling < 0 ? '' : this.#spell(ways),
      size,
      valueStyle: boxAt(box) + this.#towards(isNegative ? OPPOSITE[this.#base] : this.#base),
    };
  }

  label(text: string, bar: Rect, frame: Size): Pick<CaptionText, 'label' | 'labelStyle'> {
    const { labelRoom, pitch, stride, size, isTurned, thinned } = this.#metrics;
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
    const turned = `writing-mode:vertical-rl;text-orientation:sideways;direction:ltr;rotate:180deg;align-items:center;justify-content:${towards === 'top' ? 'flex-end' : 'flex-start'};`;
    return {
      label: fitText({ label: text, values: [] }, room, [size], this.#face)?.label ?? '',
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
