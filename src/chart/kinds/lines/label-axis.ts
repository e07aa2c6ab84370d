// The labels along a line: how each is written, and which of them stand under the chart.
import { ticks } from 'd3-array';
import { utcTicks } from 'd3-time';
import type { Label } from '../../../data/shapes/lines.js';
import { startOf } from '../../../data/table/dates.js';
import type { Grain } from '../../../data/values.js';
import { shorten } from '../../text/wrap.js';
import { CLOCK, DAY_OF_MONTH, MONTH, SECONDS, writeDate, YEAR } from '../../text/write-date.js';

const DAY = 86_400_000;
/** The least length of each period. */
const LENGTHS = { year: 365, quarter: 89, month: 28, week: 7, day: 1, time: 0 };
/** Between two labels. */
const APART = 12;
/** The room that a round date or number would like to have. */
const PITCH = 64;
/** A text may be shortened to this width, before any is left out. */
const LEAST_TEXT = 64;

const clockFor = (times: readonly number[]) => (times.some((it) => it % 60_000) ? SECONDS : CLOCK);

/** Returns the function that writes a label in full. */
export function labelWriter(labels: readonly Label[], language: string): (index: number) => string {
  const clock = clockFor(labels.map(({ date }) => date?.time ?? 0));
  const day = { ...YEAR, ...DAY_OF_MONTH };
  const fields: Partial<Record<Grain, object>> = {
    month: { ...YEAR, ...MONTH },
    day,
    time: { ...day, ...clock },
  };
  return (index) => {
    const { text, date } = labels[index]!;
    const own = date?.isCertain && !date.isYearless && fields[date.grain];
    return own ? writeDate(date.time, language, own) : text;
  };
}

export interface Tick {
  place: number;
  text: string;
}

/** Round times, each with the day and the year wherever those are new. */
function dateTicks(times: readonly number[], language: string): Tick[] {
  const areStarts = (grain: Grain) => times.every((time) => time === startOf(time, grain));
  const unit = (['year', 'month', 'day'] as const).find(areStarts);
  return times.map((time, i) => {
    if (unit === 'year') return { place: time, text: String(new Date(time).getUTCFullYear()) };
    const isNew = (grain: Grain) => !i || startOf(time, grain) !== startOf(times[i - 1]!, grain);
    const date = { ...(isNew('year') && YEAR), ...(unit === 'month' ? MONTH : DAY_OF_MONTH) };
    const clock = clockFor(times);
    const fields =
      unit || time % DAY === 0 ? date : isNew('day') ? { ...DAY_OF_MONTH, ...clock } : clock;
    return { place: time, text: writeDate(time, language, fields) };
  });
}

/** What the labels under a chart have to fit. */
export interface Ruler {
  labels: readonly Label[];
  language: string;
  /** From the first label to the last, in pixels. */
  length: number;
  textAt(index: number): string;
  widthOf(text: string): number;
}

/** About `count` round places. None, if they would be finer than the labels. */
function roundTicks({ labels, language }: Ruler, count: number): Tick[] {
  const [first, last] = [labels[0]!, labels.at(-1)!];
  if (!first.date) {
    const places = ticks(first.place!, last.place!, count);
    const areWhole = labels.every(({ place }) => Number.isInteger(place));
    // Years and codes have no mark between their thousands.
    const options = { useGrouping: last.place! >= 10_000, maximumSignificantDigits: 12 };
    return areWhole && !places.every(Number.isInteger)
      ? []
      : places.map((place) => ({ place, text: place.toLocaleString(language, options) }));
  }
  const times = utcTicks(new Date(first.place!), new Date(last.place!), count).map(Number);
  const least = LENGTHS[first.date.grain] * DAY;
  if (times.some((time, i) => time - times[i - 1]! < least)) return [];
  if (first.date.isCertain) return dateTicks(times, language);
  // `FY24` and `Q3 2024` stay as they are typed.
  return times.flatMap((time) => {
    const { place = NaN, text = '' } = labels.find((label) => label.place! >= time) ?? {};
    return place - time <= least ? { place, text } : [];
  });
}

/** Every so many of evenly spaced labels. */
function evenTicks({ labels, length, textAt, widthOf }: Ruler): Tick[] {
  const pitch = length / Math.max(1, labels.length - 1);
  const some = labels.slice(0, 200);
  const widest = some.reduce((most, _, i) => Math.max(most, widthOf(textAt(i))), 0);
  const stride = Math.max(1, Math.ceil((Math.min(widest, LEAST_TEXT) + APART) / (pitch || 1)));
  // Labels that have neighbours left out have room to be longer.
  const room = Math.max(LEAST_TEXT, stride * pitch - APART);
  const found: Tick[] = [];
  for (let place = 0; place < labels.length; place += stride) {
    const text = textAt(place);
    found.push({ place, text: widthOf(text) > room ? shorten(text, room, 1, widthOf) : text });
  }
  return found;
}

/** As many labels as fit. On a true scale they are at round places, unless each of a few has room. */
export function ticksFor(ruler: Ruler): Tick[] {
  const { labels, language, length, textAt, widthOf } = ruler;
  const [first, last] = [labels[0]?.place, labels.at(-1)?.place];
  if (first === undefined) return evenTicks(ruler);
  const perUnit = length / (last! - first);
  const fit = (all: Tick[]) =>
    all.every(({ place, text }, i) => {
      const before = all[i - 1];
      const needed = before && (widthOf(text) + widthOf(before.text)) / 2 + APART;
      return !needed || (place - before.place) * perUnit >= needed;
    });
  const own = (indices: number[]) =>
    indices.map((i) => ({ place: labels[i]!.place!, text: textAt(i) }));

  if (labels.length * 3 * APART <= length) {
    const places = labels.map(({ place }) => place!);
    const each = labels[0]!.date?.isCertain ? dateTicks(places, language) : own([...labels.keys()]);
    // Where a period is missing, a label at each round place shows that.
    const round = roundTicks(ruler, labels.length);
    const isFuller = places.every((place) => round.some((tick) => tick.place === place));
    if (isFuller && fit(round)) return round;
    if (fit(each)) return each;
  }
  for (let count = Math.max(4, Math.round(length / PITCH)); count > 1; count--) {
    const round = roundTicks(ruler, count);
    if (round.length > 1 && fit(round)) return round;
  }
  const ends = own([0, labels.length - 1]);
  return fit(ends) ? ends : ends.slice(0, 1);
}
