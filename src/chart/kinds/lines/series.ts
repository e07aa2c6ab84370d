// What a line or an area shows, whatever its size: its series, with their colours and their words.
import { labelsFrom } from '../../../controls/labels.js';
import { clipped } from '../../../controls/names.js';
import { withBreaks, type Lines, type Series } from '../../../data/shapes/lines.js';
import type { ChartData } from '../../../data/types.js';
import type { Picked } from '../../../data/values.js';
import type { Layout } from '../../../engine/feature.js';
import { languageOf } from '../../../markup/language.js';
import { label as chartLabel, chartLabels } from '../../chart-labels.js';
import type { Rgb } from '../../colour/rgb.js';
import { shownChildren } from '../../model/hierarchy.js';
import type { Model } from '../../model/model.js';
import { ValueFormat } from '../../model/value-format.js';
import type { Span } from '../axis.js';
import { targetsOf } from '../bars/targets.js';
import { linesOfChildren } from './children.js';
import { labelWriter } from './label-axis.js';

export const lineLabels = {
  lineName: '{values} by {labels}',
  lineTotal: 'Total',
  lineTargetOf: 'Target of {name}',
  linePicked: '{name}, selected',
  lineIncomplete: 'Incomplete: {names}.',
  lineUnplaced: 'Rows with no {column}, which are not shown: {count}.',
};

export const label = labelsFrom({ ...chartLabels, ...lineLabels });

/** How many values are looked at, to tell how many digits they need. */
const SAMPLE = 300;
/** A stack has a point in each series for each label. With more than this, the series stand apart. */
const MOST_STACKED = 4_000_000;

/** The points that a path goes through. In a stack, `lows` are where the band starts. */
export interface Course extends Pick<Series, 'at' | 'values' | 'isJoined'> {
  lows?: Float64Array;
}

/** A series that is on screen. */
export interface Line {
  series: Series;
  name: string;
  colour: Rgb;
  /** It shares its colour with others. */
  isOther: boolean;
  format: ValueFormat;
  course: Course;
}

/** The first of some sorted numbers that is at least `wanted`, or their count. */
export function firstFrom(count: number, numberAt: (i: number) => number, wanted: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numberAt(middle) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The point that has this label, or -1. */
export function pointAt({ at }: Pick<Course, 'at'>, index: number): number {
  const point = firstFrom(at.length, (i) => at[i]!, index);
  return at[point] === index ? point : -1;
}

export const valueAt = (course: Course, index: number) =>
  course.values[pointAt(course, index)] ?? NaN;

/**
 * Gains go up from zero and losses down. A series that lacks a value which others have is of no
 * thickness there, since a hole would leave those above it in the air.
 */
function stacked(all: readonly Series[], { labels, isJoined }: Lines, asShares: boolean): Course[] {
  const zeros = () => new Float64Array(labels.length);
  const [gains, losses, wholes] = [zeros(), zeros(), zeros().fill(NaN)];
  for (const { at, values } of all) {
    values.forEach((value, i) => {
      if (!Number.isNaN(value)) wholes[at[i]!] = (wholes[at[i]!] || 0) + Math.abs(value);
    });
  }
  const at = Uint32Array.from(labels.keys());
  const joins = withBreaks(isJoined, wholes);
  return all.map((series) => {
    const [own, lows] = [zeros(), zeros()];
    series.values.forEach((value, i) => (own[series.at[i]!] = value || 0));
    const isLoss = own.every((value) => value <= 0) && own.some(Boolean);
    const values = own.map((value, i) => {
      if (Number.isNaN(wholes[i])) return NaN;
      const ends = value < 0 || (!value && isLoss) ? losses : gains;
      lows[i] = ends[i]!;
      return (ends[i]! += asShares ? value / wholes[i]! || 0 : value);
    });
    return { at, values, lows, isJoined: joins };
  });
}

function extentOf(lists: readonly Iterable<number>[]): Span {
  let [min, max] = [Infinity, -Infinity];
  for (const list of lists) {
    for (const value of list) {
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  return min > max ? [0, 0] : [min, max];
}

function formatFor({ layout, data }: Model, all: readonly Series[], writing = data?.writing) {
  const sample = all.slice(0, SAMPLE).flatMap(({ values }) => {
    return [...values.subarray(-Math.ceil(SAMPLE / all.length))];
  });
  const [min, max] = extentOf(all.map(({ values }) => values));
  return new ValueFormat(layout, writing, sample, Math.max(-min, max));
}

/** The lines of a table, unless a script's own items have taken their place. */
export function linesIn(layout: Layout, data: ChartData | undefined): Lines | undefined {
  return shownChildren(layout).at(-1)?.item === data?.items.at(-1) ? data?.lines : undefined;
}

const known = new WeakMap<Model, ShownLines>();

export class ShownLines {
  readonly data: Lines;
  /** In the order of their colours, which is that of a stack from zero. */
  readonly lines: Line[];
  readonly format: ValueFormat;
  readonly isStacked: boolean;
  /** The stack is of shares, up to 100%. */
  readonly asShares: boolean;
  readonly target?: number;
  /** The targets that change along the chart. */
  readonly targets: Line[];
  /** From the least to the most that is drawn. */
  readonly extent: Span;
  /** The indices of the periods that the data does not fill. */
  readonly partial: number[];
  readonly #model: Model;
  readonly #write: ReturnType<typeof labelWriter>;
  #picked?: Set<number>;

  static of(model: Model): ShownLines {
    if (!known.has(model)) known.set(model, new ShownLines(model));
    return known.get(model)!;
  }

  private constructor(model: Model) {
    const { layout, colouring, theme } = (this.#model = model);
    const { options, host } = layout;
    const children = shownChildren(layout);
    const given = linesIn(layout, model.data);
    const data = (this.data = given ?? linesOfChildren(model));
    this.#write = labelWriter(data.labels, languageOf(host));

    const nameOf = ({ name }: Series) =>
      name || (data.series.length > 1 ? chartLabel(layout, 'noLabel') : this.#measureName);
    const ranks = new Map((colouring.series ?? colouring.names).map((name, i) => [name, i]));
    const rankOf = (series: Series) => ranks.get(clipped(nameOf(series))) ?? ranks.size;
    const shown = data.series
      .filter((series) => model.passes(clipped(nameOf(series))))
      .sort((a, b) => rankOf(a) - rankOf(b));
    const format = (this.format = formatFor(model, shown));

    const canStack = model.isAdditive && shown.length * data.labels.length <= MOST_STACKED;
    this.isStacked =
      options.mode === 'area' && options.series !== 'grouped' && canStack && shown.length > 1;
    this.asShares = this.isStacked && options.series === 'percent';
    const courses = this.isStacked ? stacked(shown, data, this.asShares) : shown;
    const { categories } = colouring.scale;
    this.lines = shown.map((series, i) => {
      const name = clipped(nameOf(series));
      const own = categories ? undefined : colouring.fillOf(children.at(-1)!, []);
      return {
        series,
        name,
        colour: categories ? colouring.scale.fillOf(name) : (own ?? theme.palette[0]!),
        isOther: !!categories && !categories.names.includes(name),
        format: series.writing ? formatFor(model, [series], series.writing) : format,
        course: courses[i]!,
      };
    });

    if (shown.length) this.target = targetsOf(layout, given && model.data, this.asShares).common;
    const aimed = this.lines.filter(({ series }) => series.targets);
    const isShared =
      new Set(aimed.map(({ series }) => `${series.at} ${series.targets!.values}`)).size < 2;
    this.targets = aimed.slice(0, isShared ? 1 : undefined).map((line) => ({
      ...line,
      name: label(layout, isShared ? 'target' : 'lineTargetOf', { name: line.name }),
      course: line.series.targets!,
    }));
    this.extent = extentOf([
      ...this.drawn.map(({ course }) => course.values),
      this.target === undefined ? [] : [this.target],
    ]);
    this.partial = data.labels.flatMap(({ date }, i) => (date?.isPartial ? i : []));
  }

  /** A series' own target would mean nothing at its place in a stack. */
  get drawn(): Line[] {
    return this.isStacked ? this.lines : [...this.lines, ...this.targets];
  }

  /** The indices of the labels that are picked in a linked group. */
  get picked(): ReadonlySet<number> {
    const { link } = this.#model;
    const { labels, column } = this.data;
    const hasPick = !!column && labels.length > 0 && link?.marks(this.picksAt(0)) !== undefined;
    const indices = () => [...labels.keys()].filter((i) => link!.marks(this.picksAt(i)));
    return (this.#picked ??= new Set(hasPick ? indices() : []));
  }

  get targetText(): string {
    return this.format[this.asShares ? 'share' : 'full'](this.target!);
  }

  get labelsName(): string {
    return this.data.column || chartLabel(this.#model.layout, 'nameColumn');
  }

  /** What a screen reader calls the chart. */
  get name(): string {
    const { layout, data } = this.#model;
    const values = data?.columns.series?.join(', ') ?? this.#measureName;
    return this.data.column
      ? label(layout, 'lineName', { values, labels: this.labelsName })
      : values;
  }

  picksAt(index: number): Picked[] {
    const { column, labels } = this.data;
    return column ? [[column, labels[index]!.text]] : [];
  }

  textAt(index: number): string {
    return clipped(this.#write(index)) || chartLabel(this.#model.layout, 'noLabel');
  }

  /** A label's text, which also says if its period is incomplete. */
  headingAt(index: number): string {
    const name = this.textAt(index);
    const { isPartial } = this.data.labels[index]!.date ?? {};
    return isPartial ? label(this.#model.layout, 'incomplete', { name }) : name;
  }

  /** The figure of a series or of a target, and not where a stack has put it. */
  figureAt(line: Line, index: number): number {
    return valueAt(line.course.lows ? line.series : line.course, index);
  }

  get #measureName(): string {
    const { layout, data } = this.#model;
    return data?.columns.value ?? chartLabel(layout, data ? 'countColumn' : 'valueColumn');
  }
}
