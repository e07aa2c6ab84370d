interface Early {
  readonly response: Promise<Response>;
  readonly controller: AbortController;
}

/** A request that no chart has taken up after this many milliseconds is dropped. */
const KEPT = 60_000;

/** By address. Once a chart has asked for a file itself, it has nothing, and is not asked for early again. */
const requests = new Map<string, Early | undefined>();

/** Always asks the server, since a browser that is only told `Last-Modified` guesses how long a copy lasts. */
export const request = (href: string, signal: AbortSignal, view: Window = window) =>
  view.fetch(href, { signal, cache: 'no-cache' });

/** Asks for the file that `items-from` names, while the code that reads it is still on its way. */
export function requestEarly({ baseURI }: Element, address: string): void {
  const [path] = address.split('#');
  let href: string;
  try {
    href = new URL(path!, baseURI).href;
  } catch {
    // The chart says so.
    return;
  }
  if (!path || requests.has(href)) return;
  const controller = new AbortController();
  const early = { response: request(href, controller.signal), controller };
  // Whoever takes it up hears of its failure.
  early.response.catch(() => {});
  requests.set(href, early);
  setTimeout(
    () => requests.get(href) === early && requests.delete(href) && controller.abort(),
    KEPT,
  );
}

/** The answer to an early request for this address, once. `signal` then governs it. */
export function takeEarly({ href }: URL, signal: AbortSignal): Promise<Response> | undefined {
  const early = requests.get(href);
  requests.set(href, undefined);
  signal.addEventListener('abort', () => early?.controller.abort());
  return early?.response;
}
