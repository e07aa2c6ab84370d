import { DataError, MAX_BYTES } from '../../data/problems.js';
import { listen } from '../../dom/listen.js';
import { request, takeEarly } from './early-requests.js';

interface Failure {
  readonly error: DataError;
  /** Whether asking again may help. */
  readonly isPassing: boolean;
  /** The server has asked for fewer requests. */
  readonly isBusy?: boolean;
  /** The milliseconds that it has asked to be left alone. */
  readonly retryAfter?: number;
}

/** A download ends after this many milliseconds without a byte. */
const LONGEST_SILENCE = 30_000;
/** A trickle ends too: after this many milliseconds, and one more for every ten bytes so far. */
const LONGEST_TRICKLE = 60_000;

const tooSlow = () =>
  new DataError(
    'unreachable',
    'took too long to arrive',
    'Check the connection and the server. It will be asked again.',
  );

const tooLarge = () =>
  new DataError(
    'too-large',
    `is over ${MAX_BYTES / 1e6} MB`,
    'Sum or filter the rows before publishing them.',
  );

function refusalOf({ status }: Response): DataError {
  if (status === 401 || status === 403)
    return new DataError('unreachable', `needs a login (HTTP ${status})`, 'Make the file public.');
  if (status === 404 || status === 410)
    return new DataError('unreachable', `was not found (HTTP ${status})`, 'Check the address.');
  return new DataError(
    'unreachable',
    `was refused by its server (HTTP ${status})`,
    'Try the address in a browser.',
  );
}

/** A browser does not tell a script whether it was the network or CORS. */
function failureOf(url: URL, page: Location): DataError {
  if (page.protocol === 'file:')
    return new DataError(
      'unreachable',
      'cannot be read by a page that is opened as a file',
      'Serve the page, or put the data in it.',
    );
  const remedy =
    url.origin === page.origin
      ? 'Check the connection and the address.'
      : 'Put the file on this site, or have its server allow this one (CORS) with Access-Control-Allow-Origin.';
  return new DataError('unreachable', 'could not be reached', remedy);
}

/** `Retry-After` is in seconds, or a date by the server's clock. */
function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const wait = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return wait > 0 ? wait : undefined;
}

async function bytesOf(response: Response, onProgress: (length: number) => void) {
  if (Number(response.headers.get('content-length')) > MAX_BYTES) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = response.body?.getReader();
  onProgress(0);
  for (let next; (next = await reader?.read()) && !next.done;) {
    length += next.value.length;
    if (length > MAX_BYTES) throw tooLarge();
    chunks.push(next.value);
    onProgress(length);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** Fetches a file once. It always ends, and never rejects. */
function download(
  url: URL,
  window: Window,
  controller: AbortController,
): Promise<Uint8Array | Failure> {
  const startedAt = Date.now();
  let timer: number | undefined;

  async function ask(onProgress: (length: number) => void): Promise<Uint8Array | Failure> {
    onProgress(0);
    const { signal } = controller;
    const response = await (takeEarly(url, signal) ?? request(url.href, signal, window));
    const { ok, status } = response;
    if (ok) return bytesOf(response, onProgress);
    return {
      error: refusalOf(response),
      isPassing: status === 408 || status === 429 || status >= 500,
      isBusy: status === 429,
      retryAfter: retryAfterOf(response),
    };
  }

  return new Promise<Uint8Array | Failure>((resolve) => {
    const giveUp = () => resolve({ error: tooSlow(), isPassing: true });
    ask((length) => {
      const left = startedAt + LONGEST_TRICKLE + length / 10 - Date.now();
      window.clearTimeout(timer);
      timer = window.setTimeout(giveUp, Math.min(LONGEST_SILENCE, left));
    }).then(resolve, (error) =>
      resolve(
        error instanceof DataError
          ? { error, isPassing: false }
          : {
              error: failureOf(url, window.location),
              isPassing: window.location.protocol !== 'file:',
            },
      ),
    );
  }).then((result) => {
    window.clearTimeout(timer);
    if ('error' in result) controller.abort();
    return result;
  });
}

/** A layout that wants a file. */
export interface Subscriber {
  /** How many milliseconds old its copy may get. Infinite, if any copy will do. */
  readonly interval: number;
  /** It must not disagree with other charts, so it takes each copy that one of them gets. */
  readonly isLinked: boolean;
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
      if (subscriber.interval < Infinity || subscriber.isLinked || !subscriber.hasContent)
        subscriber.receive(this.#content, this.#failure?.error);
    }
    this.schedule();
  }
}
