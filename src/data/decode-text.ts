import { DataError, MAX_BYTES, notData, tooLarge } from './data-error.js';

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const SIGNATURES: [start: string, what: string][] = [
  ['PK\x03\x04', 'a workbook (.xlsx, .ods, .numbers) or a zip file'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook (.xls)'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'rich text'],
  ['\x1f\x8b', 'a gzip file'],
];

function decodeAs(encoding: string, bytes: Uint8Array, fatal = true): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in the zero beside each digit and separator. */
function utf16Order(start: string): string | undefined {
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const pairs = start.match(/../gs) ?? [];
  const zerosAt = (place: number) => pairs.filter((pair) => pair[place] === '\0').length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) > pairs.length / 16) return lead > 0 ? 'utf-16le' : 'utf-16be';
  return undefined;
}

function decodeLegacy(bytes: Uint8Array, contentType: string): string {
  const declared = /charset\s*=\s*"?(?!utf)([\w-]+)/i.exec(contentType)?.[1];
  const text = declared && decodeAs(declared, bytes);
  if (text) return text;
  const western = decodeAs('windows-1252', bytes, false)!;
  // Western words have an accent here and there. Whole words of them are another script.
  if (!/[\xa1-\xff]{5}/.test(western)) return western;
  throw new DataError('format', 'is in an encoding that it does not name', 'Save it as CSV UTF-8.');
}

/** The text of a file. Its bytes are trusted before its server, which often names any charset. */
export function decodeText(bytes: Uint8Array, contentType = ''): string {
  if (bytes.length > MAX_BYTES) throw tooLarge('50 MB');
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const signature = SIGNATURES.find(([mark]) => start.startsWith(mark));
  if (signature) throw notData(signature[1]);

  const order = utf16Order(start);
  const isMarked = !!order || start.startsWith('\xef\xbb\xbf');
  const decoded = decodeAs(order ?? 'utf-8', bytes, !isMarked) ?? decodeLegacy(bytes, contentType);
  // DOS ends a file with Ctrl-Z, and some exports pad it with zeros.
  let end = decoded.length;
  while (end && '\0\x1a'.includes(decoded[end - 1]!)) end--;
  const text = decoded.slice(0, end);
  // eslint-disable-next-line no-control-regex -- These are what tells binary from text.
  if (/[\0-\x08]/.test(text.slice(0, 4096))) throw notData('a binary file or UTF-32');
  return text;
}
