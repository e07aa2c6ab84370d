/** Rules for slotted children lose to any of the page's, which is the point. */
const cells = `
.chart > ::slotted(*), [part~=caption] {
  font-size: var(--_size, 13px);
  font-style: normal;
  letter-spacing: normal;
  word-spacing: normal;
  text-transform: none;
  text-indent: 0;
  text-align: start;
  white-space: normal;
  overflow-wrap: normal;
  word-break: normal;
  -webkit-print-color-adjust: exact;
  print-color-adjust: exact
}
.frame.chart > .leaf::slotted([data-item][role]) { display: block }
.chart > .leaf::slotted(*) { background: var(--_fill); color: var(--_ink); -webkit-text-fill-color: var(--_text); forced-color-adjust: none; outline-offset: -3px }
.chart > .leaf::slotted([aria-pressed]) { cursor: pointer }
.chart > .leaf::slotted(:focus-visible) { outline: 2px solid }
.chart > .leaf::slotted(:hover) { background: color-mix(in srgb, var(--_fill) 88%, var(--_away)) }
.chart.round > .group { background: color-mix(in srgb, var(--_fill) 14%, #0000); box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_fill) 55%, #0000); -webkit-print-color-adjust: exact; print-color-adjust: exact }
.inner.clipped > .group { background: color-mix(in srgb, var(--_fill) 28%, #0000); -webkit-print-color-adjust: exact; print-color-adjust: exact }
.frame [part~=caption] { color: var(--_ink, inherit); border-radius: 0; pointer-events: none }
.round [part~=caption] { border-radius: 50% }`;

/** Where `drilldown` names the groups, its buttons look like a chart's own headers. */
const groups = `
.chart [part~=group-label] { height: 22px; padding: 0 4px; color: inherit; background: none; text-align: start }
.chart [part~=group-label]::after { content: attr(data-value); margin-inline-start: .5em; font-weight: 400 }
.chart.round [part~=group] { border: 0; overflow: visible }
.chart.round [part~=group-label] { inset: auto; max-width: none; margin: 0; padding: 0; translate: none; font-size: 12px }
.chart.round [part~=group-label]::after { content: none }`;

const legend = `
[part~=legend] { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; align-items: center; column-gap: 10px; max-height: 33%; border-bottom: 6px solid #0000; overflow: auto; border-radius: 0; font-size: 13px; line-height: 1.25 }
[part~=legend] b { font-weight: 600 }
[part~=legend-entry], .ramp { display: flex; align-items: center; gap: 6px; min-height: 24px; min-width: 24px; max-width: 100% }
[part~=legend-entry] { padding-inline-end: 4px; cursor: pointer }
[part~=legend-entry]:hover, [aria-pressed=true][part~=legend-entry] { text-decoration: underline }
[part~=legend] i { flex: none; width: 12px; height: 12px; border-radius: 2px; forced-color-adjust: none; -webkit-print-color-adjust: exact; print-color-adjust: exact }
[part~=legend] .ramp i { width: 120px; height: 10px }
.filtered [aria-pressed=false] i { opacity: .2 }`;

const footer = `
.footer { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; column-gap: 8px }
[part~=table-button]:not([hidden]) { display: block; min-height: 24px; padding: 0 4px; font-size: 12px; line-height: 24px; text-decoration: underline; text-underline-offset: 2px; cursor: pointer }
[part~=table-button][hidden] { display: none }
@media print { [part~=table-button] { display: none !important } :host { break-inside: avoid } }`;

export const chartStyles = cells + groups + legend + footer;
