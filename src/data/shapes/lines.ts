// Figures as series along one list of labels, and where those series break.
import type { Dated, Writing } from '../values.js';

export interface Label {
  text: string;
  date?: Dated;
  /** Where it lies on a true scale: its time, or its number. */
  place?: number;
}

/** One line. Its lists have an entry for each of its points, in the order of the labels. */
export interface Series {
  name: string;
  /** Indices into the labels. */
  at: Uint32Array;
  /** `NaN` where a value is missing. */
  values: Float64Array;
  /** Whether the line comes to a point from the one before. */
  isJoined: Uint8Array;
  /** Only where the chart has no one target. */
  targets?: Pick<Series, 'at' | 'values' | 'isJoined'>;
  /** Only where it may differ from that of the other series. */
  writing?: Writing;
  /** What a point stands for. It is made when it is asked for. */
  sourceOf(point: number): { item?: unknown; element?: object };
}

export interface Lines {
  /** Either all of them have a place, and are in its order, or none has. */
  labels: Label[];
  /** Whether a label follows the one before with no period missing. */
  isJoined: Uint8Array;
  series: Series[];
  /** The column that the labels are from. */
  column?: string;
  /** How many rows are left out, since their label has no place on the scale. */
  unplaced: number;
}

export interface Point {
  label: Label;
  value: number;
  target?: number;
}

/** A series, with its points in any order. */
export interface Draft<Given extends Point> {
  name: string;
  points: Given[];
  writing?: Writing;
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
/** The first Monday of 1970. */
const MONDAY = 4 * DAY;

/** How far a step may be from a whole number of usual ones, as months differ in length. */
const TOLERANCE = 0.2;
/** A series needs this many points to show a rhythm that differs from the chart's. */
const LEAST_RHYTHM = 5;

/**
 * Returns a clock that stands still on the weekdays, and in the hours of the day, that the data
 * never has. So Monday follows Friday, and a shop's morning its evening.
 */
function openingClock(times: readonly number[]): (time: number) => number {
  const inWeek = (time: number) => (((time - MONDAY) % WEEK) + WEEK) % WEEK;
  const days = new Set(times.map((time) => Math.floor(inWeek(time) / DAY)));
  const hours = new Set(times.map((time) => Math.floor(inWeek(time) / HOUR) % 24));
  // A day or an hour that was passed over only once may be missing.
  const span = times.at(-1)! - times[0]!;
  const hasWeekend = days.has(5) || days.has(6);
  const isOpen = (day: number, hour: number) =>
    (days.has(day) || (span < 2 * WEEK && (day < 5 || hasWeekend))) &&
    (hours.has(hour) || (span < 2 * DAY && hours.size > 1));

  const before = [0];
  for (let hour = 0; hour < 7 * 24; hour++)
    before.push(before[hour]! + Number(isOpen(Math.floor(hour / 24), hour % 24)));
  return (time) => {
    const hour = inWeek(time) / HOUR;
    const weeks = Math.floor((time - MONDAY) / WEEK);
    return weeks * before.at(-1)! + before[Math.floor(hour)]! + (hour % 1);
  };
}

/** For each date, a count that goes up by one with each period of the calendar that the data may have. */
function periodsOf(dates: readonly Dated[]): number[] {
  const times = dates.map(({ time }) => time);
  const { grain } = dates[0]!;
  if (grain === 'day' || grain === 'time') return times.map(openingClock(times));
  if (grain === 'week') return times.map((time) => time / WEEK);
  const months = { year: 12, quarter: 3, month: 1 }[grain];
  return times.map((time) => {
    const date = new Date(time);
    return (date.getUTCFullYear() * 12 + date.getUTCMonth()) / months;
  });
}

/** The usual step from one period to the next. Dates that come at no steady pace have none. */
function rhythmOf(periods: ArrayLike<number>, hasEach: boolean): number | undefined {
  const steps = Float64Array.from({ length: periods.length - 1 }, (_, i) => {
    return periods[i + 1]! - periods[i]!;
  })
    .filter((step) => step > 0)
    .sort();
  const usual = steps[(steps.length - 1) >> 1];
  if (!usual) return undefined;
  if (hasEach && steps[0] === 1) return 1;
  const multiples = steps
    .map((step) => step / usual)
    .filter((count) => count > 0.5 && Math.abs(count - Math.round(count)) <= TOLERANCE);
  const singles = multiples.filter((count) => count < 1.5);
  return multiples.length >= steps.length * 0.9 && singles.length >= steps.length / 2
    ? usual
    : undefined;
}

/** Returns the function that says which of some labels, in their order, follow the one before. */
function joiner(labels: readonly Label[], isGrouped: boolean): (at: Uint32Array) => Uint8Array {
  const joins = (at: Uint32Array, follows: (before: number, label: number) => boolean) =>
    Uint8Array.from(at, (label, i) => Number(i > 0 && follows(at[i - 1]!, label)));
  if (labels[0]?.place === undefined) return (at) => joins(at, (a, b) => b - a === 1);
  if (!labels[0].date) return (at) => joins(at, () => true);

  const periods = periodsOf(labels.map(({ date }) => date!));
  // Where two months or years are neighbours, each of the others is expected too.
  const hasEach = isGrouped || !/day|time/.test(labels[0].date.grain);
  const shared = rhythmOf(periods, hasEach);
  return (at) => {
    const mayDiffer = at.length >= LEAST_RHYTHM && at.length < labels.length && !isGrouped;
    const own = mayDiffer && Float64Array.from(at, (label) => periods[label]!);
    const step = (own && rhythmOf(own, hasEach)) || shared || Infinity;
    return joins(at, (a, b) => periods[b]! - periods[a]! < step * 1.5);
  };
}

/** No line comes to a missing value, or from one. */
export const withBreaks = (isJoined: Uint8Array, values: Float64Array) =>
  isJoined.map((it, i) => (Number.isNaN(values[i]! + values[i - 1]!) ? 0 : it));

/**
 * Puts points in order. `given` are their labels, in the order to keep if they have no places.
 * `isGrouped` says that dates were grouped by an interval.
 */
export function linesFrom<Given extends Point>(
  given: readonly Label[],
  drafts: readonly Draft<Given>[],
  sourceOf: (point: Given) => ReturnType<Series['sourceOf']>,
  isGrouped = false,
): Lines {
  const labels = [...given].sort((a, b) => a.place! - b.place! || 0);
  const indices = new Map(labels.map((label, i) => [label, i]));
  const joinsOf = joiner(labels, isGrouped);
  const measured = drafts.flatMap(({ points }) => points.filter((it) => !Number.isNaN(it.value)));
  const target = measured[0]?.target;
  const isOneTarget = measured.every((point) => Object.is(point.target, target));

  const series = drafts.map(({ name, points, writing }): Series => {
    points.sort((a, b) => indices.get(a.label)! - indices.get(b.label)!);
    const at = Uint32Array.from(points, ({ label }) => indices.get(label)!);
    const joins = joinsOf(at);
    const courseOf = (field: 'value' | 'target') => {
      const values = Float64Array.from(points, (point) => point[field] ?? NaN);
      return { at, values, isJoined: withBreaks(joins, values) };
    };
    const targets = isOneTarget ? undefined : courseOf('target');
    return { name, ...courseOf('value'), targets, writing, sourceOf: (i) => sourceOf(points[i]!) };
  });
  return {
    labels,
    isJoined: joinsOf(Uint32Array.from(labels.keys())),
    series,
    unplaced: 0,
  };
}
