import { clipped } from '../../../controls/labels.js';
import { offersOf, type Offer } from '../../../data/offers.js';
import type { Choices, Picked, Sheet } from '../../../data/types.js';
import { create, setText } from '../../../dom/elements.js';
import type { Feature, Layout, Plugin } from '../../../engine/feature.js';
import type { Scene } from '../../../engine/place/scene.js';
import { label } from '../items-from/data-labels.js';
import { itemsFrom } from '../items-from/items-from.js';

/** Where choices are kept. `column` is nothing for the choice of a value column. */
export interface Chosen {
  /** What has been chosen, if anything has. `offer` is on show from now on. */
  textFor(offer: Offer): string | undefined;
  set(column: string | undefined, text: string): void;
}

declare module '../../../engine/feature.js' {
  interface Plugin {
    /** Keeps the chooser's choices in its place, to share them. */
    readonly chosen?: Chosen;
  }
}

const styles = `
.choosers { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; gap: 4px 16px; padding-bottom: 8px; font-size: 14px }
.choosers label { display: flex; align-items: center; gap: 8px; min-width: 0 }
select[part~=chooser] { min-width: 0; min-height: 28px; padding: 0 6px; border: 1px solid color-mix(in srgb, currentColor 55%, #0000); border-radius: var(--layout-radius, 6px); font: inherit; color: inherit; background: none }
option { color: CanvasText; background: Canvas }`;

/** Lets the reader pick a text of `choose-by`, and one of several value columns. */
class Chooser implements Plugin {
  readonly #layout: Layout;
  readonly #element: HTMLElement;
  readonly #texts = new Map<string | undefined, string>();
  readonly #own: Chosen = {
    textFor: ({ column }) => this.#texts.get(column),
    set: (column, text) => {
      this.#texts.set(column, text);
      this.#layout.request('source');
    },
  };
  #offers: Offer[] = [];
  /** What they were found in, and those that the controls were made for. */
  #found?: { sheet: Sheet; way: string };
  #offered?: string;
  /** The text in use, for each offer. */
  #shown: string[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#element = create(layout.host, 'div', { class: 'choosers' });
  }

  get #chosen(): Chosen {
    return this.#layout.plugins.find(({ chosen }) => chosen)?.chosen ?? this.#own;
  }

  adjustChoices(choices: Choices, sheet: Sheet): Choices {
    const way = JSON.stringify({ ...choices, picks: undefined, column: undefined });
    if (sheet !== this.#found?.sheet || way !== this.#found.way)
      this.#offers = offersOf(sheet, choices);
    this.#found = { sheet, way };

    const picks: Picked[] = [...(choices.picks ?? [])];
    let { column } = choices;
    this.#shown = this.#offers.map((offer) => {
      const chosen = this.#chosen.textFor(offer);
      const text = chosen !== undefined && offer.texts.includes(chosen) ? chosen : offer.start;
      if (offer.column === undefined) column = text;
      else picks.push([offer.column, text]);
      return text;
    });
    return { ...choices, picks, column };
  }

  show({ above }: Scene): void {
    if (!this.#offers.length || !this.#layout.use(itemsFrom).data) return;
    // Making them anew would close one that is open when new data arrives.
    const offered = JSON.stringify(this.#offers);
    if (offered !== this.#offered)
      this.#element.replaceChildren(...this.#offers.map((offer) => this.#controlFor(offer)));
    this.#offered = offered;
    this.#element.querySelectorAll('select').forEach((select, i) => {
      const { column = label(this.#layout, 'show'), texts } = this.#offers[i]!;
      setText(select.previousSibling as HTMLElement, clipped(column));
      const index = texts.indexOf(this.#shown[i]!);
      if (select.selectedIndex !== index) select.selectedIndex = index;
    });
    const legend = above.findIndex(({ part }) => part.contains('legend'));
    above.splice(legend < 0 ? above.length : legend, 0, this.#element);
  }

  #controlFor({ column, texts }: Offer): HTMLElement {
    const { host } = this.#layout;
    const select = create(host, 'select', { part: 'chooser' });
    for (const text of texts) setText(select.appendChild(create(host, 'option')), clipped(text));
    select.onchange = () => this.#chosen.set(column, texts[select.selectedIndex]!);
    const control = create(host, 'label');
    control.append(create(host, 'bdi'), select);
    return control;
  }
}

export const chooser: Feature = {
  name: 'chooser',
  needs: [itemsFrom],
  // What it offers depends on the kind of chart.
  after: ['chart', 'filter-group'],
  styles: [styles],
  appliesTo: ({ options }) =>
    options.itemsFrom !== undefined && !!(options.chooseBy || options.valueBy?.includes(',')),
  attach: (layout) => new Chooser(layout),
};
