import { breakUp, type Piece } from './breaks.js';

export type Measure = (text: string) => number;

interface Lines {
  /** The piece that each starts with. */
  starts: number[];
  fit: boolean;
}

/** Fills lines, until the text ends, a piece is too wide, or it would take more than `most`. */
function linesOf(pieces: readonly Piece[], width: number, most: number, measure: Measure): Lines {
  const starts = [0];
  let used = 0;
  for (let i = 0; i < pieces.length; i++) {
    const { text, trimmed } = pieces[i]!;
    const needed = measure(trimmed);
    if (used && used + needed > width) {
      if (starts.length >= most) return { starts, fit: false };
      starts.push(i);
      used = 0;
    }
    if (needed > width) return { starts, fit: false };
    used += text === trimmed ? needed : measure(text);
  }
  return { starts, fit: true };
}

/** How many lines a text takes, if it fits whole into `most`. */
export function countLines(
  text: string,
  width: number,
  most: number,
  measure: Measure,
): number | undefined {
  if (measure(text) <= width) return 1;
  if (most < 2) return undefined;
  const { starts, fit } = linesOf(breakUp(text).pieces, width, most, measure);
  // The pieces may add up to a little less than the whole.
  return fit ? Math.max(2, starts.length) : undefined;
}

/** As much of a text as fits, with an ellipsis. Nothing if too little is left to mean anything. */
export function shorten(text: string, width: number, most: number, measure: Measure): string {
  const { pieces, fewest } = breakUp(text);
  const from = linesOf(pieces, width, most, measure).starts.at(-1)!;
  const last = pieces[from]!;
  let count = 0;
  for (let high = last.letters.length; count < high;) {
    const middle = (count + high + 1) >> 1;
    if (measure(last.start(middle)) <= width) count = middle;
    else high = middle - 1;
  }
  if (count < (from ? 1 : fewest)) return '';
  return pieces.slice(0, from).reduce((kept, piece) => kept + piece.text, '') + last.start(count);
}
