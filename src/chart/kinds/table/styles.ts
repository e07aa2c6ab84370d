import { textSize } from '../../../controls/styles.js';
const RULE = 'color-mix(in srgb, currentColor 14%, #0000)';
const WASH = 'color-mix(in srgb, currentColor 6%, #0000)';

/** The rows scroll between the search and the pager. Inline containment keeps a wide table from widening its host. */
const frameStyles = `
.frame .table-view { display: flex; flex-direction: column; visibility: visible; font-size: ${textSize(14)}; line-height: 1.35; contain: inline-size }
.frame [part~=table] { flex: 0 1 auto; min-height: 0; overflow: auto; border-radius: 0; scroll-padding-top: 36px }
.table-view [hidden] { display: none !important }
.table-view > .status { position: absolute }
[part~=table][aria-busy=true] tbody { opacity: .5; transition: opacity 0s .2s }`;

/** Collapsed borders would stay behind when their cells stick. */
const cellStyles = `
.table-view table { width: 100%; border-spacing: 0; font: inherit; color: inherit }
.table-view :is(th, td) { padding: 6px var(--_side, 8px); border-bottom: 1px solid ${RULE}; text-align: start; font-weight: 400; vertical-align: top }
.table-view tbody .short { white-space: nowrap }
.table-view .long { min-width: 7em; max-width: 30em; overflow-wrap: break-word }
.frame .table-view.tight { --_side: 4px; font-size: ${textSize(13)} }
.table-view .number { text-align: right; font-variant-numeric: tabular-nums }
.table-view tbody .number { white-space: nowrap }
.table-view thead th { position: sticky; top: 0; z-index: 2; padding: 0; border-bottom-color: color-mix(in srgb, currentColor 60%, #0000); font-weight: 600; vertical-align: bottom; background: var(--_paper) }
.table-view .pinned tr > :first-child { position: sticky; inset-inline-start: 0; z-index: 1; background: var(--_paper) }
.table-view .pinned thead tr > :first-child { z-index: 3 }
[part~=table] { isolation: isolate }
[part~=table-link] { text-decoration: underline; text-underline-offset: 2px }`;

const headingStyles = `
button[part~=table-heading] { display: flex; align-items: flex-end; gap: 4px; width: 100%; min-height: 31px; padding: 6px var(--_side, 8px); border-radius: 0 }
:where(.frame:not(.rtl)) .number > button[part~=table-heading] { flex-direction: row-reverse }
button[part~=table-heading]:enabled { cursor: pointer }
button[part~=table-heading]:enabled:hover { background: ${WASH} }
[part~=table-heading]:enabled::after { content: ''; flex: none; width: 7px; height: 10px; margin-bottom: 4px; background: currentColor; opacity: .3; clip-path: polygon(50% 0, 100% 40%, 0 40%, 50% 0, 50% 100%, 0 60%, 100% 60%, 50% 100%); print-color-adjust: exact }
[aria-sort] > [part~=table-heading]:enabled::after { opacity: 1; clip-path: polygon(50% 20%, 100% 80%, 0 80%) }
.tight :not([aria-sort]) > [part~=table-heading]::after { display: none }
[aria-sort=descending] > [part~=table-heading]::after { scale: 1 -1 }`;

/** A bar is a line under its figure, or where there is room, stands beside it. Those of one scale have tracks of one length. */
const barStyles = `
.figure > span { display: block; min-width: var(--_length) }
.figure > .track { min-width: 0; height: 3px; margin: 0 0 -3px auto }
.shared > .track { width: max(var(--_length), 4ch) }
span[part~=table-bar] { display: block; height: 100%; min-width: 1px; border-radius: 1px; background: var(--_bar); -webkit-print-color-adjust: exact; print-color-adjust: exact }
span[part~=table-bar][part~=negative] { background: var(--_negative) }
.frame:not(.rtl) .table-view:not(.roomy) .track { scale: -1 1 }
.roomy .figure { display: flex; align-items: center; gap: 8px }
.roomy .figure > .track { flex: 1; height: 10px; margin: 0 }
.roomy .shared > .track { max-width: calc(var(--_column) - var(--_length) - 8px) }
.table-view.roomy thead .barred { width: var(--_column); text-align: start }
.roomy .barred > button[part~=table-heading] { flex-direction: row }`;

const pickStyles = `
tr.picks { cursor: pointer }
@media (hover: hover) { tr.picks:hover { background: ${WASH} } }
tr[part~=table-row][part~=picked] { background: color-mix(in srgb, var(--accent) 14%, #0000) }
.table-view tr[part~=picked] > th { font-weight: 600 }
tr.passed [part~=table-bar] { opacity: .35 }
.pick { display: block; min-width: 24px; min-height: 24px; margin-block: -3px; padding-block: 3px }
.pick:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
.ring { display: inline-block; vertical-align: top; width: 24px; padding: 6px }
.ring::before { content: ''; display: block; height: 10px; border: 1px solid; border-radius: 50% }
.ring[aria-pressed=true]::before { border-width: 6px; height: 0 }`;

const toolStyles = `
input[part~=table-search] { flex: none; box-sizing: border-box; width: min(100%, 20em); min-height: 32px; margin: 0 0 4px; padding: 0 8px; border: 1px solid color-mix(in srgb, currentColor 45%, #0000); font: inherit; background: none; appearance: none }
[part~=table-search]::placeholder { color: inherit; opacity: .7 }
.table-tools { flex: none; display: flex; flex-wrap: wrap; align-items: center; font-size: ${textSize(12)} }
.nothing-found { margin: 0; padding: 12px 8px }
button[part~=table-download] { min-height: var(--size); margin-inline-end: auto; padding: 0 var(--_side, 8px); text-decoration: underline; text-underline-offset: 2px; cursor: pointer }
[part~=table-range] { padding: 0 8px; font-variant-numeric: tabular-nums }
button[part~=table-pager] { display: grid; place-content: center; width: max(32px, var(--size)); height: max(32px, var(--size)); cursor: pointer }
button[part~=table-pager]:hover { background: ${WASH} }
button[part~=table-pager][aria-disabled=true] { opacity: .3; background: none; cursor: default }
[part~=table-pager]::before { content: ''; width: 7px; height: 7px; border: solid; border-width: 2px 2px 0 0; rotate: 45deg }
[part~=table-pager].back, .rtl [part~=table-pager] { scale: -1 1 }
.rtl [part~=table-pager].back { scale: none }`;

const mediaStyles = `
@media (pointer: coarse) { input[part~=table-search] { min-height: 40px; font-size: 16px } .table-view tbody :is(th, td) { padding-block: 9px } }
@media (forced-colors: active) { span[part~=table-bar] { background: CanvasText !important } tr[part~=picked] { outline: 2px solid Highlight; outline-offset: -2px } }
@media print {
  [part~=table-search]:placeholder-shown, [part~=table-download], [part~=table-pager], :not([aria-sort]) > [part~=table-heading]::after { display: none !important }
  .frame [part~=table] { overflow: hidden }
  .table-view tbody .short { white-space: normal }
  .table-view tr { break-inside: avoid }
}`;

export const tableStyles =
  frameStyles + cellStyles + headingStyles + barStyles + pickStyles + toolStyles + mediaStyles;

/** For a chart that is a table. The table is in the frame's flow, so an unsized host is as high as it is. */
export const IN_FLOW = `
.frame { display: flex; flex-direction: column; height: auto !important; aspect-ratio: auto }
.frame > .layer { display: flex; flex-direction: column; flex: auto; height: auto; min-height: 0 }
.layer > .table-view { position: relative; flex: auto; min-height: 0 }`;

/** A scroller would print only the rows that it shows. */
export const PRINT_WHOLE = '@media print{:host{height:auto!important;max-height:none!important}}';
