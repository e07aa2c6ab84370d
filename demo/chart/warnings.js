import { html, nothing } from 'lit';
import { MENUS } from './column-menus.js';

/** Each warning about the data, or why there is no chart, with a button for each remedy. */
export function warnings(report, onApply) {
  const button = ({ attributes, label, preview }) =>
    html`<button class="button" @click=${() => onApply(attributes)}>
      ${label} ${preview ? html`<samp>${preview}</samp>` : nothing}
    </button>`;
  return report?.warnings.map(
    ({ message, remedies }) =>
      html`<div class="warning">
        <p>${message}</p>
        ${remedies.length ? html`<div class="actions">${remedies.map(button)}</div>` : nothing}
      </div>`,
  );
}

/** A button to take back each setting that has no menu, named as it is in the markup. */
export function appliedRemedies(settings, onApply) {
  return Object.entries(settings).map(([name, value]) => {
    if (MENUS.includes(name)) return nothing;
    const text = name === 'items-from' ? value : `${name}="${value}"`;
    return html`<button
      class="button"
      aria-label="Remove ${text}"
      title="Remove ${text}"
      @click=${() => onApply({ [name]: undefined })}
    >
      <code>${text}</code>
    </button>`;
  });
}
