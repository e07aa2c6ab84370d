import { DataError, type Sheet } from '../../../data/read-data.js';
import { viewOf } from '../../../dom/elements.js';
import { listen } from '../../../dom/listen.js';
import type { Layout } from '../../../engine/feature.js';
import { download, type Download } from './download.js';
import { refreshInterval } from './refresh-interval.js';
import type { Source } from './source.js';

/** How old another layout's download may be and still serve, and how long a refresh waits for a slow one. */
const PATIENCE = 60_000;

/** A file, fetched once, or again and again while the page is visible. */
export class RemoteSource implements Source {
  sheet?: Sheet;
  error?: DataError;
  readonly #layout: Layout;
  readonly #address: string;
  #download?: Download;
  /** Ends the wait for the download that is under way, if one is. */
  #endWait?: () => void;
  #startedAt = 0;
  #interval?: number;
  #stopTicking?: () => void;

  constructor(layout: Layout, address: string) {
    this.#layout = layout;
    this.#address = address;
  }

  get baseUrl(): string {
    return this.#layout.host.baseURI;
  }

  update(): void {
    if (!this.sheet && !this.error && !this.#endWait) this.#load(PATIENCE, 'default');
    const interval = refreshInterval(this.#layout);
    if (interval === this.#interval) return;
    this.#stopTicking?.();
    this.#interval = interval;
    this.#stopTicking = interval ? this.#tickEvery(interval) : undefined;
  }

  stop(): void {
    this.#stopTicking?.();
    this.#stopTicking = this.#interval = undefined;
    this.#drop();
  }

  #tickEvery(interval: number): () => void {
    const window = viewOf(this.#layout.host);
    const tick = () => {
      const age = Date.now() - this.#startedAt;
      if (window.document.hidden || age < (this.#endWait ? PATIENCE : interval / 2)) return;
      this.#load(interval / 2, 'no-cache');
    };
    const timer = window.setInterval(tick, interval);
    const stopListening = listen(window.document, { visibilitychange: tick });
    return () => {
      window.clearInterval(timer);
      stopListening();
    };
  }

  #drop(): void {
    this.#download?.release();
    this.#endWait?.();
    this.#download = this.#endWait = undefined;
  }

  #load(maxAge: number, cache: RequestCache): void {
    const layout = this.#layout;
    let url: URL;
    try {
      url = new URL(this.#address, this.baseUrl);
    } catch {
      this.error = new DataError(
        'format',
        'is not an address',
        'Give the address of a file, or # and the id of a table.',
      );
      return;
    }
    this.#drop();
    this.#startedAt = Date.now();
    const current = (this.#download = download(url, viewOf(layout.host), maxAge, cache));
    layout.waitFor(new Promise<void>((resolve) => (this.#endWait = resolve)));

    const finish = (sheet: Sheet | undefined, error?: DataError) => {
      if (this.#download !== current) return;
      this.sheet = sheet;
      this.error = error;
      layout.request('source');
      this.#endWait!();
      this.#endWait = undefined;
    };
    current.sheet.then(finish, (error: DataError) => finish(this.sheet, error));
  }
}
