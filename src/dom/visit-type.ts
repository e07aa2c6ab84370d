import { viewOf } from './elements.js';

/** How the visitor came to the page: `navigate`, `reload` or `back_forward`. */
export function visitTypeOf(host: Element): string | undefined {
  const [visit] = viewOf(host).performance.getEntriesByType?.('navigation') ?? [];
  return (visit as PerformanceNavigationTiming | undefined)?.type;
}
