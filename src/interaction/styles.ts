/**
 * Colours come from the text colour and the system's, so they suit light, dark and forced schemes.
 * The short names are set on the controls alone: from the frame, the page's children would inherit them.
 */
const base = `
button { all: unset; box-sizing: border-box; -webkit-user-select: none; user-select: none }
[part]:where(:not(svg, svg *)) {
  --accent: var(--layout-accent-color, #2f74ff);
  --surface: var(--layout-control-background, Canvas);
  --radius: var(--layout-radius, 6px);
  --size: var(--layout-handle-size, 24px);
  --x: 0px;
  --y: 0px;
  color: var(--layout-control-color, currentColor);
  border-radius: var(--radius)
}
[part]:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
.status { width: 1px; height: 1px; overflow: clip; clip-path: inset(50%) }
@media (pointer: coarse) { [part] { --size: var(--layout-handle-size, 40px) } }
@media (forced-colors: active) {
  [part]:where(:not(svg, svg *)) { --accent: Highlight; --surface: Canvas; color: CanvasText; forced-color-adjust: none }
}
@media print { .handles, [part~=splitter] { display: none !important } }`;

/**
 * The handles stand in a column at the end of the cell. Where it is too low for both, the move
 * handle wraps to the side. A shadow keeps them visible on any tile.
 */
const handles = `
.handles { display: flex; flex-flow: column-reverse wrap-reverse; align-content: flex-start; pointer-events: none }
.picked { z-index: 2147483646 }
.grabbed, .over { z-index: 2147483647 !important }
[part~=handle] { display: grid; place-items: center; width: min(100%, var(--size)); height: min(100%, var(--size)); opacity: .7; translate: var(--x) var(--y); pointer-events: auto; touch-action: none }
[part~=handle]::before { content: ''; filter: drop-shadow(1px 1px var(--surface)) }
[part~=handle]:is(:hover, :focus-visible, [part~=active]) { opacity: 1; background: var(--surface) }
[part~=handle][part~=active] { color: var(--accent) }
[part~=move-handle] { margin-bottom: auto; cursor: grab }
[part~=move-handle]::before { width: 10px; height: 15px; background: radial-gradient(circle, currentColor 1.3px, #0000 1.8px) 0 0/5px 5px }
.outer > [part~=move-handle] { position: absolute; top: 0; left: calc(50% - var(--size) / 2); rotate: 90deg }
.quiet > [part~=move-handle]:not(:focus-visible) { opacity: 0; pointer-events: none }
[part~=resize-handle] { order: -1; place-items: end; padding: 5px; cursor: nwse-resize }
.rtl [part~=resize-handle] { cursor: nesw-resize }
[part~=resize-handle]::before { width: 9px; height: 9px; border-bottom: 2px solid; border-inline-end: 2px solid; border-end-end-radius: 4px }
[part~=preview] { border: 2px dashed var(--accent); background: color-mix(in srgb, var(--accent) 14%, #0000); pointer-events: none }`;

/** A splitter between two shut panes lets the pointer through to the one that can open them. */
export const splitterStyles = `
[part~=splitter] { translate: var(--x) var(--y); display: grid; place-items: center; cursor: row-resize; touch-action: none }
[part~=splitter]::before { content: ''; translate: clamp(-6px, -1 * var(--x), 6px) clamp(-6px, -1 * var(--y), 6px); width: min(100%, 40px); height: 4px; border-radius: 2px; background: currentColor; box-shadow: 0 0 0 1px var(--surface); opacity: .5 }
[aria-orientation=vertical][part] { cursor: col-resize }
[aria-orientation=vertical][part]::before { width: 4px; height: min(100%, 40px) }
[aria-valuemax="0"] { pointer-events: none }
[part~=splitter]:is(:hover, :focus-visible, [part~=active])::before { background: var(--accent); opacity: 1 }`;

export const drilldownStyles = `
.frame { outline: 0 }
[part~=breadcrumb] { inset: 0 0 auto; height: 32px; display: flex; white-space: nowrap; overflow: clip }
[part~=crumb], [part~=group-label] { padding: 0 8px; font-size: 13px; white-space: nowrap; overflow: clip; text-overflow: ellipsis; min-width: 0; cursor: pointer }
[part~=crumb]:not(:last-child)::after { content: '›'; content: '›' / ''; display: inline-block; margin-inline: 12px -4px; opacity: .6 }
[part~=crumb]:last-child { flex: none; max-width: 70%; font-weight: 600; cursor: default }
[part~=crumb]:not(:last-child):hover, [part~=group-label]:hover { text-decoration: underline }
[part~=group] { display: flex; overflow: clip; pointer-events: none }
[part~=group-label] { height: min(50%, 24px); font-weight: 600; color: var(--layout-control-color, CanvasText); background: color-mix(in srgb, var(--surface) 90%, currentColor); pointer-events: auto }
.clipped [part~=group-label] { flex: 1 }
.clipped :is([part~=group], [part~=group-label]) { border-radius: 0 }
.round [part~=group] { justify-content: center; border-radius: 50%; border: 1px solid color-mix(in srgb, currentColor 30%, #0000); overflow: visible }
.round [part~=group-label] { flex: none; height: 20px; max-width: max(100%, 80px); margin-top: -10px }`;

export const editingStyles = base + handles;
