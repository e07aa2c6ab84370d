import { html, nothing } from 'lit';
import { attributesFor } from '../../dist/features/charts/data-warnings/remedies.js';
import { remedyWords } from '../../dist/features/charts/data-warnings/remedy-words.js';
import { MENU_FIELDS } from './column-menus.js';

/** Each warning about the data, or why there is no chart, with a button for each remedy. */
export function warnings({ name, data, doubts, error, settings }, onApply) {
  const button = (remedy) =>
    html`<button class="button" @click=${() => onApply(remedy)}>
      ${remedyWords(remedy, settings, data?.columns.label)}
    </button>`;
  const warning = (text, remedies) =>
    html`<div class="warning">
      <p>${text}</p>
      ${remedies?.length ? html`<div class="actions">${remedies.map(button)}</div>` : nothing}
    </div>`;
  if (error) return warning(`${name} ${error.reason}. ${error.remedy}`, error.remedies);
  return doubts?.map(({ attribute, reason, fallback, remedies }) =>
    warning(
      `${attribute === 'items-from' ? name : attribute} ${reason}; using ${fallback}.`,
      remedies,
    ),
  );
}

/** A button to take back each setting that has no menu, named as it is in the markup. */
export function appliedRemedies({ chart, settings }, onApply) {
  return Object.entries(settings).map(([field, value]) => {
    if (MENU_FIELDS.includes(field)) return nothing;
    const [[attribute]] = attributesFor(chart, '', { [field]: value });
    const text = field === 'part' ? `#${value}` : `${attribute}="${value}"`;
    return html`<button
      class="button"
      aria-label="Remove ${text}"
      title="Remove ${text}"
      @click=${() => onApply({ [field]: undefined })}
    >
      <code>${text}</code>
    </button>`;
  });
}
