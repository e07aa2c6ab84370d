export type Measure = (text: string) => number;

const IDEOGRAPH = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}]';

/**
 * Where every browser may break a line: after a space, after a hyphen inside a word, and between
 * ideographs. A browser that knows more places needs no more lines than these give.
 */
const BREAK = new RegExp(
  `(?<= )(?![ )\\]!?,.:;/])|(?<=\\p{L}{2}-)(?=\\p{L}{2})|(?<=${IDEOGRAPH})(?=\\p{sc=Han})`,
  'u',
);

/** A letter with its marks, or an emoji with all that is joined to it. */
const LETTER = /\p{RI}\p{RI}|\P{M}(?:\p{M}|\p{Emoji_Modifier}|\u200d\P{M})*/gu;

/** Scripts that put no spaces between their words, which a browser breaks lines at all the same. */
const UNSPACED = /^[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** In Japanese a line may start at any kana but a small one or a mark. */
const KANA =
  /(?<=[ぁ-ヿ\p{sc=Han}])(?=[ぁ-ゔァ-ヴ])(?![ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ])/u;

let segmenter: Intl.Segmenter | undefined;

/** Splits a piece further, between the words of such a script. */
function wordsIn(piece: string): string[] {
  if (!/[\u0e00-\u17ff]/.test(piece) || !Intl.Segmenter) return [piece];
  const words: string[] = [];
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(piece)) {
    const mayBreak = UNSPACED.test(segment) && UNSPACED.test(words.at(-1)?.at(-1) ?? '');
    words.push(mayBreak ? segment : (words.pop() ?? '') + segment);
  }
  return words;
}

const pieces = new Map<string, string[]>();

function piecesOf(text: string): string[] {
  if (pieces.size > 50_000) pieces.clear();
  if (!pieces.has(text))
    pieces.set(
      text,
      text
        .split(BREAK)
        .flatMap(wordsIn)
        .flatMap((word) => word.split(KANA)),
    );
  return pieces.get(text)!;
}

/** The lines of a text, up to one more than `most`. One may be too wide, if a word is. */
function linesOf(text: string, width: number, most: number, measure: Measure): string[] {
  if (measure(text) <= width) return [text];
  const lines: string[] = [];
  let line = '';
  for (const piece of piecesOf(text)) {
    if (line && measure((line + piece).trimEnd()) > width) {
      if (lines.push(line) > most) return lines;
      line = '';
    }
    line += piece;
  }
  return [...lines, line];
}

/** How many lines a text takes, if it fits whole into `most`. */
export function countLines(
  text: string,
  width: number,
  most: number,
  measure: Measure,
): number | undefined {
  const lines = linesOf(text, width, most, measure);
  return lines.length <= most && lines.every((line) => measure(line.trimEnd()) <= width)
    ? lines.length
    : undefined;
}

/** As much of a text as fits, with an ellipsis. Nothing if too little is left to mean anything. */
export function shorten(text: string, width: number, most: number, measure: Measure): string {
  const lines = linesOf(text, width, most, measure);
  const tooWide = lines.findIndex((line) => measure(line.trimEnd()) > width);
  const last = Math.min(tooWide < 0 ? Infinity : tooWide, most - 1, lines.length - 1);
  const kept = lines.slice(0, last).join('');
  const letters = lines.slice(last).join('').match(LETTER) ?? [];
  const start = (count: number) => `${letters.slice(0, count).join('').trimEnd()}…`;
  let count = 0;
  for (let high = letters.length; count < high;) {
    const middle = (count + high + 1) >> 1;
    if (measure(start(middle)) <= width) count = middle;
    else high = middle - 1;
  }
  const least = new RegExp(IDEOGRAPH, 'u').test(text) ? 2 : 4;
  return count >= (kept ? 1 : least) ? kept + start(count) : '';
}
