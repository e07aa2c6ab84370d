/**
 * The handles stand in a column at the end of the cell. Where it is too low for both, the move
 * handle wraps to the side. A shadow keeps them visible on any tile. It is no filter, and they have
 * no opacity, as either makes each handle a layer for the browser to sort on every frame.
 * Under a finger, edges shrink to a dot each, so that a swipe across tiles still scrolls.
 */
export const handleStyles = `
.handles { display: flex; flex-flow: column-reverse wrap-reverse; align-content: flex-start; pointer-events: none }
.grabbed, .over { z-index: 2147483647 !important }
[part~=handle] { display: grid; place-items: center; width: min(100%, var(--size)); height: min(100%, var(--size)); translate: var(--shift); pointer-events: auto; touch-action: none }
[part~=handle][data-fit] { width: min(100%, var(--size), 24px); height: min(100%, var(--size), 24px) }
[part~=handle][data-fit=slim] { width: 12px }
[part~=handle]::before { content: ''; color: color-mix(in srgb, currentColor 70%, #0000) }
[part~=handle]:is(:hover, :focus-visible, [part~=active]) { background: var(--surface) }
[part~=handle]:is(:hover, :focus-visible, [part~=active])::before { color: inherit }
[part~=handle][part~=active] { color: var(--accent) }
[part~=move-handle] { margin-bottom: auto; cursor: grab }
[part~=move-handle]::before { width: 10px; height: 15px; background: radial-gradient(circle, currentColor 1.3px, #0000 1.8px) 0 0/5px 5px, radial-gradient(circle at 3.2px 3.2px, var(--surface) 1.3px, #0000 1.8px) 0 0/5px 5px }
.outer > [part~=move-handle] { position: absolute; top: 0; left: calc(50% - var(--size) / 2); rotate: 90deg }
:is(.quiet, .crowded:not(.hovered, .grabbed)):not(.revealed) > [part~=move-handle]:not(:focus-visible) { opacity: 0; pointer-events: none }
.hovered > [part~=move-handle] { background: var(--surface) }
.revealed > [part~=move-handle] { background: var(--surface); box-shadow: 0 0 0 1px var(--accent) }
[part~=resize-handle] { order: -1; place-items: end; padding: 5px; cursor: nwse-resize }
.rtl [part~=resize-handle] { cursor: nesw-resize }
[part~=resize-handle]::before { width: 9px; height: 9px; border-bottom: 2px solid; border-inline-end: 2px solid; border-end-end-radius: 4px; box-shadow: 1px 1px var(--surface) }
.edged > button { position: relative }
[part~=edge-handle] { --thick: calc(var(--size) / 3); position: absolute; inset: 0; pointer-events: auto; touch-action: none }
[part~=edge-handle]:hover { background: color-mix(in srgb, var(--accent) 50%, #0000) }
.edged > :is(.top, .bottom) { height: var(--thick); cursor: ns-resize }
.edged > :is(.start, .end) { width: var(--thick); cursor: ew-resize }
.edged > .bottom { top: auto }
.edged > .end { inset-inline-start: auto }
.edged > .bottom:not(.start) { inset-inline-end: var(--size) }
.edged > .end:not(.top) { bottom: var(--size) }
.edged > :is(.top, .bottom):is(.start, .end) { --thick: calc(var(--size) / 2); cursor: nesw-resize }
.edged > [part~=move-handle] { margin-inline-end: calc(var(--size) / 3) }
.edged > .top.start, .rtl .edged > :is(.top.end, .bottom.start) { cursor: nwse-resize }
.rtl .edged > .top.start { cursor: nesw-resize }
@media (pointer: coarse) {
  .edged > [part~=edge-handle] { background: radial-gradient(circle, var(--accent) 3px, #0000 3.5px) }
  .edged > :is(.top, .bottom):not(.start, .end) { inset-inline: calc(50% - var(--size) / 2) }
  .edged > :is(.start, .end):not(.top, .bottom) { inset-block: calc(50% - var(--size) / 2) }
}
@media print { .handles { display: none !important } }`;
