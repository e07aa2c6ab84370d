import { MAX_BYTES, MAX_COLUMNS, tooWide } from '../data-error.js';
import type { Cell, Row } from '../types.js';
import { parseDate } from './libraries.js';
import type { NumberFormats } from './number-formats.js';
import { damaged, tooLargeUnzipped } from './refusals.js';
import { RichText, unescaped } from './strings.js';
import { readXml, type Attributes } from './xml.js';

export type Place = [x: number, y: number];

/** The cells of a sheet that hold something, where they stand. */
export interface Worksheet {
  /** By their number, from 0. A row has holes. */
  rows: Map<number, Row>;
  /** The first and the last place of each merged cell. */
  merges: [Place, Place][];
  /** The first formula that was saved without its result. */
  uncalculated?: string;
}

/** What the sheets of a workbook have in common. */
interface Shared {
  strings: string[];
  formats: NumberFormats;
  /** A program that cannot calculate has written it, and may have put 0 for each result. */
  isUncalculated: boolean;
}

/** What a spreadsheet shows for a figure that it cannot. */
const NO_RESULT = '###';

/** `B3` is `[1, 2]`. */
function placeOf(reference: string): Place {
  const [, letters = '', digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/i.exec(reference) ?? [];
  if (!digits) throw damaged();
  let x = 0;
  for (const letter of letters) x = x * 26 + parseInt(letter, 36) - 9;
  return [x - 1, Number(digits) - 1];
}

export function readWorksheet(
  xml: string,
  { strings, formats, isUncalculated }: Shared,
): Worksheet {
  const sheet: Worksheet = { rows: new Map(), merges: [] };
  const inline = new RichText();
  let [x, y] = [-1, -1];
  let cell: Attributes = {};
  let saved = '';
  let hasFormula = false;
  // Many cells may share one long text, so their length is limited as that of a CSV file is.
  let length = 0;

  function content(): Cell {
    const { t: type, s: style = 0 } = cell;
    if (type === 'inlineStr') return inline.take();
    if (type === 'str') return unescaped(saved);
    if (!saved.trim() || (hasFormula && isUncalculated && saved === '0')) {
      if (!hasFormula) return '';
      sheet.uncalculated ??= cell.r ?? `row ${y + 1}`;
      return NO_RESULT;
    }
    if (type === 's') return strings[Number(saved)];
    if (type === 'b') return saved === '0' || saved === 'false' ? 'FALSE' : 'TRUE';
    if (type === 'd') {
      const days = parseDate(saved.replace('T', ' ').replace('Z', ''))?.value;
      return days === undefined ? saved : formats(days, Number(style));
    }
    return Number.isFinite(Number(saved)) ? formats(Number(saved), Number(style)) : saved;
  }

  function keep(value: Cell): void {
    if (value === undefined || value === '') return;
    if (x >= MAX_COLUMNS) throw tooWide();
    if (typeof value === 'string' && (length += value.length) > MAX_BYTES) throw tooLargeUnzipped();
    const row = sheet.rows.get(y) ?? [];
    row[x] = value;
    sheet.rows.set(y, row);
  }

  readXml(xml, {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes();
        [x, y] = cell.r ? placeOf(cell.r) : [x + 1, y];
        [saved, hasFormula] = ['', false];
      } else if (name === 'row') {
        [x, y] = [-1, (Number(attributes().r) || y + 2) - 1];
      } else if (name === 'mergeCell') {
        const [first = '', last = first] = attributes().ref?.split(':') ?? [];
        sheet.merges.push([placeOf(first), placeOf(last)]);
      } else inline.open(name);
    },
    close(name, text) {
      if (name === 'v') saved = text;
      else if (name === 'f') hasFormula = true;
      else if (name === 'c') keep(content());
      else inline.close(name, text);
    },
  });
  return sheet;
}
