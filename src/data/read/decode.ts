import { getBOMEncoding, TextDecoder } from '../libraries.js';
import { DataError, MAX_BYTES, notData, quote, tooLarge, type Remedy } from '../problems.js';

const SIGNATURES: [start: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an Excel workbook (.xls)'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'rich text'],
  ['\x1f\x8b', 'a gzip file'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
];

/** What spreadsheets save in. The author tells which by the previews, as no program can. */
const ENCODINGS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-874': 'Thai',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  macintosh: 'Western, from a Mac',
  'utf-8': 'Unicode',
  'utf-16le': 'UTF-16',
  'utf-16be': 'big-endian UTF-16',
};

export const startsWith = (bytes: Uint8Array, start: string) =>
  String.fromCharCode(...bytes.subarray(0, start.length)) === start;

function textIn(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // UTF-16 and binary files pass for most encodings, and show in their zeros.
    return /\0[^\0]{1,20}\0/.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

function remediesFor(bytes: Uint8Array): Remedy[] {
  const hasZeros = bytes.includes(0);
  return Object.entries(ENCODINGS).flatMap(([encoding, name]) => {
    const text = encoding.startsWith('utf-16') === hasZeros && textIn(bytes, encoding);
    // A code page gives control characters for the bytes that it has no letter for.
    if (!text || /[\x80-\x9f]/.test(text)) return [];
    const from = Math.max(0, text.search(/[^\0-\x7f]/) - 20);
    const preview = text.slice(from, from + 60).replace(/\s+/g, ' ');
    return { options: { encoding }, label: `Read as ${name}`, preview };
  });
}

/** The text of a file: by its byte order mark, else as `encoding`, else as UTF-8. */
export function decode(bytes: Uint8Array, encoding?: string): string {
  if (bytes.length > MAX_BYTES) throw tooLarge('50 MB');
  const signature = SIGNATURES.find(([start]) => startsWith(bytes, start));
  if (signature) throw notData(signature[1]);
  const text = textIn(bytes, getBOMEncoding(bytes) ?? encoding ?? 'utf-8');
  if (text !== undefined) return text;
  throw new DataError(
    'encoding',
    encoding ? `is not in the encoding ${quote(encoding)}` : 'is not UTF-8, and needs an encoding',
    'Save it as CSV UTF-8, or name its encoding.',
    remediesFor(bytes),
  );
}
