import { min, scaleLinear } from 'd3';
import { html, render, svg } from 'lit';
import { followSize } from '../site/follow-size.js';

const axes = (x, y, { width, height }) => [
  y.ticks(height / 40).map(
    (tick) => svg`<g transform="translate(0 ${y(tick)})">
      <line class="rule" x1="24" x2=${width} /><text dy="0.35em">${tick}</text>
    </g>`,
  ),
  x
    .ticks(Math.min(width / 70, 7))
    .map((tick) => svg`<text x=${x(tick)} y=${height - 4} text-anchor="middle">${tick}</text>`),
];

/**
 * Draws axes and `marks(x, y, size)` in an element, at whatever size it has, and returns a redraw.
 * The y axis is life expectancy, and reaches down to the lowest of `records()`.
 */
export function plot(element, { label, across, records, marks }) {
  return followSize(element, (size) => {
    const x = scaleLinear(across, [36, size.width - 18]);
    const y = scaleLinear([min(records(), ({ life }) => life) - 5, 84.9], [size.height - 22, 8]);
    render(
      html`<svg role="img" aria-label=${label} width=${size.width} height=${size.height}>
        ${axes(x, y, size)} ${marks(x, y, size)}
      </svg>`,
      element,
    );
  });
}
