import { asDataError, DataError, orError, unreadable } from '../../data/problems.js';
import { decode, startsWith } from '../../data/read/decode.js';
import { findSheet, type Tables } from '../../data/read/tables.js';
import { tablesOfText } from '../../data/read/text.js';
import { viewOf } from '../../dom/elements.js';
import { listen } from '../../dom/listen.js';
import type { Layout, Plugin } from '../../engine/feature.js';
import { languageOf } from '../../markup/language.js';
import { spelling } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';
import { SharedFile, type Subscriber } from './shared-file.js';
import { namesIn, type Source } from './source.js';

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
/** Any less would hammer a server. */
const SHORTEST = 100;

/** The milliseconds that `refresh` asks for. A bare number is seconds. */
function refreshInterval({ host, options: { refresh } }: Layout): number | undefined {
  if (!refresh) return undefined;
  const [, amount = '', unit = 's'] =
    /^(\d+(?:[.,]\d+)?)\s*(?:(ms|s|m|h)[a-z]*)?$/.exec(refresh.toLowerCase()) ?? [];
  const interval = Number(amount.replace(',', '.')) * UNITS[unit as keyof typeof UNITS];
  if (interval >= SHORTEST) return interval;
  const reason = `is not a time of ${SHORTEST}ms or more, such as 30s or 5m`;
  warn(host, {
    element: host,
    attribute: spelling(host, 'refresh'),
    value: refresh,
    reason,
    fallback: 'no refresh',
  });
  return undefined;
}

type Parsed = Tables | DataError;

/** Layouts that read one copy of a file in one way share the result. */
const parsed = new WeakMap<Uint8Array, Map<string, Parsed | Promise<unknown>>>();

export interface WorkbookReader extends Plugin {
  tablesOfWorkbook(bytes: Uint8Array, language: string): Promise<Tables>;
}

const NO_READER = new DataError(
  'no-reader',
  'is a workbook or a zip file, and not CSV or JSON; an .xlsx needs features/xlsx.js',
  "Save the sheet as CSV, or import 'layout-elements/features/xlsx.js', or add the script layout-elements-xlsx.min.js.",
);

const isZip = (bytes: Uint8Array) => startsWith(bytes, 'PK\x03\x04');

/** The tables in a file, or why there are none. After a promise, ask again. */
function readFile(bytes: Uint8Array, language: string, encoding?: string, reader?: WorkbookReader) {
  if (isZip(bytes) && !reader) return NO_READER;
  const known = parsed.get(bytes) ?? new Map<string, Parsed | Promise<unknown>>();
  const key = (isZip(bytes) ? language : encoding) ?? '';
  const keep = (result: Parsed) => known.set(key, result);
  const result =
    known.get(key) ??
    orError(() =>
      isZip(bytes)
        ? reader!.tablesOfWorkbook(bytes, language).then(keep, (error) => keep(asDataError(error)))
        : tablesOfText(decode(bytes, encoding)),
    );
  parsed.set(bytes, known.set(key, result));
  return result;
}

const isSame = (a: Uint8Array | undefined, b: Uint8Array) =>
  a === b || (a?.length === b.length && a.every((byte, i) => byte === b[i]));

/** An address copied from an online spreadsheet ends in `#gid=0`, which names no table. */
const PARAMETER = /^[a-z]+=/;

/** A file, fetched once, or again and again while the page is visible. */
export class RemoteSource implements Source, Subscriber {
  found?: Source['found'];
  interval = Infinity;
  /** What follows `#` in the address. */
  part?: string;
  /** The address, without its part. */
  readonly path: string;
  readonly #layout: Layout;
  #file?: SharedFile;
  #content?: Uint8Array;
  #downloadError?: DataError;
  #readError?: DataError;
  /** The copy that was last read, and how. */
  #read?: { content: Uint8Array; way: string };
  /** Ends the wait for something to show, if there is one. */
  #endWait?: () => void;

  constructor(layout: Layout, path: string) {
    this.#layout = layout;
    this.path = path;
  }

  get error(): DataError | undefined {
    return this.#downloadError ?? this.#readError;
  }

  get isWorkbook(): boolean {
    return !!this.#content && isZip(this.#content);
  }

  get isLinked(): boolean {
    const { filterGroup, around, chartsFrom } = this.#layout.options;
    return !!(filterGroup || around) || chartsFrom !== undefined;
  }

  get hasContent(): boolean {
    return !!this.#content;
  }

  update(): void {
    const interval = refreshInterval(this.#layout) ?? Infinity;
    const isRetimed = interval !== this.interval;
    this.interval = interval;
    const isFirst = !this.#content;
    if (!this.#file) this.#subscribe();
    else if (isRetimed) this.#file.schedule();
    // A workbook that came just now is read in the next round, which has its reader.
    if (this.#content && !(isFirst && this.isWorkbook)) this.#readContent(this.#content);
  }

  stop(): void {
    this.#file?.unsubscribe(this);
    this.#file = undefined;
    this.#stopWaiting();
  }

  receive(content: Uint8Array | undefined, error?: DataError): void {
    const isNew = !!content && !isSame(this.#content, content);
    if (isNew) this.#content = content;
    if (isNew || error?.message !== this.#downloadError?.message) this.#layout.request('source');
    this.#downloadError = error;
    this.#stopWaiting();
  }

  #subscribe(): void {
    let url: URL;
    try {
      url = new URL(this.path, this.#layout.host.baseURI);
    } catch {
      this.#downloadError ??= unreadable(
        'is not an address',
        'Give the address of a file, or # and the id of a table.',
      );
      return;
    }
    if (!this.#content) this.#wait();
    this.#file = SharedFile.at(url, viewOf(this.#layout.host));
    this.#file.subscribe(this);
  }

  #readContent(content: Uint8Array): void {
    const layout = this.#layout;
    const { host, options } = layout;
    const [language, names] = [languageOf(host), namesIn(layout)];
    const part = PARAMETER.test(this.part ?? '') ? undefined : this.part;
    const way = JSON.stringify([part, options.encoding, language, names]);
    const last = this.#read;
    const isRead = content === last?.content && way === last.way;
    if (isRead && this.#readError !== NO_READER) return;

    const tables = readFile(content, language, options.encoding, layout.plugin('xlsx'));
    if (tables instanceof Promise)
      return layout.waitFor(tables.then(() => layout.request('source')));
    // The script that reads workbooks may be further down the page.
    if (tables === NO_READER && host.ownerDocument.readyState !== 'complete')
      return this.#waitForPage();
    this.#read = { content, way };
    this.#stopWaiting();
    const result =
      tables instanceof DataError ? tables : orError(() => findSheet(tables, names, part));
    const isRefused = result instanceof DataError;
    this.#readError = isRefused ? result : undefined;
    // A bad copy leaves the last good data. Data of another part would be a wrong chart.
    if (!isRefused || way !== last?.way) this.found = isRefused ? undefined : result;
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
