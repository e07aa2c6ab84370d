import { DataError, orError } from '../../data/problems.js';
import { findSheet, type Tables } from '../../data/read/tables.js';
import { tablesOfText } from '../../data/read/text.js';
import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout } from '../../engine/feature.js';
import { ownElements } from '../../markup/child.js';
import { childHolding } from '../../markup/markup-children.js';
import { readTable } from './read-table.js';
import { namesIn, type Source } from './source.js';

const DATA_TYPES = ['text/csv', 'text/tab-separated-values', 'application/json'];
const SOURCE = ['table', 'pre', ...DATA_TYPES.map((type) => `script[type="${type}" i]`)].join();

function sourceWithin(element: Element | null): Element | undefined {
  return (element?.matches(SOURCE) ? element : element?.querySelector(SOURCE)) ?? undefined;
}

/** An editor may have turned the line breaks of a `pre` into `br`s. */
function textOf(node: Node): string {
  if (node.nodeName === 'BR') return '\n';
  return node.nodeName === '#text' ? node.nodeValue! : [...node.childNodes].map(textOf).join('');
}

/** The charts of one element share its tables for as long as its markup is the same. */
const parsed = new WeakMap<Element, { markup: string; tables: Tables | DataError }>();

function parse(element: Element): Tables | DataError {
  const isTable = element.localName === 'table';
  const markup = isTable ? element.outerHTML : textOf(element);
  if (parsed.get(element)?.markup !== markup) {
    const read = () => (isTable ? readTable(element as HTMLTableElement) : tablesOfText(markup));
    parsed.set(element, { markup, tables: orError(read) });
  }
  return parsed.get(element)!.tables;
}

/** A table, a `pre` or a data `script`: the one that `id` names, or else the first in the host. */
export class PageSource implements Source {
  found?: Source['found'];
  error?: DataError;
  holder?: Element;
  readonly #layout: Layout;
  readonly #id: string;
  #element?: Element;
  #isRead = false;
  #tables?: Tables | DataError;
  #edits?: MutationObserver;
  #stops: (() => void)[] = [];

  constructor(layout: Layout, id: string) {
    this.#layout = layout;
    this.#id = id;
  }

  update(): void {
    const { host } = this.#layout;
    const element = this.#find();
    this.holder = element && childHolding(host, element);
    // A script may have changed the data along with an option that speaks of it.
    if (this.#edits?.takeRecords().length) this.#isRead = false;
    if (!this.#isRead || element !== this.#element) this.#read(element);
    const tables = this.#tables;
    if (!tables) return;
    const result =
      tables instanceof DataError
        ? tables
        : orError(() => findSheet(tables, namesIn(this.#layout)));
    [this.found, this.error] = result instanceof DataError ? [undefined, result] : [result];
  }

  #read(element: Element | undefined): void {
    this.stop();
    this.#element = element;
    // Half a table would make a chart that is wrong.
    if (this.#layout.host.ownerDocument.readyState === 'loading') return this.#waitForParser();
    this.#isRead = true;
    this.#watch();
    this.#tables = element ? parse(element) : this.#absence();
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#isRead = false;
  }

  /** The layout that the source is inside of, if it has no `id`. */
  get #owner(): Element {
    const { host, options } = this.#layout;
    return options.around?.host ?? host;
  }

  #find(): Element | undefined {
    const host = this.#owner;
    if (this.#id)
      return sourceWithin(
        (host.getRootNode() as Document).getElementById(this.#id) ??
          host.ownerDocument.getElementById(this.#id),
      );
    for (const child of host.children) {
      const source = ownElements.has(child) ? undefined : sourceWithin(child);
      if (source) return source;
    }
    return undefined;
  }

  #absence(): DataError {
    return this.#id
      ? new DataError('empty', 'names no table, pre or data script on this page', 'Check the id.')
      : new DataError(
          'empty',
          'finds no table, pre or data script inside the layout',
          'Put one there, or give the address of a file.',
        );
  }

  #waitForParser(): void {
    const layout = this.#layout;
    const wait = new Promise<void>((resolve) => {
      const readystatechange = () => layout.request('source');
      this.#stops.push(resolve, listen(layout.host.ownerDocument, { readystatechange }));
    });
    layout.waitFor(wait);
  }

  /** Follows edits to the source, and its coming, going or being replaced. */
  #watch(): void {
    const layout = this.#layout;
    const { host } = layout;
    const observe = (target: Node, options: MutationObserverInit, isNews: () => boolean) => {
      const observer = new (viewOf(host).MutationObserver)(() => {
        if (!isNews()) return;
        this.#isRead = false;
        layout.request('source');
      });
      observer.observe(target, { subtree: true, childList: true, ...options });
      this.#stops.push(() => observer.disconnect());
      return observer;
    };
    observe(this.#id ? host.getRootNode() : this.#owner, {}, () => this.#find() !== this.#element);
    if (this.#element)
      this.#edits = observe(this.#element, { characterData: true, attributes: true }, () => true);
  }
}
