import { labelsFrom } from '../../controls/labels.js';
import { clipped } from '../../controls/names.js';
import type { Layout } from '../../engine/feature.js';

export const filterLabels = {
  all: 'All',
  filters: 'Filters',
  filter: '{column}: {value}',
  several: '{names} and {count} more',
  clearFilter: 'Clear the filter {filter}',
  clearFilters: 'Clear filters',
  filtered: 'The other charts show only {filter}.',
  filterCleared: 'The filter {filter} is cleared.',
  filtersCleared: 'The filters are cleared.',
};

export const label = labelsFrom(filterLabels);

/** How many texts of one filter are named. */
const NAMED = 3;

export function listOf(layout: Layout, texts: readonly string[]): string {
  if (texts.length <= NAMED + 1) return clipped(texts.join(', '));
  const names = clipped(texts.slice(0, NAMED).join(', '));
  return label(layout, 'several', { names, count: texts.length - NAMED });
}

/** `Region: North, Product: Tea`. */
export function describe(
  layout: Layout,
  filters: readonly { column: string; texts: readonly string[] }[],
): string {
  return filters
    .map(({ column, texts }) => label(layout, 'filter', { column, value: listOf(layout, texts) }))
    .join(', ');
}
