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
