import { ticks, tickStep } from 'd3-array';
import { html, nothing } from 'lit/html.js';
import { controlRenderer, type RenderControl } from '../../controls/template.js';
import type { Rect } from '../../core/node.js';
import type { Point } from '../../core/rect.js';
import type { Margin } from '../../engine/compute/view.js';
import type { Layout } from '../../engine/feature.js';
import type { Scene } from '../../engine/place/scene.js';

export const TICK_SIZE = 12;
const TICK_LENGTH = 4;
/** The height of one line of labels. */
export const LINE = 17;
/** Between a label and what it names. */
export const SPACE = 6;

export type Side = keyof Margin;

export const isLyingFrom = (base: Side) => base === 'left' || base === 'right';
/** Whether greater values have greater coordinates. */
export const ascendsFrom = (base: Side) => base === 'left' || base === 'top';

/** A stretch of a scale. */
export type Span = readonly [from: number, to: number];

interface Tick {
  value: number;
  text: string;
}

export interface Scale {
  domain: Span;
  /** None, where the cells have their values. */
  ticks: Tick[];
}

/** The part of a scale that may be left empty, so that it ends on a line. */
const MOST_WASTE = 0.15;

/** A scale with about `count` round steps. */
export function scaleWithTicks(
  [min, max]: Span,
  count: number,
  write: (values: number[]) => string[],
): Scale {
  const step = max > min ? tickStep(min, max, Math.max(2, count)) : 1;
  const rounded = (end: number) => {
    const round = Math.sign(end) * Math.ceil(Math.abs(end) / step - 1e-9) * step;
    return Math.abs(round - end) <= (max - min) * MOST_WASTE ? round : end;
  };
  const domain: Span = [rounded(min), rounded(max)];
  const slack = step * 1e-6;
  const values = ticks(domain[0] - slack, domain[1] + slack, (domain[1] - domain[0]) / step || 1);
  const texts = write(values.map((value) => value + 0));
  return { domain, ticks: values.map((value, i) => ({ value, text: texts[i]! })) };
}

const styles = `
.rules, .rules div { position: absolute; border-radius: 0; pointer-events: none; -webkit-print-color-adjust: exact; print-color-adjust: exact }
.rules > div { inset: 0 }
.rules > [part~=zero-line], .rules .tick { inset: auto; background: color-mix(in srgb, currentColor 65%, #0000); forced-color-adjust: none }
.rules .line { background: color-mix(in srgb, currentColor 15%, #0000); forced-color-adjust: none }
.rules .step { display: flex; align-items: center; font-size: ${TICK_SIZE}px; line-height: 1; white-space: nowrap; font-variant-numeric: tabular-nums }
.rules > [part~=target] { inset: auto; box-sizing: border-box; border: 0 dashed; border-top-width: 2px }
.rules > .upright[part~=target] { border-width: 0 0 0 2px }
.rules > .own[part~=target] { border-style: solid }
.rules > [part~=target-label] { inset: auto; font-weight: 600 }`;

/** A value that cells are measured against. */
export interface Target {
  value: number;
  /** It stands over the line, at the end that is away from the scale. */
  text?: string;
  /** The one bar that it is for. Otherwise its line crosses the plot. */
  across?: Rect;
}

export interface Axis {
  scale: Scale;
  /** The box that the scale spans, and that its lines cross. */
  plot: Rect;
  /** The side of the plot that the scale starts at. */
  base: Side;
  /** Where an upright scale has its labels. A lying one has them on top. */
  scaleSide: Side;
  /** The tops of the ticks that tie labels to their cells, where not all cells have one. */
  labelTicks: readonly Point[];
  /** Lines over the cells. The scale must reach them. */
  targets?: readonly Target[];
}

const cssOf = ({ x, y, width, height }: Rect) =>
  `left:${Math.round(x)}px;top:${Math.round(y)}px;width:${Math.round(width)}px;height:${Math.round(height)}px`;

/** The line, one pixel thick, that crosses the plot at a value. */
function lineAt({ scale, plot, base }: Axis, value: number): Rect {
  const [min, max] = scale.domain;
  const part = (value - min) / (max - min || 1);
  // The line at the base is just outside the cells that stand on it.
  const along = (length: number) => (ascendsFrom(base) ? part * length - 1 : (1 - part) * length);
  return isLyingFrom(base)
    ? { ...plot, x: plot.x + along(plot.width), width: 1 }
    : { ...plot, y: plot.y + along(plot.height), height: 1 };
}

function axisTemplate(axis: Axis) {
  const { scale, base, scaleSide, labelTicks } = axis;
  const [min, max] = scale.domain;
  const isLying = isLyingFrom(base);
  const step = ({ value, text }: Tick) => {
    const line = lineAt(axis, value);
    const isLeft = scaleSide === 'left';
    const x = isLying ? line.x : isLeft ? line.x - SPACE : line.x + line.width + SPACE;
    const y = line.y - (isLying ? LINE : LINE / 2);
    const align = isLying ? 'center' : isLeft ? 'right' : 'left';
    const style = `${cssOf({ x, y, width: 0, height: LINE })};justify-content:${align}`;
    return [
      html`<div class="line" .style=${cssOf(line)}></div>`,
      html`<div class="step" dir="auto" .style=${style}>${text}</div>`,
    ];
  };
  const tick = ({ x, y }: Point) =>
    html`<div
      class="tick"
      .style=${cssOf({ x: x - 0.5, y, width: 1, height: TICK_LENGTH })}
    ></div>`;
  return html`<div class="rules" aria-hidden="true">
    ${scale.ticks.length ? html`<div part="axis">${scale.ticks.flatMap(step)}</div>` : nothing}
    ${min <= 0 && max >= 0 ? html`<div part="zero-line" .style=${cssOf(lineAt(axis, 0))}></div>` : nothing}
    <div>${labelTicks.map(tick)}</div>
  </div>`;
}

function targetTemplate(axis: Axis, { value, text, across }: Target) {
  const isLying = isLyingFrom(axis.base);
  const { x, y } = lineAt(axis, value);
  const box = across ?? axis.plot;
  const line = isLying ? { ...box, x, width: 2 } : { ...box, y: y - 1, height: 2 };
  const align = isLying ? 'center' : axis.scaleSide === 'left' ? 'right' : 'left';
  const end = line.x + (align === 'right' ? line.width : 0);
  const labelStyle = `${cssOf({ x: end, y: line.y - LINE, width: 0, height: LINE })};justify-content:${align}`;
  const classes = `${isLying ? 'upright' : ''} ${across ? 'own' : ''}`;
  return [
    html`<div part="target" class=${classes} .style=${cssOf(line)}></div>`,
    text
      ? html`<div part="target-label" class="step" .style=${labelStyle}><bdi>${text}</bdi></div>`
      : nothing,
  ];
}

const renderers = new WeakMap<Layout, Record<'behind' | 'over', RenderControl>>();

/** Draws the line at zero, the grid lines with their labels and the ticks behind a layout's cells, and targets over them. */
export function showAxis(layout: Layout, scene: Scene, axis: Axis): void {
  const { host, view } = layout;
  if (!renderers.has(layout))
    renderers.set(layout, { behind: controlRenderer(host), over: controlRenderer(host) });
  const { behind, over } = renderers.get(layout)!;
  const { plot, targets } = axis;
  const rect = { x: 0, y: 0, width: view.outerRoom.frameWidth, height: plot.y + plot.height };
  scene.styles += styles;
  scene.backdrop.push({ element: behind(axisTemplate(axis)), rect });
  if (!targets?.length) return;
  const lines = targets.map((target) => targetTemplate(axis, target));
  scene.footer.push({
    element: over(html`<div class="rules" aria-hidden="true">${lines}</div>`),
    rect,
  });
}
