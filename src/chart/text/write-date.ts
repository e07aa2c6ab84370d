export const YEAR = { year: 'numeric' } as const;
export const MONTH = { month: 'short' } as const;
export const DAY_OF_MONTH = { ...MONTH, day: 'numeric' } as const;
export const CLOCK = { hour: 'numeric', minute: '2-digit' } as const;
export const SECONDS = { ...CLOCK, second: '2-digit' } as const;

const formats = new Map<string, Intl.DateTimeFormat>();

/** `fields` are any of those above, together. */
export function writeDate(
  time: number,
  language: string,
  fields: Intl.DateTimeFormatOptions,
): string {
  const key = language + Object.keys(fields).join();
  // In another calendar, a month would not be the one that the figure is for.
  const fixed = { timeZone: 'UTC', calendar: 'gregory' };
  if (!formats.has(key))
    formats.set(key, new Intl.DateTimeFormat(language, { ...fields, ...fixed }));
  return formats.get(key)!.format(time);
}
