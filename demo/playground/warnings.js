import { html, render } from 'lit';

const list = document.querySelector('#warnings');

/** Lists the warnings, and counts them on their tab, since their panel may be behind another. */
export function showWarnings(warnings) {
  const { length } = warnings;
  list.closest('[data-name]').dataset.label = length ? `Warnings (${length})` : 'Warnings';
  render(
    length
      ? html`<ul>
          ${warnings.map((warning) => html`<li>${warning}</li>`)}
        </ul>`
      : html`<p class="note">None. Try a mode that does not exist, or a negative value.</p>`,
    list,
  );
}
