import { countLines, shorten, shortenApart, type Siblings } from './wrap.js';

export const LINE_HEIGHT = 1.25;
export const BOLD = 600;

/** The cache is emptied beyond this many texts, for a chart whose values keep changing. */
const MOST_KEPT = 50_000;

/** How a reader has text set. */
export interface Setting {
  /** How much larger than usual it is. */
  zoom: number;
  /** These are in ems. */
  lineHeight: number;
  letterSpacing: number;
  wordSpacing: number;
}

export const USUAL: Setting = {
  zoom: 1,
  lineHeight: LINE_HEIGHT,
  letterSpacing: 0,
  wordSpacing: 0,
};

/** Measures text on a canvas, so that fitting it reads no layout. */
export class Typeface {
  readonly #context: CanvasRenderingContext2D | null;
  readonly #widths = new Map<number, Map<string, number>>();
  #font = 0;
  #scale = 1;

  constructor(
    context: CanvasRenderingContext2D | null,
    readonly family: string,
    readonly setting = USUAL,
  ) {
    this.#context = context;
  }

  /** Widens all measures if the page sets `text` wider than a canvas does, as with a language's own default font. */
  calibrate(text: string, size: number, actualWidth: number): void {
    const spacing = this.#spacingOf(text) * size;
    this.#scale *= Math.max(1, actualWidth / (this.widthOf(text, size, false) - spacing));
  }

  /** One of the chart's font sizes, as large as the reader wants it. */
  zoomed(size: number): number {
    return Math.round(size * this.setting.zoom);
  }

  /** The height of a line. */
  lineOf(size: number): number {
    return size * this.setting.lineHeight;
  }

  widthOf(text: string, size: number, bold: boolean): number {
    const font = bold ? -size : size;
    let widths = this.#widths.get(font);
    if (!widths || widths.size > MOST_KEPT) this.#widths.set(font, (widths = new Map()));
    let width = widths.get(text);
    if (width === undefined) {
      const context = this.#context;
      if (context && font !== this.#font)
        context.font = `${bold ? BOLD : 400} ${size}px ${this.family}`;
      this.#font = font;
      // A simulated DOM has no canvas.
      widths.set(text, (width = context?.measureText(text).width ?? text.length * size * 0.6));
    }
    return width * this.#scale + this.#spacingOf(text) * size;
  }

  #spacingOf(text: string): number {
    const { letterSpacing, wordSpacing } = this.setting;
    return (
      letterSpacing * text.length + (wordSpacing && wordSpacing * (text.split(' ').length - 1))
    );
  }
}

/** What a chart's text is set in. */
export interface Font {
  face: Typeface;
  /** The one font size, where the page's CSS sets it. */
  fixedSize?: number;
}

export const SMALLEST = 11;
const SIZES = [22, 18, 15, 13, 12, SMALLEST];
const MOST_LINES = 4;
/** Between a label and a value on one line, in ems. */
export const INLINE_GAP = 0.5;

export interface Words {
  label: string;
  /** The ways to write the value, the fullest first. */
  values: readonly string[];
  /** What to write where the label does not fit, if its first letters would mislead. */
  brief?: string;
  /** The labels that it must still be told from when it is shortened. */
  siblings?: Siblings;
}

/** The room for a caption. A round one is the narrower the more of its height is used. */
export interface Space {
  width: number;
  height: number;
  round?: boolean;
}

interface Fitted {
  label: string;
  value: string;
  size: number;
  /** The value is beside the label, and not under it. */
  inline?: boolean;
  /** The width that the label must wrap at. */
  width: number;
}

/** The font sizes to try for text that may be as large as `largest`. */
export function sizesUpTo(largest: number): number[] {
  return SIZES.filter((size) => size <= Math.max(largest, SMALLEST));
}

/** The same in a font: the page's one size, or else those as large as the reader wants them. */
export function sizesIn({ face, fixedSize }: Font, largest: number): number[] {
  return fixedSize ? [fixedSize] : sizesUpTo(largest).map((size) => face.zoomed(size));
}

/** The width that so many lines have, less a pixel for rounding. Negative if they are too high. */
function widthFor({ width, height, round }: Space, lines: number, line: number): number {
  const used = lines * line;
  if (used > height) return -1;
  return (round ? Math.sqrt(Math.max(0, width ** 2 - used ** 2)) : width) - 1;
}

function fitWhole(
  label: string,
  value: string,
  space: Space,
  size: number,
  face: Typeface,
): Fitted | undefined {
  const bold = (text: string) => face.widthOf(text, size, true);
  const valueWidth = value ? face.widthOf(value, size, false) : 0;
  const extra = value ? 1 : 0;
  const line = face.lineOf(size);
  const most = Math.min(MOST_LINES, Math.floor(space.height / line) - extra);
  // Only in a circle are fewer lines wider.
  for (let lines = space.round ? 1 : most; lines > 0 && lines <= most; lines++) {
    const width = widthFor(space, lines + extra, line);
    if (width <= 0 || valueWidth > width) break;
    if (countLines(label, width, lines, bold)) return { label, value, size, width };
  }
  const width = widthFor(space, 1, line);
  const fitsInline =
    value && width > valueWidth && bold(label) + size * INLINE_GAP + valueWidth <= width;
  return fitsInline ? { label, value, size, width, inline: true } : undefined;
}

/** Text wraps, then shrinks through `sizes`, then loses its value or its end, and then goes. */
export function fitText(
  { label, values, brief, siblings }: Words,
  space: Space,
  sizes: readonly number[],
  face: Typeface,
): Fitted | undefined {
  const least = sizes.at(-1)!;
  const line = face.lineOf(least);
  if (widthFor(space, 1, line) < least / 2) return undefined;
  // Cells all write their values in one way, since `$960K` beside `$1,380,000` is hard to compare.
  const [full = ''] = values;
  for (const size of sizes) {
    const fitted = fitWhole(label, full, space, size, face);
    if (fitted) return fitted;
  }
  const alone = full ? fitWhole(label, '', space, least, face) : undefined;
  if (alone) return alone;
  if (brief) return fitWhole(brief, '', space, least, face);

  const lines = Math.min(
    Math.floor((space.height * (space.round ? 0.6 : 1)) / line) || 1,
    MOST_LINES,
  );
  const width = widthFor(space, lines, line);
  const value = lines > 1 && face.widthOf(full, least, false) <= width ? full : '';
  const most = lines - (value ? 1 : 0);
  const bold = (text: string) => face.widthOf(text, least, true);
  const start = shorten(label, width, most, bold);
  const shared = start && siblings ? siblings.sharedStartOf(label) : 0;
  const isAlike = shared > 0 && shared >= start.length - 1;
  const short = isAlike ? shortenApart(label, shared, width, most, bold) : start;
  return short ? { label: short, value, size: least, width } : undefined;
}
