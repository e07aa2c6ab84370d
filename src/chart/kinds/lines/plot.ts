// Where the parts of a line or an area go, at one size.
import { scaleLinear } from 'd3-scale';
import { clamp } from '../../../core/length.js';
import type { Rect } from '../../../core/node.js';
import type { Room } from '../../../engine/compute/room.js';
import { languageOf } from '../../../markup/language.js';
import { shorten } from '../../text/wrap.js';
import { lineFor, SPACE, TICK_SIZE, type Scale, type Span } from '../axis.js';
import type { Level } from '../kind.js';
import { ticksFor } from './label-axis.js';
import type { Projection } from './paths.js';
import { firstFrom, type Line, type ShownLines } from './series.js';

/** A narrower chart has a legend, since names would take too much from the lines. */
const NAMED_FROM = 480;
/** The most of the width that the names may take. */
const MOST_NAMES = 0.28;
/** From one name to the next, in ems. */
const NAME_HEIGHT = 1.25;
/** From the end of a line to its name. */
const NAME_SPACE = 8;
/** A line's scale starts at zero if that leaves no more than this part of it empty. */
const NEAR_ZERO = 0.35;

/** The part of a scale that may be left empty, so that it ends on a line. */
const MOST_WASTE = 0.15;

/** What is written at the end of a line. */
export interface End {
  line: Line;
  text: string;
  y: number;
}

/** An area's size stands for its value, so it starts at zero. A line may show only its own range. */
function domainOf([min, max]: Span, fromZero: boolean): Span {
  const isNear = Math.min(Math.abs(min), Math.abs(max)) <= Math.max(-min, max) * NEAR_ZERO;
  if (!fromZero && !isNear && min < max) return [min, max];
  return min || max ? [Math.min(0, min), Math.max(0, max)] : [0, 1];
}

function scaleFor(shown: ShownLines, fromZero: boolean, heightInLines: number): Scale {
  const { extent, format, asShares, lines } = shown;
  const count = clamp(Math.round(heightInLines / 3.5), 2, 7);
  const exact = domainOf(extent, fromZero);
  const scale = scaleLinear(exact, [0, 1]).nice(count);
  const [min, max] = scale.domain().map((round, i) => {
    const waste = (round - exact[i]!) / (exact[1] - exact[0]);
    return Math.abs(waste) > MOST_WASTE ? exact[i]! + (round - exact[i]!) * 0.1 : round;
  }) as [number, number];
  const round = scale.ticks(count);
  const within = round.filter((value) => value >= min && value <= max);
  const [domain, all] = within.length > 1 ? [[min, max], within] : [scale.domain(), round];
  // Whole figures, such as counts, have no line at a half.
  const areWhole =
    !asShares &&
    exact[1] - exact[0] < count &&
    exact.every(Number.isInteger) &&
    lines.every(({ series }) => series.values.every((it) => !(it % 1)));
  const values = areWhole ? all.filter(Number.isInteger) : all;
  const texts = asShares ? values.map((value) => format.share(value)) : format.ticks(values);
  return {
    domain: [domain[0]!, domain[1]!],
    ticks: values.map((value, i) => ({ value, text: texts[i]! })),
  };
}

function lastPointOf({ values }: Line['course']): number {
  let point = values.length - 1;
  while (point > 0 && Number.isNaN(values[point])) point--;
  return point;
}

/** Moves names apart by as little as can be: those that collide gather round their middle. */
function spread(ends: End[], pitch: number, top: number, bottom: number): void {
  const groups: { start: number; count: number; sum: number }[] = [];
  ends.sort((a, b) => a.y - b.y);
  for (const { y } of ends) {
    const group = { start: y, count: 1, sum: y };
    for (;;) {
      const length = (group.count - 1) * pitch;
      group.start = clamp(group.sum / group.count - length / 2, top, bottom - length);
      const above = groups.at(-1);
      if (!above || above.start + above.count * pitch <= group.start) break;
      group.count += above.count;
      group.sum += groups.pop()!.sum;
    }
    groups.push(group);
  }
  let i = 0;
  for (const { start, count } of groups)
    for (let k = 0; k < count; k++) ends[i++]!.y = start + k * pitch;
}

export class Plot implements Projection {
  /** The box that the scales span. */
  readonly box: Rect;
  /** The font size of all its text, and the height of a line of it. */
  readonly size: number;
  readonly lineHeight: number;
  readonly scale: Scale;
  /** The labels under it. Each has its tick at `x`, and its text about `middle`. */
  readonly ticks: { x: number; middle: number; text: string }[];
  readonly ends: End[];
  /** Where the text at the ends starts. */
  readonly endsAt: number;
  readonly y: (value: number) => number;
  readonly #along: ReturnType<typeof scaleLinear<number>>;
  readonly #widthOf: (text: string, isBold?: boolean) => number;

  constructor(
    readonly shown: ShownLines,
    { layout, font }: Level,
    room: Room,
    readonly isRtl: boolean,
  ) {
    const { labels } = shown.data;
    const size = (this.size = font.face.zoomed(TICK_SIZE));
    const line = (this.lineHeight = lineFor(size));
    const widthOf = (text: string, isBold = false) => font.face.widthOf(text, size, isBold);
    this.#widthOf = widthOf;
    const widest = (texts: { text: string }[], isBold?: boolean) =>
      Math.ceil(texts.reduce((most, { text }) => Math.max(most, widthOf(text, isBold)), 0));

    const top = shown.target === undefined ? line / 2 : line;
    const height = Math.max(0, room.height - top - line - SPACE);
    this.scale = scaleFor(shown, layout.options.mode === 'area', height / line);
    this.y = scaleLinear(this.scale.domain, [room.y + top + height, room.y + top]);
    this.ends = this.#endsFor(room.width, height, layout.options.legend);
    spread(this.ends, size * NAME_HEIGHT, room.y + top, room.y + top + height);

    const before = widest(this.scale.ticks) + SPACE + 2;
    const after = this.ends.length ? widest(this.ends, true) + NAME_SPACE + 2 : SPACE;
    const width = Math.max(0, room.width - before - after);
    const x = room.x + (isRtl ? after : before);
    this.box = { x, y: room.y + top, width, height };
    this.endsAt = isRtl ? x - NAME_SPACE : x + width + NAME_SPACE;

    // Evenly spaced labels stand in the middle of their share, where their texts have room.
    const isEven = labels[0]?.place === undefined;
    const inset = isEven && labels.length ? Math.min(40, width / labels.length / 2) : 0;
    const range = [x + inset, x + width - inset];
    const domain = [this.#placeOf(0), this.#placeOf(Math.max(0, labels.length - 1))];
    this.#along = scaleLinear(domain, isRtl ? range.reverse() : range);

    const textAt = (index: number) => shown.textAt(index);
    const length = width - 2 * inset;
    const ticks = ticksFor({ labels, language: languageOf(layout.host), length, textAt, widthOf });
    let last = { middle: Infinity, half: 0 };
    this.ticks = ticks.flatMap(({ place, text }) => {
      const [x, half] = [this.#along(place), widthOf(text) / 2];
      // A text that is pushed in from the edge may meet its neighbour.
      const middle = clamp(x, room.x + half, room.x + room.width - half);
      if (Math.abs(middle - last.middle) < half + last.half + SPACE) return [];
      last = { middle, half };
      return { x, middle, text };
    });
  }

  /** Whether some colour has no name at the end of its line. */
  get hasUnnamed(): boolean {
    const { lines } = this.shown;
    const coloured = lines.filter(({ isOther }) => !isOther);
    return lines.length > 1 && !coloured.every((it) => this.ends.some(({ line }) => line === it));
  }

  readonly x = (index: number): number => this.#along(this.#placeOf(index));

  /** The index of the label that is nearest to a place on screen. */
  indexAt(x: number): number {
    const { length } = this.shown.data.labels;
    const next = firstFrom(length - 1, (i) => this.#placeOf(i), this.#along.invert(x));
    return next && Math.abs(this.x(next - 1) - x) < Math.abs(this.x(next) - x) ? next - 1 : next;
  }

  /** A box over or under a level line, at either end: the first that the fewest series cross. */
  clearSpotFor(text: string, line: Rect): Rect {
    const [width, height] = [this.#widthOf(text, true), this.lineHeight];
    const [left, right] = [line.x + SPACE, line.x + line.width - width];
    const ys = [line.y - height, line.y + line.height].filter(
      (y) => y + height <= this.box.y + this.box.height,
    );
    const spots = ys.flatMap((y) =>
      (this.isRtl ? [left, right] : [right, left]).map((x) => ({ x, y, width, height })),
    );
    const crossings = spots.map(({ x, y }) => {
      const [from, to] = [this.indexAt(x), this.indexAt(x + width)].sort((a, b) => a - b);
      return this.shown.lines.filter(({ course: { at, values } }) => {
        const near = values.filter((_, i) => at[i]! >= from! && at[i]! <= to!);
        return near.some((it) => this.y(it) > y) && near.some((it) => this.y(it) < y + height);
      }).length;
    });
    return spots[crossings.indexOf(Math.min(...crossings))] ?? line;
  }

  #placeOf(index: number): number {
    return this.shown.data.labels[index]?.place ?? index;
  }

  /** Series have their names, if all the coloured ones fit. One that is alone has its latest figure. */
  #endsFor(width: number, height: number, hasLegend?: boolean): End[] {
    const { lines, data, drawn } = this.shown;
    const endOf = (line: Line, text: string): End[] => {
      const { values, lows } = line.course;
      const point = lastPointOf(line.course);
      const middle = lows ? (lows[point]! + values[point]!) / 2 : values[point]!;
      return Number.isNaN(middle) ? [] : [{ line, text, y: this.y(middle) }];
    };
    const room = width * MOST_NAMES;
    const widthOf = (text: string) => this.#widthOf(text, true);
    if (width < NAMED_FROM && (lines.length > 1 ? hasLegend !== false : drawn.length < 2))
      return [];

    if (data.series.length === 1 && !data.series[0]!.name && lines[0]) {
      const [{ course, format }, target] = drawn as [Line, Line?];
      const latest = format.spellings(course.values[lastPointOf(course)]!).at(-1)!;
      // The last of labels that are on no scale is not the latest.
      const own = data.labels[0]!.date ? endOf(lines[0], latest) : [];
      return [...own, ...(target ? endOf(target, target.name) : [])];
    }
    const fit = (count: number) => (count - 1) * this.size * NAME_HEIGHT <= height;
    // A grey line is harder to match with its name than a grey band is.
    const series = fit(lines.length * (this.shown.isStacked ? 1 : 1.5))
      ? lines
      : lines.filter(({ isOther }) => !isOther);
    // Several targets have the colours of their series.
    const named = drawn.length === lines.length + 1 ? [...series, drawn.at(-1)!] : series;
    const texts = named.map(({ name }) =>
      widthOf(name) > room ? shorten(name, room, 1, widthOf) : name,
    );
    const areClear = fit(named.length) && new Set(texts).size === texts.length;
    return areClear ? named.flatMap((line, i) => endOf(line, texts[i]!)) : [];
  }
}
