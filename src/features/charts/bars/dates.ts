/** A label that names a day, a month or a year. */
export interface Dated {
  year: number;
  /** From 0. */
  month: number;
  day: number;
}

export type Grain = keyof Dated;

/** As programs and statistics offices write them: `2024-03-05`, `2024-03`, `2024M03`, `2024`. */
const DATE = /^(\d{4})(?:[-/M](\d\d)(?:[-/](\d\d)(?:[T ]00:00(?::00(?:\.0+)?)?Z?)?)?)?$/;

export const timeOf = ({ year, month, day }: Dated) => Date.UTC(year, month, day);

function dateOf(label: string): Dated | undefined {
  const [, year, month = '1', day = '1'] = DATE.exec(label) ?? [];
  const date = { year: Number(year), month: Number(month) - 1, day: Number(day) };
  return year && new Date(timeOf(date)).getUTCMonth() === date.month ? date : undefined;
}

/** `2010-11`, `2011-12` are seasons or school years, and no months. */
const isSeason = (label: string) =>
  label.length === 7 && (Number(label.slice(2, 4)) + 1) % 100 === Number(label.slice(5));

/** The dates of some labels, if all of them are dates. */
export function datesOf(labels: readonly string[]): Dated[] | undefined {
  const dates = labels.map(dateOf);
  return labels.every(isSeason) || dates.includes(undefined) ? undefined : (dates as Dated[]);
}

/** The smallest field that the dates differ in. Several that all fall on the first are months, or years. */
export function grainOf(labels: readonly string[], dates: readonly Dated[]): Grain {
  if (labels.every(({ length }) => length === 4)) return 'year';
  const isCoarse = dates.length > 2 && dates.every(({ day }) => day === 1);
  if (isCoarse && dates.every(({ month }) => !month)) return 'year';
  return isCoarse || labels.every(({ length }) => length === 7) ? 'month' : 'day';
}

/** Returns a function that writes dates for a language, down to a grain. */
export function dateWriter(language: string) {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return (date: Dated, grain: Grain, withYear = true): string => {
    if (grain === 'year') return String(date.year);
    const key = grain + withYear;
    if (!formats.has(key)) {
      const year = withYear ? 'numeric' : undefined;
      const day = grain === 'day' ? 'numeric' : undefined;
      // In another calendar, a month would not be the one that the figure is for.
      const fixed = { timeZone: 'UTC', calendar: 'gregory' };
      formats.set(key, new Intl.DateTimeFormat(language, { year, month: 'short', day, ...fixed }));
    }
    return formats.get(key)!.format(timeOf(date));
  };
}
