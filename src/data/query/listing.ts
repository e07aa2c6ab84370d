import type { ChartData, Choices, Query } from '../types.js';
import type { Table } from '../table/table.js';

/** Nothing, unless the query is for a table of the rows as they are. */
export function listingOf(_table: Table, _query: Query, _choices: Choices): ChartData | undefined {
  return undefined;
}
