/** A splitter between two shut panes lets the pointer through to the one that can open them. */
export const splitterStyles = `
[part~=splitter] { translate: var(--x) var(--y); display: grid; place-items: center; cursor: row-resize; touch-action: none }
[part~=splitter]::before { content: ''; translate: clamp(-6px, -1 * var(--x), 6px) clamp(-6px, -1 * var(--y), 6px); width: min(100%, 40px); height: 4px; border-radius: 2px; background: currentColor; box-shadow: 0 0 0 1px var(--surface); opacity: .5 }
[aria-orientation=vertical][part] { cursor: col-resize }
[aria-orientation=vertical][part]::before { width: 4px; height: min(100%, 40px) }
[aria-valuemax="0"] { pointer-events: none }
[part~=splitter]:is(:hover, :focus-visible, [part~=active])::before { background: var(--accent); opacity: 1 }
[part~=step-button] { z-index: 2147483647 !important; display: grid; place-items: center; background: var(--surface); color: var(--layout-control-color, CanvasText); border: 1px solid var(--accent); box-shadow: 0 1px 4px #0004; cursor: pointer; touch-action: manipulation }
[part~=step-button]::before { content: ''; width: 7px; height: 7px; border: solid; border-width: 2px 0 0 2px; transform: translate(1px, 1px) }
[part~=step-button][aria-disabled=true] { color: GrayText; border-color: GrayText; cursor: default }
[data-arrow=left]::before { rotate: -45deg }
[data-arrow=up]::before { rotate: 45deg }
[data-arrow=right]::before { rotate: 135deg }
[data-arrow=down]::before { rotate: 225deg }
@media (forced-colors: active) { [part~=step-button] { color: CanvasText } }
@media print { [part~=splitter], [part~=step-button] { display: none !important } }`;
