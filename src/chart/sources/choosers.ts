import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { html } from 'lit/html.js';
import { clipped } from '../../controls/names.js';
import { textSize } from '../../controls/styles.js';
import { isSameName } from '../../data/names.js';
import type { Choices, Offer } from '../../data/types.js';
import type { Layout } from '../../engine/feature.js';
import { label as filterLabel, listOf } from '../filters/filter-labels.js';
import { label } from './data-labels.js';

/** What a reader has set choosers to. A column of `undefined` is the choice of a value column. */
export class Chosen {
  readonly #texts = new Map<string | undefined, string>();

  constructor(readonly onChange: () => void) {}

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
    this.onChange();
  }
}

export const chooserStyles = `
.choosers { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; gap: 4px 16px; padding-bottom: 8px; font-size: ${textSize(14)} }
.choosers label { display: flex; align-items: center; gap: 8px; min-width: 0; max-width: 100% }
.choosers bdi { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
select[part~=chooser] { flex: none; max-width: min(20em, 60vw); min-height: 28px; padding: 0 6px; border: 1px solid color-mix(in srgb, currentColor 55%, #0000); border-radius: var(--layout-radius, 6px); font: inherit; color: inherit; background: none; text-overflow: ellipsis }
@media (pointer: coarse) { select[part~=chooser] { min-height: 40px } }
option { color: CanvasText; background: Canvas }`;

/** One chooser. With no text `shown` it is at "All", and clicks may have picked several. */
export interface Select {
  name: string;
  texts: readonly string[];
  hasAll?: boolean;
  shown: readonly string[];
  choose(text: string | undefined): void;
}

export function select(layout: Layout, { name, texts, hasAll, shown, choose }: Select) {
  const [all, blank] = [filterLabel(layout, 'all'), label(layout, 'blank')];
  const at = shown.length === 1 ? texts.findIndex((it) => isSameName(it, shown[0]!)) : -1;
  // What no one option says, such as several picks, stands first.
  const other = shown.length && at < 0 ? [listOf(layout, shown)] : [];
  const first = [...other, ...(hasAll ? [all] : [])];
  const selected = at < 0 ? 0 : first.length + at;
  const option = (text: string, place: number) =>
    html`<option .text=${clipped(text) || blank} .selected=${live(place === selected)}></option>`;
  const change = ({ target }: Event) =>
    choose(texts[(target as HTMLSelectElement).selectedIndex - first.length]);
  // A column may have thousands of texts, which a new size does not change.
  return html`<label>
    <bdi>${clipped(name)}</bdi>
    <select part="chooser" @change=${change}>
      ${guard([texts, selected, blank, first.join()], () => [...first, ...texts].map(option))}
    </select>
  </label>`;
}

/** A chooser that a chart's data calls for. */
export const selectOf = (
  layout: Layout,
  { column, texts, shown }: Offer,
  chosen: Chosen,
): Select => ({
  name: column ?? label(layout, 'show'),
  texts,
  shown: [shown],
  choose: (text) => chosen.set(column, text!),
});

export const choosers = (layout: Layout, selects: readonly Select[]) =>
  html`<div class="choosers">${selects.map((it) => select(layout, it))}</div>`;
