import { isRecord, quote } from '../../core/faults.js';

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
