import {
  DataError,
  decodeText,
  MAX_BYTES,
  sheetFromText,
  type Sheet,
} from '../../../data/read-data.js';

/** A download that several layouts may be waiting for. */
export interface Download {
  readonly sheet: Promise<Sheet>;
  /** Call once it is no longer wanted. When no one wants it, it stops. */
  release(): void;
}

interface Shared {
  sheet: Promise<Sheet>;
  controller: AbortController;
  users: number;
  finishedAt?: number;
}

const downloads = new Map<string, Shared>();

const tooLarge = () =>
  new DataError(
    'too-large',
    `is over ${MAX_BYTES / 1e6} MB`,
    'Sum or filter the rows before publishing them.',
  );

function refusalOf({ status }: Response): DataError {
  if (status === 401 || status === 403)
    return new DataError('format', `needs a login (HTTP ${status})`, 'Make the file public.');
  if (status === 404 || status === 410)
    return new DataError('format', `was not found (HTTP ${status})`, 'Check the address.');
  return new DataError(
    'format',
    `was refused by its server (HTTP ${status})`,
    'Try the address in a browser.',
  );
}

/** A browser does not tell a script whether it was the network or CORS. */
function failureOf(url: URL, page: Location): DataError {
  if (page.protocol === 'file:')
    return new DataError(
      'format',
      'cannot be read by a page that is opened as a file',
      'Serve the page, or put the data in it.',
    );
  const remedy =
    url.origin === page.origin
      ? 'Check the connection and the address.'
      : 'Put the file on this site, or have its server allow this one (CORS) with Access-Control-Allow-Origin.';
  return new DataError('format', 'could not be reached', remedy);
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  if (Number(response.headers.get('content-length')) > MAX_BYTES) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = response.body?.getReader();
  for (let next; (next = await reader?.read()) && !next.done;) {
    length += next.value.length;
    if (length > MAX_BYTES) throw tooLarge();
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

async function fetchSheet(
  url: URL,
  window: Window,
  controller: AbortController,
  cache: RequestCache,
): Promise<Sheet> {
  let text: string;
  try {
    const response = await window.fetch(url, { signal: controller.signal, cache });
    if (!response.ok) throw refusalOf(response);
    text = decodeText(await bytesOf(response), response.headers.get('content-type') ?? undefined);
  } catch (error) {
    controller.abort();
    throw error instanceof DataError ? error : failureOf(url, window.location);
  }
  return sheetFromText(text);
}

/** Joins the download of `url` that is under way or ended within `maxAge` ms, or else starts one. */
export function download(url: URL, window: Window, maxAge: number, cache: RequestCache): Download {
  const { href } = url;
  let shared = downloads.get(href);
  if (!shared || Date.now() - (shared.finishedAt ?? Infinity) > maxAge) {
    const controller = new AbortController();
    const started: Shared = (shared = {
      controller,
      users: 0,
      sheet: fetchSheet(url, window, controller, cache),
    });
    downloads.set(href, started);
    started.sheet.then(
      () => (started.finishedAt = Date.now()),
      () => (started.finishedAt = -Infinity),
    );
  }
  const joined = shared;
  joined.users++;
  return {
    sheet: joined.sheet,
    release() {
      if (--joined.users) return;
      joined.controller.abort();
      if (downloads.get(href) === joined) downloads.delete(href);
    },
  };
}
