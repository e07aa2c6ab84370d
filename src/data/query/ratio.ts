// `per`: each figure is one sum over another.
import type { Column } from '../table/column.js';
import { nameOfWriting } from '../table/numbers.js';
import type { Unit } from '../values.js';
import type { Amounts } from './amounts.js';

export const PERCENT: Unit = { prefix: '', suffix: '%' };

/** As its cells have it, or else its heading: `Cost (£)`. */
function unitOf({ name, numbers }: Column): string {
  const [writing] = numbers.writings.values();
  return writing ? nameOfWriting(writing) : (/[([]([^()[\]]+)[)\]]$/.exec(name)?.[1] ?? '');
}

/** Of two columns with no unit, one that is many times the other is no part of it: it is a cost per order. */
const MOST_SHARE = 2;

/**
 * Whether the ratio is written as a percentage. It goes by all rows, so that no filter changes the
 * unit. With a `value-scale` of 1000 it is so many in a thousand.
 */
export function isPercentage(amounts: Amounts | undefined, per: Amounts, scale = 1): boolean {
  const unit = amounts ? unitOf(amounts.column) : '';
  if (Math.abs(scale) !== 1 || unit !== unitOf(per.column)) return false;
  if (unit) return true;
  let [above, below] = [0, 0];
  per.values.forEach((divisor, row) => {
    const value = amounts ? amounts.values[row]! : 1;
    if (Number.isNaN(value + divisor)) return;
    above += Math.abs(value);
    below += Math.abs(divisor);
  });
  return above <= below * MOST_SHARE;
}
