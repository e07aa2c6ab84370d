/** A splitter between two shut panes lets the pointer through to the one that can open them. */
export const splitterStyles = `
[part~=splitter] { translate: var(--x) var(--y); display: grid; place-items: center; cursor: row-resize; touch-action: none }
[part~=splitter]::before { content: ''; translate: clamp(-6px, -1 * var(--x), 6px) clamp(-6px, -1 * var(--y), 6px); width: min(100%, 40px); height: 4px; border-radius: 2px; background: currentColor; box-shadow: 0 0 0 1px var(--surface); opacity: .5 }
[aria-orientation=vertical][part] { cursor: col-resize }
[aria-orientation=vertical][part]::before { width: 4px; height: min(100%, 40px) }
[aria-valuemax="0"] { pointer-events: none }
[part~=splitter]:is(:hover, :focus-visible, [part~=active])::before { background: var(--accent); opacity: 1 }
@media print { [part~=splitter] { display: none !important } }`;
