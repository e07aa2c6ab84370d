// An .xlsx file as a source: what its author sees of it, and what a chart asks for by name.
import type { CellValue, Cell as WorkbookCell, Sheet as Worksheet } from 'hucre/xlsx';
import {
  hasFigure,
  isFilled,
  isFootnoteMark,
  isNumber,
  isYear,
  textOf,
  type Cell,
  type Row,
} from '../cell.js';
import { isSameName } from '../names.js';
import { DataError, MAX_BYTES, unreadable } from '../problems.js';
import { countFilled } from './bounds.js';
import { DAY, masksText, readerFor } from './number-formats.js';
import type { Sheet } from './sheet.js';
import { entryAt, tablesOfLines, type Tables } from './tables.js';
import { readXlsx, strFromU8, unzipSync } from './workbook-libraries.js';

const damaged = () =>
  unreadable(
    'is a workbook or a zip file that is damaged or cut short',
    'Save it again as .xlsx, and upload the whole file.',
  );

const tooLarge = (reason = 'is over 50 MB once it is unzipped') =>
  new DataError('too-large', reason, 'Sum or filter the rows first, or save the sheet as CSV.');

/** What a spreadsheet shows for a figure that it cannot. */
const NO_RESULT = '###';

const BOOK = /(?:^|\/)workbook\w*\.xml$/i;

/** hucre stops an entry at the size that it states, but has no limit for their sum, or for none stated. */
function checkEntries(bytes: Uint8Array): void {
  let [total, isXlsx] = [0, false];
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      total += originalSize || (size > 8 ? Infinity : 0);
      isXlsx ||= BOOK.test(name);
      return false;
    },
  });
  if (total > MAX_BYTES) throw tooLarge();
  if (isXlsx) return;
  const reason = 'is a zip file or a workbook (.ods, .numbers, .xlsb), and not an .xlsx';
  throw unreadable(reason, 'Save the sheet as .xlsx or CSV.');
}

function textWithoutFootnotes({ richText = [] }: WorkbookCell): string {
  return richText.reduce((text, run) => {
    const isRaised = run.font?.vertAlign === 'superscript';
    return isRaised && isFootnoteMark(run.text.trim(), text) ? text : text + run.text;
  }, '');
}

/** Gives the function that reads one cell. A program that cannot calculate may put 0 for each result. */
function cellReader(language: string, from1904: boolean, isUncalculated: boolean) {
  const readers = new Map<string, (value: number) => Cell>();
  return (value: CellValue, cell?: WorkbookCell): Cell => {
    const { numFmt, alignment } = cell?.style ?? {};
    const lacksResult = value === null || (isUncalculated && value === 0);
    if (lacksResult && cell?.formula !== undefined) return NO_RESULT;
    if (value === null) return undefined;
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (typeof value === 'string') {
      if (numFmt && masksText(numFmt)) return undefined;
      const indent = '  '.repeat(Math.min(alignment?.indent ?? 0, 20));
      return indent + (cell?.richText ? textWithoutFootnotes(cell) : value);
    }
    const isDate = value instanceof Date;
    // The built-in dates of East Asia come without their format.
    const pattern = numFmt ?? (isDate ? 'yyyy-mm-dd' : '');
    const number = isDate ? Number(((+value - Date.UTC(1904, 0)) / DAY).toFixed(8)) : value;
    if (!pattern || Number.isNaN(number)) return Number.isNaN(number) ? NO_RESULT : number;
    if (!readers.has(pattern)) readers.set(pattern, readerFor(pattern, language, from1904));
    return readers.get(pattern)!(number);
  };
}

/** A merged name is repeated in each place that it covers. A title is not, nor is a figure. */
function spreadMerges(lines: Row[], { merges = [] }: Worksheet): void {
  let left = MAX_BYTES;
  for (const { startRow, startCol, endRow, endCol } of merges) {
    const name = lines[startRow]?.[startCol];
    if (!isFilled(name) || (isNumber(name) && !isYear(name))) continue;
    const isTitle = !lines[startRow]!.some((cell, x) => x !== startCol && isFilled(cell));
    const isAtEdge = !lines[startRow + 1]?.slice(0, startCol).some(isFilled);
    // What looks like a year is one in the first column. Further right it may be a figure.
    for (const line of lines.slice(startRow, (isYear(name) && startCol ? startRow : endRow) + 1)) {
      line.fill(name, startCol, (isTitle && isAtEdge ? startCol : endCol) + 1);
      if ((left -= line.length) < 0) throw tooLarge();
    }
  }
}

function tablesOfWorksheet(worksheet: Worksheet, read: ReturnType<typeof cellReader>) {
  const { name, rows, cells, rowDefs, columns = [] } = worksheet;
  const lines = rows.map((row, y) => row.map((value, x) => read(value, cells?.get(`${y},${x}`))));
  // Many cells may share one long text, so their length is limited as that of a CSV file is.
  let length = 0;
  for (const line of lines) for (const cell of line) length += textOf(cell).length;
  if (length > MAX_BYTES) throw tooLarge();
  spreadMerges(lines, worksheet);

  const shown = lines.filter((_, y) => !rowDefs?.get(y)?.hidden && rowDefs?.get(y)?.height !== 0);
  function hide(sheet: Sheet): Sheet {
    for (const heading of sheet.headings)
      heading.isHidden = columns[heading.place]?.hidden || columns[heading.place]?.width === 0;
    return sheet;
  }
  const figures = shown.slice(0, 200).filter((line) => hasFigure(line) && countFilled(line) > 1);
  return {
    ...tablesOfLines(shown, hide, name),
    isEmpty: !length,
    /** A cover or a page of notes has none. */
    hasFigures: figures.length > 1,
  };
}

async function readWorksheets(bytes: Uint8Array) {
  try {
    checkEntries(bytes);
    // Counted from 1904, a date gives back its number exactly. 1900 has a leap day that never was.
    const { sheets } = await readXlsx(bytes, {
      sheets: ({ veryHidden }) => !veryHidden,
      readStyles: true,
      dateSystem: '1904',
    });
    const [book] = Object.values(unzipSync(bytes, { filter: ({ name }) => BOOK.test(name) }));
    const says = (flag: string) => new RegExp(`${flag}="(?:1|true)"`).test(strFromU8(book!));
    return { sheets, from1904: says('date1904'), isUncalculated: says('fullCalcOnLoad') };
  } catch (error) {
    if (error instanceof DataError) throw error;
    throw /cells\), over/.test(String(error)) ? tooLarge('spans over 20 million cells') : damaged();
  }
}

/** An address is a shown sheet's number or any sheet's name, and after a colon a table's number. */
export async function tablesOfWorkbook(bytes: Uint8Array, language: string): Promise<Tables> {
  const { sheets, from1904, isUncalculated } = await readWorksheets(bytes);
  const read = cellReader(language, from1904, isUncalculated);
  const tabs = sheets.map((sheet) => {
    let source: ReturnType<typeof tablesOfWorksheet> | undefined;
    const open = () => (source ??= tablesOfWorksheet(sheet, read));
    return { name: sheet.name, isHidden: sheet.hidden, open };
  });
  const shown = tabs.filter(({ isHidden }) => !isHidden);

  function sourcesAt(address?: string): [sources: Required<Tables>[], table?: string] {
    if (!address) {
      const sources = shown.map(({ open }) => open()).filter(({ isEmpty }) => !isEmpty);
      return [sources.sort((a, b) => Number(b.hasFigures) - Number(a.hasFigures))];
    }
    const named = (name: string) => tabs.find((tab) => isSameName(tab.name, name));
    // With one sheet, a number can only count its tables.
    if (shown.length === 1 && /^\d+$/.test(address) && !named(address))
      return [[shown[0]!.open()], address];
    const [, name = address, table] = /^(.+):(\d+)$/.exec(address) ?? [];
    return [[(named(name) ?? entryAt(shown, name)).open()], table];
  }

  return {
    parts(address) {
      const [sources, table] = sourcesAt(address);
      return sources.flatMap((source) => source.parts(table));
    },
    under(isHeader, address) {
      const [sources, table] = sourcesAt(address);
      return sources.map((source) => source.under(isHeader, table)).find(Boolean);
    },
  };
}
