import { isRecord, quote } from '../core/faults.js';
import { addModes, findMode } from '../core/registry.js';
import { shared } from '../core/shared.js';
import * as builtIn from '../generated/modes.js';
import { Budget, withinBudget } from './budget.js';
import { stylesFor } from './css/styles-for.js';
import type { Source } from './read/source.js';

const OPTIONS = ['state', 'nonce'];

/** Refuses what is not `{ state, nonce }`, such as a state that was given in its place. */
export function checkOptions(caller: string, options: unknown): void {
  if (!isRecord(options))
    throw new TypeError(`${caller}: options ${quote(options)} is not an object`);
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined)
    throw new TypeError(
      `${caller}: ${quote(unknown)} is not an option; there are ${OPTIONS.join(' and ')}`,
    );
}

/** Adding a mode has every layout on a page read anew, so it is done only if one is missing. */
export function addBuiltInModes(): void {
  if (!Object.keys(builtIn).every(findMode)) addModes(builtIn);
}

/**
 * The CSS for an outermost layout and those in it, or none if that would take more than `budget`.
 * Warnings are dropped, since the page gives them when its script runs.
 */
export function firstPaint(
  selector: string,
  read: (budget: Budget) => Source,
  budget = new Budget(),
): string {
  const warnings = shared<unknown[]>('warnings', []);
  const { length } = warnings;
  addBuiltInModes();
  try {
    return withinBudget(() => stylesFor(selector, read(budget)), '');
  } finally {
    warnings.length = length;
  }
}
