import { readDates, startOf } from '../../data/table/dates.js';
import type { ChartData, DataItem, Dated, Grain } from '../../data/types.js';
import type { Child } from '../../markup/child.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** How far apart labels may be, from the closest. */
const STEPS: [unit: Unit, steps: number[]][] = [
  ['time', [1 / 60, 1 / 12, 1 / 4, 1, 2, 3, 6, 12]],
  ['day', [1, 2, 7, 14]],
  ['month', [1, 2, 3, 6]],
  ['year', [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000]],
];

type Unit = Exclude<Grain, 'quarter' | 'week'>;

/** The unit that each grain is counted in. */
const UNITS = {
  time: 'time',
  day: 'day',
  week: 'day',
  month: 'month',
  quarter: 'month',
  year: 'year',
} as const;

/** A number that goes up by one with each hour, day, month or year. Weeks then start on Mondays. */
function countOf(time: number, unit: Unit): number {
  if (unit === 'time' || unit === 'day') return unit === 'time' ? time / HOUR : time / DAY - 4;
  const date = new Date(time);
  return (
    date.getUTCFullYear() * (unit === 'month' ? 12 : 1) +
    (unit === 'month' ? date.getUTCMonth() : 0)
  );
}

/** Returns a function that writes dates for a language, down to a unit. */
function dateWriter(language: string) {
  const formats = new Map<string, Intl.DateTimeFormat>();
  /** `depth` says how much is left off in front: 1 the year, and 2 the whole day. */
  return (time: number, unit: Unit, depth = 0): string => {
    if (unit === 'year') return String(countOf(time, unit));
    const key = unit + depth;
    if (!formats.has(key)) {
      const date = {
        year: depth ? undefined : 'numeric',
        month: 'short',
        day: unit === 'month' ? undefined : 'numeric',
      } as const;
      const clock = unit === 'time' ? ({ hour: 'numeric', minute: '2-digit' } as const) : {};
      // In another calendar, a month would not be the one that the figure is for.
      const fixed = { timeZone: 'UTC', calendar: 'gregory' };
      formats.set(
        key,
        new Intl.DateTimeFormat(language, { ...(depth < 2 && date), ...clock, ...fixed }),
      );
    }
    return formats.get(key)!.format(time);
  };
}

/** Whole numbers such as ages are thinned as years are. */
function asYears(labels: string[]): Dated[] | undefined {
  if (!labels.every((label) => /^(0|[1-9]\d{0,3})$/.test(label))) return undefined;
  return labels.map((label) => ({
    time: new Date(0).setUTCFullYear(+label),
    grain: 'year',
    isCertain: true,
  }));
}

/** Bars whose labels are dates, or whole numbers such as ages. */
export class Timeline {
  /** Each bar's date in full, if it may be written anew. */
  readonly names = new Map<Child, string>();
  /** Whether the bars are in the order of their dates, so that a reader can tell those between two labels. */
  readonly isOrdered: boolean;
  /** Earliest first. */
  readonly #bars: [bar: Child, date: Dated, label: string][];
  readonly #times: Map<Child, number>;
  readonly #unit: Unit;
  readonly #write: ReturnType<typeof dateWriter>;
  readonly #steps = new Map<string, [position: number, text: string][]>();

  static of(bars: readonly Child[], labels: string[], language: string, data?: ChartData) {
    const given = bars.map(({ item }) => (item ? data?.dateOf(item as DataItem) : undefined));
    // A table has judged its whole column, where these may be only some of its texts.
    const read = data ? given : readDates(labels, language);
    const dates = [read, asYears(labels)].find(
      (it) => Array.isArray(it) && it.length && it.every(Boolean),
    );
    return dates && new Timeline(bars, dates as Dated[], labels, language);
  }

  private constructor(bars: readonly Child[], dates: Dated[], labels: string[], language: string) {
    const unit = (this.#unit = UNITS[dates[0]!.grain]);
    this.#write = dateWriter(language);
    this.#bars = bars.map((bar, i) => [bar, dates[i]!, labels[i]!]);
    this.#times = new Map(this.#bars.map(([bar, { time }]) => [bar, time]));
    for (const [bar, { time, grain, isCertain }] of this.#bars)
      if (isCertain && grain === unit && unit !== 'year')
        this.names.set(bar, this.#write(time, unit));
    if (dates[0]!.time > dates.at(-1)!.time) this.#bars.reverse();
    this.isOrdered = this.#bars.every(
      ([, { time }], i) => !i || time >= this.#bars[i - 1]![1].time,
    );
  }

  timeOf(bar: Child): number | undefined {
    return this.#times.get(bar);
  }

  /** As many labels as fit, at round dates. `pitch` is the distance from one bar to the next. */
  labels(pitch: number, widthOf: (text: string) => number): Map<Child, string> {
    for (const [unit, steps] of STEPS.slice(STEPS.findIndex(([unit]) => unit === this.#unit))) {
      for (const step of steps) {
        const labels = this.#labelsEvery(step, unit, pitch);
        const fit = labels.every(([position, text], i) => {
          const [before, other] = labels[i - 1] ?? [-Infinity, ''];
          return (position - before) * pitch >= (widthOf(text) + widthOf(other)) / 2 + 10;
        });
        if (fit && labels.length)
          return new Map(labels.map(([position, text]) => [this.#bars[position]![0], text]));
      }
    }
    const [first, , label] = this.#bars[0]!;
    return new Map([[first, this.names.get(first) ?? label]]);
  }

  /** The first bar of each step, with the day and the year wherever they are new. */
  #labelsEvery(step: number, unit: Unit, pitch: number): [position: number, text: string][] {
    const key = unit + step;
    if (this.#steps.has(key)) return this.#steps.get(key)!;
    const stepOf = (time: number) => Math.floor(countOf(time, unit) / step + 1e-9);
    const starts = [...this.#bars.keys()].filter((position) => {
      const { time } = this.#bars[position]![1];
      return stepOf(this.#bars[position - 1]?.[1].time ?? time - 1000) !== stepOf(time);
    });
    // No label is this narrow, and writing thousands of dates is slow.
    if (starts.length * 10 > this.#bars.length * pitch + 10) return [];
    let last = NaN;
    const labels = starts.map((position): [number, string] => {
      const [, { time, grain, isCertain, isYearless }, label] = this.#bars[position]!;
      const isAgain = (period: Grain) => startOf(time, period) === startOf(last, period);
      const depth = isAgain('day') ? 2 : Number(isAgain('year'));
      const mayWrite = unit === 'year' ? grain !== 'year' && !isYearless : isCertain;
      last = time;
      return [
        position,
        mayWrite
          ? this.#write(
              time,
              unit === 'time' && depth < 2 && time % DAY === 0 ? 'day' : unit,
              depth,
            )
          : label,
      ];
    });
    this.#steps.set(key, labels);
    return labels;
  }
}
