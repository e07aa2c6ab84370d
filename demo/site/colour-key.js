import { html } from 'lit';

/** The fill that theme.css gives to a `--hue`, for where CSS cannot work it out. */
export const fillOf = (hue) => `oklch(0.8 0.12 ${hue})`;

/** Says what colours mean. `entries` are pairs of a label and its colour. */
export const colourKey = (title, entries) =>
  html`<p class="colour-key note">
    ${title}
    ${entries.map(([label, colour]) => html`<span><i style="background: ${colour}"></i>${label}</span>`)}
  </p>`;
