export type Rgb = readonly [red: number, green: number, blue: number];

export function fromHex(hex: string): Rgb {
  const channel = (start: number) => parseInt(hex.slice(start, start + 2), 16);
  return [channel(1), channel(3), channel(5)];
}

export function toCss(colour: Rgb): string {
  return `rgb(${colour.join()})`;
}

export function mix(from: Rgb, to: Rgb, part: number): Rgb {
  const channel = (i: 0 | 1 | 2) => Math.round(from[i] + (to[i] - from[i]) * part);
  return [channel(0), channel(1), channel(2)];
}

/** Relative luminance, as WCAG defines it. */
export function luminance(colour: Rgb): number {
  const linear = (value: number) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  return (
    0.2126 * linear(colour[0] / 255) +
    0.7152 * linear(colour[1] / 255) +
    0.0722 * linear(colour[2] / 255)
  );
}

/** White where that has a contrast of 4.5 on the fill. Where it has less, black has more. */
export function inkOn(fill: Rgb): string {
  return 1.05 / (luminance(fill) + 0.05) >= 4.5 ? '#fff' : '#000';
}

/** Reads colours as a canvas does, which knows no `url()` and no `var()`. Only numbers come out. */
export function colourReader(context: CanvasRenderingContext2D | null, paper: Rgb) {
  const known = new Map<string, Rgb | undefined>();

  function paint(context: CanvasRenderingContext2D, text: string): Rgb | undefined {
    // A canvas keeps the style that it had when it is given none that it knows.
    const [first, second] = ['#000000', '#ffffff'].map((before) => {
      context.fillStyle = before;
      context.fillStyle = text;
      return String(context.fillStyle);
    });
    if (first !== second || /^(transparent|currentcolor)$/i.test(text)) return undefined;
    if (first!.startsWith('#')) return fromHex(first!);
    for (const style of [`rgb(${paper.join()})`, text]) {
      context.fillStyle = style;
      context.fillRect(0, 0, 1, 1);
    }
    const [red = 0, green = 0, blue = 0] = context.getImageData(0, 0, 1, 1).data;
    return [red, green, blue];
  }

  return (text: string): Rgb | undefined => {
    if (!known.has(text)) known.set(text, context ? paint(context, text.trim()) : undefined);
    return known.get(text);
  };
}
