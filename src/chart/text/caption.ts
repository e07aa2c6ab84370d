import { clamp } from '../../core/length.js';
import type { Rect } from '../../core/node.js';
import { create, setAttributes } from '../../dom/elements.js';
import type { Child } from '../../markup/child.js';
import {
  BOLD,
  fitText,
  INLINE_GAP,
  LINE_HEIGHT,
  sizesIn,
  SMALLEST,
  type Words,
  type Font,
} from './fit-text.js';
import { countLines, shorten, Siblings } from './wrap.js';

/** A label and a value, and the inline styles that place them. Those hold only keywords and numbers. */
export interface CaptionText {
  label: string;
  value: string;
  size: number;
  boxStyle?: string;
  labelStyle?: string;
  valueStyle?: string;
}

const BLANK: CaptionText = { label: '', value: '', size: 13 };

/**
 * Inline, since no sheet of ours reaches inside a child, and a theme's rules for links and spans
 * must not move the text. Its colour and font are inherited, and so are the page's to set.
 */
const BOX = `position:absolute;inset:0;box-sizing:border-box;margin:0;border:0;background:none;color:inherit;font:inherit;line-height:${LINE_HEIGHT};text-decoration:none;outline-offset:-2px;`;
const TEXT = 'display:block;margin:0;padding:0;color:inherit;font:inherit;';
const LABEL = `${TEXT}font-weight:${BOLD};`;
const VALUE = `${TEXT}font-weight:400;white-space:nowrap;`;

export const INLINE = `column-gap:${INLINE_GAP}em;white-space:nowrap;`;

export function boxAt({ x, y, width, height }: Rect): string {
  const pixels = (length: number) => `${Math.round(length)}px`;
  return `position:absolute;display:flex;left:${pixels(x)};top:${pixels(y)};width:${pixels(width)};height:${pixels(height)};`;
}

const declarations = new Map<string, Map<string, string>>();

function parse(style: string): Map<string, string> {
  if (declarations.size > 1000) declarations.clear();
  let parsed = declarations.get(style);
  if (!parsed) {
    const pairs = style.split(';').filter(Boolean);
    parsed = new Map(pairs.map((pair) => pair.split(':') as [string, string]));
    declarations.set(style, parsed);
  }
  return parsed;
}

/** Writes only the declarations that differ, since parsing them all again is most of a resize. */
function restyle(element: HTMLElement, base: string, before = '', after = ''): void {
  if (before === after) return;
  const [old, now, { style }] = [parse(base + before), parse(base + after), element];
  for (const name of old.keys()) if (!now.has(name)) style.removeProperty(name);
  for (const [name, value] of now) if (old.get(name) !== value) style.setProperty(name, value);
}

type Parts = [box: HTMLElement, label: HTMLElement, value: HTMLElement, ...texts: [Text, Text]];

/** The text of one cell, in an element of ours. It writes only what has changed. */
export class Caption {
  #parts?: Parts;
  #written?: CaptionText;
  #link?: string;

  constructor(readonly holder: HTMLElement) {}

  /** What takes the focus. */
  get target(): HTMLElement {
    return this.#link ? this.#parts![0] : this.holder;
  }

  get size(): number | undefined {
    return this.#written?.label && this.#parts![0].parentNode ? this.#written.size : undefined;
  }

  write(text: CaptionText | undefined, link?: string): void {
    if (link !== this.#link) this.clear();
    // The parts are kept, since a small cell loses its text and regains it all through a resize.
    if (!text && !link) return this.#parts?.[0].remove();
    const [box, label, value, labelText, valueText] = (this.#parts ??= this.#make(link));
    if (!box.parentNode) this.holder.append(box);
    const [now, last] = [text ?? BLANK, this.#written];
    if (now.label !== last?.label) labelText.data = now.label;
    if (now.value !== last?.value) valueText.data = now.value;
    if (now.size !== last?.size) this.holder.style.setProperty('--_size', `${now.size}px`);
    restyle(box, BOX, last?.boxStyle, now.boxStyle);
    restyle(label, LABEL, last?.labelStyle, now.labelStyle);
    restyle(value, VALUE, last?.valueStyle, now.valueStyle);
    this.#written = now;
  }

  clear(): void {
    this.#parts?.[0].remove();
    this.#parts = this.#written = this.#link = undefined;
  }

  #make(link: string | undefined): Parts {
    const { holder } = this;
    const box = create(holder, link ? 'a' : 'span');
    if (link) setAttributes(box, { href: link, draggable: 'false' });
    const [label, value] = [create(holder, 'bdi'), create(holder, 'bdi')];
    box.style.cssText = BOX;
    label.style.cssText = LABEL;
    value.style.cssText = VALUE;
    box.append(label, ' ', value);
    this.#link = link;
    const textIn = (part: Element) => part.appendChild(holder.ownerDocument.createTextNode(''));
    return [box, label, value, textIn(label), textIn(value)];
  }
}

/** A cell's text in its corner, in the middle of a band or a node, or in the middle of a circle. */
export type Anchor = 'corner' | 'band' | 'middle' | 'round';

/** No text fits in a cell with a side this short, and most cells of a large chart have one. */
const TOO_SMALL = 14;

/** It follows a cell's width by itself, since writing to every cell is most of the cost of a resize. */
const PADDING = 'padding:clamp(2px,5% - 2px,6px) clamp(4px,5%,8px) 2px;';

/** Returns the function that gives a child's words, such that its label stays unlike its siblings'. */
export function wordsAmong(
  children: readonly Child[],
  wordsOf: (child: Child) => Words,
): (child: Child) => Words {
  const siblings = new Siblings(() => children.map((child) => wordsOf(child).label));
  return (child) => ({ ...wordsOf(child), siblings });
}

/** Fits a cell's words into it. `getWords` is only called for a cell that may have room. */
export function captionIn(
  getWords: () => Words,
  rect: Rect,
  anchor: Anchor,
  font: Font,
): CaptionText | undefined {
  const { width, height } = rect;
  const { face } = font;
  if (Math.min(width, height) <= TOO_SMALL) return undefined;
  const words = getWords();
  const round = anchor === 'round';
  // The same as `PADDING`.
  const across = round ? 2 : clamp(width / 20, 4, 8);
  const down = anchor === 'corner' ? across - 2 : 2;
  const space = { width: width - 2 * across, height: height - down - 2, round };
  // Larger cells get larger text, which helps the eye to rank them.
  const sizes = sizesIn(font, Math.max(13, Math.sqrt(width * height) / face.zoomed(13)));
  const fitted = fitText(words, space, sizes, face);
  if (fitted?.label !== words.label && anchor === 'corner' && height > width) {
    const upright = uprightCaption(words, rect, !fitted, font);
    if (upright) return upright;
  }
  if (!fitted) return undefined;

  const { label, value, size, inline } = fitted;
  const labelStyle = round ? `max-width:${Math.ceil(fitted.width)}px` : '';
  return { label, value, size, boxStyle: boxStyleFor(anchor, !!inline), labelStyle };
}

function boxStyleFor(anchor: Anchor, isInline: boolean): string {
  if (anchor === 'corner') return isInline ? `${PADDING}${INLINE}display:flex` : PADDING;
  const padding = anchor === 'round' ? '' : 'padding:0 clamp(4px,5%,8px);';
  const side = anchor === 'band' ? 'flex-start' : 'center';
  const flow = isInline
    ? `${INLINE}justify-content:${side};align-items:center`
    : `flex-direction:column;justify-content:center;align-items:${side}`;
  return `display:flex;overflow:clip;${padding}${side === 'center' ? 'text-align:center;' : ''}${flow}`;
}

/** A label that runs down a narrow cell. As a last resort it wraps, or loses up to half its length. */
function uprightCaption(
  words: Words,
  cell: Rect,
  isLastResort: boolean,
  font: Font,
): CaptionText | undefined {
  const size = sizesIn(font, SMALLEST)[0]!;
  const lines = Math.min(
    isLastResort ? 2 : 1,
    Math.floor((cell.width - 1) / font.face.lineOf(size)),
  );
  if (!lines) return undefined;
  const length = cell.height - 7;
  const measure = (text: string) => font.face.widthOf(text, size, true);
  const label = countLines(words.label, length, lines, measure)
    ? words.label
    : isLastResort && !words.brief && shorten(words.label, length, 1, measure);
  if (!label || label.length < words.label.length / 2) return undefined;
  if (
    label !== words.label &&
    (words.siblings?.sharedStartOf(words.label) ?? 0) >= label.length - 1
  )
    return undefined;
  const labelStyle =
    'position:absolute;inset:3px 0;display:flex;align-items:center;writing-mode:vertical-rl';
  return { label, value: '', size, boxStyle: PADDING, labelStyle };
}
