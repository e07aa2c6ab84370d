import { quote } from '../cells/cell.js';
import type { Doubt } from '../types.js';
import type { Survey } from './survey.js';

export function checkOwnValues({ uneven: [name] }: Survey): Doubt | undefined {
  if (name === undefined) return undefined;
  const reason = `gives ${quote(name)} a value that is not the sum of its children`;
  return { attribute: 'value-by', reason, fallback: 'it as one more cell among them' };
}

/** A tree draws every node, so no note says that such a value is left out. */
export function checkNegativeNodes({ choices, leaves }: Survey): Doubt | undefined {
  const node = choices.flat ? leaves.find(({ value }) => value < 0) : undefined;
  return (
    node && { attribute: 'value-by', reason: `is negative for ${quote(node.label)}`, fallback: '0' }
  );
}
