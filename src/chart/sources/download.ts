import { DataError, MAX_BYTES } from '../../data/problems.js';
import { request, takeEarly } from './early-requests.js';

export interface Failure {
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
export function download(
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
