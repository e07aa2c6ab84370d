import { html, nothing } from 'lit/html.js';
import { textSize } from '../../controls/styles.js';
import { nameKey } from '../../data/names.js';
import type { Layout } from '../../engine/feature.js';
import { label } from '../chart-labels.js';
import type { Filter } from '../filters/filter-group.js';
import { describe, label as filterLabel, listOf } from '../filters/filter-labels.js';
import type { Link } from '../filters/link.js';

export const footerStyles = `
.footer { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; column-gap: 8px }
[part~=table-button]:not([hidden]) { display: block; min-height: 24px; padding: 0 4px; font-size: ${textSize(12)}; line-height: 24px; text-decoration: underline; text-underline-offset: 2px; cursor: pointer }
[part~=table-button][hidden] { display: none }
.quiet { flex-direction: row-reverse }
.quiet > .filters { min-height: 0 }
.quiet > [part~=table-button]:not([hidden]) { width: 24px; height: 24px; padding: 6px 5px; overflow: hidden; font-size: 0; opacity: .55 }
.quiet > [part~=table-button]::before { content: ''; display: block; box-sizing: border-box; height: 12px; border: 1px solid; border-top-width: 3px; background: linear-gradient(currentColor 0 0) 0 4px / 100% 1px no-repeat, linear-gradient(currentColor 0 0) 4px 0 / 1px 100% no-repeat }
.quiet > [part~=table-button]:is(:hover, :focus-visible) { opacity: 1 }
@media print { [part~=table-button] { display: none !important } :host { break-inside: avoid } }
.filters { position: relative; display: flex; flex: 1 1 0; flex-wrap: wrap; justify-content: flex-end; align-items: center; column-gap: 6px; min-width: 40%; min-height: 24px; font-size: ${textSize(12)} }
.filters > .status { position: absolute }
.filters > :is(span, button) { max-width: 100%; overflow: hidden; line-height: 22px; white-space: nowrap; text-overflow: ellipsis }
button[part~=filter] { position: relative; padding-inline: 8px 22px; border: 1px solid color-mix(in srgb, currentColor 45%, #0000); border-radius: 12px; cursor: pointer }
button[part~=filter]::after { content: '×'; position: absolute; inset-inline-end: 7px; font-size: 15px }
button[part~=filter]:hover { background: color-mix(in srgb, currentColor 10%, #0000) }
@media print { button[part~=filter] { padding: 0; border: 0 } button[part~=filter]::after { content: none } }`;

/** Says what a linked chart is filtered by, with a button to clear each pick, unless a bar does that for all. */
function filterLine(layout: Layout, link: Link) {
  const { group, narrowing, marking } = link.member;
  const clear = async (filters: Filter[]) => {
    link.clear(filters);
    // The button goes, so the focus moves to the chart.
    await layout.complete();
    layout.host.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  };
  const isChosen = ({ column }: Filter) => group.choosers.has(nameKey(column));
  const isOwn = ({ column }: Filter) =>
    group.choosers.get(nameKey(column))?.owners.includes(layout);
  const chosen = narrowing.filter((it) => isChosen(it) && !isOwn(it));
  const picked = [...narrowing, ...marking].filter((it) => !isChosen(it));
  const button = (by: Layout | undefined) => {
    const filters = picked.filter((it) => it.by === by);
    const text = describe(layout, filters);
    const name = filterLabel(layout, 'clearFilter', { filter: text });
    return html`<button
      type="button"
      part="filter"
      title=${name}
      aria-label=${name}
      .textContent=${filters.map(({ texts }) => listOf(layout, texts)).join(' › ') || text}
      @click=${() => clear(filters)}
    ></button>`;
  };
  const entries = () => [
    chosen.map((it) => html`<span dir="auto">${describe(layout, [it])}</span>`),
    [...new Set(picked.map(({ by }) => by))].map(button),
  ];
  // prettier-ignore
  const status = html`<div class="status" role="status" aria-live="polite">${link.announcement}</div>`;
  return html`<div class="filters">${status}${group.head ? nothing : entries()}</div>`;
}

/** The line under a chart: the button that changes between it and its table, and its filters. */
export function footer(
  layout: Layout,
  link: Link | undefined,
  isTableOpen: boolean,
  toggleTable: () => void,
) {
  const text = label(layout, isTableOpen ? 'showChart' : 'showTable');
  // Among a dashboard's many charts the button is a small sign, and key figures are text already.
  const isQuiet = !!layout.options.around && !isTableOpen;
  const isNeedless = isQuiet && layout.options.mode === 'grid';
  return html`<div class="footer ${isQuiet ? 'quiet' : ''}">
    <button
      type="button"
      part="table-button"
      title=${isQuiet ? text : nothing}
      ?hidden=${!layout.tree.children.length || isNeedless}
      .textContent=${text}
      @click=${toggleTable}
    ></button>
    ${link ? filterLine(layout, link) : nothing}
  </div>`;
}
