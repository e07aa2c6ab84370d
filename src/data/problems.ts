// What can be wrong with data, and what would settle it.
import { MAX_DEPTH, MAX_NODES } from '../core/limits.js';

export const MAX_BYTES = 50_000_000;
export const MAX_ROWS = MAX_NODES;
export const MAX_COLUMNS = 20_000;
/** Of the kinds of cell that are never folded. */
export const MAX_CELLS = { dates: 20_000, nodes: 5000, 'key figures': 5000 };

type Option = `${string}By` | 'include' | 'exclude' | 'aggregate' | 'encoding' | 'lang' | 'part';

export interface Remedy {
  /** Options with their whole new values. `part` is what follows the `#` of a file's address. */
  options: Partial<Record<Option, string>>;
  /** What a button that applies it would say. */
  label: string;
  /** Some of the file's words, as they would then be read. */
  preview?: string;
}

/** For the author. It reads as `${attribute} ${reason}; using ${fallback}.` */
export interface Warning {
  code: string;
  attribute: string;
  reason: string;
  fallback: string;
  column?: string;
  /** Each of them settles it. The likeliest is first. */
  remedies?: Remedy[];
}

/** Why there is no chart. */
export class DataError extends Error {
  override readonly name = 'DataError';

  constructor(
    readonly code: string,
    /** Follows the name of the source: "is empty". Readers see it, so it quotes none of the data. */
    readonly reason: string,
    /** The detail and what to do about it, which only the author is told. */
    readonly advice: string,
    readonly remedies: Remedy[] = [],
    readonly column?: string,
  ) {
    super(`The data ${reason}. ${advice}`);
  }
}

/** A reader may be of another copy of the library, which has its own class. Any other error is thrown on. */
export function asDataError(error: unknown): DataError {
  if (error instanceof DataError) return error;
  const { name, code, reason, advice, remedies, column } = error as DataError;
  if (name !== 'DataError') throw error;
  return new DataError(code, reason, advice, remedies, column);
}

/** What a function gives, or the `DataError` that it throws. */
export function orError<T>(read: () => T): T | DataError {
  try {
    return read();
  } catch (error) {
    return asDataError(error);
  }
}

export const unreadable = (reason: string, advice: string) =>
  new DataError('unreadable', reason, advice);

export const notData = (what: string) =>
  unreadable(`is ${what}, and not CSV or JSON`, 'Save the sheet as CSV.');

export const noRows = () =>
  new DataError('empty', 'has no rows of data', 'Give it one row for each cell.');

export const tooLarge = (limit = '1,000,000 rows') =>
  new DataError('too-large', `has more than ${limit}`, 'Sum or filter the rows first.');

export const tooWide = () =>
  new DataError('too-large', 'has more than 20,000 columns', 'Give it one row for each cell.');

export const tooDeep = () =>
  new DataError('too-large', `is more than ${MAX_DEPTH - 1} levels deep`, 'Nest it less deeply.');

/** A text as a message shows it. */
export const quote = (text: string) => `"${text.length > 80 ? `${text.slice(0, 79)}…` : text}"`;

/** The first few of some texts, as a message shows them. */
export function quoteSome(texts: readonly string[], most = 3): string {
  const rest = texts.length > most ? ` and ${texts.length - most} more` : '';
  return texts.slice(0, most).map(quote).join(', ') + rest;
}
