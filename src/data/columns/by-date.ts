import { inOrder } from './periods.js';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const YEAR = /\d{4}/;

/** The numbers of a period, but for its year. */
const numbersIn = (text: string) => (text.replace(YEAR, '').match(/\d+/g) ?? []).map(Number);

/**
 * Periods from the earliest to the latest, also where they are written as `Q1 2024`, `Mar 2024` or
 * `31.12.2024`. Those that it cannot tell apart stay as they come.
 */
export function byDate(periods: string[]): string[] {
  const sorted = inOrder(periods);
  if (sorted) return sorted;
  const isDayFirst = !periods.some((text) => numbersIn(text)[1]! > 12);

  function timeOf(text: string): number {
    const numbers = numbersIn(text);
    const named = MONTHS.findIndex((month) => text.toLowerCase().includes(month)) + 1;
    const inDigits = isDayFirst ? numbers.slice(0, 2).reverse() : numbers;
    const [month = 0, day = 0] = named ? [named, ...numbers] : inDigits;
    return (Number(YEAR.exec(text)?.[0] ?? 0) * 100 + month) * 100 + day;
  }

  const times = new Map(periods.map((text) => [text, timeOf(text)]));
  return [...periods].sort((a, b) => times.get(a)! - times.get(b)!);
}
