import { html, nothing } from 'lit/html.js';
import { clipped } from '../../controls/labels.js';
import type { Layout } from '../../engine/feature.js';
import { label } from '../chart-labels.js';
import type { ActiveFilter, Link } from '../filters/link.js';

export const footerStyles = `
.footer { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; column-gap: 8px }
[part~=table-button]:not([hidden]) { display: block; min-height: 24px; padding: 0 4px; font-size: 12px; line-height: 24px; text-decoration: underline; text-underline-offset: 2px; cursor: pointer }
[part~=table-button][hidden] { display: none }
@media print { [part~=table-button] { display: none !important } :host { break-inside: avoid } }
.filters { position: relative; display: flex; flex: 1 1 0; flex-wrap: wrap; justify-content: flex-end; align-items: center; column-gap: 6px; min-width: 40%; min-height: 24px; font-size: 12px }
.filters > .status { position: absolute }
.filters > :is(span, button) { max-width: 100%; overflow: hidden; line-height: 22px; white-space: nowrap; text-overflow: ellipsis }
button[part~=filter] { position: relative; padding-inline: 8px 22px; border: 1px solid color-mix(in srgb, currentColor 45%, #0000); border-radius: 12px; cursor: pointer }
button[part~=filter]::after { content: '×'; position: absolute; inset-inline-end: 7px; font-size: 15px }
button[part~=filter]:hover { background: color-mix(in srgb, currentColor 10%, #0000) }
@media print { button[part~=filter] { padding: 0; border: 0 } button[part~=filter]::after { content: none } }`;

/** Says what a linked chart is filtered by, with a button to clear each pick. */
function filterLine(layout: Layout, link: Link) {
  const clear = async (filter: ActiveFilter) => {
    link.clear(filter);
    // The button goes, so the focus moves to the chart.
    await layout.complete();
    layout.host.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  };
  const entry = (filter: ActiveFilter) => {
    const text = link.describe(filter.picks);
    if (!filter.pickedIn) return html`<span dir="auto">${text}</span>`;
    const name = label(layout, 'clearFilter', { filter: text });
    return html`<button
      type="button"
      part="filter"
      title=${name}
      aria-label=${name}
      .textContent=${clipped(filter.picks.map(([, value]) => value).join(' › ')) || text}
      @click=${() => clear(filter)}
    ></button>`;
  };
  // prettier-ignore
  const status = html`<div class="status" role="status" aria-live="polite">${link.announcement}</div>`;
  return html`<div class="filters">${status}${link.filters.map(entry)}</div>`;
}

/** The line under a chart: the button that changes between it and its table, and its filters. */
export function footer(
  layout: Layout,
  link: Link | undefined,
  isTableOpen: boolean,
  toggleTable: () => void,
) {
  return html`<div class="footer">
    <button
      type="button"
      part="table-button"
      ?hidden=${!layout.tree.children.length}
      .textContent=${label(layout, isTableOpen ? 'showChart' : 'showTable')}
      @click=${toggleTable}
    ></button>
    ${link ? filterLine(layout, link) : nothing}
  </div>`;
}
