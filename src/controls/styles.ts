/**
 * Colours come from the text colour and the system's, so they suit light, dark and forced schemes.
 * `--accent` and the like are set on each control, since from the frame the page's children would inherit them.
 */
export const controlStyles = `
button { all: unset; box-sizing: border-box; -webkit-user-select: none; user-select: none }
[part]:where(:not(svg, svg *)) {
  --accent: var(--layout-accent-color, #2f74ff);
  --surface: var(--layout-control-background, Canvas);
  --radius: var(--layout-radius, 6px);
  --size: var(--layout-handle-size, 24px);
  --shift: none;
  --x: 0px;
  --y: 0px;
  color: var(--layout-control-color, currentColor);
  border-radius: var(--radius)
}
[part]:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
[part~=preview] { border: 2px dashed var(--accent); background: color-mix(in srgb, var(--accent) 14%, #0000); pointer-events: none }
.status { width: 1px; height: 1px; overflow: clip; clip-path: inset(50%) }
@media (pointer: coarse) { [part] { --size: var(--layout-handle-size, 40px) } }
@media (forced-colors: active) {
  [part]:where(:not(svg, svg *)) { --accent: Highlight; --surface: Canvas; color: CanvasText; forced-color-adjust: none }
}`;

/** A font size that is these pixels, and grows where both the reader's font and the page's are large. */
export const textSize = (pixels: number) =>
  `max(${pixels}px, min(${pixels / 16}rem, ${pixels / 16}em))`;
