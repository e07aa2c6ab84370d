export const dockStyles = `
.docks [part~=region]::after { content: ''; position: absolute; inset: calc(-1 * var(--strip)) 0 0; box-shadow: inset 0 0 0 .5px var(--line), 0 0 0 .5px var(--line) }
.docks [part~=tab-strip] { padding-inline-end: 8px }
[part~=dock-button]::before { background: radial-gradient(circle, currentColor 1.1px, #0000 1.6px) 1px 0/5px 4px; clip-path: inset(0 1px) }
[part~=maximize-button]::before { border: 1.5px solid; border-radius: 2px }
[part~=maximize-button][part~=active]::before { width: 9px; height: 9px; translate: -1px 1px; box-shadow: 3px -3px 0 -1px }
.docking, [part~=dock-target], [part~=dragged-tab] { z-index: 2147483647 !important }
[part~=dragged-tab] { top: 0; left: 0; max-width: 12em; padding: 4px 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: .875em; pointer-events: none }
[part~=dragged-tab], [part~=dock-target] { background: var(--surface); color: var(--layout-control-color, CanvasText); box-shadow: 0 0 0 1px var(--accent), 0 2px 6px #0004 }
[part~=dock-target] { cursor: pointer }
[part~=dock-target]::before, [part~=dock-target]::after { content: ''; position: absolute; inset: 24%; border: 1px solid }
[part~=dock-target]::after { border: 0; background: var(--accent) }
.left::after { right: 50% !important }
.right::after { left: 50% !important }
.above::after { bottom: 50% !important }
.below::after { top: 50% !important }
[part~=dock-target]:focus { outline: 2px solid var(--accent); outline-offset: 1px }`;
