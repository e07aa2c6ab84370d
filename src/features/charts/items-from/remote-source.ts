import { DataError } from '../../../data/data-error.js';
import type { Sheet } from '../../../data/types.js';
import { viewOf } from '../../../dom/elements.js';
import { listen } from '../../../dom/listen.js';
import type { Layout } from '../../../engine/feature.js';
import { languageOf } from '../../../markup/language.js';
import type { Content } from './download.js';
import { LackOfReader, readFile } from './read-file.js';
import type { ReaderName } from './readers.js';
import { refreshInterval } from './refresh-interval.js';
import { SharedFile, type Subscriber } from './shared-file.js';
import type { Source } from './source.js';

declare module '../../../markup/options.js' {
  interface Options {
    encoding?: string;
  }
}

declare module '../../../engine/feature.js' {
  interface Plugin {
    /** Fetches a feature that only the data shows a need for. Returns whether it is on its way. */
    fetchFeature?(name: ReaderName): boolean;
  }
}

function isSame(a: Content | undefined, b: Content): boolean {
  if (a === b) return true;
  if (a?.contentType !== b.contentType || a.bytes.length !== b.bytes.length) return false;
  for (let i = 0; i < a.bytes.length; i++) if (a.bytes[i] !== b.bytes[i]) return false;
  return true;
}

/** A file, fetched once, or again and again while the page is visible. */
export class RemoteSource implements Source, Subscriber {
  sheet?: Sheet;
  interval = Infinity;
  /** What follows `#` in the address. */
  part?: string;
  /** The address, without its part. */
  readonly path: string;
  readonly #layout: Layout;
  #file?: SharedFile;
  #content?: Content;
  #downloadError?: DataError;
  #readError?: DataError;
  /** The copy that was last read, and how. */
  #read?: { content: Content; way: string };
  /** Ends the wait for something to show, if there is one. */
  #endWait?: () => void;

  constructor(layout: Layout, path: string) {
    this.#layout = layout;
    this.path = path;
  }

  get baseUrl(): string {
    return this.#layout.host.baseURI;
  }

  get error(): DataError | undefined {
    return this.#downloadError ?? this.#readError;
  }

  get hasContent(): boolean {
    return !!this.#content;
  }

  update(): void {
    const interval = refreshInterval(this.#layout) ?? Infinity;
    const isRetimed = interval !== this.interval;
    this.interval = interval;
    if (!this.#file) this.#subscribe();
    else if (isRetimed) this.#file.schedule();
    if (this.#content) this.#readContent(this.#content);
  }

  stop(): void {
    this.#file?.unsubscribe(this);
    this.#file = undefined;
    this.#stopWaiting();
  }

  receive(content: Content | undefined, error?: DataError): void {
    const isNew = !!content && !isSame(this.#content, content);
    if (isNew) this.#content = content;
    if (isNew || error?.message !== this.#downloadError?.message) this.#layout.request('source');
    this.#downloadError = error;
    this.#stopWaiting();
  }

  #subscribe(): void {
    let url: URL;
    try {
      url = new URL(this.path, this.baseUrl);
    } catch {
      this.#downloadError ??= new DataError(
        'format',
        'is not an address',
        'Give the address of a file, or # and the id of a table.',
      );
      return;
    }
    if (!this.#content) this.#wait();
    this.#file = SharedFile.at(url, viewOf(this.#layout.host));
    this.#file.subscribe(this);
  }

  #readContent(content: Content): void {
    const { host, options, plugins } = this.#layout;
    const choices = { part: this.part, encoding: options.encoding, language: languageOf(host) };
    const way = JSON.stringify(choices);
    const last = this.#read;
    const isRead = content === last?.content && way === last.way;
    if (isRead && !(this.#readError instanceof LackOfReader)) return;

    const result = readFile(content, choices);
    if (result instanceof LackOfReader) {
      if (plugins.some((plugin) => plugin.fetchFeature?.(result.reader))) return;
      // The script that reads workbooks may be further down the page.
      if (host.ownerDocument.readyState !== 'complete') return this.#waitForPage();
    }
    this.#read = { content, way };
    this.#stopWaiting();
    const isRefused = result instanceof DataError;
    this.#readError = isRefused ? result : undefined;
    // A bad copy leaves the last good data. Data of another part would be a wrong chart.
    if (!isRefused || way !== last?.way) this.sheet = isRefused ? undefined : result;
  }

  #waitForPage(): void {
    if (this.#endWait) return;
    const readystatechange = () => this.#layout.request('source');
    this.#wait(listen(this.#layout.host.ownerDocument, { readystatechange }));
  }

  #wait(cleanUp?: () => void): void {
    const wait = new Promise<void>((resolve) => (this.#endWait = resolve));
    this.#layout.waitFor(wait.then(cleanUp));
  }

  #stopWaiting(): void {
    this.#endWait?.();
    this.#endWait = undefined;
  }
}
