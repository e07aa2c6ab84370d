import { fromHex, type Rgb } from './rgb.js';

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
