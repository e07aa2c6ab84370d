import { clipped } from '../../controls/labels.js';
import { create, setAttributes } from '../../dom/elements.js';
import type { Layout } from '../../engine/feature.js';
import { label } from '../chart-labels.js';
import { toCss } from '../colour/rgb.js';
import type { Key, Scale } from '../colour/scale.js';
import type { Model } from '../model.js';

/** Names a chart's colours. An entry shows only its own cells, and those of any others picked. */
export class Legend {
  readonly element: HTMLElement;
  readonly #layout: Layout;
  readonly #onPick: (key: Key) => void;
  readonly #entries = new Map<Key, HTMLElement>();
  #made?: string;

  constructor(layout: Layout, onPick: (key: Key) => void) {
    this.#layout = layout;
    this.#onPick = onPick;
    this.element = create(layout.host, 'div', { part: 'legend', role: 'group' });
  }

  update({ colouring, chosen, wording }: Model): void {
    const { scale, title, totals } = colouring;
    const { categories, ramp } = scale;
    const names = categories?.names.filter((name) => totals.has(name)) ?? [];
    // A linked chart knows of categories that it has no cell for.
    const hasOthers = categories?.hasOthers && totals.size > names.length;
    const keys: Key[] = hasOthers ? [...names, undefined] : names;
    const other = label(this.#layout, 'other');
    const ends = ramp && [ramp.min, ramp.max].map((end) => colouring.write(end, wording.format));
    setAttributes(this.element, { 'aria-label': title ?? label(this.#layout, 'legend') });

    // Making it anew would take the focus from the entry that has just been picked.
    const made = JSON.stringify([title, other, keys, keys.map(scale.fillOf), ramp, ends]);
    if (made !== this.#made) {
      this.#entries.clear();
      const content = ends
        ? [this.#ramp(ramp, ends)]
        : keys.map((key) => this.#entry(key, String(key ?? other), scale));
      this.element.replaceChildren(...(title ? [this.#text('b', title)] : []), ...content);
    }
    this.#made = made;
    this.element.classList.toggle('filtered', chosen.size > 0);
    for (const [key, entry] of this.#entries)
      setAttributes(entry, { 'aria-pressed': String(chosen.has(key)) });
  }

  #text(tag: 'b' | 'bdi', text: string): HTMLElement {
    return Object.assign(create(this.element, tag), { textContent: clipped(text) });
  }

  #swatch(background: string): HTMLElement {
    const swatch = create(this.element, 'i');
    swatch.style.background = background;
    return swatch;
  }

  #entry(key: Key, name: string, scale: Scale): HTMLElement {
    const entry = create(this.element, 'button', { type: 'button', part: 'legend-entry' });
    entry.append(this.#swatch(toCss(scale.fillOf(key))), this.#text('bdi', name));
    entry.onclick = () => this.#onPick(key);
    this.#entries.set(key, entry);
    return entry;
  }

  #ramp({ stops }: NonNullable<Scale['ramp']>, [min, max]: string[]): HTMLElement {
    const ramp = create(this.element, 'span', { class: 'ramp', dir: 'ltr' });
    const gradient = `linear-gradient(to right, ${stops.map(toCss).join()})`;
    ramp.append(this.#text('bdi', min!), this.#swatch(gradient), this.#text('bdi', max!));
    return ramp;
  }
}
