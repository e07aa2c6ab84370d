import { isRecord } from '../core/faults.js';
import { MAX_NUMBER } from '../core/limits.js';
import type { Child } from '../markup/child.js';
import { parseNumber } from '../markup/number.js';
import { withdraw } from '../markup/warnings.js';

/** A leaf's value as the page gave it, where its node has 0 for a negative one. `NaN` if it has none. */
export function signedValue({ node, own, element, item }: Child, host: Element): number {
  if (node.value !== 0) return node.value ?? NaN;
  const given = own ? element!.getAttribute('data-value') : isRecord(item) ? item.value : item;
  const value = typeof given === 'string' ? parseNumber(given.trim(), host)?.value : given;
  // Adding zero takes the sign from a zero that has one.
  return typeof value === 'number' && value >= -MAX_NUMBER && value <= 0 ? value + 0 : NaN;
}

/** A chart that shows negative values has no complaint about them. */
export function allowNegatives(chart: Element): void {
  withdraw(
    (host, { attribute, message }) =>
      /^(data-|items: )value$/.test(attribute) &&
      message.includes(' is negative; ') &&
      chart.contains(host),
  );
}
