const IDEOGRAPH = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}]';

/**
 * Where every browser may break a line: after a space, after a hyphen inside a word, and between
 * ideographs. A browser that knows more places needs no more lines than these give.
 */
const BREAK = new RegExp(
  `(?<= )(?![ )\\]!?,.:;/])|(?<=\\p{L}{2}-)(?=\\p{L}{2})|(?<=${IDEOGRAPH})(?=\\p{sc=Han})`,
  'u',
);

const HAS_IDEOGRAPHS = new RegExp(IDEOGRAPH, 'u');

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
  for (const { segment } of (segmenter ??= new Intl.Segmenter(undefined, {
    granularity: 'word',
  })).segment(piece)) {
    const mayBreak = UNSPACED.test(segment) && UNSPACED.test(words.at(-1)?.at(-1) ?? '');
    words.push(mayBreak ? segment : (words.pop() ?? '') + segment);
  }
  return words;
}

/** A part of a text that stays on one line. */
export class Piece {
  /** As it is at the end of a line. */
  readonly trimmed: string;
  #letters?: string[];
  readonly #starts: string[] = [];

  /** `rest` is all of the text from this piece on. */
  constructor(
    readonly text: string,
    readonly rest: () => string,
  ) {
    this.trimmed = text.trimEnd();
  }

  get letters(): readonly string[] {
    return (this.#letters ??= this.rest().match(LETTER) ?? []);
  }

  /** So many letters from here on, and an ellipsis. */
  start(count: number): string {
    return (this.#starts[count] ??= `${this.letters.slice(0, count).join('').trimEnd()}…`);
  }
}

interface Broken {
  pieces: Piece[];
  /** With fewer letters than this, the text means nothing. */
  fewest: number;
}

/** Each label is fitted again at every size, so what can be kept of it is. */
const known = new Map<string, Broken>();

export function breakUp(text: string): Broken {
  let broken = known.get(text);
  if (!broken) {
    const texts = text
      .split(BREAK)
      .flatMap(wordsIn)
      .flatMap((word) => word.split(KANA));
    const pieces = texts.map((piece, i) => new Piece(piece, () => texts.slice(i).join('')));
    if (known.size > 20_000) known.clear();
    known.set(text, (broken = { pieces, fewest: HAS_IDEOGRAPHS.test(text) ? 2 : 4 }));
  }
  return broken;
}

export type WidthOf = (text: string) => number;

interface Lines {
  /** The piece that each starts with. */
  starts: number[];
  fit: boolean;
}

/** Fills lines, until the text ends, a piece is too wide, or it would take more than `most`. */
function linesOf(pieces: readonly Piece[], width: number, most: number, widthOf: WidthOf): Lines {
  const starts = [0];
  let used = 0;
  for (let i = 0; i < pieces.length; i++) {
    const { text, trimmed } = pieces[i]!;
    const needed = widthOf(trimmed);
    if (used && used + needed > width) {
      if (starts.length >= most) return { starts, fit: false };
      starts.push(i);
      used = 0;
    }
    if (needed > width) return { starts, fit: false };
    used += text === trimmed ? needed : widthOf(text);
  }
  return { starts, fit: true };
}

/** How many lines a text takes, if it fits whole into `most`. */
export function countLines(
  text: string,
  width: number,
  most: number,
  widthOf: WidthOf,
): number | undefined {
  if (widthOf(text) <= width) return 1;
  if (most < 2) return undefined;
  const { starts, fit } = linesOf(breakUp(text).pieces, width, most, widthOf);
  // The pieces may add up to a little less than the whole.
  return fit ? Math.max(2, starts.length) : undefined;
}

/** The greatest count up to `high` that fits, or 0. */
function mostThatFit(high: number, fits: (count: number) => boolean): number {
  let count = 0;
  while (count < high) {
    const middle = (count + high + 1) >> 1;
    if (fits(middle)) count = middle;
    else high = middle - 1;
  }
  return count;
}

/** As much of a text as fits, with an ellipsis. Nothing if too little is left to mean anything. */
export function shorten(text: string, width: number, most: number, widthOf: WidthOf): string {
  const { pieces, fewest } = breakUp(text);
  const from = linesOf(pieces, width, most, widthOf).starts.at(-1)!;
  const last = pieces[from]!;
  const count = mostThatFit(last.letters.length, (it) => widthOf(last.start(it)) <= width);
  if (count < (from ? 1 : fewest)) return '';
  return pieces.slice(0, from).reduce((kept, piece) => kept + piece.text, '') + last.start(count);
}

/** The labels of cells that are read against each other. They are compared only if one is shortened. */
export class Siblings {
  #shared?: Map<string, number>;

  constructor(readonly labels: () => string[]) {}

  /** The length of the longest start that a label has in common with another. */
  sharedStartOf(label: string): number {
    if (!this.#shared) {
      const shared = (this.#shared = new Map<string, number>());
      [...new Set(this.labels())].sort().forEach((text, i, sorted) => {
        const before = sorted[i - 1] ?? '';
        let length = 0;
        while (length < before.length && before[length] === text[length]) length++;
        shared.set(before, Math.max(length, shared.get(before) ?? 0)).set(text, length);
      });
    }
    return this.#shared.get(label) ?? 0;
  }
}

/** The end of a word, as far back as is worth keeping. */
const WORD_END = /(?:[\p{L}\p{N}]\p{M}*){0,8}$/u;

/**
 * Shortens a text whose first `shared` characters are another's too. It loses its middle, and keeps
 * the word in which they part: `Departm… North`. Nothing, if there is no room for that word.
 */
export function shortenApart(
  text: string,
  shared: number,
  width: number,
  most: number,
  widthOf: WidthOf,
): string {
  const common = text.slice(0, shared).replace(/\p{Cs}$/u, '');
  const head = common.replace(WORD_END, '');
  const letters = head.match(LETTER) ?? [];
  const tail = (head.endsWith(' ') ? ' ' : '') + text.slice(head.length);
  const withStart = (count: number) => `${letters.slice(0, count).join('').trimEnd()}…${tail}`;
  const count = mostThatFit(
    letters.length,
    (it) => !!countLines(withStart(it), width, most, widthOf),
  );
  if (count > 1) return withStart(count);
  const end = `…${tail.trimStart()}`;
  if (countLines(end, width, most, widthOf)) return end;
  const short = shorten(end, width, most, widthOf);
  return short.length - 2 > common.length - head.length ? short : '';
}
