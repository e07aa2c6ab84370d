export const LINE_HEIGHT = 1.25;
export const BOLD = 600;

/** The cache is emptied beyond this many texts, for a chart whose values keep changing. */
const MOST_KEPT = 50_000;

/** Measures text on a canvas, so that fitting it reads no layout. */
export class Typeface {
  readonly #context: CanvasRenderingContext2D | null;
  readonly #widths = new Map<number, Map<string, number>>();
  #font = 0;
  #scale = 1;

  constructor(
    context: CanvasRenderingContext2D | null,
    readonly family: string,
  ) {
    this.#context = context;
  }

  /** Widens all measures if the page sets `text` wider than a canvas does, as with a language's own default font. */
  calibrate(text: string, size: number, actualWidth: number): void {
    this.#scale *= Math.max(1, actualWidth / this.widthOf(text, size, false));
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
    return width * this.#scale;
  }
}
