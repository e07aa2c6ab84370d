import { readDates, startOf } from '../../data/table/dates.js';
import type { ChartData, DataItem, Interval } from '../../data/types.js';
import type { Dated, Grain } from '../../data/values.js';
import type { Child } from '../../markup/child.js';
import { CLOCK, DAY_OF_MONTH, MONTH, writeDate, YEAR } from '../text/write-date.js';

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

const MINUTE = 60_000;
const MINUTES_A_DAY = DAY / MINUTE;
const modulo = (count: number, by: number) => ((count % by) + by) % by;
const commonDivisor = (a: number, b: number): number => (b ? commonDivisor(b, a % b) : a);

/** A calendar's periods, numbered. Each of its `cycles` gives a period's place in a week, say. */
interface Periods {
  numberOf(time: number): number;
  cycles: ((period: number) => number)[];
  weekdayOf?(period: number): number;
}

const dayOf = (time: number) => Math.floor(countOf(time, 'day'));
const weekdayOfDay = (day: number) => modulo(day, 7);
const weekdayOfMinute = (minute: number) => weekdayOfDay(dayOf(minute * MINUTE));

/** From the shortest. Quarters are every third month, and hours every sixtieth minute. */
const PERIODS = {
  time: {
    numberOf: (time) => Math.floor(time / MINUTE),
    cycles: [weekdayOfMinute, (minute) => modulo(minute, MINUTES_A_DAY)],
    weekdayOf: weekdayOfMinute,
  },
  day: { numberOf: dayOf, cycles: [weekdayOfDay], weekdayOf: weekdayOfDay },
  week: { numberOf: (time) => Math.floor(dayOf(time) / 7), cycles: [] },
  month: { numberOf: (time) => countOf(time, 'month'), cycles: [(month) => modulo(month, 12)] },
  year: { numberOf: (time) => countOf(time, 'year'), cycles: [] },
} satisfies Record<string, Periods>;

/** The length of an `interval`, in the periods of its unit. */
const LENGTHS = { hour: 60, day: 1, week: 7, month: 1, quarter: 3, year: 1 };

/** Dates that fill less than one in so many periods are those of events, and not a series with gaps. */
const SPARSEST = 4;
/** With an `interval` they are periods for certain, and may be as sparse as still leaves bars to see. */
const MOST_PLACES = 400;
const SATURDAY = 5;

/**
 * Returns the test of whether a period could have had a row. One could not if its day of the week,
 * time of day or month has none although the others recur, as with a shop that closes at night.
 */
function openTimes(numbers: readonly number[], { cycles, weekdayOf }: Periods) {
  const tests = cycles.flatMap((placeOf) => {
    const seen = new Set(numbers.map(placeOf));
    return numbers.length < 2 * seen.size ? [] : (period: number) => seen.has(placeOf(period));
  });
  // A weekend is known for one the first time.
  const isWorkday = (period: number) => weekdayOf!(period) < SATURDAY;
  if (weekdayOf && numbers.every(isWorkday)) tests.push(isWorkday);
  return (period: number) => tests.every((test) => test(period));
}

/** The place of each of some ascending times, where each period has one. Nothing, if they are no such series. */
function placesIn(periods: Periods, times: number[], length?: number): number[] | undefined {
  const numbers = times.map(periods.numberOf);
  const distances = numbers.slice(1).map((number, i) => number - numbers[i]!);
  if (!distances.every((distance) => distance > 0)) return undefined;
  // A census is not missing in the nine years between two.
  const step = distances.reduce(commonDivisor, length ?? 0);
  const most = Math.max(times.length * SPARSEST, length ? MOST_PLACES : 0);
  // Few places are open for less than a tenth of the time.
  if (numbers.at(-1)! - numbers[0]! > step * most * 10) return undefined;
  const isOpen = openTimes(numbers, periods);
  let place = 0;
  const places = numbers.map((number, i) => {
    for (let period = numbers[i - 1] ?? number; period < number; period += step)
      if (isOpen(period)) place++;
    return place;
  });
  return place < most ? places : undefined;
}

/** Days such as the last of each month are tried as longer periods. */
function placesOf(times: number[], unit: Unit, interval?: Interval): number[] | undefined {
  if (interval) return placesIn(PERIODS[unit], times, LENGTHS[interval]);
  const all: Periods[] = Object.values(PERIODS);
  for (const periods of all.slice(all.indexOf(PERIODS[unit]))) {
    const places = placesIn(periods, times);
    if (places) return places;
  }
  return undefined;
}

/** Returns a function that writes dates for a language, down to a unit. */
function dateWriter(language: string) {
  /** `depth` says how much is left off in front: 1 the year, and 2 the whole day. */
  return (time: number, unit: Unit, depth = 0): string => {
    if (unit === 'year') return String(countOf(time, unit));
    return writeDate(time, language, {
      ...(depth < 1 && YEAR),
      ...(depth < 2 && (unit === 'month' ? MONTH : DAY_OF_MONTH)),
      ...(unit === 'time' && CLOCK),
    });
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
  /** Each bar's place, from the earliest. One that no bar has is a period with no row. */
  readonly #places: Map<Child, number>;
  readonly #unit: Unit;
  readonly #write: ReturnType<typeof dateWriter>;
  readonly #steps = new Map<string, [position: number, text: string][]>();

  static of(
    bars: readonly Child[],
    labels: string[],
    language: string,
    data?: ChartData,
    interval?: Interval,
  ) {
    const given = bars.map(({ item }) => (item ? data?.dateOf(item as DataItem) : undefined));
    // A table has judged its whole column, where these may be only some of its texts.
    const read = data ? given : readDates(labels, language);
    const dates = [read, asYears(labels)].find(
      (it) => Array.isArray(it) && it.length && it.every(Boolean),
    );
    const calendar = dates === read ? { interval: data && interval } : undefined;
    return dates && new Timeline(bars, dates as Dated[], labels, language, calendar);
  }

  /** Whole numbers are in no `calendar`, and may be codes, so none is missing between them. */
  private constructor(
    bars: readonly Child[],
    dates: Dated[],
    labels: string[],
    language: string,
    calendar?: { interval?: Interval },
  ) {
    const unit = (this.#unit = UNITS[dates[0]!.grain]);
    this.#write = dateWriter(language);
    this.#bars = bars.map((bar, i) => [bar, dates[i]!, labels[i]!]);
    this.#times = new Map(this.#bars.map(([bar, { time }]) => [bar, time]));
    for (const [bar, { time, grain, isCertain }, label] of this.#bars)
      // A year stays as it was typed, unless that is as its first day.
      if (isCertain && grain === unit && (unit !== 'year' || label.length > 4))
        this.names.set(bar, this.#write(time, unit));
    if (dates[0]!.time > dates.at(-1)!.time) this.#bars.reverse();
    this.isOrdered = this.#bars.every(
      ([, { time }], i) => !i || time >= this.#bars[i - 1]![1].time,
    );
    const times = this.#bars.map(([, { time }]) => time);
    const places = calendar && this.isOrdered && placesOf(times, unit, calendar.interval);
    this.#places = new Map(this.#bars.map(([bar], i) => [bar, places ? places[i]! : i]));
  }

  placeOf(bar: Child): number | undefined {
    return this.#places.get(bar);
  }

  #placeAt(position: number): number {
    return this.#places.get(this.#bars[position]![0])!;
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
          if (!i) return true;
          const [before, other] = labels[i - 1]!;
          return (
            (this.#placeAt(position) - this.#placeAt(before)) * pitch >=
            (widthOf(text) + widthOf(other)) / 2 + 10
          );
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
    if (starts.length * 10 > (this.#placeAt(this.#bars.length - 1) + 1) * pitch + 10) return [];
    let last = NaN;
    const labels = starts.map((position): [number, string] => {
      const [bar, { time, grain, isCertain, isYearless }, label] = this.#bars[position]!;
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
          : (this.names.get(bar) ?? label),
      ];
    });
    this.#steps.set(key, labels);
    return labels;
  }
}
