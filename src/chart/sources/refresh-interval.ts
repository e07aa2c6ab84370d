import type { Layout } from '../../engine/feature.js';
import { spelling } from '../../markup/options.js';
import { warn } from '../../markup/warnings.js';

const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
/** Any less would hammer a server. */
const SHORTEST = 100;

/** The milliseconds that `refresh` asks for. A bare number is seconds. */
export function refreshInterval({ host, options: { refresh } }: Layout): number | undefined {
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
