import { repeat } from 'lit/directives/repeat.js';
import { html, nothing } from 'lit/html.js';
import { clipped } from '../../controls/names.js';
import { textSize } from '../../controls/styles.js';
import type { Layout } from '../../engine/feature.js';
import { label } from '../chart-labels.js';
import { toCss } from '../colour/rgb.js';
import type { ColourKey, ColourScale } from '../colour/scale.js';
import type { Model } from '../model/model.js';

export const legendStyles = `
[part~=legend] { flex: none; box-sizing: border-box; display: flex; flex-wrap: wrap; align-items: center; column-gap: 10px; max-height: 33%; border-bottom: 6px solid #0000; overflow: auto; border-radius: 0; font-size: ${textSize(13)}; line-height: 1.25 }
[part~=legend] b { font-weight: 600 }
[part~=legend-entry], .ramp { display: flex; align-items: center; gap: 6px; min-height: 24px; min-width: 24px; max-width: 100% }
[part~=legend-entry] { padding-inline-end: 4px; cursor: pointer }
[part~=legend-entry]:hover, [aria-pressed=true][part~=legend-entry] { text-decoration: underline }
[part~=legend] i { flex: none; width: 12px; height: 12px; border-radius: 2px; forced-color-adjust: none; -webkit-print-color-adjust: exact; print-color-adjust: exact }
[part~=legend] .ramp i { width: 120px; height: 10px }
.filtered [aria-pressed=false] i { opacity: .2 }
[part~=legend-entry][aria-disabled] { opacity: .5; text-decoration: none; cursor: default }`;

const swatch = (background: string) => html`<i .style=${`background:${background}`}></i>`;

function ramp(
  { min, max, stops }: NonNullable<ColourScale['ramp']>,
  { colouring, wording }: Model,
) {
  const end = (value: number) => html`<bdi>${colouring.write(value, wording.format)}</bdi>`;
  const gradient = `linear-gradient(to right, ${stops.map(toCss).join()})`;
  return html`<span class="ramp" dir="ltr">${[end(min), swatch(gradient), end(max)]}</span>`;
}

/**
 * Names a chart's colours. Pressing an entry shows only its cells, and those of any others pressed.
 * While the chart is zoomed, only the entries that are `inSight` can be, as others would blank it.
 */
export function legend(
  layout: Layout,
  model: Model,
  inSight: ReadonlySet<ColourKey> | undefined,
  onPress: (key: ColourKey) => void,
) {
  const { chosen } = model;
  const { scale, title, totals } = model.colouring;
  const names = scale.categories?.names.filter((name) => totals.has(name)) ?? [];
  // A linked chart knows of categories that it has no cell for.
  const hasOthers = scale.categories?.hasOthers && totals.size > names.length;
  const keys: ColourKey[] = hasOthers ? [...names, undefined] : names;
  const entry = (key: ColourKey) => {
    const name = html`<bdi>${clipped(String(key ?? label(layout, 'other')))}</bdi>`;
    const isAbsent = !!inSight && !inSight.has(key) && !chosen.has(key);
    // prettier-ignore
    return html`<button
      type="button"
      part="legend-entry"
      aria-pressed=${chosen.has(key)}
      aria-disabled=${isAbsent || nothing}
      @click=${() => isAbsent || onPress(key)}
    >${swatch(toCss(scale.fillOf(key)))}${name}</button>`;
  };
  const heading = title ? html`<b>${clipped(title)}</b>` : nothing;
  const content = scale.ramp ? ramp(scale.ramp, model) : repeat(keys, (key) => key, entry);
  // prettier-ignore
  return html`<div
    part="legend"
    role="group"
    class=${chosen.size ? 'filtered' : nothing}
    aria-label=${title ?? label(layout, 'legend')}
  >${heading}${content}</div>`;
}
