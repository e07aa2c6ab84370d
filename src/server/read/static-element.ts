import { solve } from '../../core/formula.js';
import { rulers, type Ruler } from '../../markup/ruler.js';

/** The pixels in each relative unit, with a browser's default font and a window of 1280 by 720. */
const USUAL = new Map(
  Object.entries({ px: 1, rem: 16, em: 16, ch: 8, ex: 8, lh: 19, rlh: 19, vw: 12.8, vh: 7.2 }),
);
const AS_HEIGHT = /^([sdl]vh|[sdl]?vmin)$/;
const AS_WIDTH = /^([sdl]vw|[sdl]?vmax)$/;

/** As `Ruler.compute`. A custom property counts as its fallback. */
function compute(length: string): string {
  const formula = length
    .toLowerCase()
    .replace(/(?:var|env)\([^(),]*,/g, 'calc(')
    .replace(/(\d*\.?\d+)([a-z]+)/g, (_, amount: string, written: string) => {
      const unit = written.replace(AS_HEIGHT, 'vh').replace(AS_WIDTH, 'vw');
      return `${Number(amount) * (USUAL.get(unit) ?? NaN)}px`;
    });
  const pixels = solve(`calc(${formula})`, 0);
  if (Number.isNaN(pixels)) return 'auto';
  return formula.includes('%') ? formula : `${pixels}px`;
}

/** Has the lengths of a host with no page around it read as they are on most pages. */
export function assumeUsualLengths(host: Element): void {
  rulers.set(host, { compute } as Ruler);
}

/** The elements of HTML that have a `size`, `span` or `value` of their own. */
const OWN_PROPERTIES: Readonly<Record<string, string>> = {
  size: 'basefont font hr input select',
  span: 'col colgroup',
  value: 'button data input li meter option output param progress select textarea',
};

/** An element of a page that has no DOM, with as much of `Element` as `src/markup` asks of one. */
export class StaticElement {
  readonly children: StaticElement[] = [];
  /** Its place among its parent's elements, from 1, as `:nth-child()` counts. */
  readonly position: number;
  /** How many ancestors it has. */
  readonly depth: number;
  /** Its own text, which is enough to tell whether a paragraph is empty. */
  textContent = '';

  constructor(
    readonly localName: string,
    readonly attributes: ReadonlyMap<string, string> = new Map(),
    readonly parent?: StaticElement,
  ) {
    this.position = parent?.children.push(this) ?? 1;
    this.depth = parent ? parent.depth + 1 : 0;
    for (const name of attributes.keys())
      if (
        Object.hasOwn(OWN_PROPERTIES, name) &&
        OWN_PROPERTIES[name]!.split(' ').includes(localName)
      )
        Object.assign(this, { [name]: attributes.get(name) });
  }

  get asElement(): Element {
    return this as unknown as Element;
  }

  /** The declarations of its `style` attribute, in lower case. */
  get style(): Partial<Record<string, string>> {
    const text = (this.getAttribute('style') ?? '').toLowerCase().replaceAll('!important', '');
    return Object.fromEntries(text.split(';').map((it) => it.split(':').map((s) => s.trim())));
  }

  getAttribute(name: string): string | null {
    return this.attributes.get(name.toLowerCase()) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.attributes.has(name);
  }

  getAttributeNames(): string[] {
    return [...this.attributes.keys()];
  }

  getRootNode(): object {
    return {};
  }

  closest(selector: '[lang]'): StaticElement | null {
    let at = this as StaticElement | undefined;
    while (at && !at.hasAttribute(selector.slice(1, -1))) at = at.parent;
    return at ?? null;
  }

  querySelector(selector: 'img' | ':not(br)'): StaticElement | null {
    for (const element of this.descendants())
      if (selector === 'img' ? element.localName === 'img' : element.localName !== 'br')
        return element;
    return null;
  }

  /** In the order of the page. It does not recurse, since a page may be of any depth. */
  *descendants(): Generator<StaticElement> {
    const next = [...this.children].reverse();
    for (let element = next.pop(); element; element = next.pop()) {
      yield element;
      for (let i = element.children.length; i--;) next.push(element.children[i]!);
    }
  }
}
