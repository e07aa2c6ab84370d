/**
 * A region's box lies over its panel, and the strip stands on top of that, beneath the splitters.
 * The middle of a tab is never its close button, and a finger closes only the selected one.
 */
export const tabStyles = `
slot[id]:not(.fit-height)::slotted(*) { overflow: auto }
.frame > .layer:not(.lower) { order: 2 }
.lower > * { z-index: auto }
[role=tabpanel], [part~=region]::after { z-index: 1 }
.ordered [role=tabpanel], .ordered [part~=region]::after { z-index: auto }
[role=tabpanel] { position: absolute; inset: 0 }
[role=tabpanel]:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
[part~=region] { --line: color-mix(in srgb, currentColor 18%, #0000); border-radius: 0; pointer-events: none }
[part~=tab-strip] { position: absolute; inset: auto 0 100%; height: var(--strip); display: flex; align-items: center; border-radius: 0; background: color-mix(in srgb, currentColor 6%, #0000); box-shadow: inset 0 -1px var(--line); font-size: .875em; pointer-events: auto }
.after-splitter { --reach: 8px; padding-inline-start: var(--reach) }
.at-edge { padding-inline-start: calc(2 * var(--reach)) }
@media (pointer: coarse) {
  .after-splitter { --reach: 18px }
  [aria-orientation=horizontal][aria-valuenow="0"] { max-height: 16px }
}
[role=tablist] { position: relative; flex: 1; align-self: stretch; display: flex; overflow: auto hidden; scrollbar-width: none }
[role=tablist]::-webkit-scrollbar { display: none }
.more-left { --left: #0000 }
.more-right { --right: #0000 }
.more-left, .more-right { --fade: linear-gradient(90deg, var(--left, #000), #000 32px calc(100% - 32px), var(--right, #000)); -webkit-mask-image: var(--fade); mask-image: var(--fade) }
[part~=tab] { flex: none; display: flex; align-items: center; gap: 4px; max-width: min(100%, 16em); padding: 0 12px; border-radius: 0; cursor: default }
[part~=tab] > :first-child { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
[part~=tab]:hover, [part~=tab-button]:hover { background: color-mix(in srgb, currentColor 10%, #0000) }
[part~=tab][part~=selected] { background: color-mix(in srgb, var(--accent) 12%, #0000); box-shadow: inset 0 -2px var(--accent) }
[part~=tab-button] { flex: none; display: grid; place-items: center; width: min(var(--size), var(--strip)); height: min(var(--size), var(--strip)) }
[part~=tab-button]::before { content: ''; box-sizing: border-box; width: 12px; height: 12px; color: color-mix(in srgb, currentColor 75%, #0000) }
[part~=close-button]::before { --bar: linear-gradient(currentColor 0 0) center no-repeat; background: var(--bar), var(--bar); background-size: 100% 1.5px, 1.5px 100%; rotate: 45deg }
[part~=overflow-button] { position: relative }
[part~=overflow-button]::before { width: 7px; height: 7px; margin-top: -4px; border: solid; border-width: 0 1.5px 1.5px 0; rotate: 45deg }
[part~=overflow-button] select { position: absolute; inset: 0; width: 100%; opacity: 0 }
[part~=tab][part~=selected][part~=vacant] { background: none; box-shadow: none; font-style: italic }
[part~=tab] > [part~=close-button] { width: 24px; margin-inline-end: -8px }
[part~=tab] > span:first-child:not(:last-child) { min-width: 2em }
@media (hover: none) { [aria-selected=false] > [part~=close-button] { visibility: hidden } }
button[part~=close-button]:not(:focus) { position: absolute; clip-path: inset(50%) }
@media (forced-colors: active) { [part~=region] { --line: CanvasText } }
@media print { [part~=tab-button] { display: none } }`;
