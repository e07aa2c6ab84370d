import { create, styleOf } from '../../dom/elements.js';
import { colourReader } from './colour/colour-reader.js';
import { luminance, type Rgb } from './colour/rgb.js';
import { PALETTE } from './colour/scale.js';
import { Typeface } from './text/typeface.js';

const PAPER = { light: [255, 255, 255], dark: [24, 26, 30] } as const;

/** What a chart takes from the page around it. */
export class Theme {
  readonly scheme: 'light' | 'dark';
  readonly face: Typeface;
  readonly palette: readonly Rgb[];
  readonly readColour: (text: string) => Rgb | undefined;

  /** All that a theme depends on, as CSS now has it. `sample` is a cell with text, if there is one. */
  static causesAt(frame: Element, sample: Element | undefined): [string, string, string] {
    const style = styleOf(frame);
    const family = (sample && styleOf(sample).fontFamily) || style.fontFamily;
    return [style.color, family, style.getPropertyValue('--layout-chart-colors')];
  }

  constructor(
    host: Element,
    readonly causes: [ink: string, family: string, palette: string],
  ) {
    const [ink, family, palette] = causes;
    // A simulated DOM complains when asked for a context.
    const context =
      'CanvasRenderingContext2D' in globalThis
        ? create(host, 'canvas').getContext('2d', { willReadFrequently: true })
        : null;
    // A page need not declare a colour scheme, but where its text is light it is dark.
    const text = colourReader(context, PAPER.light)(ink);
    this.scheme = text && luminance(text) > 0.35 ? 'dark' : 'light';
    this.face = new Typeface(context, family || 'sans-serif');
    this.readColour = colourReader(context, PAPER[this.scheme]);
    const given = palette
      .split(/,(?![^(]*\))/)
      .flatMap((colour) => [this.readColour(colour)].filter((it) => !!it));
    this.palette = given.length ? given : PALETTE;
  }
}
