import { MAX_DEPTH, MAX_NODES } from '../core/limits.js';
import type { Remedy } from './types.js';

export const MAX_BYTES = 50_000_000;
export const MAX_ROWS = MAX_NODES;
export const MAX_COLUMNS = 20_000;

export class DataError extends Error {
  override readonly name = 'DataError';

  constructor(
    readonly kind: 'format' | 'empty' | 'too-large' | 'column',
    /** Follows the name of the source: "is empty". */
    readonly reason: string,
    readonly remedy: string,
    /** The options that would settle it, the likeliest first. */
    readonly remedies?: Remedy[],
  ) {
    super(`The data ${reason}. ${remedy}`);
  }
}

export const notData = (what: string) =>
  new DataError('format', `is ${what}, and not CSV or JSON`, 'Save the sheet as CSV.');

export const noRows = () =>
  new DataError('empty', 'has no rows of data', 'Give it one row for each cell.');

export const tooLarge = (limit = '1,000,000 rows') =>
  new DataError('too-large', `has more than ${limit}`, 'Sum or filter the rows first.');

export const tooWide = () =>
  new DataError('too-large', 'has more than 20,000 columns', 'Give it one row for each cell.');

export const tooDeep = () =>
  new DataError('too-large', `is more than ${MAX_DEPTH - 1} levels deep`, 'Nest it less deeply.');
