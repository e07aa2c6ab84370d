import { asDataError, DataError, orError } from '../../data/problems.js';
import { decode, startsWith } from '../../data/read/decode.js';
import { tablesOfJson } from '../../data/read/json.js';
import { tablesOfText, type Tables } from '../../data/read/tables.js';
import type { Plugin } from '../../engine/feature.js';

type Parsed = Tables | DataError;

/** Layouts that read one copy of a file in one way share the result. */
const parsed = new WeakMap<Uint8Array, Map<string, Parsed | Promise<unknown>>>();

export interface WorkbookReader extends Plugin {
  tablesOfWorkbook(bytes: Uint8Array, language: string): Promise<Tables>;
}

export const NO_READER = new DataError(
  'no-reader',
  'is a workbook or a zip file, and not CSV or JSON; an .xlsx needs features/xlsx.js',
  "Save the sheet as CSV, or import 'layout-elements/features/xlsx.js', or add the script layout-elements-xlsx.min.js.",
);

export const isZip = (bytes: Uint8Array) => startsWith(bytes, 'PK\x03\x04');

/** The tables in a file, or why there are none. After a promise, ask again. */
export function readFile(
  bytes: Uint8Array,
  language: string,
  encoding?: string,
  reader?: WorkbookReader,
) {
  if (isZip(bytes) && !reader) return NO_READER;
  const known = parsed.get(bytes) ?? new Map<string, Parsed | Promise<unknown>>();
  const key = (isZip(bytes) ? language : encoding) ?? '';
  const keep = (result: Parsed) => known.set(key, result);
  const result =
    known.get(key) ??
    orError(() =>
      isZip(bytes)
        ? reader!.tablesOfWorkbook(bytes, language).then(keep, (error) => keep(asDataError(error)))
        : tablesOfText(decode(bytes, encoding), tablesOfJson),
    );
  parsed.set(bytes, known.set(key, result));
  return result;
}
