// Periods of the calendar: how they are spelt, and whether a table's dates fill them.
import { utcDay, utcHour, utcMonday, utcMonth, utcYear, type TimeInterval } from 'd3-time';
import { type Interval } from '../types.js';
import { GRAINS, type Dated, type Grain } from '../values.js';
import { readDates } from './dates.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const CALENDAR: Record<Interval, TimeInterval> = {
  hour: utcHour,
  day: utcDay,
  week: utcMonday,
  month: utcMonth,
  quarter: utcMonth.every(3)!,
  year: utcYear,
};

/** From its start up to, and without, its end. */
export interface Period {
  interval: Interval;
  start: number;
  end: number;
}

export function periodAt(time: number, interval: Interval): Period {
  const start = CALENDAR[interval].floor(new Date(time));
  return { interval, start: +start, end: +CALENDAR[interval].offset(start) };
}

export const grainOf = (interval: Interval): Grain => (interval === 'hour' ? 'time' : interval);

/** Whether a period of this length holds several dates of this grain. */
export const holds = (interval: Interval, grain: Grain) =>
  grain === 'time' || GRAINS.indexOf(grainOf(interval)) < GRAINS.indexOf(grain);

/** `2025`, `2025-Q1`, `2025-03`, `2025-W09`, `2025-03-05` or `2025-03-05 14h`. */
export function spell({ interval, start }: Period): string {
  // An ISO week belongs to the year of its Thursday.
  const date = new Date(interval === 'week' ? start + 3 * DAY : start);
  const [year, month, day, hour] = date.toISOString().split(/(?<=\d)[-T:]/);
  const week = Math.floor((+date - +utcYear.floor(date)) / (7 * DAY)) + 1;
  return {
    year: year!,
    quarter: `${year}-Q${Math.ceil(+month! / 3)}`,
    month: `${year}-${month}`,
    week: `${year}-W${String(week).padStart(2, '0')}`,
    day: `${year}-${month}-${day}`,
    hour: `${year}-${month}-${day} ${hour}h`,
  }[interval];
}

/** The period that a text names beyond doubt: as `spell` writes it, or as `March 2025`. */
export function periodNamed(text: string, language: string): Period | undefined {
  const [, day = text, hour] = /^(.+) ([01]\d|2[0-3])h$/.exec(text) ?? [];
  // Alone, `2011-12` would be read as a season.
  const isMonth = /^\d{4}-(?:0[1-9]|1[0-2])$/.test(text);
  const dates = readDates([isMonth ? `${text}-01` : day], language, { isNamed: true });
  const date = Array.isArray(dates) ? dates[0] : undefined;
  if (!date || date.isYearless || date.grain === 'time') return undefined;
  // A financial year or a half has other ends than the calendar's.
  if (!date.isCertain && !/^\d{4}\W?[qw]\d|^q\d\W*\d{4}$/i.test(text)) return undefined;
  if (hour) return periodAt(date.time + +hour * HOUR, 'hour');
  return periodAt(date.time, isMonth ? 'month' : date.grain);
}

/** Steps that data may come in. `cycle` of them make the pattern that repeats, such as a week. */
interface Pace {
  cycle: number;
  stepAt(time: number): number;
}

const every = (length: number, cycle: number): Pace => ({
  cycle,
  stepAt: (time) => Math.floor(time / length),
});
const [MINUTES, HOURS, DAYS] = [every(MINUTE, 60), every(HOUR, 7 * 24), every(DAY, 7)];
const MONTHS: Pace = {
  cycle: 12,
  stepAt: (time) => new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth(),
};

/** Counts only the steps that ever have data, so that a Monday follows a Friday where weekends have none. */
function rhythmOf(times: readonly number[], pace: Pace) {
  const { cycle } = pace;
  const steps = [...new Set(times.map((time) => pace.stepAt(time)))];
  const placeOf = (step: number) => ((step % cycle) + cycle) % cycle;
  const isKnown = steps.at(-1)! - steps[0]! >= cycle;
  const used = new Set(steps.map(placeOf));
  const before = [0];
  for (let place = 0; place < cycle; place++)
    before.push(before[place]! + Number(!isKnown || used.has(place)));
  const count = (step: number) =>
    Math.floor(step / cycle) * before[cycle]! + before[placeOf(step)]!;
  const gaps = steps.slice(1).map((step, i) => count(step) - count(steps[i]!));
  return {
    between: (from: number, to: number) => count(pace.stepAt(to)) - count(pace.stepAt(from)),
    /** The longest gap but for rare ones, such as holidays. */
    gap: gaps.sort((a, b) => a - b)[Math.floor((gaps.length - 1) * 0.9)] ?? 1,
  };
}

function paceOf(times: readonly number[], grain: Grain, interval: Interval): Pace {
  if (interval === 'hour') return MINUTES;
  // A month's figure may be dated by any of its days.
  const isMonthly =
    times.length > 2 && new Set(times.map((time) => MONTHS.stepAt(time))).size === times.length;
  if ((isMonthly && holds(interval, 'week')) || !holds('month', grain)) return MONTHS;
  return grain === 'time' && (interval === 'day' || rhythmOf(times, HOURS).gap === 1)
    ? HOURS
    : DAYS;
}

/**
 * The starts of the periods that these dates, from the earliest, do not fill. That is the first or
 * the last, if at the data's own pace it has room for another date.
 */
export function partialPeriods(dates: readonly Dated[], interval: Interval): number[] {
  if (!dates.length) return [];
  const times = dates.map(({ time }) => time);
  const { between, gap } = rhythmOf(times, paceOf(times, dates.at(-1)!.grain, interval));
  const [earliest, latest] = [times[0]!, times.at(-1)!];
  const [first, last] = [periodAt(earliest, interval), periodAt(latest, interval)];
  return [
    ...(between(first.start, earliest) >= gap ? [first.start] : []),
    ...(between(latest, last.end) > gap ? [last.start] : []),
  ];
}
