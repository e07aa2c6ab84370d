import { html } from 'lit';
import { tokens } from './tokens.js';

/** Source code as text, with a span round each token that has a colour. */
export const highlight = (source, language = 'html') =>
  tokens(source, language, (kind, text) => html`<span class="token-${kind}">${text}</span>`);
