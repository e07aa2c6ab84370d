// Marks on bars that are more than a colour, and the key that says what they mean.

import { html } from 'lit/html.js';
import { controlRenderer, type RenderControl } from '../../../controls/template.js';
import type { Layout } from '../../../engine/feature.js';
import type { Scene } from '../../../engine/place/scene.js';
import type { Child } from '../../../markup/child.js';
import type { Direction } from './spans.js';

/** A bar is hatched if its period is `incomplete`, and `broken` if it is longer than the scale. */
const PATTERNS = {
  incomplete: { 'data-pattern': 'incomplete' },
  broken: { 'data-pattern': 'broken' },
};

export type Pattern = keyof typeof PATTERNS;

const hatching = (colour: string) =>
  `background: repeating-linear-gradient(135deg, ${colour} 0 2px, #0000 2px 4px); box-shadow: inset 0 0 0 1px ${colour}`;

const patternStyles = (angle: number) => `
.chart > .leaf[data-pattern=incomplete]::slotted(*) { ${hatching('var(--_fill)')} }
.chart > .leaf[data-pattern=broken]::slotted(*) { background: linear-gradient(${angle}deg, var(--_fill) calc(50% - 7px), #0000 0 calc(50% - 3px), var(--_fill) 0 calc(50% + 1px), #0000 0 calc(50% + 5px), var(--_fill) 0) }`;

export function showPatterns(
  scene: Scene,
  { isLying }: Direction,
  patternOf: (child: Child) => Pattern | undefined,
): void {
  const marked = scene.cells.filter(({ child }) => patternOf(child));
  for (const cell of marked) cell.attributes = PATTERNS[patternOf(cell.child)!];
  if (marked.length) scene.styles += patternStyles(isLying ? 110 : 170);
}

const keyStyles = `
[part~=key] { flex: none; display: flex; flex-wrap: wrap; gap: 0 14px; padding-bottom: 4px; line-height: 1.5 }
[part~=key] span { display: flex; align-items: center; gap: 6px }
[part~=key] i { flex: none; width: 12px; forced-color-adjust: none; -webkit-print-color-adjust: exact; print-color-adjust: exact }
[part~=key] .target { border-top: 2px solid }
[part~=key] .incomplete { height: 12px; opacity: .7; ${hatching('currentColor')} }`;

export type KeyEntry = [mark: 'target' | 'incomplete', text: string];

const renderers = new WeakMap<Layout, RenderControl>();

/** Names the marks that have no room for a label of their own, over the chart. */
export function showKey(layout: Layout, scene: Scene, entries: KeyEntry[], size: number): void {
  if (!entries.length) return;
  if (!renderers.has(layout)) renderers.set(layout, controlRenderer(layout.host));
  const entry = ([mark, text]: KeyEntry) =>
    html`<span><i class=${mark}></i><bdi>${text}</bdi></span>`;
  scene.styles += `${keyStyles}[part~=key]{font-size:${size}px}`;
  scene.above.push(renderers.get(layout)!(html`<div part="key">${entries.map(entry)}</div>`));
}
