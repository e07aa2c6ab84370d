import { create, styleOf } from '../dom/elements.js';
import { languageOf } from '../markup/language.js';
import { colourReader, luminance, type Rgb } from './colour/rgb.js';
import { PALETTE } from './colour/scale.js';
import { Typeface } from './text/fit-text.js';

const PAPER = { light: [255, 255, 255], dark: [24, 26, 30] } as const;

/** What a fill fades towards. In the dark it is a little lighter than the page, to stay seen. */
const FADED = { light: [255, 255, 255], dark: [40, 42, 46] } as const;

const canvases = new WeakMap<Element, HTMLCanvasElement>();

/** A canvas inside the host has its language, which decides the font that a generic family stands for. */
function contextIn(host: Element): CanvasRenderingContext2D | null {
  // A simulated DOM complains when asked for a context.
  if (!('CanvasRenderingContext2D' in globalThis)) return null;
  const canvas = create(host, 'canvas', {
    hidden: '',
    width: '1',
    height: '1',
    lang: languageOf(host),
  });
  canvases.get(host)?.remove();
  canvases.set(host, host.shadowRoot!.appendChild(canvas));
  return canvas.getContext('2d', { willReadFrequently: true });
}

/** The width of a text at 100px, in the host's font unless the cells have another. */
function widthInPage(host: Element, text: string, family = ''): number {
  const line = Object.assign(create(host, 'span'), { textContent: text });
  line.style.cssText =
    'position:fixed;visibility:hidden;white-space:nowrap;font-size:100px;font-weight:400;letter-spacing:0;text-transform:none';
  if (family !== styleOf(host).fontFamily) line.style.fontFamily = family;
  host.shadowRoot!.append(line);
  const { offsetWidth } = line;
  line.remove();
  return offsetWidth - 1;
}

/** What a chart takes from the page around it. */
export class Theme {
  readonly scheme: 'light' | 'dark';
  readonly paper: Rgb;
  readonly face: Typeface;
  readonly palette: readonly Rgb[];
  readonly readColour: (text: string) => Rgb | undefined;

  /** All that a theme depends on, as CSS now has it. `sample` is a cell with text, if there is one. */
  static causesAt(frame: Element, sample: Element | undefined): string[] {
    const style = styleOf(frame);
    const family = (sample && styleOf(sample).fontFamily) || style.fontFamily;
    return [
      style.color,
      family,
      style.getPropertyValue('--layout-chart-colors'),
      languageOf(frame),
    ];
  }

  constructor(
    host: Element,
    readonly causes: readonly string[],
  ) {
    const [ink = '', family, palette = ''] = causes;
    const context = contextIn(host);
    // A page need not declare a colour scheme, but where its text is light it is dark.
    const text = colourReader(context, PAPER.light)(ink);
    this.scheme = text && luminance(text) > 0.35 ? 'dark' : 'light';
    this.paper = FADED[this.scheme];
    this.face = new Typeface(context, family || 'sans-serif');
    for (const text of ['0123456789', 'Hamburgefonts'])
      this.face.calibrate(text, 100, widthInPage(host, text, family));
    this.readColour = colourReader(context, PAPER[this.scheme]);
    const given = palette
      .split(/,(?![^(]*\))/)
      .flatMap((colour) => [this.readColour(colour)].filter((it) => !!it));
    this.palette = given.length ? given : PALETTE;
  }
}
