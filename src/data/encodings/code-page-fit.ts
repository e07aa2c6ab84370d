import { codePagesOf, decodeAs, encodingNamed, WESTERN } from './encodings.js';

/** How a sample of a file reads in one encoding. */
export interface Reading {
  encoding: string;
  words: string[];
  /** The words that no one would have written. */
  garbled: string[];
}

const SAMPLE_BYTES = 20_000;
const LONGEST_WORD = 200;

const ALPHABET = String.raw`[\u0386-\u06ff\u0e01-\u0e5b]`;
const EAST_ASIAN = String.raw`[\u3040-\ud7af\uf900-\ufaff\uff61-\uff9f]`;

/** What the wrong code page leaves in a word. */
const GARBLED = new RegExp(
  [
    // Bytes with no meaning.
    String.raw`[\ufffd\x80-\x9f\p{Co}]`,
    // A sign among letters: `Bia³ystok`.
    String.raw`\p{L}[¡-©¬®¯±³¶¸¹¼-¿×÷ˇ˘˛˝˙ˆ˜‰†‡]\p{L}|\p{L}{2}[£¤¦¨¬¯±¶¸¹¿˛]|(?<!\p{L})(?:[£¤¦¨¯¸¼¾]\p{L}{3}|[©®]\p{Ll}{3})`,
    // A capital after a small letter: `CafŽ`.
    String.raw`\p{Ll}(?![A-Z])\p{Lu}`,
    // Western words have an accent here and there, and not in a run: `Ìîñêâà`.
    String.raw`[¡-ž]{5}|[¡-ÿ]{4}`,
    // A letter of another script in a Western word: `Zьrich`, `Z黵ich`.
    `[A-Za-z]${ALPHABET}|${ALPHABET}[a-z]`,
    `[a-z]${EAST_ASIAN}(?!${EAST_ASIAN})|(?<!${EAST_ASIAN})${EAST_ASIAN}[a-z]`,
    // What other code pages have in the place of a currency sign: `Ł900`.
    String.raw`(?:^|\d)[ŁĄЈҐЂ｣･](?:\d|[mk]?$)`,
  ].join('|'),
  'u',
);

/** The letters of each language that the Western code page lacks, or keeps in another place. */
const OWN_LETTERS: Record<string, string> = {
  az: 'ğıİş',
  bs: 'čćđšž',
  cs: 'čďěňřšťůž',
  et: 'šž',
  hr: 'čćđšž',
  hu: 'őű',
  ku: 'ş',
  lt: 'ąčęėįšųūž',
  lv: 'āčēģīķļņšūž',
  pl: 'ąćęłńśźż',
  ro: 'ăşţ',
  sk: 'čďĺľňŕšťž',
  sl: 'čćđšž',
  sr: 'čćđšž',
  tr: 'ğıİş',
};

/** The first words that are not ASCII, one to a line. No code page has a byte below `0` in a letter. */
export function sampleWords(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    const start = at;
    let isPlain = true;
    for (; at < bytes.length && bytes[at]! >= 0x30; at++) isPlain &&= bytes[at]! < 0x80;
    if (!isPlain) sample.push(...bytes.subarray(start, Math.min(at, start + LONGEST_WORD)), 10);
  }
  return Uint8Array.from(sample.slice(0, -1));
}

export function readingOf(sample: Uint8Array, encoding: string): Reading {
  const words = [...new Set(decodeAs(encoding, sample).split('\n'))];
  // A word that was cut short may end in half a letter.
  const isGarbled = (word: string) => GARBLED.test(word.length > 60 ? word.slice(0, -1) : word);
  return { encoding, words, garbled: words.filter(isGarbled) };
}

/** The readings in these encodings, the least garbled first, and else in the order given. */
export function bestReadings(sample: Uint8Array, encodings: string[]): Reading[] {
  return encodings
    .filter(encodingNamed)
    .map((encoding) => readingOf(sample, encoding))
    .sort((a, b) => a.garbled.length - b.garbled.length);
}

/** Whether a code page turns Western letters into those of a neighbour's language: `Săo` for a Czech. */
function isForeign(sample: Uint8Array, encoding: string, language: string): boolean {
  const letters = OWN_LETTERS[language.split('-')[0]!];
  if (!letters) return false;
  const own = letters + letters.toUpperCase();
  const western = decodeAs(WESTERN, sample);
  const changed = [...decodeAs(encoding, sample)].filter((letter, i) => letter !== western[i]);
  return changed.filter((letter) => own.includes(letter)).length * 2 < changed.length;
}

/**
 * The server's code page, or else the language's, or else the Western one. A later one is taken
 * only if the file reads better in it.
 */
export function likeliestReading(sample: Uint8Array, language: string, declared?: string): Reading {
  const local = codePagesOf(language);
  const isWestern = local.length > 0 && local.every((page) => isForeign(sample, page, language));
  const pages = isWestern ? [WESTERN, ...local] : [...local, WESTERN];
  // Many servers say Latin-1 of every file.
  return bestReadings(sample, declared && declared !== WESTERN ? [declared, ...pages] : pages)[0]!;
}
