import type { Rect } from '../core/node.js';
import { create, setAttributes } from '../dom/elements.js';
import { INLINE_GAP } from './text/fit-text.js';
import { BOLD, LINE_HEIGHT } from './text/typeface.js';

/** A label and a value, and the inline styles that place them. Those hold only keywords and numbers. */
export interface Lettering {
  label: string;
  value: string;
  size: number;
  boxStyle: string;
  labelStyle: string;
  valueStyle: string;
}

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
function restyle(element: HTMLElement, base: string, before = '', after: string): void {
  if (before === after) return;
  const [old, now, { style }] = [parse(base + before), parse(base + after), element];
  for (const name of old.keys()) if (!now.has(name)) style.removeProperty(name);
  for (const [name, value] of now) if (old.get(name) !== value) style.setProperty(name, value);
}

type Parts = [box: HTMLElement, label: HTMLElement, value: HTMLElement, ...texts: [Text, Text]];

/** The text of one cell, in an element of ours. It writes only what has changed. */
export class Caption {
  #parts?: Parts;
  #written?: Lettering;
  #link?: string;

  constructor(readonly holder: HTMLElement) {}

  /** What takes the focus. */
  get target(): HTMLElement {
    return this.#link ? this.#parts![0] : this.holder;
  }

  get size(): number | undefined {
    return this.#written?.label && this.#parts![0].parentNode ? this.#written.size : undefined;
  }

  write(lettering: Lettering | undefined, link?: string): void {
    if (link !== this.#link) this.clear();
    // The parts are kept, since a small cell loses its text and regains it all through a resize.
    if (!lettering && !link) return this.#parts?.[0].remove();
    const [box, label, value, labelText, valueText] = (this.#parts ??= this.#make(link));
    if (!box.parentNode) this.holder.append(box);
    const [now, last] = [lettering ?? BLANK, this.#written];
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

const BLANK: Lettering = {
  label: '',
  value: '',
  size: 13,
  boxStyle: '',
  labelStyle: '',
  valueStyle: '',
};
