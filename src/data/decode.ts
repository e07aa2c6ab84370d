import { MAX_BYTES, notData, tooLarge } from './data-error.js';
import type { Doubt } from './types.js';

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

/** What is known of a file's encoding, apart from its bytes. */
export interface EncodingHints {
  /** As the page names it. */
  encoding?: string;
  /** As the server names it. */
  contentType?: string;
  language?: string;
}

export interface Decoded {
  text: string;
  doubts: Doubt[];
}

export type DecodeOther = (bytes: Uint8Array, hints: EncodingHints) => Decoded;

const SIGNATURES: [start: string, what: string][] = [
  ['PK\x03\x04', 'a workbook (.xlsx, .ods, .numbers) or a zip file'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook (.xls)'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'rich text'],
  ['\x1f\x8b', 'a gzip file'],
];

/** UTF-16, padding and binary files all pass for UTF-8, and show in these. */
// eslint-disable-next-line no-control-regex -- they are what is looked for
const CONTROLS = /[\0-\x08\x1a]/;

function plainText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return CONTROLS.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The text of a file. Most are plain UTF-8, and `decodeOther` is called only for the rest. */
export function decodeWith(bytes: Uint8Array, hints: EncodingHints, decodeOther: DecodeOther) {
  if (bytes.length > MAX_BYTES) throw tooLarge('50 MB');
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const signature = SIGNATURES.find(([mark]) => start.startsWith(mark));
  if (signature) throw notData(signature[1]);
  const text = hints.encoding ? undefined : plainText(bytes);
  return text === undefined ? decodeOther(bytes, hints) : { text, doubts: [] };
}
