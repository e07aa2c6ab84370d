import { DataError, decode, sheetFromText, type Sheet } from '../../../data/read-data.js';
import { recentResults } from '../../../data/recent.js';
import type { Feature } from '../../../engine/feature.js';
import { installed } from '../../../engine/installed.js';
import type { Content } from './download.js';

/** What the page says about a file. */
interface FileOptions {
  /** What follows `#` in its address. */
  part?: string;
  encoding?: string;
  language: string;
}

/** The feature that reads workbooks, which this one must not import. */
export interface WorkbookFeature extends Feature {
  sheetFromWorkbook(bytes: Uint8Array, language: string, part?: string): Sheet;
}

/** Layouts that read one copy of a file in one way share the result. A sheet may be large, so few are kept. */
const reading = recentResults<Content, Sheet | DataError>(8);

/** An address copied from an online spreadsheet ends in `#gid=0`, which names no table. */
const PARAMETER = /^\w+=/;
/** A sheet's own name may have an equals sign. */
const SHEET_ID = /^gid=\d/;

const isZip = ({ bytes }: Content) => String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';

/** Whether it is a workbook, and the page has not imported what reads them. */
export const needsXlsx = (content: Content) => isZip(content) && !installed.has('xlsx');

function read(content: Content, options: FileOptions): Sheet {
  const { bytes, contentType } = content;
  const { language, part } = options;
  if (isZip(content)) {
    const xlsx = installed.get('xlsx') as WorkbookFeature;
    return xlsx.sheetFromWorkbook(bytes, language, part && !SHEET_ID.test(part) ? part : undefined);
  }
  const { text, doubts } = decode(bytes, { ...options, contentType });
  const sheet = sheetFromText(text, part && !PARAMETER.test(part) ? part : undefined);
  return { ...sheet, doubts: [...doubts, ...(sheet.doubts ?? [])] };
}

function readOrRefuse(content: Content, options: FileOptions): Sheet | DataError {
  try {
    return read(content, options);
  } catch (error) {
    // A workbook may have been read by another copy of the library, which has its own class.
    const { name, kind, reason, remedy, remedies } = error as DataError;
    if (name !== 'DataError') throw error;
    return new DataError(kind, reason, remedy, remedies);
  }
}

const withoutXlsx = () =>
  new DataError(
    'format',
    'is a workbook or a zip file, and not CSV or JSON; an .xlsx needs features/xlsx.js',
    "Save the sheet as CSV, or import 'layout-elements/features/xlsx.js', or add the script layout-elements-xlsx.min.js.",
  );

/** The table in a file, or why there is none. */
export function readFile(content: Content, options: FileOptions): Sheet | DataError {
  if (needsXlsx(content)) return withoutXlsx();
  const key = JSON.stringify([options.part, options.encoding, options.language]);
  return reading(content, key, () => readOrRefuse(content, options));
}
