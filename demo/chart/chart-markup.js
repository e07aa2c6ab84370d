const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escapeText = (text) => text.replace(/[&<>]/g, (c) => entities[c]);
const escapeValue = (text) => text.replace(/[&<>"]/g, (c) => entities[c]);

/**
 * Markup for a chart, with the script that it needs. It holds `text`, or else names `file`.
 * The data goes in a `pre`, because a data `script` has no way to escape its own end tag.
 */
export function chartMarkup({ options, isDiv, file, text }) {
  const isInline = file === undefined;
  const { mode, ...columns } = options;
  const all = { mode, 'items-from': isInline ? '' : encodeURIComponent(file), ...columns };
  const attributes = Object.entries(all).map(
    ([name, value]) => `${isDiv ? 'data-' : ''}${name}${value && `="${escapeValue(value)}"`}`,
  );
  const [start, end] = isDiv ? ['div data-grid-layout', 'div'] : ['grid-layout', 'grid-layout'];
  // Only line breaks are trimmed: a tab at either end is an empty cell.
  const data = isInline ? `\n<pre>\n${escapeText(text.replace(/[\r\n]+$/, ''))}\n</pre>\n` : '';
  const chart = `<${start} ${attributes.join(' ')}>${data}</${end}>`;
  // A page that names no encoding would garble accents and other scripts.
  const encoding = /\P{ASCII}/u.test(chart) ? '<meta charset="utf-8">\n' : '';
  return `${encoding}<script src="layout-elements.min.js"></script>\n${chart}`;
}
