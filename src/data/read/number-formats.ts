// What a workbook's format says that a number is: a date, a duration, a code, an amount or a secret.
import { isCurrency } from '../../core/amount.js';
import { amountOf, type Cell } from '../cell.js';
import { startOf } from '../table/dates.js';
import type { Grain } from '../values.js';
import { format, getFormatDateInfo, getFormatFromId, getFormatInfo } from './workbook-libraries.js';

export const DAY = 86_400_000;
/** A workbook counts days from here, if it counts from 1900 and its date is after that February. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
/** As in Excel. */
const LONGEST_FORMAT = 255;

const show = (pattern: string, value: number | string, locale = 'en') =>
  format(pattern, value, { locale, throws: false }).trim();

export const masksText = (pattern: string) =>
  pattern.length <= LONGEST_FORMAT && pattern.includes(';') && !show(pattern, '§').includes('§');

/** Gives the test for a number whose section of the format shows none of its digits. */
function maskIn(pattern: string): (value: number) => boolean {
  const probe = pattern.replace(/\[[^\]]*\]|"[^"]*"|[\\_*].|[1-9#?]/g, (token) => {
    if (token === '#' || token === '?') return '0';
    return /^\[[<>=]/.test(token) ? token : token[0] === '[' ? '' : '"x"';
  });
  const isMasked = (value: number) => !/\d/.test(show(probe, value));
  // A dash or a blank for zero hides nothing.
  const showsZero = !/\[[<>=]/.test(pattern) && !isMasked(1);
  return /[;"]/.test(pattern) ? (value) => !(showsZero && !value) && isMasked(value) : () => false;
}

function dateReader(pattern: string, language: string, from1904: boolean): (days: number) => Cell {
  const { year, month, day, hours, minutes } = getFormatDateInfo(pattern);
  if (!year && !month && !day) {
    const secondsOf = (days: number) => Math.round(days * DAY) / 1000;
    return (days) => ({ text: show(pattern, days), number: secondsOf(days), writing: 'duration' });
  }
  const grain: Grain = hours || minutes ? 'time' : day ? 'day' : month ? 'month' : 'year';
  // This one stands for the short date of the reader's own system.
  const shown = (pattern === 'm/d/yyyy' && getFormatFromId(14, language)) || pattern;
  return (count) => {
    const days = from1904 ? count + DAYS_TO_1904 : count;
    const time = startOf(DAY_ZERO + Math.round(days * 86_400) * 1000, grain);
    return { text: show(shown, days, language), date: { time, grain, isCertain: true } };
  };
}

function numberReader(pattern: string): (value: number) => Cell {
  const { scale, grouped, maxDecimals } = getFormatInfo(pattern);
  const [, before, zeros, after = ''] =
    /^(\D*?)([0,-]*)1(?:[.,]0*)?(\D*)$/.exec(show(pattern, 1 / scale).replace(/[+()]/g, '')) ?? [];
  // A built-in currency format shows the reader's own currency, which says nothing of the figure's.
  if (before === undefined || pattern.startsWith('$#,##0')) return (value) => value;
  const isMoney = isCurrency(before.trim());
  const isCode = zeros?.includes('0') || (before.trim() && !isMoney);
  if (isCode && scale === 1 && !grouped && !maxDecimals)
    return (number) =>
      Number.isInteger(number) ? { text: show(pattern, number), number } : number;

  // A format that shows millions has an `M` that the whole figure must not.
  const words = amountOf(`1${after}`);
  const unit = words && (scale < 1 ? isCurrency(words.suffix) && words.suffix : after.trim());
  const writing = {
    prefix: isMoney || before === '%' ? before.replace(/\s+$/, ' ').trimStart() : '',
    suffix: unit ? (/^\s/.test(after) ? ' ' : '') + unit : '',
  };
  if (!writing.prefix && !writing.suffix) return (value) => value;
  return (value) => {
    const number = scale > 1 ? Number((value * scale).toPrecision(15)) : value;
    return { text: show(pattern, value), number, writing };
  };
}

/** Gives the function that makes a cell of a number in this format. A figure is never rounded. */
export function readerFor(pattern: string, language: string, from1904: boolean) {
  if (pattern.length > LONGEST_FORMAT) return (value: number): Cell => value;
  if (getFormatInfo(pattern).isDate) return dateReader(pattern, language, from1904);
  const [isMasked, read] = [maskIn(pattern), numberReader(pattern)];
  return (value: number) => (isMasked(value) ? undefined : read(value));
}
