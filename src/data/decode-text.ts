import { DataError, MAX_BYTES, notData, tooLarge } from './data-error.js';

declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array, options: { stream: boolean }): string };

const SIGNATURES: [start: string, what: string][] = [
  ['PK\x03\x04', 'a workbook (.xlsx, .ods, .numbers) or a zip file'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook (.xls)'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'rich text'],
  ['\x1f\x8b', 'a gzip file'],
];

/** Western words have an accent here and there. Whole words of them are another script misread. */
const OTHER_SCRIPT = /[¡-ÿ]{4}|(?:[^\0-~€–—…\xa0][@-~]?){6}/;

function decodeAs(encoding: string, bytes: Uint8Array, fatal = true): string | undefined {
  try {
    // Node 20 takes Windows-1252 for Latin-1, and so loses `€`, unless it is streaming.
    return new TextDecoder(encoding, { fatal }).decode(bytes, {
      stream: encoding === 'windows-1252',
    });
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
  const floor = pairs.length / 16;
  if (zerosAt(1) > zerosAt(0) * 3 + floor) return 'utf-16le';
  if (zerosAt(0) > zerosAt(1) * 3 + floor) return 'utf-16be';
  return undefined;
}

/** UTF-8 if the bytes bear that out, then what the server says, then what Windows writes. */
function decodeUnmarked(bytes: Uint8Array, contentType: string): string {
  const strict = decodeAs('utf-8', bytes);
  if (strict !== undefined) return strict;
  const declared = /charset\s*=\s*"?(?!utf)([\w-]+)/i.exec(contentType)?.[1];
  // One stray byte should not garble every accent in the file.
  const loose = decodeAs('utf-8', bytes, false)!;
  const unusual = loose.slice(0, 1e6).replace(/[\0-~]+/g, '');
  const sound = unusual.replaceAll('\ufffd', '');
  if (sound.length > unusual.length * 0.6) return loose;
  const text = declared && decodeAs(declared, bytes);
  if (text) return text;
  const western = decodeAs('windows-1252', bytes, false)!;
  if (!OTHER_SCRIPT.test(western) || isBinary(western)) return western;
  throw new DataError('format', 'is in an encoding that it does not name', 'Save it as CSV UTF-8.');
}

function isBinary(text: string): boolean {
  const start = [...text.slice(0, 1024)];
  return start.filter((letter) => letter < '\t').length > 2 + start.length / 100;
}

/** The text of a file. Its bytes are trusted before its server, which often names any charset. */
export function decodeText(bytes: Uint8Array, contentType = ''): string {
  if (bytes.length > MAX_BYTES) throw tooLarge('50 MB');
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const signature = SIGNATURES.find(([mark]) => start.startsWith(mark));
  if (signature) throw notData(signature[1]);

  const marked = start.startsWith('\xef\xbb\xbf') ? 'utf-8' : utf16Order(start);
  const text = marked ? decodeAs(marked, bytes, false)! : decodeUnmarked(bytes, contentType);
  // DOS ends a file with Ctrl-Z, and some exports pad it with zeros.
  let end = text.length;
  while (end && '\0\x1a'.includes(text[end - 1]!)) end--;
  const content = text.slice(0, end);
  if (isBinary(content)) throw notData('a binary file or UTF-32');
  return content.replaceAll('\0', '');
}
