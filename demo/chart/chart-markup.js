import { wholePage } from '../site/whole-page.js';

const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escapeText = (text) => text.replace(/[&<>]/g, (c) => entities[c]);
const escapeValue = (text) => text.replace(/[&<>"]/g, (c) => entities[c]);

/**
 * A page with a chart and the scripts that it needs. It holds `text`, or else names `file`.
 * The data goes in a `pre`, because a data `script` has no way to escape its own end tag.
 */
export function chartMarkup({ mode, settings, scripts, isDiv, file, text }) {
  const isInline = file === undefined;
  const address = isInline ? '' : encodeURIComponent(file) + (settings['items-from'] ?? '');
  // In a page of another language, 1,250 would be another number.
  const lang = settings.lang ?? document.documentElement.lang;
  const all = Object.assign({ mode, 'items-from': '' }, settings, { 'items-from': address, lang });
  // Text in the page is in the page's encoding.
  if (isInline) delete all.encoding;
  const attributes = Object.entries(all).map(
    ([name, value]) =>
      `${isDiv && name !== 'lang' ? 'data-' : ''}${name}${value && `="${escapeValue(value)}"`}`,
  );
  const [start, end] = isDiv ? ['div data-grid-layout', 'div'] : ['grid-layout', 'grid-layout'];
  // Only line breaks are trimmed: a tab at either end is an empty cell.
  const data = isInline ? `\n<pre>\n${escapeText(text.replace(/[\r\n]+$/, ''))}\n</pre>\n` : '';
  return wholePage('A chart', `<${start} ${attributes.join(' ')}>${data}</${end}>`, scripts);
}
