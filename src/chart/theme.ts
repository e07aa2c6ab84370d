import { clamp } from '../core/length.js';
import { create, styleOf, viewOf } from '../dom/elements.js';
import { layouts } from '../engine/hosts.js';
import { languageOf } from '../markup/language.js';
import { colourReader, luminance, type Rgb } from './colour/rgb.js';
import { PALETTE } from './colour/scale.js';
import { Typeface, USUAL, type Setting } from './text/fit-text.js';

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
    'position:fixed;visibility:hidden;white-space:nowrap;font-size:100px;font-weight:400;letter-spacing:0!important;text-transform:none';
  if (family !== styleOf(host).fontFamily) line.style.fontFamily = family;
  host.shadowRoot!.append(line);
  const { offsetWidth } = line;
  line.remove();
  return offsetWidth - 1;
}

const USUAL_FONT_SIZE = 16;
const MOST_ZOOM = 3;

/** It is kept while a chart has no text to read it from. */
const spacings = new WeakMap<Element, Omit<Setting, 'zoom'>>();

/** The size of the page's text, and the spacing that a reader's style sheet forces on a cell's. */
function settingAt(frame: Element, sample: Element | undefined): Setting {
  // A large root font alone may be only a page's unit of length, and a large host's a heading.
  const sizes = [frame.ownerDocument.documentElement, frame].map((it) => styleOf(it).fontSize);
  const zoom = clamp(Math.min(...sizes.map(parseFloat)) / USUAL_FONT_SIZE || 1, 1, MOST_ZOOM);
  const spacing = { ...(spacings.get(frame) ?? USUAL) };
  const text = sample?.querySelector('bdi');
  if (text) {
    const style = styleOf(text);
    for (const name of ['lineHeight', 'letterSpacing', 'wordSpacing'] as const) {
      const ems = Math.round((parseFloat(style[name]) / parseFloat(style.fontSize)) * 100) / 100;
      // Spacing in pixels is more ems in smaller text. Keeping the most lets the sizes settle.
      spacing[name] = ems > USUAL[name] ? Math.max(ems, spacing[name]) : USUAL[name];
    }
    spacings.set(frame, spacing);
  }
  return { ...spacing, zoom };
}

const watched = new WeakSet<Element>();

/** No event tells that a reader has enlarged or spaced the text, but a letter changes its width. */
function watchSetting(host: Element): void {
  const { ResizeObserver } = viewOf(host);
  if (!ResizeObserver || watched.has(host)) return;
  watched.add(host);
  const letter = Object.assign(create(host, 'span'), { textContent: 'x' });
  letter.style.cssText = 'position:fixed;top:0;visibility:hidden;font:1rem/0 monospace';
  let last = 0;
  new ResizeObserver(([entry]) => {
    const { width } = entry!.contentRect;
    if (last && width && width !== last) layouts.get(host)?.request('styles');
    last = width || last;
  }).observe(host.shadowRoot!.appendChild(letter));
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
      JSON.stringify(settingAt(frame, sample)),
    ];
  }

  constructor(
    host: Element,
    readonly causes: readonly string[],
  ) {
    const [ink = '', family, palette = '', , setting] = causes;
    watchSetting(host);
    const context = contextIn(host);
    // A page need not declare a colour scheme, but where its text is light it is dark.
    const text = colourReader(context, PAPER.light)(ink);
    this.scheme = text && luminance(text) > 0.35 ? 'dark' : 'light';
    this.paper = FADED[this.scheme];
    this.face = new Typeface(context, family || 'sans-serif', JSON.parse(setting!) as Setting);
    for (const text of ['0123456789', 'Hamburgefonts'])
      this.face.calibrate(text, 100, widthInPage(host, text, family));
    this.readColour = colourReader(context, PAPER[this.scheme]);
    const given = palette
      .split(/,(?![^(]*\))/)
      .flatMap((colour) => [this.readColour(colour)].filter((it) => !!it));
    this.palette = given.length ? given : PALETTE;
  }
}
