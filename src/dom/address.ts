import { viewOf } from './elements.js';

/** A part of an address as text. A `%` that starts no escape is itself, as in `#Share in %`. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** How the visitor came to the page: `navigate`, `reload` or `back_forward`. */
export function visitTypeOf(host: Element): string | undefined {
  const [visit] = viewOf(host).performance.getEntriesByType?.('navigation') ?? [];
  return (visit as PerformanceNavigationTiming | undefined)?.type;
}
