import { DataError } from '../../../data/data-error.js';
import { decodeWith } from '../../../data/decode.js';
import { findTable } from '../../../data/find-table.js';
import { recentResults } from '../../../data/recent.js';
import type { Sheet } from '../../../data/types.js';
import type { Content } from './download.js';
import { installedReader, type ReaderName } from './readers.js';

/** What the page says about a file. */
interface FileOptions {
  /** What follows `#` in its address. */
  part?: string;
  encoding?: string;
  language: string;
}

/** Layouts that read one copy of a file in one way share the result. A sheet may be large, so few are kept. */
const reading = recentResults<Content, Sheet | DataError>(8);

/** An address copied from an online spreadsheet ends in `#gid=0`, which names no table. */
const PARAMETER = /^\w+=/;
/** A sheet's own name may have an equals sign. */
const SHEET_ID = /^gid=\d/;

const NO_XLSX = [
  'is a workbook or a zip file, and not CSV or JSON; an .xlsx needs features/xlsx.js',
  "Save the sheet as CSV, or import 'layout-elements/features/xlsx.js', or add the script layout-elements-xlsx.min.js.",
] as const;
/** The other readers come with `items-from`, unless `auto.js` has failed to fetch them. */
const NOT_FETCHED = ['needs a script that has not loaded', 'It will be tried again.'] as const;

/** The file turns out to need a reader that is not installed. */
export class LackOfReader extends DataError {
  constructor(readonly reader: ReaderName) {
    const [reason, remedy] = reader === 'xlsx' ? NO_XLSX : NOT_FETCHED;
    super('format', reason, remedy);
  }
}

function need<Name extends ReaderName>(name: Name) {
  const read = installedReader(name);
  if (!read) throw new LackOfReader(name);
  return read;
}

function read({ bytes, contentType }: Content, options: FileOptions): Sheet {
  const { language, part } = options;
  const partUnless = (pattern: RegExp) => (part && !pattern.test(part) ? part : undefined);
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04')
    return need('xlsx')(bytes, language, partUnless(SHEET_ID));
  const hints = { ...options, contentType };
  const { text, doubts } = decodeWith(bytes, hints, (...given) => need('encodings')(...given));
  const sheet = findTable(text, partUnless(PARAMETER), (...given) => need('json')(...given));
  return { ...sheet, doubts: [...doubts, ...(sheet.doubts ?? [])] };
}

function readOrRefuse(content: Content, options: FileOptions): Sheet | DataError {
  try {
    return read(content, options);
  } catch (error) {
    // A reader may be of another copy of the library, which has its own class.
    const { name, kind, reason, remedy, remedies } = error as DataError;
    if (name !== 'DataError' || error instanceof LackOfReader) throw error;
    return new DataError(kind, reason, remedy, remedies);
  }
}

/** The table in a file, or why there is none. The lack of a reader is not remembered. */
export function readFile(content: Content, options: FileOptions): Sheet | DataError {
  const key = JSON.stringify([options.part, options.encoding, options.language]);
  try {
    return reading(content, key, () => readOrRefuse(content, options));
  } catch (error) {
    if (error instanceof LackOfReader) return error;
    throw error;
  }
}
