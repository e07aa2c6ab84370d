// Filters in the page's address, as `?filter.Ward=North&filter.Ward=South`.
import { viewOf } from '../../dom/elements.js';
import type { Filters } from './events.js';
import { filtersOf, type Filter } from './filter-group.js';

/** A chooser at "All". */
const ALL = '*';

/** An `id` keeps the filters of two dashboards on one page apart. */
const prefixOf = ({ id }: Element) => `${id || 'filter'}.`;

export function readAddress(host: Element): Filter[] {
  const prefix = prefixOf(host);
  const picks = [...new URLSearchParams(viewOf(host).location.search)]
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, text]) => [name.slice(prefix.length), text] as const);
  return filtersOf(picks).map(({ column, texts }) => ({
    column,
    texts: texts.filter((text) => text !== ALL),
    isFromAddress: true,
  }));
}

/** The page's own parameters stay as they are spelt, and its history gets no new entry. */
export function writeAddress(host: Element, filters: Filters): void {
  const { location, history } = viewOf(host);
  const prefix = prefixOf(host);
  const isOurs = (part: string) => [...new URLSearchParams(part).keys()][0]?.startsWith(prefix);
  const ours = Object.entries(filters).flatMap(([column, texts]) =>
    (texts.length ? texts : [ALL]).map((text) => [prefix + column, text]),
  );
  const parts = location.search
    .slice(1)
    .split('&')
    .filter((part) => !isOurs(part));
  const url = new URL(location.href);
  url.search = [...parts, String(new URLSearchParams(ours))].filter(Boolean).join('&');
  // A document that has no address of its own, such as a preview's, cannot be given one.
  if (url.href !== location.href && url.protocol !== 'about:')
    history.replaceState(history.state, '', url);
}
