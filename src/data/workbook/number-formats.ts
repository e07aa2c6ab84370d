import { isCurrency } from '../../core/amount.js';
import { amountOf } from '../cells/cell.js';
import type { Cell } from '../types.js';
import { format, getFormatFromId, getFormatInfo } from './libraries.js';
import { readXml, withoutEntities } from './xml.js';

/** Makes a cell of a number, by the number of its style. */
export type NumberFormats = (value: number, style: number) => Cell;

interface Calendar {
  /** Names the months, and orders a date that has the short format of the reader's system. */
  language: string;
  /** Old Macs count days from 1904. */
  from1904: boolean;
}

const DAYS_TO_1904 = 1462;
/** As in Excel. */
const LONGEST_FORMAT = 255;

const bare = (value: number) => value;

/** Every digit of a size, and at least `decimals`. Never just three, which could be thousands. */
function digitsOf(size: number, decimals: number): string {
  const fixed = size.toFixed(Math.min(decimals, 20));
  const digits = Number(fixed) === size ? fixed : String(size);
  return digits.replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

/** Dates and codes are written as they are shown. A figure keeps its unit, and is never rounded. */
function writerFor(pattern: string, { language, from1904 }: Calendar): (value: number) => Cell {
  const { type, isDate, scale, grouped, minDecimals, maxDecimals } = getFormatInfo(pattern);
  const show = (value: number, locale = 'en') =>
    format(pattern, value, { locale, throws: false }).trim();
  if (isDate)
    return (days) => show(from1904 && type !== 'time' ? days + DAYS_TO_1904 : days, language);

  const [, before, zeros, after = ''] =
    /^(\D*?)([0,-]*)1(?:[.,]0*)?(\D*)$/.exec(show(1 / scale).replace(/[+()]/g, '')) ?? [];
  if (before === undefined) return bare;
  const prefix = before.trim();
  const isCode = zeros?.includes('0') || (prefix && !isCurrency(prefix) && prefix !== '%');
  if (isCode && scale === 1 && !grouped && !maxDecimals)
    return (value) => (Number.isInteger(value) ? show(value) : value);

  // A format that shows millions has an `M` that the whole figure must not.
  const suffix = scale < 1 && !isCurrency(after.trim()) ? '' : after.replace(/^\s+/, ' ');
  const lead = prefix && before.replace(/\s+$/, ' ').trimStart();
  if (!(lead || suffix) || !amountOf(`${lead}1${suffix}`)) return bare;
  return (value) => {
    const size = Math.abs(scale > 1 ? Number((value * scale).toPrecision(15)) : value);
    return `${value < 0 ? '-' : ''}${lead}${digitsOf(size, minDecimals)}${suffix}`;
  };
}

/** A built-in currency format shows the reader's own currency, which says nothing of the figure's. */
function builtInFormat(id: number, language: string): string | undefined {
  const isMoney = (id >= 5 && id <= 8) || id === 42 || id === 44;
  return isMoney ? undefined : getFormatFromId(id, language);
}

/** Reads the styles of a workbook. */
export function readNumberFormats(xml: string | undefined, calendar: Calendar): NumberFormats {
  const patterns = new Map<number, string>();
  const ids: number[] = [];
  let list: string | undefined;
  readXml(xml, {
    open(name, attributes) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (list === 'cellXfs' && name === 'xf') ids.push(Number(attributes().numFmtId ?? 0));
      else if (list === 'numFmts') {
        const { numFmtId, formatCode = '' } = attributes();
        patterns.set(Number(numFmtId), withoutEntities(formatCode));
      }
    },
    close(name) {
      if (name === list) list = undefined;
    },
  });

  const writers = new Map<number, (value: number) => Cell>();
  return (value, style) => {
    const id = ids[style] ?? 0;
    if (!writers.has(id)) {
      const pattern = patterns.get(id) ?? builtInFormat(id, calendar.language);
      const isUsable = pattern && pattern.length <= LONGEST_FORMAT;
      writers.set(id, isUsable ? writerFor(pattern, calendar) : bare);
    }
    return writers.get(id)!(value);
  };
}
