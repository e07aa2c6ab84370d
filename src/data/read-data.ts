// The steps with all that any text needs, for the demo and the tests. `items-from` has its own readers.
import { decodeWith, type EncodingHints } from './decode.js';
import { decodeOther } from './encodings/decode-other.js';
import { findTable } from './find-table.js';
import { sheetFromJson } from './formats/json.js';

export { chartData } from './chart-data.js';
export { DataError, MAX_BYTES } from './data-error.js';

export const decode = (bytes: Uint8Array, hints: EncodingHints = {}) =>
  decodeWith(bytes, hints, decodeOther);

export const sheetFromText = (text: string, part?: string) => findTable(text, part, sheetFromJson);
