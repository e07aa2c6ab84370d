import { html, render } from 'lit';

// An example is `{ tag, options, children }`, and a child is `{ text, data, hue, list }`.
// It is shown both as elements and as the markup for them.

const escape = (text) => String(text).replace(/[&<"]/g, (c) => `&#${c.charCodeAt(0)};`);

const attributes = (values, prefix = '') =>
  Object.entries(values)
    .map(([name, value]) => ` ${prefix}${name}${value === '' ? '' : `="${escape(value)}"`}`)
    .join('');

/** An example's markup, in which a comment stands for the children past `limit`. */
export function markupOf({ tag = 'grid-layout', options, children }, limit = Infinity) {
  const shown = children.length > limit + 1 ? children.slice(0, limit) : children;
  const lines = shown.map(({ text, data = {}, list = [] }) => {
    return `<div${attributes(data, 'data-')}>${[text, ...list].map(escape).join('<br>')}</div>`;
  });
  if (shown !== children) lines.push(`<!-- and ${children.length - limit} more -->`);
  return `<${tag}${attributes(options)}>\n  ${lines.join('\n  ')}\n</${tag}>`;
}

function childOf({ text, data, hue, list }) {
  const child = document.createElement('div');
  Object.assign(child.dataset, data);
  if (hue === undefined) return Object.assign(child, { textContent: text });
  child.className = list ? 'list-tile' : 'tile';
  child.style.setProperty('--hue', hue);
  render(html`<b>${text}</b>${list?.map((line) => html`<small>${line}</small>`)}`, child);
  return child;
}

/** An example as a live layout. Children that have a hue are dressed as tiles. */
export function elementOf({ tag = 'grid-layout', options, children }) {
  const layout = document.createElement(tag);
  for (const [name, value] of Object.entries(options)) layout.setAttribute(name, value);
  layout.append(...children.map(childOf));
  return layout;
}
