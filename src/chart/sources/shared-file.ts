import type { DataError } from '../../data/problems.js';
import { listen } from '../../dom/listen.js';
import { download, type Failure } from './download.js';

/** A layout that wants a file. */
export interface Subscriber {
  /** How many milliseconds old its copy may get. Infinite, if any copy will do. */
  readonly interval: number;
  /** Whether it has had a copy. */
  readonly hasContent: boolean;
  /** Gives it the last copy that arrived, and what has gone wrong since. */
  receive(content: Uint8Array | undefined, error?: DataError): void;
}

/** How old another layout's download may be, and still serve one that has just arrived. */
const FRESH = 60_000;
/** The waits after failures in a row. Past the last, only a `refresh` asks again. */
const RETRIES = [5_000, 15_000, 45_000, 120_000, 300_000];
const LONGEST_TIMER = 2 ** 31 - 1;

const filesByWindow = new WeakMap<Window, Map<string, SharedFile>>();

/** One address, and when to ask for it, on behalf of all the layouts of a page that show it. */
export class SharedFile {
  readonly #url: URL;
  readonly #window: Window;
  readonly #subscribers = new Set<Subscriber>();
  #content?: Uint8Array;
  /** How the last download failed, and how many in a row have. */
  #failure?: Failure;
  #failures = 0;
  /** When the last download ended. */
  #endedAt = 0;
  #download?: AbortController;
  #timer?: number;
  #stopListening?: () => void;

  static at(url: URL, window: Window): SharedFile {
    const files = filesByWindow.get(window) ?? new Map<string, SharedFile>();
    const file = files.get(url.href) ?? new SharedFile(url, window);
    filesByWindow.set(window, files.set(url.href, file));
    return file;
  }

  private constructor(url: URL, window: Window) {
    this.#url = url;
    this.#window = window;
  }

  /** When the server allows the next request. */
  get #allowedAt(): number {
    const { retryAfter, isBusy } = this.#failure ?? {};
    const wait = retryAfter ?? (isBusy && (RETRIES[this.#failures - 1] ?? RETRIES.at(-1)));
    return wait ? this.#endedAt + wait : -Infinity;
  }

  /** When a subscriber wants the next request. */
  get #wantedAt(): number {
    const subscribers = [...this.#subscribers];
    const interval = Math.min(...subscribers.map(({ interval }) => interval));
    const isWanted = interval < Infinity || subscribers.some(({ hasContent }) => !hasContent);
    const retry = isWanted && this.#failure?.isPassing && RETRIES[this.#failures - 1];
    const retryAt = retry ? this.#endedAt + (this.#failure?.retryAfter ?? retry) : Infinity;
    return Math.min(this.#endedAt + interval, retryAt);
  }

  /** The subscriber is told what is known, at once or when the download ends. */
  subscribe(subscriber: Subscriber): void {
    this.#subscribers.add(subscriber);
    if (!this.#stopListening) {
      const online = () => {
        if (this.#failure?.isPassing && Date.now() >= this.#allowedAt) void this.#ask();
      };
      const stops = [
        listen(this.#window.document, { visibilitychange: () => this.schedule() }),
        listen(this.#window, { online }),
      ];
      this.#stopListening = () => stops.forEach((stop) => stop());
    }
    const now = Date.now();
    if (subscriber.hasContent) return this.schedule();
    if (now < this.#allowedAt) subscriber.receive(this.#content, this.#failure!.error);
    else if (this.#content && !this.#failure && now - this.#endedAt < FRESH)
      subscriber.receive(this.#content);
    else void this.#ask();
    this.schedule();
  }

  unsubscribe(subscriber: Subscriber): void {
    this.#subscribers.delete(subscriber);
    this.schedule();
    if (this.#subscribers.size) return;
    this.#download?.abort();
    this.#stopListening?.();
    this.#download = this.#stopListening = this.#content = undefined;
    // What the server has asked for also binds a layout that comes later.
    if (Date.now() >= this.#allowedAt) filesByWindow.get(this.#window)!.delete(this.#url.href);
  }

  /** Sets the time of the next request. Call it when a subscriber's `interval` has changed. */
  schedule(): void {
    const window = this.#window;
    window.clearTimeout(this.#timer);
    const wait = Math.max(this.#wantedAt, this.#allowedAt) - Date.now();
    if (this.#download || window.document.hidden || wait === Infinity) return;
    const ask = () => (wait > LONGEST_TIMER ? this.schedule() : this.#ask());
    this.#timer = window.setTimeout(ask, Math.min(Math.max(wait, 0), LONGEST_TIMER));
  }

  async #ask(): Promise<void> {
    if (this.#download) return;
    const controller = (this.#download = new AbortController());
    const result = await download(this.#url, this.#window, controller);
    if (this.#download !== controller) return;

    this.#download = undefined;
    this.#endedAt = Date.now();
    this.#failure = 'error' in result ? result : undefined;
    this.#failures = this.#failure ? this.#failures + 1 : 0;
    if (!('error' in result)) this.#content = result;
    for (const subscriber of this.#subscribers) {
      if (subscriber.interval < Infinity || !subscriber.hasContent)
        subscriber.receive(this.#content, this.#failure?.error);
    }
    this.schedule();
  }
}
