import { isYear } from '../cells/cell.js';
import { namesPeriod, wordsOf } from './column-names.js';
import { isDate } from './guess-label.js';

/** `2023-24`, `2024 Q1`, `2024M03`, `FY15`, `Q1 2024`, `Mar 2024`, `2024年`, or the name of a month. */
const LONG_PERIOD =
  /^(?:(?:19|20)\d\d(?:[-–/]\d{2,4}| ?-?[QMHSWTK]\d\d?|年.{0,4}| \p{L}{3,9})|FY ?\d\d.{0,7}|(?:[QH]\d|\p{L}{3,9})[ -](?:19|20)\d\d|Q[1-4]|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:\.|r?uary|ch|il|e|y|ust|t?ember|ober)?)$/iu;

/** Whether a column says when, by its name or by a sample of its texts. A birthday says who. */
export function holdsPeriods(name: string, sample: string[]): boolean {
  const isPeriod = (text: string) => isYear(text) || isDate(text) || LONG_PERIOD.test(text);
  if (/\b(?:birth\w*|born|dob)\b/.test(wordsOf(name))) return false;
  return namesPeriod(name) || (sample.length > 0 && sample.every(isPeriod));
}

/** The periods from the earliest to the latest, if they are written so that there is no doubt. */
export function inOrder(periods: string[]): string[] | undefined {
  const isSortable = (text: string) => /^(?:FY ?\d\d|\d{4}(?![ -]\p{L}{3})|[QM]?\d+$)/iu.test(text);
  if (!periods.every(isSortable)) return undefined;
  const padded = new Map(
    periods.map((text) => [text, text.replace(/\d+/g, (n) => n.padStart(15, '0'))]),
  );
  return [...periods].sort((a, b) => (padded.get(a)! < padded.get(b)! ? -1 : 1));
}

/** `1990–2022`. Of dates whose order is in doubt, only the years. */
export function rangeOf(periods: string[]): string | undefined {
  const years = () => [
    ...new Set(periods.map((text) => /\b(?:19|20)\d\d\b/.exec(text)?.[0] ?? '')),
  ];
  const sorted = inOrder(periods) ?? inOrder(years());
  if (!sorted?.[0]) return undefined;
  const ends = [
    ...new Set([sorted[0], sorted.at(-1)!].map((text) => text.replace(/[T ]\d\d:\d\d.*/, ''))),
  ];
  return ends.join(/\W/.test(sorted[0]) ? ' – ' : '–');
}
