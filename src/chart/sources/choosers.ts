import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { html } from 'lit/html.js';
import { clipped } from '../../controls/labels.js';
import type { Choices, Offer } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { label } from './data-labels.js';

/** What a reader has set choosers to. A column of `undefined` is the choice of a value column. */
export class Chosen {
  readonly #texts = new Map<string | undefined, string>();

  constructor(readonly onChange: (column: string | undefined, text: string) => void) {}

  get choices(): Choices {
    const chosen = [...this.#texts].flatMap(([column, text]) =>
      column ? [[column, text] as const] : [],
    );
    // The latest comes first, since two files may spell one column differently.
    return { chosen: chosen.reverse(), column: this.#texts.get(undefined) };
  }

  set(column: string | undefined, text: string): void {
    this.#texts.delete(column);
    this.#texts.set(column, text);
    this.onChange(column, text);
  }
}

export const chooserStyles = `
.choosers { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; gap: 4px 16px; padding-bottom: 8px; font-size: 14px }
.choosers label { display: flex; align-items: center; gap: 8px; min-width: 0; max-width: 100% }
.choosers bdi { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
select[part~=chooser] { flex: none; max-width: min(20em, 60vw); min-height: 28px; padding: 0 6px; border: 1px solid color-mix(in srgb, currentColor 55%, #0000); border-radius: var(--layout-radius, 6px); font: inherit; color: inherit; background: none; text-overflow: ellipsis }
option { color: CanvasText; background: Canvas }`;

function chooser(layout: Layout, offer: Offer, chosen: Chosen) {
  const { column, texts, shown } = offer;
  const blank = label(layout, 'blank');
  const option = (text: string) =>
    html`<option .text=${clipped(text) || blank} .selected=${live(text === shown)}></option>`;
  const choose = ({ target }: Event) =>
    chosen.set(column, texts[(target as HTMLSelectElement).selectedIndex]!);
  // A column may have thousands of texts, which a new size does not change.
  return html`<label>
    <bdi>${clipped(column ?? label(layout, 'show'))}</bdi>
    <select part="chooser" @change=${choose}>
      ${guard([offer, blank], () => texts.map(option))}
    </select>
  </label>`;
}

/** A `select` for each thing that a chart's data offers its reader. */
export const choosers = (layout: Layout, offers: readonly Offer[], chosen: Chosen) =>
  html`<div class="choosers">${offers.map((offer) => chooser(layout, offer, chosen))}</div>`;
