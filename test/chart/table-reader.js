// What a reader finds in a table, and does with it.
import { partOf, settled } from './reader.js';

/** The headings and the rows on screen, each with `|` between its cells. */
export const rowsOf = (host) =>
  [...partOf(host, 'table').querySelectorAll('tr')].map(({ cells }) =>
    [...cells].map((cell) => cell.textContent).join('|'),
  );

export const partsOf = (host, name) => [...host.shadowRoot.querySelectorAll(`[part~="${name}"]`)];

export async function sortBy(host, heading) {
  partsOf(host, 'table-heading')
    .find(({ textContent }) => textContent === heading)
    .click();
  await settled(host);
}

export async function search(host, value) {
  Object.assign(partOf(host, 'table-search'), { value }).dispatchEvent(new Event('input'));
  await settled(host);
}

/** The file that "Download" hands to the browser, which is kept from saving it. */
export async function downloadOf(host) {
  let link;
  HTMLAnchorElement.prototype.click = function () {
    link = { name: this.download, href: this.href };
  };
  try {
    partOf(host, 'table-download').click();
  } finally {
    delete HTMLAnchorElement.prototype.click;
  }
  const bytes = await (await fetch(link.href)).arrayBuffer();
  return { name: link.name, text: new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes) };
}
