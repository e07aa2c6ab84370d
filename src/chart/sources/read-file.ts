import { asDataError, DataError, orError } from '../../data/problems.js';
import { decode, startsWith } from '../../data/read/decode.js';
import { tablesOfText, type Tables } from '../../data/read/tables.js';
import { installedReader, type ReaderName } from './readers.js';

type Parsed = Tables | DataError;

/** Layouts that read one copy of a file in one way share the result. */
const parsed = new WeakMap<Uint8Array, Map<string, Parsed | Promise<unknown>>>();

const NO_XLSX = [
  'is a workbook or a zip file, and not CSV or JSON; an .xlsx needs features/xlsx.js',
  "Save the sheet as CSV, or import 'layout-elements/features/xlsx.js', or add the script layout-elements-xlsx.min.js.",
] as const;
/** The other readers come with `items-from`, unless `auto.js` has failed to fetch them. */
const NOT_FETCHED = ['needs a script that has not loaded', 'It will be tried again.'] as const;

/** The file turns out to need a reader that is not installed. */
export class LackOfReader extends DataError {
  constructor(readonly reader: ReaderName) {
    const [reason, advice] = reader === 'xlsx' ? NO_XLSX : NOT_FETCHED;
    super('no-reader', reason, advice);
  }
}

function need<Name extends ReaderName>(name: Name) {
  const read = installedReader(name);
  if (!read) throw new LackOfReader(name);
  return read;
}

/** The tables in a file, or why there are none. After a promise, ask again. */
export function readFile(bytes: Uint8Array, language: string, encoding?: string) {
  const isZip = startsWith(bytes, 'PK\x03\x04');
  const known = parsed.get(bytes) ?? new Map<string, Parsed | Promise<unknown>>();
  const key = (isZip ? language : encoding) ?? '';
  const keep = (result: Parsed) => known.set(key, result);
  const result =
    known.get(key) ??
    orError(() =>
      isZip
        ? need('xlsx')(bytes, language).then(keep, (error) => keep(asDataError(error)))
        : tablesOfText(decode(bytes, encoding), (text) => need('json')(text)),
    );
  if (!(result instanceof LackOfReader)) parsed.set(bytes, known.set(key, result));
  return result;
}
