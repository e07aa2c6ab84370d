import { parsers } from 'prettier/plugins/markdown';
import { markup } from '../build/markup.js';
import { tokens } from '../site/tokens.js';

const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? '';

/** A heading's id, as the manual's own links spell it. */
const slugOf = (node) =>
  textOf(node)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const coloured = ({ value, lang }) =>
  tokens(value, lang, (kind, text) => markup`<span class="token-${kind}">${text}</span>`);

/**
 * The HTML for a Markdown text, whose own HTML is left out. `addressOf` gives the
 * address for each link and picture, or nothing for one that is to be plain text.
 */
export function fromMarkdown(text, addressOf) {
  const inside = (node) => node.children.map(toHtml);
  const toHtml = (node) => (forms[node.type] ?? textOf)(node);
  const wrapIn = (tag) => (node) => markup`<${tag}>${inside(node)}</${tag}>`;
  const row = ({ children }, tag) =>
    markup`<tr>${children.map((cell) => wrapIn(textOf(cell) ? tag : 'td')(cell))}</tr>`;

  const forms = {
    html: () => '',
    paragraph: wrapIn('p'),
    strong: wrapIn('strong'),
    emphasis: wrapIn('em'),
    blockquote: wrapIn('blockquote'),
    listItem: wrapIn('li'),
    list: (node) => wrapIn(node.ordered ? 'ol' : 'ul')(node),
    heading: (node) =>
      markup`<h${node.depth} id="${slugOf(node)}">${inside(node)}</h${node.depth}>`,
    inlineCode: ({ value }) => markup`<code>${value}</code>`,
    code: (node) => markup`<pre class="card">${coloured(node)}</pre>`,
    image: ({ url, alt }) => markup`<img src="${addressOf(url)}" alt="${alt ?? ''}">`,
    link(node) {
      const address = addressOf(node.url);
      return address ? markup`<a href="${address}">${inside(node)}</a>` : inside(node);
    },
    table: ({ children: [header, ...rows] }) => markup`<div class="table" tabindex="0"><table>
      <thead>${row(header, 'th')}</thead>
      <tbody>${rows.map((one) => row(one, 'td'))}</tbody>
    </table></div>`,
  };

  return inside(parsers.markdown.parse(text));
}
