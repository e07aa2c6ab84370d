import { quote } from '../cells/cell.js';
import { DataError, notData } from '../data-error.js';
import type { Decoded, EncodingHints } from '../decode.js';
import type { Doubt, Remedy } from '../types.js';
import {
  bestReadings,
  likeliestReading,
  readingOf,
  sampleWords,
  type Reading,
} from './code-page-fit.js';
import { codePagesOf, COMMON_CODE_PAGES, decodeAs, encodingNamed, WESTERN } from './encodings.js';

/** Whole words of accents and signs are another script, misread. */
const OTHER_SCRIPT = /[¡-ÿ]{4}|(?:[^\0-~€–—…\xa0][@-~]?){6}/;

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

function isBinary(text: string): boolean {
  const start = [...text.slice(0, 1024)];
  return start.filter((letter) => letter < '\t').length > 2 + start.length / 100;
}

/** Whether most of what is not ASCII makes sense as UTF-8. One stray byte should not garble the rest. */
function isUtf8(sample: Uint8Array): boolean {
  const unusual = decodeAs('utf-8', sample).replace(/[\0-~]+/g, '');
  return unusual.replaceAll('\ufffd', '').length >= unusual.length * 0.6;
}

/** The encodings in which a file reads far better. The page's word yields only to proof. */
function betterEncodings(reading: Reading, sample: Uint8Array, language: string, isNamed: boolean) {
  const { encoding, words, garbled } = reading;
  if (isUtf8(sample)) {
    const isSound = sample.length > 0 && !decodeAs('utf-8', sample).includes('\ufffd');
    return isSound && encoding !== 'utf-8' ? ['utf-8'] : [];
  }
  const hasLostLetters = garbled.some((word) => word.includes('\ufffd'));
  if (!hasLostLetters && (isNamed || garbled.length * 5 < words.length)) return [];
  return bestReadings(sample, [...new Set([...codePagesOf(language), ...COMMON_CODE_PAGES])])
    .filter((other) => other.garbled.length * 4 < garbled.length)
    .slice(0, 3)
    .map((other) => other.encoding);
}

function doubtFit(sample: Uint8Array, encoding: string, language: string, isNamed: boolean) {
  const reading = readingOf(sample, encoding);
  const better = betterEncodings(reading, sample, language, isNamed);
  if (!better.length) return undefined;
  const word = quote(reading.garbled[0] ?? reading.words[0]!);
  return {
    attribute: 'encoding',
    reason: `does not fit the file, where ${word} is garbled`,
    fallback: encoding,
    remedies: better.map((encoding) => ({ encoding })),
  };
}

/** Unicode if the bytes bear that out, and else a code page. */
function guessEncoding(sample: Uint8Array, contentType: string, language: string): string {
  if (isUtf8(sample)) return 'utf-8';
  const charset = /charset\s*=\s*"?(?!utf)([\w-]+)/i.exec(contentType)?.[1];
  return likeliestReading(sample, language, charset && encodingNamed(charset)).encoding;
}

/** DOS ends a file with Ctrl-Z, and some exports pad it with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end && '\0\x1a'.includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}

/** A file that may not be UTF-8. A byte order mark comes first, then the page's word, then the bytes. */
export function decodeOther(bytes: Uint8Array, hints: EncodingHints): Decoded {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const { contentType = '', language = 'en' } = hints;
  const name = hints.encoding?.trim().replace(/^auto$/i, '');
  const marked = start.startsWith('\xef\xbb\xbf') ? 'utf-8' : utf16Order(start);
  const named = name && encodingNamed(name);
  const sample = sampleWords(bytes);
  const encoding = marked ?? (named || guessEncoding(sample, contentType, language));

  const content = withoutPadding(decodeAs(encoding, bytes));
  if (isBinary(content)) throw notData('a binary file or UTF-32');
  const text = content.replaceAll('\0', '');

  const misfit =
    marked || encoding.startsWith('utf-16')
      ? undefined
      : doubtFit(sample, encoding, language, !!named);
  if (misfit && !named && encoding === WESTERN && OTHER_SCRIPT.test(decodeAs(WESTERN, sample)))
    throw unnamedEncoding(misfit.remedies);
  const doubts: Doubt[] = misfit ? [misfit] : [];
  if (name && !named) {
    const reason = `is ${quote(name)}, which is not the name of an encoding`;
    doubts.unshift({ attribute: 'encoding', reason, fallback: encoding, remedies: [{ encoding }] });
  }
  return { text, doubts };
}

/** A chart whose every label is garbled is of no use, so the file is refused. */
function unnamedEncoding(remedies: Remedy[]): DataError {
  const names = remedies.map(({ encoding }) => `"${encoding}"`).join(' or ');
  const remedy = `Set lang to its language or encoding to its name, such as ${names}, or save it as CSV UTF-8.`;
  return new DataError('format', 'is in an encoding that it does not name', remedy, remedies);
}
