// The paths of a line or an area, and the text around them.
import { html, nothing, svg } from 'lit/html.js';
import { clamp } from '../../../core/length.js';
import { luminance, mix, toCss, type Rgb } from '../../colour/rgb.js';
import type { Theme } from '../../theme.js';
import { SPACE } from '../axis.js';
import { outlinesOf } from './paths.js';
import type { End, Plot } from './plot.js';
import type { Line } from './series.js';

export const pictureStyles = `
.lines { pointer-events: none; -webkit-print-color-adjust: exact; print-color-adjust: exact }
.lines svg { position: absolute; left: 0; top: 0; width: 100%; height: 100%; overflow: visible; fill: none; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round }
.lines svg.dense { stroke-width: 1.25 }
.lines .other { stroke-width: 1; stroke-opacity: var(--_faint) }
.lines [part~=area] { fill-opacity: var(--_opacity) }
.lines [part~=area][part~=partial] { fill-opacity: calc(var(--_opacity) * .4) }
.lines [part~=line][part~=partial] { stroke-dasharray: 1 4 }
.lines [part~=target] { stroke-width: 1.5; stroke-dasharray: 6 4; stroke-linecap: butt }
.lines [part~=picked] { stroke: currentColor; stroke-opacity: .14; stroke-linecap: butt }
.lines div[part] { position: absolute; display: flex; align-items: center; width: 0; height: var(--_line); font-size: var(--_size); line-height: 1; letter-spacing: normal; word-spacing: normal; text-transform: none; white-space: nowrap; font-variant-numeric: tabular-nums }
.lines [part~=axis-label] { justify-content: center }
.lines [part~=series-label] { font-weight: 600 }
@media (forced-colors: none) { .lines [part~=series-label] { color: var(--_ink) } }
@media (forced-colors: active) { .lines svg { color: CanvasText } }`;

/** The contrast with the page that a line and a text need. */
const CONTRAST = { line: 1.9, text: 5 };
/** With less room than this for each label, a thinner line shows more. */
const DENSE = 3;
/** The most that the band behind a picked label takes. */
const WIDEST_PICK = 28;

/** A colour, made darker on a light page and lighter on a dark one until it has this contrast. */
function standingOut(colour: Rgb, { paper, scheme }: Theme, wanted: number): string {
  const ink: Rgb = scheme === 'dark' ? [255, 255, 255] : [0, 0, 0];
  const contrastOf = (it: Rgb) => {
    const ratio = (luminance(it) + 0.05) / (luminance(paper) + 0.05);
    return Math.max(ratio, 1 / ratio);
  };
  let part = 0;
  while (part < 1 && contrastOf(mix(colour, ink, part)) < wanted) part += 0.05;
  return toCss(mix(colour, ink, part));
}

export const strokeOf = ({ colour }: Line, theme: Theme) =>
  standingOut(colour, theme, CONTRAST.line);

export function picture(plot: Plot, theme: Theme, isArea: boolean) {
  const { shown, box, isRtl, size, lineHeight } = plot;
  const { lines, partial, isStacked, data } = shown;
  const pitch = box.width / data.labels.length;

  const pathsOf = (line: Line) =>
    Object.entries(outlinesOf(line.course, plot, partial)).flatMap(([periods, outline]) => {
      const mark = periods === 'partial' ? ' partial' : '';
      const [fill, stroke] = [isArea && outline.band(), !isStacked && outline.stroke()];
      // prettier-ignore
      return [
        fill ? svg`<path part=${`area${mark}`} data-name=${line.name} fill=${toCss(line.colour)} d=${fill} />` : nothing,
        stroke ? svg`<path part=${`line${mark}`} data-name=${line.name} class=${line.isOther ? 'other' : nothing} stroke=${strokeOf(line, theme)} d=${stroke} />` : nothing,
      ];
    });
  const targetOf = (line: Line) => {
    const colour = shown.targets.length > 1 ? strokeOf(line, theme) : 'currentColor';
    const d = outlinesOf(line.course, plot, []).whole.stroke();
    return svg`<path part="target" stroke=${colour} d=${d} />`;
  };
  const picked = [...shown.picked].map((i) => `M${plot.x(i)},${box.y}v${box.height}`).join('');
  const breadth = Math.max(3, Math.min(WIDEST_PICK, pitch));

  const at = (x: number, y: number) => `left:${Math.round(x)}px;top:${Math.round(y)}px`;
  const tick = ({ middle, text }: Plot['ticks'][number]) =>
    html`<div part="axis-label" .style=${at(middle, box.y + box.height + SPACE)}>
      <bdi>${text}</bdi>
    </div>`;
  const end = ({ line, text, y }: End) => {
    const isTarget = !lines.includes(line);
    const ink = isTarget ? 'currentColor' : standingOut(line.colour, theme, CONTRAST.text);
    const style = `${at(plot.endsAt, y - lineHeight / 2)};justify-content:${isRtl ? 'right' : 'left'};--_ink:${ink}`;
    return html`<div part="series-label" .style=${style}><bdi>${text}</bdi></div>`;
  };

  // The first series is painted last, over the others.
  const paths = [...lines].reverse().flatMap(pathsOf);
  const opacity = isStacked ? 0.9 : 0.3 / Math.sqrt(lines.length);
  const faint = clamp(3 / Math.sqrt(lines.length), 0.25, 0.8);
  const style = `--_opacity:${opacity};--_faint:${faint};--_size:${size}px;--_line:${lineHeight}px`;
  return html`<div class="lines" aria-hidden="true">
    <div .style=${style}>
      <svg class=${pitch < DENSE ? 'dense' : nothing}>
        ${paths}${shown.drawn.slice(lines.length).map(targetOf)}
        ${picked ? svg`<path part="picked" stroke-width=${breadth} d=${picked} />` : nothing}
      </svg>
      ${plot.ticks.map(tick)}${plot.ends.map(end)}
    </div>
  </div>`;
}
