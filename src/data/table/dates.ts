// The one reader of dates. It reads a column as a whole, since one text seldom says enough.
import { isMissing, withoutFootnotes } from '../cell.js';
import { nameKey, namesTotal } from '../names.js';
import type { Dated, Grain } from '../values.js';

/** What one text says. `month` is from 1. */
interface Fields {
  year?: number;
  month?: number;
  day?: number;
  grain: Grain;
  clock?: number;
  isCertain?: boolean;
  /** What the rest of the column has to decide. */
  open?: 'order' | 'season' | 'day or year' | 'number';
}

const DAY = 86_400_000;
const CLOCK =
  /[t ,]+(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]\.?m\.?)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/i;

const fullYear = (text: string) => +text + (text.length > 2 ? 0 : +text < 50 ? 2000 : 1900);
const quarter = (year: string | undefined, mark: string, count: string): Fields => ({
  year: year ? fullYear(year) : undefined,
  month: (+count - 1) * ('hs'.includes(mark) ? 6 : 3) + 1,
  grain: 'quarter',
});
const dayOf = (year: string, month: string | number, day: string): Fields => ({
  year: fullYear(year),
  month: +month,
  day: +day,
  grain: 'day',
  isCertain: year.length > 2,
});
const monthOf = (year: string, month: string | number): Fields => ({
  ...dayOf(year, month, '1'),
  grain: 'month',
});

function week(year: string, count: string): Fields {
  const monday = 4 - ((new Date(Date.UTC(+year, 0, 4)).getUTCDay() + 6) % 7);
  return { year: +year, clock: (monday - 1 + (+count - 1) * 7) * DAY, grain: 'week' };
}

const FORMS: [RegExp, (...parts: string[]) => Fields][] = [
  [/^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?$/, dayOf],
  [/^(\d\d?)\. ?(\d\d?)\. ?(\d{4})\.?$/, (d, m, y) => dayOf(y, m, d)],
  [/^(\d\d)\.(\d\d)\.(\d\d)$/, (d, m, y) => dayOf(y, m, d)],
  [/^(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)$/, (d, m, y) => ({ ...dayOf(y, m, d), open: 'order' })],
  [/^(\d{4})[-/](\d\d?)$/, (y, m) => ({ ...monthOf(y, m), open: 'season' })],
  [/^(\d{4})[- ]?m(\d\d?)$/, monthOf],
  [/^(\d\d?)[-/](\d{4})$/, (m, y) => monthOf(y, m)],
  [/^(?:fy ?)?(\d{4})[-/ ]*([qtkhs])([1-4])$/, quarter],
  [/^([qtkh])([1-4])(?:[-/ ]*(?:fy|')?(\d{4}|\d\d))?$/, (mark, n, y) => quarter(y, mark, n)],
  [/^([1-4])\.? ?([qt])\p{L}*\.?[-/ ]*(\d{4}|\d\d)$/u, (n, mark, y) => quarter(y, mark, n)],
  [/^(\d{4})[- ]?w(\d\d?)$/, week],
  [/^fy ?(\d{4}|\d\d)(?:[-/]\d{2,4})?$/, (y) => ({ year: fullYear(y), grain: 'year' })],
  [/^(\d{4})(?:[-/](?:19|20)\d\d| ?(?:年度|г\.?)|-)$/, (y) => ({ year: +y, grain: 'year' })],
  [/^(-?\d{1,5})$/, (y) => ({ year: +y, grain: 'year', isCertain: true, open: 'number' })],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)$/, (y, m, d) => ({ ...dayOf(y, m, d), open: 'number' })],
  [/^((?:18|19|20)\d\d)(\d\d)$/, (y, m) => ({ ...monthOf(y, m), open: 'number' })],
];

/** The number of each month by its names and their starts, and 0 for the days of the week. */
const vocabularies = new Map<string, Map<string, number>>();

function vocabularyOf(language: string): Map<string, number> {
  if (vocabularies.has(language)) return vocabularies.get(language)!;
  const words = new Map<string, number>();
  const add = (text: string, month: number) => {
    const word = nameKey(text).replace(/\.$/, '');
    for (let end = Math.min(3, word.length); end <= word.length; end++)
      words.set(word.slice(0, end), month);
  };
  for (const field of ['weekday', 'month'] as const) {
    for (const locale of new Set(['en', language])) {
      // Many languages bend the name of a month when a day stands beside it.
      for (const day of ['numeric', undefined] as const) {
        for (const length of ['long', 'short']) {
          const options = { [field]: length, day, timeZone: 'UTC', calendar: 'gregory' };
          const format = new Intl.DateTimeFormat(locale, options);
          for (let month = 12; month; month--) {
            const parts = format.formatToParts(Date.UTC(2024, month - 1));
            add(parts.find(({ type }) => type === field)!.value, field === 'month' ? month : 0);
          }
        }
      }
    }
  }
  vocabularies.set(language, words);
  return words;
}

/** `5 March 2024`, `Tue, Mar 5th, 2024`, `2024 Mar`, `Nov-24` or `March`. */
function withMonthName(text: string, language: string): Fields | undefined {
  const words = text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
  const numbers = text.match(/\d+/g) ?? [];
  if (!words.length || words.length > 4 || numbers.length > 2) return undefined;
  const months = words.map((word) => vocabularyOf(language).get(word));
  const month = months.filter(Boolean).at(-1);
  if (!month || words.some((word, i) => months[i] === undefined && word.length > 2))
    return undefined;
  const [first, second] = numbers;
  if (!first) return words.length > 1 ? undefined : { month, grain: 'month' };
  if (second) return first.length > 2 ? dayOf(first, month, second) : dayOf(second, month, first);
  if (first.length > 2) return monthOf(first, month);
  const mayBeYear = /\p{L}\.?[-/']\d\d$| '\d\d$/u.test(text) || +first > 31;
  return { month, day: +first, grain: 'day', open: mayBeYear ? 'day or year' : undefined };
}

function fieldsOf(written: string, language: string): Fields | undefined {
  if (written.length > 50) return undefined;
  const [tail = '', hours, minutes, seconds = 0, half] = CLOCK.exec(written) ?? [];
  const date = written.slice(0, written.length - tail.length);
  const text = /^[\d/.-]+$/.test(date)
    ? date
    : nameKey(withoutFootnotes(date))
        .replace(/(?:[年년](?!度)|[月월]) ?/g, '-')
        .replace(/(?<=\d-\d+)[-日일]$/, '');
  let fields: Fields | undefined;
  for (const [form, read] of FORMS) {
    const parts = form.exec(text);
    if ((fields = parts ? read(...parts.slice(1)) : undefined)) break;
  }
  fields ??= withMonthName(text, language);
  if (!fields || !hours) return fields;
  const hour = half ? (+hours % 12) + (/^p/i.test(half) ? 12 : 0) : +hours;
  return { ...fields, clock: ((hour * 60 + +minutes!) * 60 + +seconds) * 1000 };
}

/** Nothing for English with no region, whose readers differ, and where the year comes first. */
function isDayFirstIn(language: string): boolean | undefined {
  const [first] = new Intl.DateTimeFormat(language)
    .formatToParts(0)
    .filter(({ type }) => type !== 'literal');
  return language === 'en' || first!.type === 'year' ? undefined : first!.type === 'day';
}

/** Settles what each text has left open. Returns false if it is the order of day and month, and stays so. */
function settle(all: Fields[], language: string): boolean {
  const openTo = (question: Fields['open']) => all.filter(({ open }) => open === question);
  const seasons = openTo('season');
  if (seasons.every(({ year, month }) => (year! + 1) % 100 === month))
    for (const it of seasons) Object.assign(it, { month: 1, grain: 'year', isCertain: false });

  // A run of months goes through few years, and a run of days through few months.
  const short = openTo('day or year');
  const countOf = (field: 'day' | 'month') => new Set(short.map((it) => it[field])).size;
  if (countOf('day') <= countOf('month') || short.some(({ day }) => day! > 31))
    for (const it of short) Object.assign(it, monthOf(String(it.day).padStart(2, '0'), it.month!));

  const pairs = openTo('order');
  const [hasDay, hasMonth] = (['day', 'month'] as const).map((field) =>
    pairs.some((it) => it[field]! > 12),
  );
  if (pairs.every(({ day, month }) => day === month)) return true;
  const isDayFirst = hasDay === hasMonth ? (hasDay ? undefined : isDayFirstIn(language)) : hasDay;
  if (isDayFirst === false) for (const it of pairs) [it.day, it.month] = [it.month, it.day];
  return isDayFirst !== undefined;
}

function dateOf({ year, month = 1, day = 1, clock = 0, grain, isCertain, open }: Fields) {
  // A year in another calendar, such as 1402, is no year of this one.
  if (year !== undefined && (year > 2200 || (year < 1500 && open !== 'number'))) return undefined;
  const date = new Date(new Date(0).setUTCFullYear(year ?? 2000, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const hasClock = clock > 0 && grain === 'day';
  const isYearless = year === undefined;
  return { time: +date + clock, grain: hasClock ? 'time' : grain, isCertain, isYearless } as Dated;
}

/** Whether bare numbers are dates. People round amounts, and nobody rounds a year. */
function areDates(numbers: Fields[], isNamed: boolean | undefined): boolean {
  if (isNamed !== undefined) return isNamed && numbers.some(({ year }) => year! >= 1500);
  const isUsual = (it: Fields) => it.year! >= 1700 && it.year! <= 2100 && dateOf(it);
  return numbers.every(isUsual) && numbers.some((it) => it.year! % 50 || it.grain !== 'year');
}

export function startOf(time: number, grain: Grain): number {
  const date = new Date(time);
  if (grain === 'time') return time;
  if (grain === 'day' || grain === 'week') return Math.floor(time / DAY) * DAY;
  const month = date.getUTCMonth();
  const first = grain === 'month' ? month : grain === 'quarter' ? month - (month % 3) : 0;
  return Date.UTC(date.getUTCFullYear(), first);
}

/** Days at midnight among times are times. Several that all fall on the first are months, or years. */
function unifyGrains(dates: Dated[]): void {
  const days = dates.filter(({ grain }) => grain === 'day' || grain === 'time');
  const areStarts = (grain: Grain) =>
    days.length > 2 && days.every(({ time }) => time === startOf(time, grain));
  const grain = days.some(({ time }) => time % DAY)
    ? 'time'
    : ((['year', 'month'] as const).find(areStarts) ?? 'day');
  for (const date of days) date.grain = grain;

  // A year of months may start in April.
  const falls = dates.flatMap(({ time }, i) => (i && time < dates[i - 1]!.time ? i : []));
  const isRound = falls.length === 1 && dates.at(-1)!.time < dates[0]!.time;
  if (isRound && dates.every(({ isYearless }) => isYearless))
    for (const date of dates.slice(falls[0])) date.time += 366 * DAY;
}

interface Hints {
  /** Whether the column's name says that it holds periods, or that it holds amounts. */
  isNamed?: boolean;
  /** The dates that a workbook has given, by the place of their text. */
  given?: readonly (Dated | undefined)[];
}

/**
 * The date of each of a column's different texts, if nearly all are dates. `'open'` says that
 * neither they nor the language tell the day from the month.
 */
export function readDates(
  texts: readonly string[],
  language: string,
  { isNamed, given = [] }: Hints = {},
): (Dated | undefined)[] | 'open' | undefined {
  const allowed = texts.length / 5;
  let others = 0;
  const isOther = (text: string) => !isMissing(text) && !namesTotal(text) && ++others > allowed;
  const all: (Fields | undefined)[] = [];
  for (const [index, text] of texts.entries()) {
    const fields = given[index] ? undefined : fieldsOf(text, language);
    if (!fields && !given[index] && isOther(text)) return undefined;
    all.push(fields);
  }
  const known = all.filter((fields) => !!fields);
  const numbers = known.filter(({ open }) => open === 'number');
  const isBare = numbers.length > 0 && numbers.length === known.length;
  if (isBare ? !areDates(numbers, isNamed) : numbers.some(({ year }) => year! < 1500))
    return undefined;
  if (!settle(known, language)) return known.every((it) => it.year! >= 1500) ? 'open' : undefined;

  const dates = all.map((fields, i) => (fields ? dateOf(fields) : given[i] && { ...given[i] }));
  const found = dates.filter((date) => !!date);
  if (!found.length || others + all.filter((it, i) => it && !dates[i]).length > allowed)
    return undefined;
  unifyGrains(found);
  return dates;
}
