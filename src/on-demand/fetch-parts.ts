import type { Layout } from '../engine/feature.js';
import { flushWarnings, warn } from '../markup/warnings.js';
import { importPart, isHere, type Part } from './parts.js';

/** The seconds between attempts. The last is repeated. */
const WAITS = [1, 4, 15, 60];

/** The latest attempt at each part. It resolves to the error, if it failed. */
const attempts = new Map<Part, Promise<unknown>>();
const failures = new Map<Part, number>();

export const hasFailed = (part: Part) => failures.has(part) && !isHere(part);

function attempt(part: Part): Promise<unknown> {
  const result = importPart(part).then(
    () => undefined,
    (error: unknown) => {
      const count = failures.get(part) ?? 0;
      failures.set(part, count + 1);
      const retry = () => attempts.get(part) === result && attempt(part);
      setTimeout(retry, (WAITS[count] ?? WAITS.at(-1)!) * 1000);
      addEventListener('online', retry, { once: true });
      return error;
    },
  );
  attempts.set(part, result);
  return result;
}

/** Fetches parts side by side, each once for the page. Resolves when each has come or has failed. */
export async function fetchParts({ host }: Layout, parts: readonly Part[]): Promise<void> {
  const errors = await Promise.all(parts.map((part) => attempts.get(part) ?? attempt(part)));
  const failed = parts.filter(hasFailed);
  if (!failed.length) return;
  warn(host, {
    element: host,
    attribute: 'auto.js',
    value: undefined,
    reason: `could not fetch ${failed.join(', ')} (${errors.find(Boolean)})`,
    fallback: 'what it has, until a later attempt succeeds',
  });
  flushWarnings();
}
