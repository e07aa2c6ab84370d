import { shared } from '../core/shared.js';

const PER_INCH = new Map(Object.entries({ px: 96, in: 1, cm: 2.54, mm: 25.4, pt: 72, pc: 6 }));

/** A unit is measured this many times over, since computed lengths are rounded. */
const TIMES = 100;

const TRACK_STYLE =
  'position:absolute;top:0;left:0;width:1000px;height:0;scale:0;transform-origin:0 0;overflow:clip';

interface Mark {
  element: HTMLElement;
  computed: string;
}

/** The ruler of each host that has a length which depends on the page. */
export const rulers = shared('rulers', new WeakMap<Element, Ruler>());

/**
 * Asks CSS what lengths come to in a host. Each has a mark of that width in the shadow root, which
 * resizes when a font, a custom property or the window changes the answer.
 */
export class Ruler {
  readonly #track: HTMLElement;
  readonly #marks = new Map<string, Mark>();

  static of(host: Element): Ruler {
    if (!rulers.has(host)) rulers.set(host, new Ruler(host));
    return rulers.get(host)!;
  }

  private constructor(host: Element) {
    this.#track = host.ownerDocument.createElement('div');
    this.#track.style.cssText = TRACK_STYLE;
    host.shadowRoot?.append(this.#track);
  }

  get marks(): Element[] {
    return [...this.#track.children];
  }

  /** The computed value: `auto` for what is no length, and empty while the host is not rendered. */
  compute(length: string): string {
    let mark = this.#marks.get(length);
    if (!mark) {
      const element = this.#track.ownerDocument.createElement('div');
      // Setting one property leaves the page's text no way to say anything else.
      element.style.left = element.style.width = length;
      if (!element.style.left) return 'auto';
      this.#track.append(element);
      this.#marks.set(length, (mark = { element, computed: '' }));
    }
    return (mark.computed = computedLeft(mark.element));
  }

  /** Whether any answer is no longer what it was. Each change is reported once. */
  checkForChange(): boolean {
    const before = [...this.#marks].map(([length, { computed }]) => [length, computed] as const);
    return before.filter(([length, computed]) => this.compute(length) !== computed).length > 0;
  }
}

function computedLeft(element: Element): string {
  return element.ownerDocument.defaultView?.getComputedStyle(element).left ?? '';
}

/** The pixels in one CSS unit, as it stands for `host`; nothing for a unit that is not known. */
export function pixelsPer(unit: string, host: Element): number | undefined {
  if (PER_INCH.has(unit)) return 96 / PER_INCH.get(unit)!;
  const computed = Ruler.of(host).compute(TIMES + unit);
  if (computed.endsWith('px')) return parseFloat(computed) / TIMES;
  // A host that is not rendered is read again when it is. A simulated DOM never answers.
  return computed === 'auto' ? undefined : 16;
}
